using static Pipm.InteriorPoint.IterationTuning.Shifts;

namespace Pipm.InteriorPoint;

/// <summary>
/// The share of each diagonal entry that is added to it. It starts at the size of rounding, which hides dependent rows.
/// When a solve fails, Cholesky can only take more; QR has twice the digits, so it takes less and uses them. A move
/// that makes things worse is undone, and is the last.
/// </summary>
internal sealed class RelativeShift(LoopSettings settings)
{
    private readonly double _move = settings.Algorithm.HasFlag(Algorithm.Qr) ? QrMove : CholeskyMove;
    private double _errorBeforeMove = double.PositiveInfinity;
    private int _movesLeft = MostRelativeMoves;

    /// <summary>A careful attempt starts two moves on.</summary>
    public double Value { get; private set; } = settings.Algorithm.HasFlag(Algorithm.Qr)
        ? QrStart * (settings.Careful ? QrMove * QrMove : 1)
        : CholeskyStart * (settings.Careful ? CholeskyMove * CholeskyMove : 1);

    public void Adapt(double errorLeft, bool suspected)
    {
        if (errorLeft > _errorBeforeMove)
            (Value, _movesLeft) = (Value / _move, 0);
        _errorBeforeMove = double.PositiveInfinity;
        if (suspected && _movesLeft > 0)
            (Value, _movesLeft, _errorBeforeMove) = (Value * _move, _movesLeft - 1, errorLeft);
    }
}
