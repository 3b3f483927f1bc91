using Pipm.LinearAlgebra.Sparse;

namespace Pipm.LinearAlgebra.Ordering;

/// <summary>
/// Looks for a cheaper order than a quick one, by those dearer means that can repay their own cost. It opens with trials that
/// any thread may make at any time: two splits of the whole graph where those can pay, and else the other pivot rules. The choice
/// rests on operation counts, never on time or threads.
/// </summary>
internal sealed class FillOrdering
{
    // The other pivot rules save about a twelfth, and together take the time of half an attempt to dissect.
    private const double OtherRulesRatio = 6;

    // They seldom beat a split that leaves less than this share of the cost.
    private const double GoodSplit = 0.8;

    // Splits made before the other rules are known. Whether more can pay is judged by the best order of all the trials.
    private const int EarlySplits = 2;

    private static readonly PivotRule[] OtherRules = [PivotRule.MeanFill, PivotRule.Degree];

    private readonly EliminationOrder _quick;
    private readonly double _slowdown;
    private readonly int _splits;

    // Each split's three pieces, or each rule's one order.
    private readonly EliminationOrder[][] _trials;
    private readonly Lock _gate = new();
    private Region? _whole;
    private int _claimed;

    /// <inheritdoc cref="OrderingTradeoff(SymmetricPattern, EliminationOrder, double, double)"/>
    public FillOrdering(SymmetricPattern graph, EliminationOrder quick, double slowdown = 1)
    {
        (Graph, _quick, _slowdown) = (graph, quick, slowdown);
        var tradeoff = new OrderingTradeoff(graph, quick, slowdown);
        bool pays = tradeoff.Ratio >= OtherRulesRatio && tradeoff.FillShare != 0;
        _splits = pays ? Math.Min(NestedDissection.TopAttempts(tradeoff), EarlySplits) : 0;
        _trials = pays ? new EliminationOrder[_splits > 0 ? _splits : OtherRules.Length][] : [];
    }

    public SymmetricPattern Graph { get; }

    /// <summary>One greedy pass, cheap enough to run on several candidate graphs.</summary>
    public static EliminationOrder Quick(SymmetricPattern graph, Action<OrderingProgress>? progress, CancellationToken cancellation) =>
        GreedyElimination.Order(graph, PivotRule.DampedFill, progress, cancellation);

    /// <summary>
    /// Makes a trial that no thread has taken; false if there is none. After a cancellation the search cannot be finished.
    /// </summary>
    public bool TryNext(CancellationToken cancellation)
    {
        int trial = Interlocked.Increment(ref _claimed) - 1;
        if (trial >= _trials.Length)
            return false;
        _trials[trial] = _splits > 0 ? Split(trial, cancellation) : [OrderByRule(trial, cancellation)];
        return true;
    }

    /// <summary>Makes the trials that are left, dissects further, and returns the cheapest order.</summary>
    public EliminationOrder Finish(WorkerTeam team, CancellationToken cancellation)
    {
        team.Run(Math.Max(_trials.Length - _claimed, 0), (_, _) => TryNext(cancellation));
        if (_splits == 0)
            return Cheapest(_trials.Select(orders => orders[0]));

        double bestSplit = _trials.Min(pieces => pieces.Sum(piece => piece.Cost));
        var byRules = new EliminationOrder[bestSplit < GoodSplit * _quick.Cost ? 0 : OtherRules.Length];
        team.Run(byRules.Length, (rule, _) => byRules[rule] = OrderByRule(rule, cancellation));
        EliminationOrder best = Cheapest(byRules);
        var tradeoff = new OrderingTradeoff(Graph, best, _slowdown, bestSplit);
        var late = new EliminationOrder[Math.Max(NestedDissection.TopAttempts(tradeoff) - _splits, 0)][];
        team.Run(late.Length, (task, _) => late[task] = Split(_splits + task, cancellation));
        return new NestedDissection(Graph, _slowdown, team, cancellation).Improve(best, tradeoff, [.. _trials, .. late]);
    }

    private EliminationOrder Cheapest(IEnumerable<EliminationOrder> others) => others.Prepend(_quick).MinBy(order => order.Cost)!;

    private EliminationOrder OrderByRule(int rule, CancellationToken cancellation) =>
        GreedyElimination.Order(Graph, OtherRules[rule], null, cancellation);

    private EliminationOrder[] Split(int attempt, CancellationToken cancellation)
    {
        lock (_gate)
            _whole ??= new Region(Graph, _quick.Permutation, []);
        return _whole.Dissect(DissectionStyle.OfAttempt(attempt), seed: attempt, cancellation);
    }
}
