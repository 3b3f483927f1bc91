using Pipm.Cones;
using Pipm.Form;
using Pipm.LinearAlgebra;
using Pipm.Newton;

namespace Pipm.InteriorPoint;

/// <summary>Plain path following: one Newton step towards half the current μ, with no embedding and no refinement.</summary>
internal sealed class TextbookRule(StandardForm form, KktSystem kkt) : IStepRule
{
    private const double Centring = 0.5, StepShare = 0.99;

    /// <summary>Conjugate gradients start at this relative tolerance, which halves each step. A start of 0.1 diverges.</summary>
    private const double FirstCgTolerance = 1e-3;

    /// <summary>Just enough on the diagonal of M for dependent rows.</summary>
    private static readonly Regularization Least = new(0, 0, 1e-12, 0);

    /// <summary>
    /// The halves of a split variable grow together. Beside a Hessian no pivoting will finish the run, so their weights are capped.
    /// </summary>
    private const double Proximal = 1e-9;

    private readonly double[] _target = new double[form.Layout.Size];
    private readonly Iterate _direction = form.NewIterate();
    private double _cgTolerance = FirstCgTolerance;

    public void Scale(Iterate point, Residuals residuals) =>
        kkt.Scale(point, form.Hessian is null ? Least : Least with { Column = Proximal });

    public StepLengths Move(Iterate point, Residuals residuals, Iterate next)
    {
        ProductCone cone = kkt.Cone;
        kkt.Accuracy = new Accuracy(double.PositiveInfinity, double.PositiveInfinity, _cgTolerance);
        _cgTolerance /= 2;
        cone.Aim(point, Centring * residuals.Complementarity / Math.Max(cone.Degree, 1), _direction, 0, _target);
        kkt.Solve(residuals, 1, new Target(_target), _direction);
        var step = new StepLengths(
            Math.Min(1, StepShare * cone.StepToBoundary(point.X, _direction.X).Step),
            Math.Min(1, StepShare * cone.StepToBoundary(point.Z, _direction.Z).Step));
        if (form.Hessian is not null)
            step = new StepLengths(step.Shorter, step.Shorter);
        Vectors.Combine(next.X, 1, point.X, step.Primal, _direction.X);
        Vectors.Combine(next.Y, 1, point.Y, step.Dual, _direction.Y);
        Vectors.Combine(next.Z, 1, point.Z, step.Dual, _direction.Z);
        return step;
    }
}
