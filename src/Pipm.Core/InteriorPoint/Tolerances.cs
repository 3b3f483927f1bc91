using Pipm.Cones;
using Pipm.LinearAlgebra;
using Pipm.Newton;

namespace Pipm.InteriorPoint;

/// <summary>Chooses the accuracy of the Newton system, which falls with the duality gap, and its regularisation.</summary>
/// <remarks>
/// A shift s on a pivot that would be zero leaves an error in proportion to s in that pivot's equation, and rounding
/// error in proportion to 1 / s in its neighbours'. No fixed s suits every program, so both errors are measured and s
/// is steered to where they are alike.
/// </remarks>
internal sealed class Tolerances(bool hasBorder, bool careful)
{
    private static readonly double Column = Tuning.Get("rcol", 0), Row = Tuning.Get("rrow", 1e-8), Least = Tuning.Get("rleast", 1e-14);
    private static readonly double FirstShift = Tuning.Get("first", 1e-7), MostShift = Tuning.Get("smax", 1e-4), LeastShift = 1e-22, Bias = Tuning.Get("bias", 1), Harmless = Tuning.Get("harmless", 0.01);
    private static readonly double FirstRelative = Tuning.Get("rrel", 1e-15), MostRelative = Tuning.Get("rrelmax", 1e-11);
    private static readonly double OfResidual = Tuning.Get("accr", 1e-2), OfMu = Tuning.Get("accm", 1), Floor = Tuning.Get("accf", 1e-16), Failure = Tuning.Get("fail", 100);

    /// <summary>Conjugate gradients cut their residual by at least this, however loose the rest.</summary>
    private const double LoosestCg = 1e-3;

    private readonly double _care = careful ? 100 : 1;
    private double _leastMu = 1, _primalSize, _dualSize, _mostColumn;
    private double _mostRelative = MostRelative, _errorBeforeRaise = double.PositiveInfinity;
    private double _columnShift = FirstShift, _rowShift = FirstShift, _relative = FirstRelative * (careful ? 100 : 1);

    public Regularization Regularization => new(
        _care * Math.Max(Math.Min(Column * _leastMu, _mostColumn), Least / _primalSize),
        _columnShift,
        hasBorder ? _rowShift : _care * Math.Max(Row * _leastMu, Least) / Math.Max(1, Math.Pow(_dualSize, YPow)),
        _relative);

    public Accuracy Accuracy { get; private set; }

    public void Follow(Iterate point, Residuals residuals, double mu)
    {
        (_primalSize, _dualSize) = (Math.Max(Small, Vectors.MaxAbs(point.X)), Math.Max(Small, Vectors.MaxAbs(point.Y)));
        _leastMu = Math.Min(_leastMu, mu);
        _mostColumn = Prox * residuals.Complementarity / (1 + Vectors.Dot(point.X, point.X));
        Accuracy = new Accuracy(
            Math.Max(Math.Max(OfResidual * residuals.PrimalNorm, OfMu * _leastMu / _dualSize) / _care, Math.Max(Floor * _primalSize, Homog * Math.Min(1, mu / _dualSize))),
            Math.Max(Math.Max(OfResidual * residuals.DualNorm, OfMu * _leastMu / _primalSize) / _care, Math.Max(Floor * _dualSize, Homog * Math.Min(1, mu / _primalSize))),
            LoosestCg);
    }

    /// <summary>Learns from an iteration's first solve. True when that failed, and a new factorization should do better.</summary>
    public bool Adapt(ErrorCauses causes, double errorLeft)
    {
        bool failed = !(errorLeft < Failure);
        Regularization before = Regularization;
        if (Tuning.Get("trace", 0) > 1)
            Console.WriteLine($"        col {_columnShift:e0} row {before.Row:e0} rel {_relative:e0} rowShift {causes.RowShift:e0} rowRound {causes.RowRounding:e0} colShift {causes.ColumnShift:e0} colRound {causes.ColumnRounding:e0} left {errorLeft:e0}");
        double rounding = Math.Max(causes.RowRounding, causes.ColumnRounding);
        if (causes.ColumnShift != 0)
            _columnShift = Steer(_columnShift, causes.ColumnShift, Joint ? rounding : causes.RowRounding, failed);
        _rowShift = Steer(_rowShift, causes.RowShift, Joint ? rounding : causes.ColumnRounding, failed);
        if (errorLeft > _errorBeforeRaise)
            _mostRelative = _relative /= 30;
        bool raise = failed && _relative < _mostRelative && !(causes.RowRounding < Raise * Math.Max(causes.RowShift, causes.ColumnShift));
        _relative *= raise ? 30 : 1;
        _errorBeforeRaise = raise ? errorLeft : double.PositiveInfinity;
        Regularization after = Regularization;
        return failed && (after.Relative != before.Relative || Moved(after.FreeColumn / before.FreeColumn) || Moved(after.Row / before.Row));

        static bool Moved(double ratio) => ratio is > 5 or < 0.2;
    }

    private static readonly double YPow = Tuning.Get("ypow", 1), Homog = Tuning.Get("homog", 0), Small = Tuning.Get("small", 1e-3), Prox = Tuning.Get("prox", 0.1), Raise = Tuning.Get("raise", 10);

    private static readonly bool Joint = Tuning.Get("joint", 1) > 0;

    private static double Steer(double shift, double shiftError, double roundingError, bool failed)
    {
        double limit = failed ? 1000 : 10, wanted = Math.Max(Math.Sqrt(Bias * roundingError / shiftError), Math.Min(1, Harmless / shiftError));
        if (wanted > 1 && !failed && roundingError < Raise * shiftError)
            wanted = 1;
        return Math.Clamp(shift * (double.IsNaN(wanted) ? (failed ? limit : 1) : Math.Clamp(wanted, 1 / limit, limit)), LeastShift, MostShift);
    }
}
