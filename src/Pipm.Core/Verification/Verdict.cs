using Pipm.Model;

namespace Pipm.Verification;

/// <summary>
/// What the verifier found. For a certificate, <see cref="DualResidual"/> is its worst violation over its gain; for a
/// ray it is the same of the ray. A figure that a claim does not have is NaN.
/// </summary>
internal sealed record Verdict
{
    /// <summary>Whether the claim is a proof, and holds.</summary>
    public bool Valid { get; init; }

    /// <summary>Whether X keeps every limit and cone to the tolerance.</summary>
    public bool Feasible { get; init; }

    /// <summary>
    /// Whether some row passes only because its terms are large. That keeps the promise, but could hide a small
    /// conflict, so a solver does well to look further.
    /// </summary>
    public bool LeansOnLargeValues { get; init; }

    public double PrimalResidual { get; init; } = double.NaN;

    public double DualResidual { get; init; } = double.NaN;

    public double Gap { get; init; } = double.NaN;

    public double Objective { get; init; } = double.NaN;

    public double DualObjective { get; init; } = double.NaN;

    /// <summary>The row or variable that is nearest to failing, or farthest past it; null when none is violated at all.</summary>
    public ConeMember? Worst { get; init; }
}
