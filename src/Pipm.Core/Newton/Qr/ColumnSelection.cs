using Pipm.LinearAlgebra.Ordering;
using Pipm.LinearAlgebra.Sparse;
using Pipm.LinearAlgebra.Sparse.Qr;
using Pipm.LinearAlgebra.Sparse.Symbolic;
using Pipm.Newton.Structure;
using static Pipm.Newton.NewtonTuning.Selections;

namespace Pipm.Newton.Qr;

/// <summary>
/// Makes factors of only the columns that carry weight, each in an order of its own. It learns from the steps that they cause
/// how many columns to take, and when not to try.
/// </summary>
internal sealed class ColumnSelection(WeightedColumns system, QrFactor whole, SolveContext context)
{
    private readonly LeverageScores _scores = new(system);
    private double _leverage = FirstLeverage;
    private bool _hasFailed;

    /// <summary>The factors that are to be whole before the next try. After each try that does not pay, it is twice as many.</summary>
    private int _wait, _nextWait = 1;

    /// <inheritdoc cref="LeverageScores.LeftOut"/>
    public double[] LeftOut => _scores.LeftOut;

    /// <summary>Never with a long cone, whose negative term is safe only beside all of the cone's columns.</summary>
    public static bool MayPay(WeightedColumns system, QrFactor whole) =>
        whole.StepsInDouble > WorthSelecting && !whole.Border.Any(system.IsNegative);

    /// <inheritdoc cref="LeverageScores.NoteWeights"/>
    public void NoteWeights() => _scores.NoteWeights();

    /// <summary>Learns from the steps that a selection caused in its iteration.</summary>
    public void Review(QrFactor selected, int steps)
    {
        if (steps > LeverageMove * selected.Steps)
            _leverage = Math.Max(_leverage / LeverageMove, LeverageFall * LeastLeverage);
        else if (selected.Steps > LeverageMove * steps)
            _leverage = Math.Min(_leverage * LeverageMove, MostLeverage);

        if ((AnalysisSteps + selected.Steps + steps) * selected.StepWork > whole.Work)
            Postpone();
        else
            _nextWait = 1;
    }

    /// <summary>Conjugate gradients did not converge with a selection. Another follows only if it can be much larger.</summary>
    public void NoteFailure(QrFactor selected)
    {
        _hasFailed = true;
        _leverage /= LeverageFall;
        if (_leverage < LeastLeverage || LeverageFall * selected.Work > whole.Work)
            Postpone();
        _leverage = Math.Max(_leverage, LeastLeverage);
    }

    /// <summary>A factor that is analysed but not yet updated, or null if the whole one is to serve.</summary>
    /// <param name="latest">The factor at hand, if any.</param>
    public QrFactor? Select(QrFactor? latest, Precision precision)
    {
        if (whole.Steps <= (latest is null ? WorthSelectingFirst : WorthSelecting))
            return null;
        if (_wait > 0)
        {
            _wait--;
            return null;
        }

        _scores.Estimate(latest, context.Cancellation);
        QrFactor? selected = Plan(_leverage, precision);
        if (selected?.Steps > MostSelectionSteps && !_hasFailed)
            selected = Plan(leverage: double.PositiveInfinity, precision);
        if (selected?.Work <= MostWork * whole.Work)
            return selected;
        Postpone();
        return null;
    }

    /// <summary>Null if the leverage leaves out too few columns.</summary>
    private QrFactor? Plan(double leverage, Precision precision)
    {
        int[] kept = _scores.Select(whole.Columns, leverage);
        if (kept.Length > MostColumns * whole.Columns.Length)
            return null;
        context.Scratch.Release(CollectingEagerness);
        return new QrFactor(system, kept, whole.Border, Analyze(kept), context, whole.Storage) { Precision = precision };
    }

    private void Postpone()
    {
        _wait = _nextWait;
        _nextWait = Math.Min(2 * _nextWait, LongestWait);
    }

    private SymbolicFactor Analyze(int[] columns)
    {
        CancellationToken cancellation = context.Cancellation;
        SymmetricPattern graph = SystemGraph.OfProduct(system.Matrix, columns, cancellation);
        var quick = SymbolicFactor.Analyze(graph, FillOrdering.Quick(graph, null, cancellation).Permutation, cancellation);
        if (quick.Flops <= MostWork * whole.Symbolic.Flops)
            return quick;

        // A quick order can lose more than the fewer columns gain.
        var inherited = SymbolicFactor.Analyze(graph, whole.Symbolic.Permutation, cancellation);
        return inherited.Flops < quick.Flops ? inherited : quick;
    }
}
