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

    /// <summary>
    /// Whether a point keeps the rules on its misses and its gap. With cones or squares, that alone does not prove its objective.
    /// </summary>
    public bool KeepsRules { get; init; }

    /// <summary>Whether X keeps every limit and cone to the tolerance.</summary>
    public bool Feasible { get; init; }

    /// <summary>Whether the multipliers keep every dual condition, so that the dual objective is a bound.</summary>
    public bool DualFeasible { get; init; }

    /// <summary>
    /// Whether it is valid and more work could not change it. A linear program's optimum then holds to rounding, so it is not just
    /// that of a nearby program; any optimum has six digits of its objective, however small that is.
    /// </summary>
    public bool Conclusive { get; init; }

    /// <summary>Whether a cone's members cancel so far that their last places reach the objective's sixth digit.</summary>
    public bool ConesHideDigits { get; init; }

    public double PrimalResidual { get; init; } = double.NaN;

    public double DualResidual { get; init; } = double.NaN;

    public double Gap { get; init; } = double.NaN;

    public double Objective { get; init; } = double.NaN;

    public double DualObjective { get; init; } = double.NaN;

    /// <summary>The row or variable that is nearest to failing, or farthest past it; null when none is violated at all.</summary>
    public RowOrColumn? Worst { get; init; }

    /// <summary>Of a proof in rationals, whose figures are those of the fractions and not of their nearest doubles.</summary>
    public static Verdict OfExact(Status status, double objective) => new()
    {
        Valid = true,
        Conclusive = true,
        Feasible = status != Status.Infeasible,
        DualFeasible = status == Status.Optimal,
        PrimalResidual = status == Status.Infeasible ? double.NaN : 0,
        DualResidual = 0,
        Gap = status == Status.Optimal ? 0 : double.NaN,
        Objective = status == Status.Optimal ? objective : double.NaN,
        DualObjective = status == Status.Optimal ? objective : double.NaN,
    };
}
