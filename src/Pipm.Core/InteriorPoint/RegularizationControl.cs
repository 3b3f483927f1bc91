using Pipm.Newton;
using static Pipm.InteriorPoint.IterationTuning.Accuracies;
using static Pipm.InteriorPoint.IterationTuning.Shifts;

namespace Pipm.InteriorPoint;

/// <summary>Chooses the regularisation of the KKT system, and the accuracy that it is solved to, which falls with the gap.</summary>
/// <remarks>
/// A shift s on a pivot that would be zero leaves an error in proportion to s in that pivot's equation, and rounding
/// error in proportion to 1 / s in its neighbours'. No fixed s suits every program, so both errors are measured and s
/// is steered to where they are alike.
/// </remarks>
internal sealed class RegularizationControl(LoopSettings settings, bool hasBorder, bool quadratic = false)
{
    /// <summary>The unit of rounding: no equation holds better than this times its largest variable.</summary>
    private const double Rounding = 1e-16;

    private readonly double _care = settings.Careful ? CarefulFactor : 1;
    private readonly RelativeShift _relative = new(settings);
    private double _leastMu = 1, _primalSize, _dualSize, _columnShift = FirstShift, _rowShift = FirstShift;
    private bool _weightsCapped, _hasFallenShort;

    public Regularization Current => new(
        Math.Max(_care * LeastError, _weightsCapped ? ProximalShare * _dualSize : 0) / _primalSize,
        _columnShift,
        hasBorder ? _rowShift : _care * Math.Max(RowShare * _leastMu, LeastError) / Math.Max(1, _dualSize),
        _relative.Value);

    public Accuracy Accuracy { get; private set; }

    public void Follow(Residuals residuals, double mu, bool isEmbedded)
    {
        (_primalSize, _dualSize) = (Math.Max(LeastSize, residuals.LargestX), Math.Max(LeastSize, residuals.LargestY));
        _leastMu = Math.Min(_leastMu, mu);

        // Once solves fall short, the side that lags must not lose its shift to an accuracy that the other side has no use for.
        double lag = _hasFallenShort ? Math.Max(residuals.PrimalNorm * _dualSize, residuals.DualNorm * _primalSize) : 0;
        double harmlessGap = Math.Max(_leastMu, ResidualShare * lag);
        Accuracy = new Accuracy(
            Allowed(residuals.PrimalNorm, _primalSize, _dualSize), Allowed(residuals.DualNorm, _dualSize, _primalSize), LoosestCg);

        double Allowed(double residual, double size, double otherSize)
        {
            // The embedding divides by a figure as small as xᵀz, which a warm start leaves far below the residual.
            double swamping = isEmbedded ? Math.Min(residual, residuals.Complementarity / otherSize) : residual;

            // An error of μ over the other side's size moves the gap by no more than one product does.
            return Math.Max(Math.Max(ResidualShare * swamping, harmlessGap / otherSize) / _care, Rounding * size);
        }
    }

    /// <summary>Learns from an iteration's first solve. True when that failed, and a new factorization should do better.</summary>
    public bool Adapt(ErrorCauses causes, double errorLeft)
    {
        // The Hessian caps some weights. When the others outgrow them, they swamp the rows, and no finish will make up for it.
        double shiftError = Math.Max(causes.RowShift, causes.ColumnShift);
        bool swamped = errorLeft > DominanceRatio && causes.RowRounding > DominanceRatio * shiftError;
        if (quadratic && swamped && !_weightsCapped)
        {
            _weightsCapped = true;
            return true;
        }

        _hasFallenShort |= errorLeft > DominanceRatio;
        bool failed = !(errorLeft < FailedError);
        Regularization before = Current;
        double rounding = Math.Max(causes.RowRounding, causes.ColumnRounding);
        if (causes.ColumnShift != 0)
            _columnShift = Steer(_columnShift, causes.ColumnShift, rounding, failed);
        _rowShift = Steer(_rowShift, causes.RowShift, rounding, failed);
        _relative.Adapt(errorLeft, suspected: failed && !(causes.RowRounding < DominanceRatio * shiftError));
        Regularization after = Current;
        return failed
            && (after.Relative != before.Relative || Moved(after.FreeColumn, before.FreeColumn) || Moved(after.Row, before.Row));

        static bool Moved(double now, double then) => Math.Max(now / then, then / now) > DominanceRatio / 2;
    }

    private static double Steer(double shift, double shiftError, double roundingError, bool failed)
    {
        double limit = failed ? MostMoveOnFailure : DominanceRatio;
        double factor = Math.Max(Math.Sqrt(roundingError / shiftError), Math.Min(1, HarmlessError / shiftError));
        if (double.IsNaN(factor))
            factor = failed ? limit : 1;
        else if (factor > 1 && !failed && roundingError < DominanceRatio * shiftError)
            factor = 1;
        return Math.Clamp(shift * Math.Clamp(factor, 1 / limit, limit), LeastShift, MostShift);
    }
}
