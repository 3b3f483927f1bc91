using Pipm.Model;

namespace Pipm.Presolve;

/// <summary>A row that is a multiple of another hands it the tighter of their limits.</summary>
internal sealed class DuplicateRow(int kept, int removed, double ratio, bool gaveLower, bool gaveUpper) : Reduction
{
    public static void Sweep(MutableProgram program, ParallelLines search)
    {
        search.Clear();
        for (int row = 0; row < program.RowCount && !program.HasProof; row++)
        {
            if (program.Rows.Length[row] == 0)
                continue;
            search.Add(row);
            if (search.TryNext(out int kept, out double ratio))
            {
                search.Withdraw();
                Apply(program, kept, row, ratio);
            }
        }
    }

    /// <summary>The price goes to the row whose limit it is on, and the other row is basic.</summary>
    public override void Undo(PostsolvePoint point)
    {
        double y = point.Y[kept];
        if (point.Basis is { } basis && PostsolveBasis.GivenSide(basis.Rows[kept], y, gaveLower, gaveUpper) is var side and not 0)
        {
            basis.Rows[kept] = BasisStatus.Basic;
            basis.Rows[removed] = PostsolveBasis.Towards(side * ratio);
        }

        if (y > 0 ? gaveLower : gaveUpper)
        {
            point.Y[removed] = y / ratio;
            point.Y[kept] = 0;
        }
    }

    public override void Project(PostsolvePoint point) => point.Y[kept] += ratio * point.Y[removed];

    private static void Apply(MutableProgram program, int kept, int removed, double ratio)
    {
        double oldLower = program.RowLower[kept], oldUpper = program.RowUpper[kept];
        double lower = (ratio > 0 ? program.RowLower[removed] : program.RowUpper[removed]) / ratio;
        double upper = (ratio > 0 ? program.RowUpper[removed] : program.RowLower[removed]) / ratio;
        double conflict = Math.Max(lower - oldUpper, oldLower - upper), scale = Math.Abs(ratio);
        double size = program.RowSize[kept] + program.RowSize[removed] / scale;
        bool tooHigh = lower > oldUpper;
        if (conflict > 0 && conflict * scale > program.FeasibilityTolerance(scale * (size + Math.Abs(tooHigh ? oldUpper : oldLower))))
        {
            PostsolvePoint certificate = program.NewDirection();
            certificate.Y[kept] = tooHigh ? -1 : 1;
            certificate.Y[removed] = -certificate.Y[kept] / ratio;
            program.ProveInfeasible(certificate);
            return;
        }

        program.Stack.Add(new DuplicateRow(kept, removed, ratio, lower > oldLower, upper < oldUpper));
        program.RemoveRow(removed);
        lower = Precision.Clamp(lower, oldLower, oldUpper);
        upper = Precision.Clamp(upper, oldLower, oldUpper);
        program.RowSize[kept] = size;
        program.SetLimits(kept, lower, double.IsFinite(lower) && Precision.Coincide(lower, upper) ? lower : upper);
    }
}
