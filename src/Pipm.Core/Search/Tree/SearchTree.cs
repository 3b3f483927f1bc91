using System.Runtime.ExceptionServices;
using Pipm.Search.Heuristics;
using Pipm.Search.Propagation;

namespace Pipm.Search.Tree;

/// <summary>
/// The open nodes and the threads that work on them. Between its plunges a thread takes its turn: it hands in what it left and
/// learned, takes what the others have, and takes the next nodes.
/// </summary>
internal sealed class SearchTree(SearchWorker first, HeuristicSchedule heuristics, RootNode root, long nodeLimit)
{
    /// <summary>
    /// More threads join after this much work for each entry, and the second amount in any case; each must copy the model.
    /// </summary>
    private const long WorkAlonePerEntry = 500, LeastWorkAlone = 10_000_000;

    /// <summary>At each turn one thread waits for another, so where nodes are quick it takes enough of them for this work.</summary>
    private const long WorkBetweenTurns = 10_000_000;

    /// <summary>What a thread without a node counts before it asks again.</summary>
    private const long IdleWork = 50_000;

    /// <summary>The search starts again when this share of the columns is fixed, unless that share of the tree is closed.</summary>
    private const double RestartShare = 0.25, LateShare = 0.5;

    private const int NodesBetweenMemoryChecks = 2000;

    private readonly OpenNodes _open = new();
    private readonly CutTrials _cutTrials = new(first, root);
    private readonly double[] _rootLeast = [.. first.Domain.RootLeast];
    private readonly List<SearchThread> _threads = [];
    private double _closedShare, _cutoff = double.PositiveInfinity;
    private long _nodes, _nextMemoryCheck = NodesBetweenMemoryChecks;
    private int _rootVersion;
    private SearchEnd? _end;

    private SearchContext Context => first.Context;

    private SearchRecord Record => Context.Incumbent.Record;

    /// <param name="nodes">Those of the search so far, to which this adds.</param>
    public SearchEnd Search(ref long nodes)
    {
        _open.Add(root.Node);
        _threads.Add(new SearchThread(new Plunger(first, heuristics)));
        long alone = first.Clock.Now + LeastWorkAlone + (WorkAlonePerEntry * first.Model.Size);
        Work(_threads[0], until: Context.Threads > 1 ? alone : long.MaxValue);
        if (_end is null)
            WorkTogether();
        _threads[0].Plunger.BacktrackToRoot();
        first.Domain.TightenTo(_rootLeast);
        nodes += _nodes;
        return first.Domain.IsEmpty ? SearchEnd.Exhausted : _end!.Value;
    }

    private void WorkTogether()
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(first.Clock.Token);
        SavedBasis basis = first.Relaxation.SaveBasis();
        foreach (WorkClock clock in first.Clock.AddThreads(Context.Threads - 1, stop.Token))
        {
            SearchContext context = Context with { Incumbent = Context.NewIncumbent(clock, false), Clock = clock, Phases = null };
            var worker =
                new SearchWorker(first.Model, first.Domain.Rows, new Pseudocosts(first.Model, first.Pseudocosts), context, _threads.Count);
            worker.Relaxation.Restore(basis);
            _threads.Add(new SearchThread(new Plunger(worker, new HeuristicSchedule(worker))));
        }

        _threads.ForEach(thread => thread.Plunger.Worker.Pseudocosts.Log = []);
        ExceptionDispatchInfo? failure = null;
        void Run(SearchThread thread)
        {
            try
            {
                Work(thread, until: long.MaxValue);
            }
            catch (Exception exception)
            {
                // Its node is lost with it, so the others must not take an empty tree for a finished one.
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
                _end = SearchEnd.Stopped;
                stop.Cancel();
            }

            thread.Plunger.Worker.Clock.Leave();
        }

