using Pipm.Cones;
using Pipm.Form;
using Pipm.Newton;

namespace Pipm.InteriorPoint;

/// <summary>
/// Moves an earlier optimum, which lies on the boundary, just far enough inside for the change in the data: each pair
/// keeps its difference x − z and gets the product μ (Chen, Goulart and Jones, 2025). That moves no entry by more than
/// √μ, so μ is the square of the residual that the change has left.
/// </summary>
internal static class WarmStart
{
    /// <summary>Leaves room for a first step when nothing has changed.</summary>
    private const double LeastMu = 1e-14;

    /// <summary>The data are scaled to about 1. A point that misses them by this much is worse than a cold start.</summary>
    private const double UselessResidual = 50;

    /// <summary>Centres the point in place; false when it is too far from the new program to help.</summary>
    public static bool TryCentre(StandardForm form, Iterate point)
    {
        // First into the cone, so that a broken bound or sign shows as a residual.
        var cone = new ProductCone(form.Layout);
        cone.Recentre(point, LeastMu * LeastMu);
        var residuals = new Residuals(form);
        residuals.Update(point);
        double residual = Math.Max(residuals.PrimalNorm, residuals.DualNorm);
        cone.Recentre(point, Math.Max(residual * residual, LeastMu));
        return residual < UselessResidual;
    }
}
