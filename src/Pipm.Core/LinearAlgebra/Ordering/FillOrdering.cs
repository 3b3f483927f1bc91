using Pipm.LinearAlgebra.Sparse;

namespace Pipm.LinearAlgebra.Ordering;

/// <summary>
/// Looks for a cheaper order than a quick one, by those dearer means that can repay their own cost. It opens with trials that
/// any thread may make at any time: two splits of the whole graph, and the other pivot rules. The choice rests on operation counts,
/// never on time or threads.
/// </summary>
internal sealed class FillOrdering
{
    // The other pivot rules save about a twelfth, and together take the time of half an attempt to dissect.
    private const double OtherRulesRatio = 6;

    // Splits made before the other rules are known. Whether more can pay is judged by the best order of all the trials.
    private const int EarlySplits = 2;

    private static readonly PivotRule[] OtherRules = [PivotRule.MeanFill, PivotRule.Degree];

    private readonly EliminationOrder _quick;
    private readonly int _splits;

    // A split's three pieces or a rule's one order. The splits come first, because they take longest.
    private readonly EliminationOrder[][] _trials;
    private readonly Lock _gate = new();
    private Region? _whole;
    private int _claimed;

    public FillOrdering(SymmetricPattern graph, EliminationOrder quick)
    {
        (Graph, _quick) = (graph, quick);
        var tradeoff = new OrderingTradeoff(graph, quick);
        bool pays = tradeoff.Ratio >= OtherRulesRatio && tradeoff.FillShare != 0;
        _splits = pays ? Math.Min(NestedDissection.TopAttempts(tradeoff), EarlySplits) : 0;
        _trials = pays ? new EliminationOrder[_splits + OtherRules.Length][] : [];
    }

    public SymmetricPattern Graph { get; }

    /// <summary>
    /// One greedy pass, cheap enough to run on several candidate graphs. <paramref name="atLeast"/> hears the entries and flops
    /// that are already certain.
    /// </summary>
    public static EliminationOrder Quick(SymmetricPattern graph, Action<long, double>? atLeast, CancellationToken cancellation) =>
        GreedyElimination.Order(graph, PivotRule.DampedFill, atLeast, cancellation);

    /// <summary>
    /// Makes a trial that no thread has taken; false if there is none. After a cancellation the search cannot be finished.
    /// </summary>
    public bool TryNext(CancellationToken cancellation)
    {
        int trial = Interlocked.Increment(ref _claimed) - 1;
        if (trial >= _trials.Length)
            return false;
        _trials[trial] = trial < _splits
            ? Split(trial, cancellation)
            : [GreedyElimination.Order(Graph, OtherRules[trial - _splits], null, cancellation)];
        return true;
    }

    /// <summary>Makes the trials that are left, dissects further, and returns the cheapest order.</summary>
    public EliminationOrder Finish(WorkerTeam team, CancellationToken cancellation)
    {
        team.Run(Math.Max(_trials.Length - _claimed, 0), (_, _) => TryNext(cancellation));
        EliminationOrder best = _quick;
        for (int trial = _splits; trial < _trials.Length; trial++)
            best = _trials[trial][0].Cost < best.Cost ? _trials[trial][0] : best;
        if (_splits == 0)
            return best;

        var tradeoff = new OrderingTradeoff(Graph, best, _trials.Min(pieces => pieces.Sum(piece => piece.Cost)));
        var late = new EliminationOrder[Math.Max(NestedDissection.TopAttempts(tradeoff) - _splits, 0)][];
        team.Run(late.Length, (task, _) => late[task] = Split(_splits + task, cancellation));
        return new NestedDissection(Graph, team, cancellation).Improve(best, tradeoff, [.. _trials[.._splits], .. late]);
    }

    private EliminationOrder[] Split(int attempt, CancellationToken cancellation)
    {
        lock (_gate)
            _whole ??= new Region(Graph, _quick.Permutation, []);
        return _whole.Dissect(DissectionStyle.OfAttempt(attempt), seed: attempt, cancellation);
    }
}
