using Pipm.Model;

namespace Pipm.Presolve;

/// <summary>A row that contains a multiple of a whole equation loses those entries, and their value moves into its limits.</summary>
internal sealed class Sparsification(int equation, int target, double ratio) : Reduction
{
    /// <summary>An equation whose rarest column is in more rows than this has too many candidates to try.</summary>
    private const int MostCandidates = 12;

    public static void Sweep(MutableProgram program)
    {
        for (int row = 0; row < program.RowCount && !program.WorkLimit.IsSpent; row++)
        {
            if (program.Rows.Length[row] < 2 || !program.IsEquation(row) || Math.Abs(program.RowLower[row]) >= Precision.Huge)
                continue;
            Entry rarest = RarestColumn(program, row);
            if (rarest.Index < 0)
                continue;

            // Backwards, because a removal fills its gap from the end.
            for (int k = program.Columns.Length[rarest.Index] - 1; k >= 0; k--)
            {
                Entry target = program.Columns[rarest.Index][k];
                double ratio = target.Value / rarest.Value;
                if (target.Index != row && Contains(program, target.Index, row, ratio))
                    Apply(program, row, target.Index, ratio);
            }
        }
    }

    /// <summary>A basic equation may gain a dual here. Only a pivot can mend that, so it is left to the simplex method.</summary>
    public override void Undo(PostsolvePoint point)
    {
        point.Y[equation] = Precision.Sum(point.Y[equation], -ratio * point.Y[target]);
        if (point.Basis is { } basis && basis.Rows[equation] != BasisStatus.Basic)
            basis.Rows[equation] = BasisStatus.Fixed;
    }

    public override void Project(PostsolvePoint point) => point.Y[equation] += ratio * point.Y[target];

    private static Entry RarestColumn(MutableProgram program, int row)
    {
        Entry rarest = Entry.None;
        int shortest = MostCandidates + 1;
        foreach (ref readonly Entry entry in program.Rows[row])
        {
            int length = program.Columns.Length[entry.Index];
            if (length == 1)
                return Entry.None;
            if (length < shortest)
                (rarest, shortest) = (entry, length);
        }

        return rarest;
    }

    private static bool Contains(MutableProgram program, int target, int equation, double ratio)
    {
        if (program.Rows.Length[target] < program.Rows.Length[equation])
            return false;
        foreach (ref readonly Entry entry in program.Rows[equation])
        {
            int position = program.Matrix.Find(target, entry.Index);
            double expected = ratio * entry.Value;
            if (position < 0 || Math.Abs(program.Rows.Pool[position].Value - expected) > Precision.Rounding * Math.Abs(expected))
                return false;
        }

        return true;
    }

    private static void Apply(MutableProgram program, int equation, int target, double ratio)
    {
        program.Stack.Add(new Sparsification(equation, target, ratio));
        foreach (ref readonly Entry entry in program.Rows[equation])
        {
            program.Matrix.Add(target, entry.Index, -ratio * entry.Value);
            program.ChangedColumns.Add(entry.Index);
        }

        program.MoveConstant(target, ratio * program.RowLower[equation]);
        program.RowSize[target] += Math.Abs(ratio) * program.RowSize[equation];
        program.RowChanged(target);
    }
}
