using Pipm.Cones;
using Pipm.Newton;
using static Pipm.InteriorPoint.IterationTuning.Lengths;

namespace Pipm.InteriorPoint;

/// <summary>Where a direction meets the boundary on each side, the steps of at most 1 that reach it, and μ after them.</summary>
internal readonly record struct RatioTest(Boundary Primal, Boundary Dual, StepLengths Steps, double Mu);

/// <summary>
/// Decides how far to go along a direction. Primal and dual steps differ, except in a careful attempt or where Q x ties them.
/// </summary>
internal sealed class StepLengthRule(ProductCone cone, LoopSettings settings, EmbeddingSwitch embedding, bool quadratic)
{
    private int Pairs => Math.Max(cone.Degree + (embedding.IsOn ? 1 : 0), 1);

    public double Mu(Iterate point, Residuals residuals) => (residuals.Complementarity + point.Kappa) / Pairs;

    /// <summary>τ κ after a step.</summary>
    public static double TauKappaAfter(Iterate point, Iterate direction, StepLengths step) =>
        (1 + (step.Primal * direction.Tau)) * (point.Kappa + (step.Dual * direction.Kappa));

    public RatioTest Test(Iterate point, Residuals residuals, Iterate direction, DirectionScan scan)
    {
        Boundary primal = scan.Primal, dual = scan.Dual;
        if (cone.SecondOrder is { } cones)
        {
            primal = Boundary.Nearer(primal, cones.StepToBoundary(point.X, direction.X));
            dual = Boundary.Nearer(dual, cones.StepToBoundary(point.Z, direction.Z));
        }

        if (embedding.IsOn)
        {
            var pair = new Boundary(1 / Math.Max(Math.Max(-direction.Tau, -direction.Kappa / point.Kappa), 0));
            (primal, dual) = (Boundary.Nearer(primal, pair), Boundary.Nearer(dual, pair));
        }

        StepLengths steps = Steps(primal.Step, dual.Step);
        double products = residuals.Complementarity + scan.After(steps) + TauKappaAfter(point, direction, steps);
        return new RatioTest(primal, dual, steps, products / Pairs);
    }

    /// <summary>Steps to just short of the boundary, and divides by the new τ, in which the embedding is homogeneous.</summary>
    public StepLengths Advance(Iterate point, Iterate direction, RatioTest test, Iterate next)
    {
        double wanted = BlockerShare * test.Mu;
        double coneShare = cone.SecondOrder is not null ? double.Lerp(LeastShare, ConeShare, test.Steps.Shorter) : ConeShare;
        StepLengths step = Steps(
            Within(test.Primal, point.X, point.Z, direction.Z, test.Steps.Dual),
            Within(test.Dual, point.Z, point.X, direction.X, test.Steps.Primal));
        double primalUnit = 1 / (1 + (step.Primal * direction.Tau)), dualUnit = 1 / (1 + (step.Dual * direction.Tau));
        cone.Slices.Run((point, direction, next, step, primalUnit, dualUnit), static (slice, o) =>
        {
            slice.Variables.Combine(o.next.X, o.primalUnit, o.point.X, o.primalUnit * o.step.Primal, o.direction.X);
            slice.Rows.Combine(o.next.Y, o.dualUnit, o.point.Y, o.dualUnit * o.step.Dual, o.direction.Y);
            slice.Variables.Combine(o.next.Z, o.dualUnit, o.point.Z, o.dualUnit * o.step.Dual, o.direction.Z);
        });
        next.Kappa = dualUnit * (point.Kappa + (step.Dual * direction.Kappa));
        return step;

        double Within(Boundary boundary, double[] own, double[] partner, double[] partnerDirection, double partnerStep)
        {
            int j = boundary.Blocker;
            double share = j < 0 ? coneShare : 1 - (wanted / (own[j] * (partner[j] + (partnerStep * partnerDirection[j]))));
            return boundary.Step * (share is > LeastShare and <= 1 && !settings.Careful ? Math.Min(share, MostShare) : LeastShare);
        }
    }

    private StepLengths Steps(double primal, double dual)
    {
        var apart = new StepLengths(Math.Min(primal, 1), Math.Min(dual, 1));
        return settings.Careful || quadratic ? new StepLengths(apart.Shorter, apart.Shorter) : apart;
    }
}
