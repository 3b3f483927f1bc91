namespace Pipm.Presolve;

/// <summary>
/// A column that is free, or whose bounds follow from its rows, is solved for and substituted when that adds few
/// entries. The pivot row is an equation, or an inequality that alone holds the column back and so is tight.
/// </summary>
/// <remarks>The two witnesses are the column's entries in the rows that imply its bounds; an index of -1 means no bound.</remarks>
internal sealed class ImpliedFreeColumn(double cost, SavedLine entries, Entry lowerWitness, Entry upperWitness) : Reduction
{
    /// <summary>A longer bounded column seldom passes the test on fill, and is dear to try.</summary>
    private const int LongestBounded = 8;

    /// <summary>The same for a free column, whose removal is worth more.</summary>
    private const int LongestFree = 32;

    /// <summary>The entries that a substitution may add: about what the row and the column cost an iteration.</summary>
    private const int MostFill = 4;

    /// <summary>The longest row that may be copied into others, so that chains of substitutions do not build dense rows.</summary>
    private const int LongestPivotRow = 64;

    /// <summary>Tries every column with more than one entry.</summary>
    public static void Sweep(MutableProgram program)
    {
        for (int column = 0; column < program.ColumnCount; column++)
        {
            int length = program.Columns.Length[column];
            if (length > 1 && length <= (program.IsFree(column) ? LongestFree : LongestBounded) && !program.IsNonlinear[column])
                TryApply(program, column);
        }
    }

    public static bool TryApply(MutableProgram program, int column)
    {
        if (program.WorkLimit.IsSpent
            || !TryFindWitness(program, column, -1, out Entry lowerWitness)
            || !TryFindWitness(program, column, 1, out Entry upperWitness)
            || !TryChoosePivot(program, column, out Entry pivot, out double limit))
        {
            return false;
        }

        program.Cancellation.ThrowIfCancellationRequested();
        if (IsElsewhere(lowerWitness, pivot) || IsElsewhere(upperWitness, pivot))
        {
            SavedLine entries = program.Stack.Save(program.Columns[column]);
            program.Stack.Add(new ImpliedFreeColumn(program.Cost[column], entries, lowerWitness, upperWitness));
        }

        Substitution.Apply(program, pivot.Index, column, pivot.Value, limit);
        return true;
    }

    /// <summary>A price on a dropped bound passes to the row that implies it.</summary>
    public override void Project(PostsolvePoint point)
    {
        double z = point.ReducedCost(cost, entries);
        Entry witness = z > 0 ? lowerWitness : upperWitness;
        if (witness.Index >= 0)
            point.Y[witness.Index] += z / witness.Value;
    }

    private static bool IsElsewhere(Entry witness, Entry pivot) => witness.Index >= 0 && witness.Index != pivot.Index;

    private static bool TryFindWitness(MutableProgram program, int column, double direction, out Entry witness)
    {
        witness = Entry.None;
        if (double.IsInfinity(program.BoundTowards(column, direction)))
            return true;
        foreach (ref readonly Entry entry in program.Columns[column])
        {
            if (program.Activities.Implies(entry.Index, column, entry.Value, direction))
            {
                witness = entry;
                return true;
            }
        }

        return false;
    }

    /// <summary>Takes the shortest row that is tight at some optimum, stable and within the limit on fill.</summary>
    private static bool TryChoosePivot(MutableProgram program, int column, out Entry pivot, out double limit)
    {
        ReadOnlySpan<Entry> entries = program.Columns[column];
        double cost = program.Cost[column];
        int stopsFall = cost >= 0 ? ImpliedEquation.SoleBlocker(program, column, -1).Index : -1;
        int stopsRise = cost <= 0 ? ImpliedEquation.SoleBlocker(program, column, 1).Index : -1;
        int shortest = entries.Length == 1 ? int.MaxValue : LongestPivotRow + 1;
        (pivot, limit) = (Entry.None, 0);
        foreach (ref readonly Entry entry in entries)
        {
            int row = entry.Index, length = program.Rows.Length[row];
            if (length >= shortest || !(program.IsEquation(row) || row == stopsFall || row == stopsRise))
                continue;
            double tight = (row == stopsFall) == (entry.Value > 0) ? program.RowLower[row] : program.RowUpper[row];
            if (Math.Abs(tight) < Precision.Huge && program.PivotCriteria.KeepsSparse(row, column)
                && program.PivotCriteria.IsStable(row, column, entry.Value))
                (pivot, limit, shortest) = (entry, tight, length);
        }

        return pivot.Index >= 0 && IsSparseEnough(program, pivot.Index, column);
    }

    private static bool IsSparseEnough(MutableProgram program, int row, int column)
    {
        ReadOnlySpan<Entry> terms = program.Rows[row], targets = program.Columns[column];
        int allowed = terms.Length + targets.Length - 1 + MostFill;
        if ((terms.Length - 1) * (targets.Length - 1) <= allowed)
            return true;
        foreach (ref readonly Entry target in targets)
        {
            if (target.Index == row)
                continue;
            foreach (ref readonly Entry term in terms)
            {
                if (program.Matrix.Find(target.Index, term.Index) < 0 && --allowed < 0)
                    return false;
            }
        }

        return true;
    }
}
