using Pipm.Cones;
using Pipm.Form;
using Pipm.LinearAlgebra;
using Pipm.Newton;

namespace Pipm.InteriorPoint;

/// <summary>Moves an earlier optimum, which lies on the boundary, far enough inside for the change in the data.</summary>
internal static class WarmStart
{
    private static readonly double Factor = Tuning.Get("wfac", 1), Power = Tuning.Get("wpow", 2), Least = Tuning.Get("wmin", 1e-14), Blend = Tuning.Get("blend", 0);

    public static Iterate Centre(StandardForm form, ProductCone cone, Iterate point)
    {
        if (Blend > 0)
        {
            cone.Recentre(point, 1e-20);
            Vectors.Scale(point.X, Blend, point.X);
            Vectors.Scale(point.Y, Blend, point.Y);
            Vectors.Scale(point.Z, Blend, point.Z);
            cone.AddIdentity(point.X, 1 - Blend);
            cone.AddIdentity(point.Z, 1 - Blend);
            return point;
        }

        var residuals = new Residuals(form);
        cone.Recentre(point, 1e-24);
        residuals.Update(point);
        if (Tuning.Get("trace", 0) > 0) Console.WriteLine($"warm rp {Vectors.MaxAbs(residuals.Primal):e1} ru {Vectors.MaxAbs(residuals.Upper):e1} rd {residuals.DualNorm:e1}");
        double mu = Math.Max(Factor * Math.Pow(Math.Max(residuals.PrimalNorm, residuals.DualNorm), Power), Least);
        cone.Recentre(point, mu);
        return point;
    }
}
