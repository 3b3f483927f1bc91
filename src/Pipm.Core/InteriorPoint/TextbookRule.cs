using Pipm.Cones;
using Pipm.Form;
using Pipm.LinearAlgebra;
using Pipm.Newton;

namespace Pipm.InteriorPoint;

/// <summary>Plain path following: one Newton step towards half the current μ, with no embedding and no refinement.</summary>
internal sealed class TextbookRule(StandardForm form, KktSystem newton, Iterate direction) : IStepRule
{
    private const double Centring = 0.5, StepShare = 0.99;

    /// <summary>Conjugate gradients start at this relative tolerance, which halves each step. A start of 0.1 diverges.</summary>
    private const double FirstCgTolerance = 1e-3;

    /// <summary>Just enough on the diagonal of M for dependent rows.</summary>
    private static readonly Regularization Least = new(0, 0, 1e-12, 0);

    private readonly double[] _target = new double[form.Layout.Size];
    private double _cgTolerance = FirstCgTolerance;

    public Iterate Previous => direction;

    public void Scale(Iterate point, Residuals residuals) => newton.Scale(point, Least);

    public StepLengths Move(Iterate point, Residuals residuals)
    {
        ProductCone cone = newton.Cone;
        newton.Accuracy = new Accuracy(double.PositiveInfinity, double.PositiveInfinity, _cgTolerance);
        _cgTolerance /= 2;
        cone.Aim(point, Centring * residuals.Complementarity / Math.Max(cone.Degree, 1), direction, 0, _target);
        newton.Solve(residuals, 1, new Target(_target), direction);
        var step = new StepLengths(
            Math.Min(1, StepShare * cone.StepToBoundary(point.X, direction.X).Step),
            Math.Min(1, StepShare * cone.StepToBoundary(point.Z, direction.Z).Step));
        Vectors.Combine(direction.X, 1, point.X, step.Primal, direction.X);
        Vectors.Combine(direction.Y, 1, point.Y, step.Dual, direction.Y);
        Vectors.Combine(direction.Z, 1, point.Z, step.Dual, direction.Z);
        point.Swap(direction);
        return step;
    }
}
