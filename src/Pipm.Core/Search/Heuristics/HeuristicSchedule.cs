namespace Pipm.Search.Heuristics;

/// <summary>Which heuristics run when. Each gets a share of the work that grows with its successes.</summary>
internal sealed class HeuristicSchedule
{
    /// <summary>Their share of the work; the second while plans still improve, and the third while there is none.</summary>
    private const double WorkShare = 0.08, ImprovingShare = 0.4, WorkShareWithoutPlan = 0.5;

    /// <summary>Most searches end within this work, and are only slowed by more than the least of heuristics.</summary>
    private const long ShortSearch = 150_000_000;

    /// <summary>One call may take this share of the work so far, and this much for each entry of the model in any case.</summary>
    private static readonly (double Share, long LeastPerEntry) UsualCall = (0.25, 1000);

    /// <summary>The same for one that goes on where it stopped, and so loses nothing by short calls.</summary>
    private static readonly (double Share, long LeastPerEntry) ShortCall = (0.02, 200);

    /// <summary>What a call keeps of the successes before it.</summary>
    private const double Memory = 0.8;

    /// <summary>The local search before any relaxation gets this much for each entry.</summary>
    private const long FirstWorkPerEntry = 120;

    private readonly SearchWorker _worker;
    private readonly Entry[] _table;
    private readonly long _startedAt;
    private long _latestCall = -1;

    /// <summary>The work that the heuristics may still take.</summary>
    private double _credit;

    /// <param name="earlier">That of the same search before a restart, if any.</param>
    public HeuristicSchedule(SearchWorker worker, HeuristicSchedule? earlier = null)
    {
        (_worker, _startedAt) = (worker, worker.Context.IsMain ? 0 : earlier?._startedAt ?? worker.Clock.Now);
        Entry[] all =
        [
            new(new Rounding(), Share: 1) { AtRoot = true, BetweenCuts = true, Nests = true },
            new(new Resumed(owner => new NogoodSearch(owner)), Share: 16) { Call = ShortCall },
            new(new Resumed(owner => new LocalSearch(owner)), Share: 2) { Call = ShortCall },
            new(new Diving(DivingRules.ByLocks), Share: 4) { AtRoot = true, Nests = true, IsChargedAhead = true },
            new(new NeighbourhoodSearch(Neighbourhoods.Rens), Share: 8) { AtRoot = true },
            new(new NeighbourhoodSearch(Neighbourhoods.Rins), Share: 16) { AtRoot = true, NeedsPlan = true },
            new(new NeighbourhoodSearch(Neighbourhoods.Mutation), Share: 16) { NeedsPlan = true },
            new(new Diving(DivingRules.TowardsBest), Share: 4) { Nests = true, IsChargedAhead = true },
        ];
        _table = earlier?._table ?? Array.FindAll(all, entry => worker.Context.IsMain || entry.Nests);
    }

    /// <summary>Those that follow the root's cuts, in their order. After a tree they have all had their chance.</summary>
    public IEnumerable<Action> AtRoot =>
        _table.Where(entry => entry.AtRoot && !_worker.Context.HasHadTree).Select(entry => (Action)(() => Run(entry)));

    private long Elapsed => _worker.Clock.Now - _startedAt;

    public void RunBeforeRelaxation()
    {
        if (_worker.Context.Start is { } start)
            PlanMending.Run(_worker, _worker.Model.FromFirstModel(start));
        if (_worker.Context.Incumbent.Best is null)
            new LocalSearch(_worker).Run(_worker, FirstWorkPerEntry * _worker.Model.Size);
    }

    /// <summary>Rounds the point ever more seldom, and in a long root tries the others too. Says whether any ran.</summary>
    public bool TryBetweenCuts(int round)
    {
        bool rounds = round != 1 && System.Numerics.BitOperations.IsPow2(round + 1);
        if (!rounds)
            return Elapsed > ShortSearch && TryNext();
        Run(_table.First(entry => entry.BetweenCuts));
        return true;
    }

    /// <summary>Runs the one that has had the least work for its share, if there is work to spare. Says whether it did.</summary>
    public bool TryNext()
    {
        long before = _worker.Clock.Now;
        double share = Share();
        _credit += _latestCall < 0 ? 0 : share / (1 - share) * (before - _latestCall);
        _latestCall = before;
        if (_credit <= 0)
            return false;

        Entry next = _table.Where(Applies).MinBy(entry => entry.Charged + (FirstCharge(entry) / entry.Share))!;

        // One that cannot run yet saves up nothing meanwhile.
        foreach (Entry waiting in _table.Where(entry => !Applies(entry)))
            waiting.Charged = next.Charged;

        // A call that finds a plan costs no credit.
        if (!Run(next))
            _credit -= _worker.Clock.Now - before + _worker.Model.Size;
        _latestCall = _worker.Clock.Now;
        return true;
    }

    private double Share() => _worker.Context.Incumbent.Best is null ? WorkShareWithoutPlan
        : _worker.Context.IsMain && Elapsed > ShortSearch && _worker.Context.Incumbent.IsRecent ? ImprovingShare
        : WorkShare;

    private bool Applies(Entry entry) => !entry.NeedsPlan || _worker.Context.Incumbent.Best is not null;

    private long WorkLimit(Entry entry) =>
        (long)Math.Max(entry.Call.Share * Elapsed, entry.Call.LeastPerEntry * _worker.Model.Size);

    private double FirstCharge(Entry entry) => entry is { Charged: 0, IsChargedAhead: true } ? WorkLimit(entry) / 2.0 : 0;

    /// <returns>Whether it found a better plan.</returns>
    private bool Run(Entry entry)
    {
        (long before, long work, int plans) = (_worker.Clock.Now, WorkLimit(entry), _worker.Context.Incumbent.Improvements);
        _worker.Relaxation.WorkLimit = Math.Min(before + work, _worker.Context.WorkLimit);
        entry.Heuristic.Run(_worker, work);
        _worker.Relaxation.WorkLimit = _worker.Context.WorkLimit;
        _worker.Relaxation.CountWork();
        bool hasFound = _worker.Context.Incumbent.Improvements > plans;
        entry.Success = (Memory * entry.Success) + (hasFound ? 1 : 0);
        entry.Charged += (_worker.Clock.Now - before + _worker.Model.Size) / (entry.Share * (1 + entry.Success));
        return hasFound;
    }

    private sealed record Entry(IHeuristic Heuristic, int Share)
    {
        public bool AtRoot { get; init; }

        /// <summary>Whether it is the one that runs between the root's rounds of cuts.</summary>
        public bool BetweenCuts { get; init; }

        public bool NeedsPlan { get; init; }

        /// <summary>Whether its first call may well take all that it is allowed, so that the others should go before it.</summary>
        public bool IsChargedAhead { get; init; }

        /// <summary>Whether it also runs in a search within the user's.</summary>
        public bool Nests { get; init; }

        public (double Share, long LeastPerEntry) Call { get; init; } = UsualCall;

        /// <summary>Its successes, of which each call forgets a part.</summary>
        public double Success { get; set; }

        /// <summary>The work of its calls, each over its share and its success at the time.</summary>
        public double Charged { get; set; }
    }
}
