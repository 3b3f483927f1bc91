using Pipm.Model;

namespace Pipm.Presolve;

/// <summary>An equation in two columns removes one of them, whose bounds pass to the other.</summary>
internal sealed class DoubletonEquation(int row, Entry removed, Entry kept, bool gaveLower, bool gaveUpper) : Reduction
{
    public static void TryApply(MutableProgram program, int row)
    {
        Entry first = program.Rows[row][0], second = program.Rows[row][1];
        int firstLength = program.Columns.Length[first.Index], secondLength = program.Columns.Length[second.Index];
        if (Math.Abs(program.RowLower[row]) >= Precision.Huge || program.WorkLimit.IsSpent)
            return;

        // Removing the shorter column moves fewer entries; between equals, the larger coefficient damps errors.
        if (secondLength < firstLength || (secondLength == firstLength && Math.Abs(second.Value) > Math.Abs(first.Value)))
            (first, second) = (second, first);
        if (!TryRemove(program, row, first, second))
            TryRemove(program, row, second, first);
    }

    /// <summary>
    /// A price on a bound that came from the removed column goes back to it, through the row, and so does a place on it.
    /// </summary>
    public override void Undo(PostsolvePoint point)
    {
        double z = point.Z[kept.Index];
        if (point.Basis is { } basis && PostsolveBasis.GivenSide(basis.Columns[kept.Index], z, gaveLower, gaveUpper) is var side and not 0)
        {
            basis.Columns[kept.Index] = BasisStatus.Basic;
            basis.Columns[removed.Index] = PostsolveBasis.Towards(-side * kept.Value / removed.Value);
        }

        if (z > 0 ? gaveLower : gaveUpper)
        {
            double price = z / kept.Value;
            point.Y[row] = Precision.Sum(point.Y[row], price);
            point.Z[kept.Index] = 0;
            point.Z[removed.Index] = -price * removed.Value;
        }
    }

    private static bool TryRemove(MutableProgram program, int row, Entry removed, Entry kept)
    {
        if (program.IsNonlinear[removed.Index] || !program.PivotCriteria.KeepsSparse(row, removed.Index)
            || !program.PivotCriteria.IsStable(row, removed.Index, removed.Value))
            return false;

        double limit = program.RowLower[row], slope = -removed.Value / kept.Value;
        double lower = KeptValue(limit, removed.Value * program.BoundTowards(removed.Index, -slope), kept.Value);
        double upper = KeptValue(limit, removed.Value * program.BoundTowards(removed.Index, slope), kept.Value);
        bool gaveLower = lower > program.Lower[kept.Index], gaveUpper = upper < program.Upper[kept.Index];
        if (gaveLower || gaveUpper)
        {
            lower = Math.Max(lower, program.Lower[kept.Index]);
            upper = Math.Min(upper, program.Upper[kept.Index]);
            if (lower > upper || program.InCone[kept.Index])
                return false;
            program.WorkLimit.Spend(program.Columns.Length[kept.Index]);
            program.Stack.Add(new DoubletonEquation(row, removed, kept, gaveLower, gaveUpper));
            program.SetBounds(kept.Index, lower, upper);
        }

        Substitution.Apply(program, row, removed.Index, removed.Value, limit);
        return true;
    }

    private static double KeptValue(double limit, double removedTerm, double coefficient) =>
        Precision.Sum(-removedTerm, limit) / coefficient;
}
