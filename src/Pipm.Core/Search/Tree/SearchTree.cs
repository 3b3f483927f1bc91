using System.Runtime.ExceptionServices;
using Pipm.Search.Heuristics;
using Pipm.Search.Propagation;

namespace Pipm.Search.Tree;

/// <summary>
/// The open nodes and the threads that work on them. Between two plunges a thread takes its turn: it hands in what it left and
/// learned, takes what the others have, and takes the next node.
/// </summary>
internal sealed class SearchTree(SearchWorker first, HeuristicSchedule heuristics, RootNode root, long nodeLimit)
{
    /// <summary>
    /// More threads join after this much work for each entry, and the second amount in any case; each must copy the model.
    /// </summary>
    private const long WorkAlonePerEntry = 500, LeastWorkAlone = 10_000_000;

    /// <summary>What a thread without a node counts before it asks again.</summary>
    private const long IdleWork = 50_000;

    /// <summary>The search starts again when this share of the columns is fixed, unless that share of the tree is closed.</summary>
    private const double RestartShare = 0.25, LateShare = 0.5;

    /// <summary>Cuts are tried again after twice the root's work and this, and then whenever the work has grown so many times.</summary>
    private const long WorkBeforeCutTrial = 150_000_000, CutTrialGrowth = 5;

    /// <summary>The search starts again when such a trial closes this share of the gap.</summary>
    private const double RestartGapShare = 0.12;

    private const int NodesBetweenMemoryChecks = 2000;

    private readonly OpenNodes _open = new();
    private readonly double[] _rootLeast = [.. first.Domain.RootLeast];
    private readonly List<Seat> _seats = [];
    private double _closedShare, _cutoff = double.PositiveInfinity;
    private long _nodes, _nextMemoryCheck = NodesBetweenMemoryChecks;
    private long _nextCutTrial = WorkBeforeCutTrial + (2 * first.Clock.Now);
    private int _rootVersion;
    private SearchEnd? _end;

    private SearchContext Context => first.Context;

    private SearchRecord Record => Context.Incumbent.Record;

    /// <param name="nodes">Those of the search so far, to which this adds.</param>
    public SearchEnd Search(ref long nodes)
    {
        _open.Add(root.Node);
        _seats.Add(new Seat(new Plunger(first, heuristics)));
        long alone = first.Clock.Now + LeastWorkAlone + (WorkAlonePerEntry * first.Model.Size);
        Work(_seats[0], until: Context.Threads > 1 ? alone : long.MaxValue);
        if (_end is null)
            WorkTogether();
        _seats[0].Plunger.BacktrackToRoot();
        TakeRootBounds(first.Domain);
        nodes += _nodes;
        return first.Domain.IsEmpty ? SearchEnd.Exhausted : _end!.Value;
    }

    private void WorkTogether()
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(first.Clock.Token);
        SavedBasis basis = first.Relaxation.SaveBasis();
        foreach (WorkClock clock in first.Clock.Recruit(Context.Threads - 1, stop.Token))
        {
            SearchContext context = Context with { Incumbent = Context.NewIncumbent(clock, false), Clock = clock, Phases = null };
            var worker =
                new SearchWorker(first.Model, first.Domain.Rows, new Pseudocosts(first.Model, first.Pseudocosts), context, _seats.Count);
            worker.Relaxation.Restore(basis);
            _seats.Add(new Seat(new Plunger(worker, new HeuristicSchedule(worker))));
        }

        _seats.ForEach(seat => seat.Plunger.Worker.Pseudocosts.Log = []);
        ExceptionDispatchInfo? failure = null;
        void Run(Seat seat)
        {
            try
            {
                Work(seat, until: long.MaxValue);
            }
            catch (Exception exception)
            {
                // Its node is lost with it, so the others must not take an empty tree for a finished one.
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
                _end = SearchEnd.Stopped;
                stop.Cancel();
            }

            seat.Plunger.Worker.Clock.Retire();
        }

