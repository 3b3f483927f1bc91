using Pipm.LinearAlgebra.Sparse;

namespace Pipm.LinearAlgebra.Ordering;

/// <summary>
/// Looks for a cheaper order than a quick one by nested dissection, where that can repay its own cost. It opens with splits of the
/// whole graph, which any thread may make at any time. The choice rests on operation counts, never on time or threads.
/// </summary>
internal sealed class FillOrdering
{
    private readonly EliminationOrder _quick;
    private readonly double _slowdown;

    // The three pieces of each split.
    private readonly EliminationOrder[][] _splits;
    private readonly Lock _gate = new();
    private Region? _whole;
    private int _claimed;

    /// <inheritdoc cref="OrderingTradeoff(SymmetricPattern, EliminationOrder, double, double)"/>
    public FillOrdering(SymmetricPattern graph, EliminationOrder quick, double slowdown = 1)
    {
        (Graph, _quick, _slowdown) = (graph, quick, slowdown);
        _splits = new EliminationOrder[NestedDissection.TopAttempts(new OrderingTradeoff(graph, quick, slowdown))][];
    }

    public SymmetricPattern Graph { get; }

    public double QuickFlops => _quick.Flops;

    /// <summary>One greedy pass, cheap enough to run on several candidate graphs.</summary>
    public static EliminationOrder Quick(SymmetricPattern graph, Action<OrderingProgress>? progress, CancellationToken cancellation) =>
        GreedyElimination.Order(graph, progress, cancellation);

    /// <summary>
    /// Makes a split that no thread has taken; false if there is none. After a cancellation the search cannot be finished.
    /// </summary>
    public bool TryNext(CancellationToken cancellation)
    {
        int attempt = Interlocked.Increment(ref _claimed) - 1;
        if (attempt >= _splits.Length)
            return false;
        lock (_gate)
            _whole ??= new Region(Graph, _quick.Permutation, []);
        _splits[attempt] = _whole.Dissect(seed: attempt, cancellation);
        return true;
    }

    /// <summary>Makes the splits that are left, dissects further, and returns the cheapest order.</summary>
    public EliminationOrder Finish(WorkerTeam team, CancellationToken cancellation)
    {
        if (_splits.Length == 0)
            return _quick;
        team.Run(Math.Max(_splits.Length - _claimed, 0), (_, _) => TryNext(cancellation));
        double bestSplit = _splits.Min(pieces => pieces.Sum(piece => piece.Cost));
        var tradeoff = new OrderingTradeoff(Graph, _quick, _slowdown, bestSplit);
        return new NestedDissection(Graph, _slowdown, team, cancellation).Improve(_quick, tradeoff, _splits);
    }
}
