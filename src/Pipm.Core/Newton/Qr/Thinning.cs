using Pipm.LinearAlgebra.Ordering;
using Pipm.LinearAlgebra.Sparse;
using Pipm.LinearAlgebra.Sparse.Symbolic;
using Pipm.Newton.Structure;
using static Pipm.Newton.NewtonTuning.Thinnings;

namespace Pipm.Newton.Qr;

/// <summary>
/// Makes factors of <see cref="ThinnedColumns"/>, from the first iteration for as long as they are far cheaper than the whole one.
/// The weights only spread further, so once they have ended they do not come back.
/// </summary>
internal sealed class Thinning(WeightedColumns system, QrFactor whole, SolveContext context)
{
    private bool _hasEnded;

    /// <summary>What an iteration may cost in all.</summary>
    private double MostWork => MostShare * whole.Work;

    /// <summary>A factor that is analysed but not yet updated, or null once they have ended.</summary>
    public QrFactor? Next()
    {
        QrFactor? thinned = _hasEnded ? null : Plan();
        _hasEnded = thinned is null || thinned.Steps > MostFactorSteps || thinned.Work > MostWork;
        return _hasEnded ? null : thinned;
    }

    /// <summary>The steps that are left to an iteration with this factor.</summary>
    public double StepsFor(QrFactor thinned) => (MostWork - thinned.Work) / thinned.StepWork;

    public void End() => _hasEnded = true;

    /// <summary>Null if too few entries go, or too little of the fill.</summary>
    private QrFactor? Plan()
    {
        context.Scratch.Release();
        ThinnedColumns thinned = ThinnedColumns.Of(system, whole.Columns, Ratio);
        int[] columns = Patterns.Without(Patterns.ColumnsWith(thinned.Matrix, 2, int.MaxValue), whole.Border);
        if (columns.Sum(thinned.Matrix.CountIn) > MostEntries * whole.Columns.Sum(system.Matrix.CountIn))
            return null;
        SymmetricPattern graph = SystemGraph.OfProduct(thinned.Matrix, columns, context.Cancellation);
        EliminationOrder order = FillOrdering.Quick(graph, null, context.Cancellation);
        if (order.Flops > MostShare * whole.Symbolic.Flops)
            return null;
        SymbolicFactor symbolic = SymbolicFactor.Analyze(graph, order.Permutation, context.Cancellation);
        return new QrFactor(thinned, columns, whole.Border, symbolic, context, whole.Storage);
    }
}
