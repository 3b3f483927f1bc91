using Pipm.Cones;
using Pipm.Form;
using Pipm.Newton;

namespace Pipm.InteriorPoint;

/// <summary>
/// The homogeneous self-dual embedding: b, u and c are multiplied by a variable τ ≥ 0, and the duality gap gets a
/// slack κ ≥ 0. Its iterates tend to an optimum if there is one and to a certificate or ray if not.
/// A quadratic objective enters the gap as xᵀQx / τ (Goulart and Chen, 2024).
/// </summary>
/// <remarks>
/// A unit change of τ moves the variables by the point itself plus the Newton step for the target −2z. That step is
/// as small as the residuals, so it loses no digits to cancellation, as one solved for b and c would.
/// </remarks>
internal sealed class Embedding(StandardForm form, KktSystem kkt)
{
    private readonly Iterate _alongTau = form.NewIterate();
    private double _slope;

    /// <summary>Finds the change that goes with a unit of τ, once for each factorization.</summary>
    public void Prepare(Iterate point, Residuals residuals)
    {
        var own = new Target(point.Z, -2);
        kkt.SolveReduced(residuals, 1, own, _alongTau);
        double gain = kkt.Slices.Reduce(
            (Embedding: this, residuals, own, point),
            static (slice, o) =>
            {
                double share = o.Embedding.Gain(slice, o.residuals, o.own, o.Embedding._alongTau);
                Add(slice, o.Embedding._alongTau, 1, o.point);
                return share;
            },
            Sum);

        // In exact arithmetic the slope is κ plus a square.
        _slope = Math.Max(gain + residuals.DualObjective - residuals.Objective + point.Kappa, point.Kappa);
    }

    /// <summary>After a reduced solve, finds the change of τ that closes a share η of the gap.</summary>
    public void FindTau(Iterate point, Residuals residuals, RightSide side, Iterate direction)
    {
        double gap = point.Kappa + residuals.Objective - residuals.DualObjective;
        double gain = kkt.Slices.Reduce(
            (Embedding: this, residuals, side.Target, direction),
            static (slice, o) => o.Embedding.Gain(slice, o.residuals, o.Target, o.direction),
            Sum);
        direction.Tau = ((side.Eta * gap) + side.KappaTarget - gain) / _slope;
        direction.Kappa = side.KappaTarget - (point.Kappa * direction.Tau);
    }

    /// <summary>Adds what goes with the change of τ. The orthant's Δz is left out: it follows from Δx, whatever τ does.</summary>
    public void AddTau(Slice slice, Iterate direction) => Add(slice, direction, direction.Tau, _alongTau);

    private static double Sum(double a, double b) => a + b;

    private static void Add(Slice slice, Iterate to, double amount, Iterate from)
    {
        slice.Variables.Add(to.X, amount, from.X);
        slice.Rows.Add(to.Y, amount, from.Y);
        slice.BeforeOrthant.Add(to.Z, amount, from.Z);
    }

    /// <summary>How much a direction closes the gap. Its slacks are recovered on the way.</summary>
    private double Gain(Slice slice, Residuals residuals, Target target, Iterate direction)
    {
        kkt.RecoverSlacks(slice, target, direction);
        double quadratic = residuals.Curvature is { } curvature ? 2 * slice.Columns.Dot(curvature, direction.X) : 0;
        return Residuals.DualObjectiveOf(form, direction, slice) - slice.Columns.Dot(form.Cost, direction.X) - quadratic;
    }
}