        Thread[] others =
            [.. _threads.Skip(1).Select(thread => new Thread(() => Run(thread)) { IsBackground = true, Name = "Pipm search" })];
        Array.ForEach(others, other => other.Start());
        Run(_threads[0]);
        Array.ForEach(others, other => other.Join());
        first.Clock.EndThreads();
        first.Pseudocosts.Log = null;
        Record.Pivots += _threads.Skip(1).Sum(thread => thread.Plunger.Worker.Relaxation.Pivots);
        failure?.Throw();
        Context.Incumbent.Refresh();
    }

    private void Work(SearchThread thread, long until)
    {
        SearchWorker worker = thread.Plunger.Worker;
        while (true)
        {
            double leastBound;
            long nodesLeft;
            bool triesCuts;

            // A heuristic's tree is its thread's own.
            using (Context.IsMain ? worker.Clock.TakeTurn() : (WorkClock.Turn?)null)
            {
                HandIn(thread);
                if (_end is not null || worker.Clock.Now >= until)
                    return;
                (leastBound, nodesLeft) = (LeastBound(), Math.Max((nodeLimit - _nodes) / _threads.Count, 1));
                triesCuts = worker == first && _cutTrials.TryBegin(leastBound);
                if (!triesCuts)
                    HandOut(thread);
            }

            if (triesCuts)
            {
                thread.Plunger.BacktrackToRoot();
                _cutTrials.Run();
            }
            else if (thread.Nodes.Count == 0)
            {
                worker.Clock.Add(IdleWork);
            }
            else
            {
                thread.Plunger.Plunge(thread.Nodes, leastBound, nodesLeft);
            }
        }
    }

    /// <summary>It leaves the other threads as many.</summary>
    private void HandOut(SearchThread thread)
    {
        thread.HandedOutAt = thread.Plunger.Worker.Clock.Now;
        for (int count = Math.Clamp(_open.Count / _threads.Count, 1, thread.Wanted); count > 0 && _open.Take() is { } node; count--)
            thread.Nodes.Add(node);
        thread.Bound = thread.Nodes.Count == 0 ? double.PositiveInfinity : thread.Nodes.Min(node => node.Bound);
    }

    private void HandIn(SearchThread thread)
    {
        SearchWorker worker = thread.Plunger.Worker;
        if (Context.IsMain)
            worker.Context.Incumbent.Refresh();
        if (thread.Nodes.Count > 0)
            TakeNodes(thread);
        ShareGains(thread);
        if (worker.Cutoff < _cutoff)
            _closedShare += _open.Prune(_cutoff = worker.Cutoff);
        bool hasFixed = ShareRootBounds(thread);
        bool isExhausted =
            worker.Domain is { Level: 0, IsEmpty: true } || (_open.Count == 0 && _threads.TrueForAll(other => other.Nodes.Count == 0));
        Context.ProveBound(worker.Steps.RoundUp(Math.Min(isExhausted ? double.PositiveInfinity : LeastBound(), worker.Cutoff)));
        _end ??= isExhausted ? SearchEnd.Exhausted
            : _nodes >= nodeLimit || worker.Context.IsOutOfWork || (Context.IsMain && MustStop()) ? SearchEnd.Stopped
            : hasFixed && _closedShare < LateShare && worker.FixedShare >= RestartShare && root.MayRestart ? SearchEnd.Restart
            : worker == first && _cutTrials.CallsForRestart ? SearchEnd.Strengthened
            : null;
    }

    private void TakeNodes(SearchThread thread)
    {
        Plunger plunger = thread.Plunger;
        foreach (Node node in plunger.Waiting)
        {
            if (node.Bound > plunger.Worker.Cutoff)
                _closedShare += Math.ScaleB(1, -node.Depth);
            else
                _open.Add(node);
        }

        plunger.Waiting.Clear();
        (_nodes, _closedShare) = (_nodes + plunger.Nodes, _closedShare + plunger.ClosedShare);

        // The root was counted when its relaxation was solved.
        if (Context.IsMain)
            Record.Nodes += plunger.Nodes - (thread.Nodes[0] == root.Node ? Math.Min(plunger.Nodes, 1) : 0);
        bool wasShort = plunger.Worker.Clock.Now - thread.HandedOutAt < WorkBetweenTurns;
        thread.Wanted = wasShort && _threads.Count > 1 ? thread.Nodes.Count + 1 : Math.Max(thread.Nodes.Count * 3 / 4, 1);
        thread.Nodes.Clear();
        thread.Bound = double.PositiveInfinity;
    }

    private void ShareGains(SearchThread thread)
    {
        Pseudocosts costs = thread.Plunger.Worker.Pseudocosts;
        if (costs.Log is not { } log)
            return;
        _threads.FindAll(other => other != thread).ForEach(other => other.Gains.AddRange(log));
        log.Clear();
        thread.Gains.ForEach(seen => costs.Learn(seen.Literal, seen.Gain));
        thread.Gains.Clear();
    }

    /// <summary>Goes back to level 0 if anything new holds there, and says whether it did.</summary>
    private bool ShareRootBounds(SearchThread thread)
    {
        SearchWorker worker = thread.Plunger.Worker;
        Domain domain = worker.Domain;
        if (thread.RootVersion == _rootVersion && thread.RootChanges == domain.RootChanges && thread.Cutoff == worker.Cutoff
            && !domain.Nogoods.NeedsRoot)
            return false;
        thread.Plunger.BacktrackToRoot();
        domain.TightenTo(_rootLeast);
        domain.Nogoods.TidyAtRoot();
        root.Fixing.Apply(domain, worker.Cutoff);
        worker.Propagate();
        _rootVersion += domain.RootLeast.AsSpan().SequenceEqual(_rootLeast) ? 0 : 1;
        domain.RootLeast.CopyTo(_rootLeast, 0);
        (thread.RootVersion, thread.RootChanges, thread.Cutoff) = (_rootVersion, domain.RootChanges, worker.Cutoff);
        return true;
    }

    private double LeastBound() => Math.Min(_open.LeastBound, _threads.Min(thread => thread.Bound));

    private bool MustStop() => Record.UnboundedPlan is not null || IsOutOfMemory();

    private bool IsOutOfMemory()
    {
        if (_nodes < _nextMemoryCheck)
            return false;
        _nextMemoryCheck = _nodes + NodesBetweenMemoryChecks;
        return Record.IsOutOfMemory = LinearAlgebra.MemoryGuard.IsNearlyFull();
    }

    /// <summary>A thread, and what the tree knows of it.</summary>
    private sealed class SearchThread(Plunger plunger)
    {
        public Plunger Plunger => plunger;

        /// <summary>The nodes that it is plunging from, and their least bound when they were taken.</summary>
        public List<Node> Nodes { get; } = [];

        public double Bound { get; set; } = double.PositiveInfinity;

        public long HandedOutAt { get; set; }

        /// <summary>How many nodes should keep it busy until its next turn.</summary>
        public int Wanted { get; set; } = 1;

        /// <summary>What the others have seen since its last turn.</summary>
        public List<(int Literal, double Gain)> Gains { get; } = [];

        /// <summary>As they were when it last went back to level 0.</summary>
        public int RootVersion { get; set; } = -1;

        public int RootChanges { get; set; }

        public double Cutoff { get; set; }
    }
}
