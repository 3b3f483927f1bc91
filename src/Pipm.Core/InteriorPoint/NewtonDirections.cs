using Pipm.Cones;
using Pipm.Form;
using Pipm.Newton;

namespace Pipm.InteriorPoint;

/// <summary>
/// The right-hand side of the Newton equations
/// <code>
///   A Δx − b Δτ = η r_primal     AᵀΔy + Δz − c Δτ = η r_dual     Δz + D⁻² Δx = Target     Δκ + κ Δτ = KappaTarget
/// </code>
/// Without the embedding, Δτ and Δκ are zero.
/// </summary>
internal readonly record struct RightSide(double Eta, Target Target, double KappaTarget);

/// <summary>
/// Solves for directions and runs their ratio tests, in as few passes as can be: on a large program a pass is bound by memory.
/// </summary>
internal sealed class NewtonDirections(StandardForm form, KktSystem kkt, EmbeddingSwitch embeddingSwitch, StepLengthRule lengths)
{
    /// <summary>Null in a step without the embedding.</summary>
    private Embedding? _embedding;

    /// <summary>
    /// The first solve with a factorization, with η = 1. It leaves <see cref="Complete"/> to a caller who is content with it.
    /// </summary>
    public void SolveFirst(Iterate point, Residuals residuals, Target target, Iterate direction)
    {
        _embedding = embeddingSwitch.IsOn ? _embedding ?? new Embedding(form, kkt) : null;
        _embedding?.Prepare(point, residuals);
        kkt.SolveReduced(residuals, 1, target, direction);
    }

    public RatioTest Solve(Iterate point, Residuals residuals, RightSide side, Iterate direction)
    {
        kkt.SolveReduced(residuals, side.Eta, side.Target, direction);
        return Complete(point, residuals, side, direction);
    }

    /// <summary>Recovers what the reduced system left out of a direction, and finds how far it may go.</summary>
    public RatioTest Complete(Iterate point, Residuals residuals, RightSide side, Iterate direction)
    {
        direction.Tau = direction.Kappa = 0;
        _embedding?.FindTau(point, residuals, side, direction);
        DirectionScan scan = kkt.Slices.Reduce(
            (Directions: this, point, side.Target, direction),
            static (slice, o) => o.Directions.CompleteSlice(slice, o.point, o.Target, o.direction),
            DirectionScan.Join);
        return lengths.Test(point, residuals, direction, scan);
    }

    /// <summary>Moves a direction half of the way to another. It then answers the mean of their right-hand sides.</summary>
    public RatioTest Halfway(Iterate point, Residuals residuals, Iterate direction, Iterate other)
    {
        direction.Tau = (direction.Tau + other.Tau) / 2;
        direction.Kappa = (direction.Kappa + other.Kappa) / 2;
        DirectionScan scan = kkt.Slices.Reduce(
            (kkt.Cone.Orthant, point, direction, other),
            static (slice, o) =>
            {
                slice.Variables.Combine(o.direction.X, 0.5, o.direction.X, 0.5, o.other.X);
                slice.Rows.Combine(o.direction.Y, 0.5, o.direction.Y, 0.5, o.other.Y);
                slice.Variables.Combine(o.direction.Z, 0.5, o.direction.Z, 0.5, o.other.Z);
                return DirectionScan.Of(slice, o.Orthant, o.point, o.direction);
            },
            DirectionScan.Join);
        return lengths.Test(point, residuals, direction, scan);
    }

    private DirectionScan CompleteSlice(Slice slice, Iterate point, Target target, Iterate direction)
    {
        if (_embedding is null)
            kkt.RecoverSlacks(slice, target, direction);
        else
            _embedding.AddTau(slice, direction);
        kkt.RecoverDuals(slice, target, direction);
        return DirectionScan.Of(slice, kkt.Cone.Orthant, point, direction);
    }
}