        Thread[] threads = [.. _seats.Skip(1).Select(seat => new Thread(() => Run(seat)) { IsBackground = true, Name = "Pipm search" })];
        Array.ForEach(threads, thread => thread.Start());
        Run(_seats[0]);
        Array.ForEach(threads, thread => thread.Join());
        first.Clock.Disband();
        first.Pseudocosts.Log = null;
        failure?.Throw();
        Context.Incumbent.Refresh();
        Record.Pivots += _seats.Skip(1).Sum(seat => seat.Plunger.Worker.Relaxation.Pivots);
    }

    private void Work(Seat seat, long until)
    {
        SearchWorker worker = seat.Plunger.Worker;
        while (true)
        {
            double leastBound;
            long nodesLeft;
            bool triesCuts;

            // A heuristic's tree is its thread's own.
            using (Context.IsMain ? worker.Clock.TakeTurn() : (WorkClock.Turn?)null)
            {
                HandIn(seat);
                if (_end is not null || worker.Clock.Now >= until)
                    return;
                (leastBound, nodesLeft) = (LeastBound(), Math.Max((nodeLimit - _nodes) / _seats.Count, 1));
                triesCuts = IsSlow(worker);
                seat.Node = triesCuts ? null : _open.Take();
                seat.Bound = seat.Node?.Bound ?? double.PositiveInfinity;
            }

            if (triesCuts)
                TryCutsAgain(seat);
            else if (seat.Node is null)
                worker.Clock.Add(IdleWork);
            else
                seat.Plunger.Plunge(seat.Node, leastBound, nodesLeft);
        }
    }

    private void HandIn(Seat seat)
    {
        SearchWorker worker = seat.Plunger.Worker;
        if (Context.IsMain)
            worker.Context.Incumbent.Refresh();
        if (seat.Node is not null)
            TakeNodes(seat);
        ShareGains(seat);
        if (worker.Cutoff < _cutoff)
            _closedShare += _open.Prune(_cutoff = worker.Cutoff);
        bool hasFixed = ShareRootBounds(seat);
        bool isExhausted =
            worker.Domain is { Level: 0, IsEmpty: true } || (_open.Count == 0 && _seats.TrueForAll(other => other.Node is null));
        Context.ProveBound(worker.Steps.RoundUp(Math.Min(isExhausted ? double.PositiveInfinity : LeastBound(), worker.Cutoff)));
        _end ??= isExhausted ? SearchEnd.Exhausted
            : _nodes >= nodeLimit || worker.Context.IsOutOfWork || (Context.IsMain && MustStop()) ? SearchEnd.Stopped
            : hasFixed && _closedShare < LateShare && worker.FixedShare >= RestartShare && root.MayRestart ? SearchEnd.Restart
            : seat.HasGainedByCuts ? SearchEnd.Strengthened
            : null;
    }

    /// <summary>Whether it is time to try the root's cuts again, since the tree has closed little of the gap for much work.</summary>
    private bool IsSlow(SearchWorker worker)
    {
        if (worker != first || worker.Clock.Now < _nextCutTrial || !Context.IsMain || !root.MayRestart)
            return false;
        _nextCutTrial = CutTrialGrowth * worker.Clock.Now;
        return LeastBound() - root.Node.Bound < LateShare * (worker.Cutoff - root.Node.Bound);
    }

    /// <summary>The tree goes on unless the cuts gain much, so a trial loses only its own work.</summary>
    private void TryCutsAgain(Seat seat)
    {
        seat.Plunger.BacktrackToRoot();
        first.Relaxation.Restore(root.Basis!);
        RelaxationEnd Relax() => first.Propagate() ? first.Solve() : RelaxationEnd.Pruned;
        if (Relax() != RelaxationEnd.Optimal)
            return;
        var loop = new CutLoop(first, isPatient: true);
        seat.HasGainedByCuts = loop.Run(Relax, _ => true) == RelaxationEnd.Pruned || loop.ClosedShare >= RestartGapShare;
    }

    private void TakeNodes(Seat seat)
    {
        Plunger plunger = seat.Plunger;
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
            Record.Nodes += plunger.Nodes - (seat.Node == root.Node ? Math.Min(plunger.Nodes, 1) : 0);
        (seat.Node, seat.Bound) = (null, double.PositiveInfinity);
    }

    private void ShareGains(Seat seat)
    {
        Pseudocosts costs = seat.Plunger.Worker.Pseudocosts;
        if (costs.Log is not { } log)
            return;
        _seats.FindAll(other => other != seat).ForEach(other => other.Gains.AddRange(log));
        log.Clear();
        seat.Gains.ForEach(seen => costs.Learn(seen.Literal, seen.Gain));
        seat.Gains.Clear();
    }

    /// <summary>Goes back to level 0 if anything new holds there, and says whether it did.</summary>
    private bool ShareRootBounds(Seat seat)
    {
        SearchWorker worker = seat.Plunger.Worker;
        Domain domain = worker.Domain;
        if (seat.RootVersion == _rootVersion && seat.RootChanges == domain.RootChanges && seat.Cutoff == worker.Cutoff
            && !domain.Nogoods.NeedsRoot)
            return false;
        seat.Plunger.BacktrackToRoot();
        TakeRootBounds(domain);
        domain.Nogoods.TidyAtRoot();
        root.Fixing.Apply(domain, worker.Cutoff);
        worker.Propagate();
        _rootVersion += domain.RootLeast.AsSpan().SequenceEqual(_rootLeast) ? 0 : 1;
        domain.RootLeast.CopyTo(_rootLeast, 0);
        (seat.RootVersion, seat.RootChanges, seat.Cutoff) = (_rootVersion, domain.RootChanges, worker.Cutoff);
        return true;
    }

    private void TakeRootBounds(Domain domain)
    {
        for (int literal = 0; literal < _rootLeast.Length; literal++)
            domain.Tighten(new Bound(literal, _rootLeast[literal]));
    }

    private double LeastBound() => Math.Min(_open.LeastBound, _seats.Min(seat => seat.Bound));

    private bool MustStop() => Record.UnboundedPlan is not null || IsOutOfMemory();

    private bool IsOutOfMemory()
    {
        if (_nodes < _nextMemoryCheck)
            return false;
        _nextMemoryCheck = _nodes + NodesBetweenMemoryChecks;
        return Record.IsOutOfMemory = LinearAlgebra.MemoryGuard.IsNearlyFull();
    }

    /// <summary>A thread, and what the tree knows of it.</summary>
    private sealed class Seat(Plunger plunger)
    {
        public Plunger Plunger => plunger;

        /// <summary>The node that it is plunging from, and that node's bound when it was taken.</summary>
        public Node? Node { get; set; }

        public double Bound { get; set; } = double.PositiveInfinity;

        /// <summary>What the others have seen since its last turn.</summary>
        public List<(int Literal, double Gain)> Gains { get; } = [];

        /// <summary>As they were when it last went back to level 0.</summary>
        public int RootVersion { get; set; } = -1;

        public int RootChanges { get; set; }

        public double Cutoff { get; set; }

        /// <summary>Whether it has found cuts that are worth a new start.</summary>
        public bool HasGainedByCuts { get; set; }
    }
}
