using Pipm.Model;

namespace Pipm.Verification;

/// <summary>The violations of one side of a claim: the largest outright, and the largest beside what its place allows.</summary>
internal sealed class Violations
{
    public double Largest { get; private set; }

    /// <summary>Above 1 when some place is violated by more than it allows.</summary>
    public double LargestShare { get; private set; }

    /// <summary>Whether no violation is more than the accumulated rounding of its own terms.</summary>
    public bool AreRounding { get; private set; } = true;

    public RowOrColumn? Worst { get; private set; }

    public void Note(double violation, double allowed, double terms, bool isRow, int index)
    {
        if (violation <= 0)
            return;

        // NaN must fail, and would slip through every comparison.
        violation = double.IsNaN(violation) ? double.PositiveInfinity : violation;
        double share = double.IsNaN(violation / allowed) ? double.PositiveInfinity : violation / allowed;
        Largest = Math.Max(Largest, violation);
        AreRounding &= violation <= Allowance.Accumulated * terms;
        if (share > LargestShare)
            (LargestShare, Worst) = (share, new RowOrColumn(isRow, index));
    }
}
