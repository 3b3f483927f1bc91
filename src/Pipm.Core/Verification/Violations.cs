using System.Runtime.CompilerServices;
using Pipm.Model;

namespace Pipm.Verification;

/// <summary>The violations of one side of a claim: the largest outright, and the largest beside what its place allows.</summary>
internal sealed class Violations
{
    public double Largest { get; private set; }

    /// <summary>Above 1 when some place is violated by more than it allows.</summary>
    public double LargestShare { get; private set; }

    public ConeMember? Worst { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Note(double violation, double allowed, bool isRow, int index)
    {
        if (violation <= 0 || (violation <= Largest && violation <= LargestShare * allowed))
            return;
        Record(violation, allowed, new ConeMember(isRow, index));
    }

    private void Record(double violation, double allowed, ConeMember place)
    {
        // NaN must fail, and would slip through every comparison.
        double share = violation / allowed;
        share = double.IsNaN(share) ? double.PositiveInfinity : share;
        Largest = Math.Max(Largest, double.IsNaN(violation) ? double.PositiveInfinity : violation);
        if (share > LargestShare)
            (LargestShare, Worst) = (share, place);
    }
}
