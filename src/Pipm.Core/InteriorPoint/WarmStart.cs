using Pipm.Cones;
using Pipm.Form;
using Pipm.LinearAlgebra;
using Pipm.Newton;
using static Pipm.InteriorPoint.IterationTuning.WarmStarts;

namespace Pipm.InteriorPoint;

/// <summary>
/// Moves an earlier optimum, which lies on the boundary, just far enough inside for the change in the data: each pair
/// keeps its difference x − z and gets the product μ (Chen, Goulart and Jones, 2025). That moves no entry by more than
/// √μ, so √μ is about the residual that the change has left: the geometric mean of its largest entry and a typical one.
/// </summary>
internal static class WarmStart
{
    /// <summary>Centres the point in place; false when it is too far from the new program to help.</summary>
    public static bool TryCentre(StandardForm form, Iterate point)
    {
        // First into the cone, so that a broken bound or sign shows as a residual.
        var cone = new ProductCone(form.Layout);
        cone.Recentre(point, LeastMu * LeastMu);
        var residuals = new Residuals(form);
        residuals.Update(point);
        double residual = Math.Max(residuals.PrimalNorm, residuals.DualNorm);
        double length = Vectors.Norm([Vectors.Norm(residuals.Primal), Vectors.Norm(residuals.Upper), Vectors.Norm(residuals.Dual)]);
        double typical = length / Math.Sqrt(Math.Max(point.X.Length, 1));
        cone.Recentre(point, Math.Max(MuShare * residual * typical, LeastMu));
        return residual < UselessResidual;
    }

    /// <summary>Centres the point again, further inside, if one of its first steps was blocked.</summary>
    public static bool TryLoosen(ProductCone cone, Iterate point, int steps, StepLengths? lastStep)
    {
        if (steps > FirstSteps || !(lastStep?.Shorter < BlockedStep) || cone.Degree == 0)
            return false;
        double mu = Loosening * Vectors.Dot(point.X, point.Z) / cone.Degree;
        cone.Recentre(point, mu);
        point.Kappa = point.Kappa > 0 ? mu : 0;
        return true;
    }
}
