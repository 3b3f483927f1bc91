using Pipm.Newton;

namespace Pipm.InteriorPoint;

/// <summary>Chooses the regularisation of the KKT system, and the accuracy that it is solved to, which falls with the gap.</summary>
/// <remarks>
/// A shift s on a pivot that would be zero leaves an error in proportion to s in that pivot's equation, and rounding
/// error in proportion to 1 / s in its neighbours'. No fixed s suits every program, so both errors are measured and s
/// is steered to where they are alike.
/// </remarks>
internal sealed class RegularizationControl(LoopSettings settings, bool hasBorder, bool quadratic = false)
{
    /// <summary>A solve may leave this share of the current residual, since the step rarely removes more than the rest.</summary>
    private const double ResidualShare = 1e-2;

    /// <summary>The unit of rounding: no equation holds better than this times its largest variable.</summary>
    private const double Rounding = 1e-16;

    /// <summary>Conjugate gradients cut their residual by at least this, however loose the rest.</summary>
    private const double LoosestCg = 1e-3;

    /// <summary>Stands in for the size of an x or y that is zero.</summary>
    private const double LeastSize = 1e-3;

    /// <summary>Without a border, rows need a shift only if they are dependent or empty: this share of μ, over the size of y.</summary>
    private const double RowShare = 1e-8;

    /// <summary>A shift of this over the size of its variables leaves an error near rounding.</summary>
    private const double LeastError = 1e-14;

    /// <summary>
    /// The steered shifts start near the root of the unit of rounding, which balances data of size 1, and keep to this range.
    /// </summary>
    private const double FirstShift = 1e-7, LeastShift = 1e-22, MostShift = 1e-4;

    /// <summary>A shift is not lowered once its error is this share of the accuracy.</summary>
    private const double Harmless = 1e-2;

    /// <summary>
    /// One error must be this many times the other to be the cause. It is also the most that a shift moves after a good solve.
    /// </summary>
    private const double Dominant = 10;

    /// <summary>A refined solve with this many times the error allowed has failed; shifts then move by up to the second factor.</summary>
    private const double Failure = 100, BoldMove = 1000;

    /// <summary>A proximal term that caps the weights leaves this share of y in the dual equations, after a step as long as x.</summary>
    private const double ProximalShare = 1e-9;

    private readonly double _care = settings.Careful ? 100 : 1;
    private readonly RelativeShift _relative = new(settings);
    private double _leastMu = 1, _primalSize, _dualSize, _columnShift = FirstShift, _rowShift = FirstShift;
    private bool _weightsCapped, _hasFallenShort;

    public Regularization Current => new(
        Math.Max(_care * LeastError, _weightsCapped ? ProximalShare * _dualSize : 0) / _primalSize,
        _columnShift,
        hasBorder ? _rowShift : _care * Math.Max(RowShare * _leastMu, LeastError) / Math.Max(1, _dualSize),
        _relative.Value);

    public Accuracy Accuracy { get; private set; }

    public void Follow(Residuals residuals, double mu)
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
            double swamping = settings.Embedded ? Math.Min(residual, residuals.Complementarity / otherSize) : residual;

            // An error of μ over the other side's size moves the gap by no more than one product does.
            return Math.Max(Math.Max(ResidualShare * swamping, harmlessGap / otherSize) / _care, Rounding * size);
        }
    }

    /// <summary>Learns from an iteration's first solve. True when that failed, and a new factorization should do better.</summary>
    public bool Adapt(ErrorCauses causes, double errorLeft)
    {
        // The Hessian caps some weights. When the others outgrow them, they swamp the rows, and no finish will make up for it.
        bool swamped = errorLeft > Dominant && causes.RowRounding > Dominant * Math.Max(causes.RowShift, causes.ColumnShift);
        if (quadratic && swamped && !_weightsCapped)
        {
            _weightsCapped = true;
            return true;
        }

        _hasFallenShort |= errorLeft > Dominant;
        bool failed = !(errorLeft < Failure);
        Regularization before = Current;
        double rounding = Math.Max(causes.RowRounding, causes.ColumnRounding);
        if (causes.ColumnShift != 0)
            _columnShift = Steer(_columnShift, causes.ColumnShift, rounding, failed);
        _rowShift = Steer(_rowShift, causes.RowShift, rounding, failed);
        _relative.Adapt(errorLeft, suspected: failed && !(causes.RowRounding < Dominant * Math.Max(causes.RowShift, causes.ColumnShift)));
        Regularization after = Current;
        return failed && (after.Relative != before.Relative || Moved(after.FreeColumn, before.FreeColumn) || Moved(after.Row, before.Row));

        static bool Moved(double now, double then) => Math.Max(now / then, then / now) > Dominant / 2;
    }

    private static double Steer(double shift, double shiftError, double roundingError, bool failed)
    {
        double limit = failed ? BoldMove : Dominant;
        double factor = Math.Max(Math.Sqrt(roundingError / shiftError), Math.Min(1, Harmless / shiftError));
        if (double.IsNaN(factor))
            factor = failed ? limit : 1;
        else if (factor > 1 && !failed && roundingError < Dominant * shiftError)
            factor = 1;
        return Math.Clamp(shift * Math.Clamp(factor, 1 / limit, limit), LeastShift, MostShift);
    }
}
