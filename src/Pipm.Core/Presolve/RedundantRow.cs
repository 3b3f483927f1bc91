namespace Pipm.Presolve;

/// <summary>A limit that the bounds already enforce goes, and a row with no limit left goes with a zero dual.</summary>
internal sealed class RedundantRow(int row, bool lowerDropped) : Reduction
{
    /// <summary>Needs the row's activities up to date. True when the whole row went.</summary>
    public static bool TryApply(MutableProgram program, int row)
    {
        ref readonly ActivityBound least = ref program.Activities.Least[row], greatest = ref program.Activities.Greatest[row];
        double lower = program.RowLower[row], upper = program.RowUpper[row];
        bool lowerHolds = lower == double.NegativeInfinity || lower - least.Value <= Precision.Allowance(least.Size);
        bool upperHolds = upper == double.PositiveInfinity || greatest.Value - upper <= Precision.Allowance(greatest.Size);
        if (lowerHolds && upperHolds)
        {
            program.RemoveRow(row);
            return true;
        }

        if (lowerHolds != upperHolds && lower < upper && double.IsFinite(upper - lower))
        {
            program.Stack.Add(new RedundantRow(row, lowerHolds));
            program.SetLimits(row, lowerHolds ? double.NegativeInfinity : lower, lowerHolds ? upper : double.PositiveInfinity);
        }

        return false;
    }

    /// <summary>The bounds take over any price on the dropped limit.</summary>
    public override void Project(PostsolvePoint point) =>
        point.Y[row] = lowerDropped ? Math.Min(point.Y[row], 0) : Math.Max(point.Y[row], 0);
}
