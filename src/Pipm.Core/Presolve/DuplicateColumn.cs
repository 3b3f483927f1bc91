using Pipm.Model;

namespace Pipm.Presolve;

/// <summary>
/// A column that is a multiple of another, cost included, merges with it: the kept column then stands for its own
/// value plus the ratio times the removed one's.
/// </summary>
internal sealed class DuplicateColumn(
    int kept, int removed, double ratio, double keptLower, double keptUpper, double removedLower, double removedUpper) : Reduction
{
    /// <summary>Two halves of a free column are joined only when it is short enough to be substituted afterwards.</summary>
    private const int LongestFreed = 2;

    public static void Sweep(MutableProgram program, ParallelLines search)
    {
        search.Clear();
        for (int column = 0; column < program.ColumnCount && !program.HasProof; column++)
        {
            if (program.Columns.Length[column] == 0 || program.IsNonlinear[column])
                continue;
            search.Add(column);
            while (!program.HasProof && search.TryNext(out int other, out double ratio))
            {
                Compare(program, other, column, ratio);
                if (program.ColumnRemoved[column])
                {
                    search.Withdraw();
                    break;
                }
            }
        }
    }

    /// <summary>Any split within the bounds keeps both objectives; the removed column gets as little as it can.</summary>
    public override void Undo(PostsolvePoint point)
    {
        point.Z[removed] = ratio * point.Z[kept];
        if (point.Basis is { } basis)
        {
            var sum = new MergedPair(keptLower, keptUpper, ratio, removedLower, removedUpper);
            BasisStatus merged = basis.Columns[kept];
            (basis.Columns[kept], basis.Columns[removed], point.X[removed]) = sum.Split(merged, point.X[kept], point.Z[kept]);

            // A free sum that is not basic may have no split at the bounds. The simplex method then mends the basis.
            if (merged != BasisStatus.Zero)
            {
                point.X[kept] -= ratio * point.X[removed];
                return;
            }
        }

        double total = point.X[kept], lower = point.CostOrLimit(removedLower), upper = point.CostOrLimit(removedUpper);
        double share = Precision.Clamp(0, lower, upper), rest = total - ratio * share;
        double allowed = Precision.Clamp(rest, point.CostOrLimit(keptLower), point.CostOrLimit(keptUpper));
        if (allowed != rest)
        {
            double wanted = (total - allowed) / ratio;
            share = Precision.Clamp(wanted, lower, upper);
            rest = share == wanted ? allowed : total - ratio * share;
        }

        point.X[kept] = rest;
        point.X[removed] = share;
    }

    public override void Project(PostsolvePoint point) => point.X[kept] += ratio * point.X[removed];

    private static void Compare(MutableProgram program, int kept, int column, double ratio)
    {
        double matchingCost = ratio * program.Cost[kept], premium = program.Cost[column] - matchingCost;
        double size = Math.Abs(matchingCost) + program.CostSize[column] + Math.Abs(ratio) * program.CostSize[kept];
        if (Math.Abs(premium) > Precision.Rounding * size)
        {
            DearerColumn.TryApply(program, kept, column, ratio, premium);
            return;
        }

        double lower = program.Lower[kept] + ratio * program.BoundTowards(column, -ratio);
        double upper = program.Upper[kept] + ratio * program.BoundTowards(column, ratio);
        bool frees = double.IsInfinity(lower) && double.IsInfinity(upper) && !program.IsFree(kept) && !program.IsFree(column);
        if (frees && program.Columns.Length[kept] > LongestFreed)
            return;

        program.Stack.Add(new DuplicateColumn(
            kept, column, ratio, program.Lower[kept], program.Upper[kept], program.Lower[column], program.Upper[column]));
        program.RemoveColumn(column);
        program.SetBounds(kept, lower, upper);
    }
}
