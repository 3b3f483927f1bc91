namespace Pipm.Presolve;

/// <summary>
/// A column without a bound on one side limits the duals of its rows. Another column whose reduced cost keeps one
/// sign for all such duals, zero included, is fixed at the bound for that sign.
/// </summary>
/// <remarks>Each source is a column that limits a dual in use, with the share of the fixed column's work that it takes over.</remarks>
internal sealed class PricedOutColumn(int column, double value, double side, SavedLine sources) : Reduction
{
    public static void Sweep(MutableProgram program)
    {
        ImpliedRanges duals = FindDualRanges(program);
        bool[] isWitness = duals.Witnesses(program.ColumnCount);
        for (int column = 0; column < program.ColumnCount; column++)
        {
            if (program.Columns.Length[column] > 0 && !isWitness[column] && !program.IsNonlinear[column]
                && !TryFix(program, duals, column, 1))
                TryFix(program, duals, column, -1);
        }
    }

    /// <summary>A wrong sign is the error of the other duals; left here, it would price a bound that may be far away.</summary>
    public override void Undo(PostsolvePoint point)
    {
        if (side * point.Z[column] < 0)
            point.Z[column] = 0;
    }

    public override void Project(PostsolvePoint point)
    {
        foreach (ref readonly Entry source in point[sources])
            point.X[source.Index] += source.Value * (point.X[column] - value);
    }

    /// <summary>Side 1 tries the lower bound, and -1 the upper one.</summary>
    private static bool TryFix(MutableProgram program, ImpliedRanges duals, int column, double side)
    {
        double bound = program.BoundTowards(column, -side);
        if (Math.Abs(bound) >= Precision.Huge || !duals.StaysWithin(program.Columns[column], side, program.Cost[column]))
            return false;
        program.Stack.Add(new PricedOutColumn(column, bound, side, duals.SaveSources(program.Stack, program.Columns[column], side)));
        FixedColumn.Apply(program, column, bound);
        return true;
    }

    private static ImpliedRanges FindDualRanges(MutableProgram program)
    {
        double[] lower = new double[program.RowCount], upper = new double[program.RowCount];
        for (int row = 0; row < lower.Length; row++)
        {
            lower[row] = program.Blocks(row, 1) ? double.NegativeInfinity : 0;
            upper[row] = program.Blocks(row, -1) ? double.PositiveInfinity : 0;
        }

        var duals = new ImpliedRanges(lower, upper);
        for (int column = 0; column < program.ColumnCount; column++)
        {
            ReadOnlySpan<Entry> entries = program.Columns[column];
            bool rises = double.IsInfinity(program.Upper[column]), falls = double.IsInfinity(program.Lower[column]);
            if (entries.Length == 0 || !(rises || falls) || program.IsNonlinear[column])
                continue;
            double cost = program.Cost[column];
            ActivityBound.Find(entries, lower, upper, out ActivityBound least, out ActivityBound greatest);
            duals.Narrow(column, entries, falls ? cost : double.NegativeInfinity, rises ? cost : double.PositiveInfinity, least, greatest);
        }

        return duals;
    }
}
