using Pipm.InteriorPoint;
using Pipm.Newton;

namespace Pipm.Solving;

/// <summary>Tells when an attempt has stopped getting anywhere: nearer neither to an optimum nor to a proof that there is none.</summary>
internal sealed class Progress(Strategy strategy, bool warm)
{
    /// <summary>A figure has improved when it falls to this share of its best.</summary>
    private static readonly double Improvement = Tuning.Get("improve", 0.8);

    /// <summary>Iterations without improvement that end an attempt. The textbook's short steps need many; a warm start has a cold one behind it.</summary>
    private const int TextbookPatience = 60, EmbeddedPatience = 12, PlainPatience = 8, WarmPatience = 4;

    /// <summary>Below this the figures are rounding error, and their fall is no progress.</summary>
    private const double Exhausted = 1e-25;

    private double _error = double.PositiveInfinity, _lag = double.PositiveInfinity, _certificate = 1, _ray = 1;
    private double _primalLeft = 1, _dualLeft = 1, _firstProducts;
    private int _idle;

    public bool HasStalled(Measures measures, Residuals residuals, StepLengths? step)
    {
        if (step is null)
            _firstProducts = residuals.Complementarity + double.Epsilon;

        // What is left of the start's residuals and products. Under the embedding all fall together, in its own units.
        double share = strategy.Embedded ? 0.5 : 1;
        _primalLeft *= 1 - (share * step?.Primal ?? 0);
        _dualLeft *= 1 - (share * step?.Dual ?? 0);
        double lag = Math.Max(Math.Max(_primalLeft, _dualLeft), strategy.Embedded ? 0 : residuals.Complementarity / _firstProducts);
        bool improved = Lower(ref _error, measures.Error) | Lower(ref _lag, lag) | Lower(ref _certificate, measures.CertificateError) | Lower(ref _ray, measures.RayError);
        _idle = improved ? 0 : _idle + 1;
        int patience = strategy.Textbook ? TextbookPatience : warm ? WarmPatience : strategy.Embedded ? EmbeddedPatience : PlainPatience;
        return _idle >= patience || !double.IsFinite(measures.Error);
    }

    private static bool Lower(ref double best, double value)
    {
        value = Math.Max(value, Exhausted);
        if (!(value < Improvement * best))
            return false;
        best = value;
        return true;
    }
}
