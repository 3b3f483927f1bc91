namespace Pipm.Search.Heuristics;

/// <summary>Which heuristics run when. Each gets a share of the work that grows with its successes.</summary>
internal sealed class HeuristicSchedule
{
    /// <summary>In the tree, all together may take this share of the work; the second while there is no plan.</summary>
    private const double WorkShare = 0.1, WorkShareWithoutPlan = 0.3;

    /// <summary>One call may take this share of the work so far, and this much for each entry of the model in any case.</summary>
    private const double CallShare = 0.5, LeastWorkPerEntry = 1000;

    /// <summary>The local search before any relaxation gets this much for each entry.</summary>
    private const long FirstWorkPerEntry = 60;

    /// <summary>Searches within searches go no deeper.</summary>
    private const int DeepestNesting = 1;

    private readonly SearchWorker _worker;
    private readonly Rounding _rounding = new();
    private readonly Dictionary<IHeuristic, (long Work, int Successes)> _records = [];
    private readonly IHeuristic[] _inTree;
    private readonly long _startedAt;
    private long _treeStartedAt = -1, _treeWork;

    public HeuristicSchedule(SearchWorker worker)
    {
        (_worker, _startedAt) = (worker, worker.Clock.Now);
        IHeuristic[] dives = [new Diving(DivingRules.ByLocks), new Diving(DivingRules.TowardsBest), new Diving(DivingRules.ByLength)];
        IHeuristic[] searches = worker.Context.Depth >= DeepestNesting ? []
            : [new NeighbourhoodSearch(Neighbourhoods.OfRelaxation), new NeighbourhoodSearch(Neighbourhoods.OfAgreement)];
        AtRoot = [_rounding, dives[0], .. searches];
        _inTree = [_rounding, .. dives, .. searches, .. searches.Length == 0 ? [] : new[] { new NeighbourhoodSearch(Neighbourhoods.OfRegion) }];
    }

    /// <summary>Those that follow the root's cuts, in their order.</summary>
    public IReadOnlyList<IHeuristic> AtRoot { get; }

    public void RunBeforeRelaxation()
    {
        if (_worker.Context.Start is { } start)
            PlanMending.Run(_worker, _worker.Model.FromFirstModel(start));
        if (_worker.Context.Incumbent.Best is null && _worker.Model.Cones.Length == 0)
            new LocalSearch(_worker).Run(FirstWorkPerEntry * _worker.Model.Size);
    }

    /// <summary>Says whether any ran.</summary>
    public bool TryBetweenCuts(int round)
    {
        if (round % 4 != 0 && _worker.Fractional().Count > 0)
            return false;
        Run(_rounding);
        return true;
    }

    /// <summary>Runs the one that has had the least work for its successes, if there is work to spare. Says whether it did.</summary>
    public bool TryInTree()
    {
        long before = _worker.Clock.Now;
        _treeStartedAt = _treeStartedAt < 0 ? before : _treeStartedAt;
        int successes = _records.Values.Sum(record => record.Successes);
        double share = _worker.Context.Incumbent.Best is null ? WorkShareWithoutPlan : WorkShare;
        if (_treeWork >= share * (before - _treeStartedAt))
            return false;
        IHeuristic next = _inTree.MinBy(heuristic => _records.GetValueOrDefault(heuristic) is var record ? record.Work * Cost(heuristic) / (1.0 + record.Successes) : 0)!;
        Run(next);

        // A call that finds a plan is not charged.
        _treeWork += _records.Values.Sum(record => record.Successes) > successes ? 0 : _worker.Clock.Now - before;
        return true;
    }

    public void Run(IHeuristic heuristic)
    {
        (long before, int plans) = (_worker.Clock.Now, _worker.Context.Incumbent.Improvements);
        heuristic.Run(_worker, (long)Math.Max(CallShare * (before - _startedAt), LeastWorkPerEntry * _worker.Model.Size));
        _worker.Relaxation.CountWork();
        (long work, int successes) = _records.GetValueOrDefault(heuristic);
        _records[heuristic] = (work + _worker.Clock.Now - before + _worker.Model.Size, successes + (_worker.Context.Incumbent.Improvements > plans ? 1 : 0));
    }

    private static double Cost(IHeuristic heuristic) => heuristic is NeighbourhoodSearch ? 1 : heuristic is Diving ? 4 : 16;
}
