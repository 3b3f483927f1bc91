using Pipm.Cones;
using Pipm.LinearAlgebra;
using Pipm.Newton;

namespace Pipm.InteriorPoint;

/// <summary>Ties the regularisation and the accuracy of the Newton system to μ, so that both fall with the duality gap.</summary>
internal sealed class Tolerances(bool hasBorder, bool careful)
{
    private static readonly double Column = Tuning.Get("rcol", 1e-14), FreeColumn = Tuning.Get("rfree", 1e-3), Row = Tuning.Get("rrow", 1e-14);
    private static readonly double FreeRow = Tuning.Get("rfrow", 1e-6), BorderRow = Tuning.Get("rbrow", 1e-4), Relative = Tuning.Get("rrel", 1e-15);
    private static readonly double OfResidual = Tuning.Get("accr", 1e-2), OfMu = Tuning.Get("accm", 1), Floor = Tuning.Get("accf", 1e-15), MuCap = Tuning.Get("mucap", 1);

    /// <summary>Conjugate gradients cut their residual by at least this, however loose the rest.</summary>
    private const double LoosestCg = 1e-3;

    private static readonly double FreeFloor = Tuning.Get("ffloor", 1e-8), BorderFloor = Tuning.Get("bfloor", 1e-8);

    private double _leastMu = MuCap;

    public Regularization Regularization { get; private set; }

    public Accuracy Accuracy { get; private set; }

    public void Follow(Iterate point, Residuals residuals, double mu)
    {
        double x = Math.Max(1, Vectors.MaxAbs(point.X)), y = Math.Max(1, Vectors.MaxAbs(point.Y));
        _leastMu = Math.Min(_leastMu, mu);
        double more = careful ? 100 : 1;
        Regularization = new Regularization(
            Column * more / x, Math.Max(FreeColumn * _leastMu, FreeFloor * more), Row * more / y, hasBorder ? Math.Max(BorderRow * _leastMu, BorderFloor * more) : FreeRow * _leastMu, Relative * more);
        Accuracy = new Accuracy(
            Math.Max(Math.Max(OfResidual * residuals.PrimalNorm, OfMu * _leastMu / y) / more, Floor),
            Math.Max(Math.Max(OfResidual * residuals.DualNorm, OfMu * _leastMu / x) / more, Floor),
            LoosestCg);
    }
}
