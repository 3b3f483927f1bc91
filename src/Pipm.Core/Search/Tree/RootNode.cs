using Pipm.Search.Heuristics;

namespace Pipm.Search.Tree;

/// <summary>
/// The work before any branching: the first relaxation, rounds of cuts, and a first look for plans. Most models end here.
/// </summary>
internal sealed class RootNode(SearchWorker worker, HeuristicSchedule heuristics)
{
    /// <summary>The search starts again once this share of the integer columns is fixed.</summary>
    private const double RestartShare = 0.25;

    /// <summary>
    /// The simplex gets this work for each entry, and the second amount in any case, before the interior point method takes over.
    /// </summary>
    private const long SimplexWorkPerEntry = 1500, LeastSimplexWork = 20_000_000;

    public Node Node { get; } = new(null, default, double.NegativeInfinity);

    /// <summary>Of the last relaxation, when a tree is needed.</summary>
    public SavedBasis? Basis { get; private set; }

    /// <summary>From the last relaxation.</summary>
    public ReducedCostFixing Fixing { get; } = new();

    /// <summary>
    /// Presolve keeps the columns of cones and conditions even when they are fixed, so with those it would gain too little.
    /// </summary>
    public bool MayRestart => Context.Presolves && worker.Model is { Cones: [], Conditions: [] };

    private SearchContext Context => worker.Context;

    /// <returns>Null when the tree is needed.</returns>
    public SearchEnd? Solve()
    {
        SearchEnd? end = Work();
        Basis = end is null ? worker.Relaxation.SaveBasis() : null;
        Context.Observer?.Node?.Invoke(worker.Domain, Node, end == SearchEnd.Exhausted);
        return end;
    }

    private SearchEnd? Work()
    {
        if (!worker.Propagate())
            return SearchEnd.Exhausted;
        using (Context.Phases?.Enter("heuristics"))
            heuristics.RunBeforeRelaxation();
        using (Context.Phases?.Enter("relaxation"))
            FindFirstBasis();
        RelaxationEnd end = Relax();
        if (Context.IsMain)
            Context.Incumbent.Record.Nodes = Math.Max(Context.Incumbent.Record.Nodes, Math.Min(Context.NodeLimit, 1));
        if (end == RelaxationEnd.Optimal && Context.NodeLimit > 0)
        {
            using (Context.Phases?.Enter("cuts"))
                end = new CutLoop(worker, Context.IsMain ? CutLimits.AtRoot : CutLimits.Nested).Run(Relax, GoesOnCutting);
        }

        using (Context.Phases?.Enter("heuristics"))
        {
            foreach (Action heuristic in heuristics.AtRoot)
            {
                if (end != RelaxationEnd.Optimal || ShouldRestart() || Context.IsOutOfWork || worker.Fractional().Count == 0)
                    break;
                heuristic();
                end = Relax();
            }
        }

        return end == RelaxationEnd.Pruned ? SearchEnd.Exhausted : ShouldRestart() ? SearchEnd.Restart : null;
    }

    private bool ShouldRestart() => MayRestart && !Context.IsOutOfWork && worker.FixedShare >= RestartShare;

    private void FindFirstBasis()
    {
        Relaxation relaxation = worker.Relaxation;
        relaxation.ChangeCuts(worker.Model.Cuts);
        long work = LeastSimplexWork + (SimplexWorkPerEntry * worker.Model.Size);
        if ((Context.StartsInside || !relaxation.TrySolveWithin(work)) && !Context.IsOutOfWork
            && Context.InteriorPoint(relaxation.ToProgram(), worker.Clock) is { } basis)
            relaxation.Simplex.SetBasis([.. basis.Columns, .. basis.Rows]);
    }

    /// <summary>Solves, and fixes by reduced costs until that changes nothing.</summary>
    private RelaxationEnd Relax()
    {
        while (true)
        {
            RelaxationEnd end = worker.PropagateAndSolve();
            if (end != RelaxationEnd.Optimal)
                return end;
            double bound = worker.Relaxation.Bound;
            Node.Bound = Math.Max(Node.Bound, bound);
            Context.ProveBound(worker.Steps.RoundUp(Math.Min(Node.Bound, worker.Cutoff)));
            if (Node.Bound > worker.Cutoff)
                return RelaxationEnd.Pruned;
            int changes = worker.Domain.Changes;
            Fixing.Read(worker, bound, leastGain: 0);
            Fixing.Apply(worker.Domain, worker.Cutoff);
            if (worker.Domain.Changes == changes && !worker.Domain.IsEmpty)
                return end;
        }
    }

    private bool GoesOnCutting(int round) => (!heuristics.TryBetweenCuts(round) || Relax() == RelaxationEnd.Optimal) && !ShouldRestart();
}
