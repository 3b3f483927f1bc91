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

    private readonly SearchWorker _worker;
    private readonly Entry[] _table;
    private readonly long _startedAt;
    private long _treeStartedAt = -1, _treeWork;

    public HeuristicSchedule(SearchWorker worker)
    {
        (_worker, _startedAt) = (worker, worker.Clock.Now);
        Entry[] all =
        [
            new(new Rounding(), Share: 1, AtRoot: true),
            new(new Diving(DivingRules.ByLocks), Share: 4, AtRoot: true),
            new(new Diving(DivingRules.TowardsBest), Share: 4, AtRoot: false),
            new(new NeighbourhoodSearch(Neighbourhoods.OfRelaxation), Share: 16, AtRoot: true),
            new(new NeighbourhoodSearch(Neighbourhoods.OfAgreement), Share: 16, AtRoot: true),
        ];

        // A search within a search starts none of its own.
        _table = Array.FindAll(all, entry => worker.Context.IsMain || entry.Heuristic is not NeighbourhoodSearch);
    }

    /// <summary>Those that follow the root's cuts, in their order.</summary>
    public IEnumerable<Action> AtRoot => _table.Where(entry => entry.AtRoot).Select(entry => (Action)(() => Run(entry)));

    public void RunBeforeRelaxation()
    {
        if (_worker.Context.Start is { } start)
            PlanMending.Run(_worker, _worker.Model.FromFirstModel(start));
        if (_worker.Context.Incumbent.Best is null && _worker.Model.Cones.Length == 0)
            new LocalSearch(_worker).Run(FirstWorkPerEntry * _worker.Model.Size);
    }

    /// <summary>Rounds the point ever more seldom, and says whether it did.</summary>
    public bool TryBetweenCuts(int round)
    {
        if (!System.Numerics.BitOperations.IsPow2(round + 1) || round == 1)
            return false;
        Run(_table[0]);
        return true;
    }

    /// <summary>Runs the one that has had the least work for its share, if there is work to spare. Says whether it did.</summary>
    public bool TryInTree()
    {
        long before = _worker.Clock.Now;
        _treeStartedAt = _treeStartedAt < 0 ? before : _treeStartedAt;
        if (_treeWork >= (_worker.Context.Incumbent.Best is null ? WorkShareWithoutPlan : WorkShare) * (before - _treeStartedAt))
            return false;

        // A call that finds a plan is not charged.
        if (!Run(_table.MinBy(entry => entry.Work / (entry.Share * (1.0 + entry.Successes)))!))
            _treeWork += _worker.Clock.Now - before;
        return true;
    }

    /// <returns>Whether it found a better plan.</returns>
    private bool Run(Entry entry)
    {
        (long before, int plans) = (_worker.Clock.Now, _worker.Context.Incumbent.Improvements);
        entry.Heuristic.Run(_worker, (long)Math.Max(CallShare * (before - _startedAt), LeastWorkPerEntry * _worker.Model.Size));
        _worker.Relaxation.CountWork();
        bool hasFound = _worker.Context.Incumbent.Improvements > plans;
        entry.Work += _worker.Clock.Now - before + _worker.Model.Size;
        entry.Successes += hasFound ? 1 : 0;
        return hasFound;
    }

    private sealed record Entry(IHeuristic Heuristic, int Share, bool AtRoot)
    {
        public long Work { get; set; }

        public int Successes { get; set; }
    }
}
