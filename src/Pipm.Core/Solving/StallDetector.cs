using Pipm.Cones;
using Pipm.InteriorPoint;
using Pipm.Newton;

namespace Pipm.Solving;

/// <summary>Tells when an attempt has stopped getting anywhere: nearer neither to an optimum nor to a proof that there is none.</summary>
internal sealed class StallDetector(LoopSettings settings, bool warm)
{
    /// <summary>A figure has improved when it falls to this share of its best. In textbook mode any fall counts.</summary>
    private const double Improvement = 0.8;

    /// <summary>
    /// Iterations without improvement that end an attempt. The textbook's short steps need many; a warm start has a cold one behind it.
    /// </summary>
    private const int TextbookPatience = 60, Patience = 10, WarmPatience = 4;

    /// <summary>Below this the figures are rounding error, and their fall is no progress.</summary>
    private const double Exhausted = 1e-30;

    /// <summary>
    /// Once the products are this far below the gap, they are not what holds it open, and their fall is no progress either.
    /// </summary>
    private const double Detached = 1e-8;

    /// <summary>After a step this short, the products fall only because the embedding shrinks the point.</summary>
    private const double BlockedStep = 1e-3;

    /// <summary>
    /// The data are scaled to about 1. A point this large, and this near to a ray, is most likely on its way to infinity.
    /// </summary>
    private const double RunOff = 1e6, NearRay = 1e-2;

    private double _error = double.PositiveInfinity, _remaining = double.PositiveInfinity, _certificate = 1, _ray = 1;
    private double _primalLeft = 1, _dualLeft = 1, _firstProducts;
    private int _idle;
    private bool _embedded = settings.Embedded;

    /// <summary>The least <see cref="Measures.CertificateError"/> so far.</summary>
    public double CertificateError => _certificate;

    /// <summary>The least <see cref="Measures.RayError"/> so far.</summary>
    public double RayError => _ray;

    public bool IsEmbedded => _embedded;

    public bool HasStalled(PathFollower path, Measures measures)
    {
        // The embedding, which may begin or end on the way, has another measure of what remains.
        if (path.IsEmbedded != _embedded)
            (_embedded, _remaining, _firstProducts) = (path.IsEmbedded, double.PositiveInfinity, path.Residuals.Complementarity);
        bool advanced = Lower(ref _remaining, Remaining(path.Point, path.Residuals, path.LastStep)) && !(path.LastStep?.Shorter < BlockedStep);
        bool improved = advanced | Lower(ref _error, measures.Error)
            | Lower(ref _certificate, measures.CertificateError) | Lower(ref _ray, measures.RayError);
        _idle = improved ? 0 : _idle + 1;
        int patience = settings.Textbook ? TextbookPatience : warm ? WarmPatience : Patience;
        return _idle >= patience || !double.IsFinite(measures.Error) || HasRunOff(path.Residuals);
    }

    /// <summary>
    /// Beside a Hessian, x nears a ray only like the root of its size, so rounding swamps Q x before the ray shows. An attempt
    /// that has the embedding from its start is the one that follows a point to any size.
    /// </summary>
    private bool HasRunOff(Residuals residuals) =>
        residuals.Curvature is not null && !settings.Embedded && !settings.Textbook && residuals.LargestX > RunOff && _ray < NearRay;

    /// <summary>How much of the path is left, by the method's own measure, which falls while the user's figures may still wander.</summary>
    private double Remaining(Iterate point, Residuals residuals, StepLengths? step)
    {
        double products = residuals.Complementarity + point.Kappa;
        if (products < Detached * Math.Abs(residuals.Objective - residuals.DualObjective))
            return _remaining;
        if (_embedded)
            return products / Math.Pow(1 + point.Kappa + residuals.LargestX + residuals.LargestZ, 2);
        if (step is null)
            _firstProducts = products + double.Epsilon;
        _primalLeft *= 1 - (step?.Primal ?? 0);
        _dualLeft *= 1 - (step?.Dual ?? 0);
        return Math.Max(Math.Max(_primalLeft, _dualLeft), products / _firstProducts);
    }

    private bool Lower(ref double best, double value)
    {
        value = Math.Max(value, Exhausted);
        if (!(value < (settings.Textbook ? 1 : Improvement) * best))
            return false;
        best = value;
        return true;
    }
}
