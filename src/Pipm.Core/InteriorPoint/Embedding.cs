using Pipm.Cones;
using Pipm.Form;
using Pipm.Newton;

namespace Pipm.InteriorPoint;

/// <summary>
/// The homogeneous self-dual embedding: b, u and c are multiplied by a variable τ ≥ 0, and the duality gap gets a
/// slack κ ≥ 0. Its iterates tend to an optimum if there is one and to a certificate or ray if not.
/// </summary>
/// <remarks>
/// A unit change of τ moves the variables by the point itself plus the Newton step for the target −2z. That step is
/// as small as the residuals, so it loses no digits to cancellation, as one solved for b and c would.
/// </remarks>
internal sealed class Embedding(StandardForm form, NewtonSystem newton)
{
    private readonly Iterate _alongTau = form.NewIterate();
    private double _slope;

    /// <summary>Finds the change that goes with a unit of τ, once for each factorization.</summary>
    public void Prepare(Iterate point, Residuals residuals)
    {
        newton.Solve(residuals, 1, new Target(point.Z, -2), _alongTau);
        _slope = Gain(_alongTau) + residuals.DualObjective - residuals.Objective + point.Kappa;

        // In exact arithmetic the slope is κ plus a square.
        _slope = Math.Max(_slope, point.Kappa);
        _alongTau.Add(1, point, newton.Slices);
    }

    /// <summary>Adds to a Newton step at fixed τ the change of τ that closes a share η of the gap, with Δκ + κ Δτ = target.</summary>
    public void Complete(Iterate point, Residuals residuals, double eta, double target, Iterate direction)
    {
        double gap = point.Kappa + residuals.Objective - residuals.DualObjective;
        direction.Tau = ((eta * gap) + target - Gain(direction)) / _slope;
        direction.Kappa = target - (point.Kappa * direction.Tau);
        direction.Add(direction.Tau, _alongTau, newton.Slices);
    }

    private double Gain(Iterate direction) => newton.Slices.Reduce(
        (form, direction),
        static (slice, o) => Residuals.DualObjectiveOf(o.form, o.direction, slice) - slice.Columns.Dot(o.form.Cost, o.direction.X),
        static (a, b) => a + b);
}
