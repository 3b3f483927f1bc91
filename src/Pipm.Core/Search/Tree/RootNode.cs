using Pipm.Model;
using Pipm.Search.Cuts;
using Pipm.Search.Heuristics;

namespace Pipm.Search.Tree;

/// <summary>
/// The work before any branching: the first relaxation, rounds of cuts, and a first look for plans. Most models end here.
/// </summary>
internal sealed class RootNode(SearchWorker worker, HeuristicSchedule heuristics)
{
    /// <summary>The search starts again once this share of the integer columns is fixed.</summary>
    private const double RestartShare = 0.15;

    /// <summary>
    /// The simplex gets this work for each entry, and the second amount in any case, before the interior point method takes over.
    /// </summary>
    private const long SimplexWorkPerEntry = 1500, LeastSimplexWork = 20_000_000;

    /// <summary>The cuts end after so many idle rounds in a row. One that takes more than this work counts twice.</summary>
    private const int MostIdleRounds = 3, CostlyRound = 50_000_000;

    /// <summary>A round is not idle if it gains these shares of all rounds' gain and of the objective, or that share of the gap.</summary>
    private const double LeastGainShare = 0.003, LeastObjectiveShare = 1e-5, LeastGapShare = 0.05;

    private const int MostRounds = 60, MostRoundsWithin = 5;

    /// <summary>At the root a cut goes after so many solves in which it was slack.</summary>
    private const int IdleSolves = 2;

    public Node Node { get; } = new(null, default, double.NegativeInfinity);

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
                end = AddCuts();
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
        if ((Context.StartsInside || !relaxation.TrySolveWithin(work))
            && Context.InteriorPoint(relaxation.ToProgram(), worker.Clock) is Basis basis)
            relaxation.Simplex.SetBasis([.. basis.Columns, .. basis.Rows]);
    }

    /// <summary>Solves, and fixes by reduced costs until that changes nothing.</summary>
    private RelaxationEnd Relax()
    {
        while (true)
        {
            RelaxationEnd end = worker.Propagate() ? worker.Solve() : RelaxationEnd.Pruned;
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

    private RelaxationEnd AddCuts()
    {
        Relaxation relaxation = worker.Relaxation;
        double first = relaxation.Objective;
        RelaxationEnd end = RelaxationEnd.Optimal;
        for (int round = 0, idle = 0; round < (Context.IsMain ? MostRounds : MostRoundsWithin) && idle < MostIdleRounds; round++)
        {
            if (heuristics.TryBetweenCuts(round) && (end = Relax()) != RelaxationEnd.Optimal)
                return end;
            if (ShouldRestart() || Context.IsOutOfWork || worker.Fractional().Count == 0)
                break;
            (double before, long startedAt) = (relaxation.Objective, worker.Clock.Now);
            List<Cut> tangents = [.. worker.TakeTangents(), .. TangentCuts.Separating(worker.Model, relaxation.X, leastMiss: 1e-4)];
            relaxation.AgeCuts();
            int added = worker.Separation.Round(IdleSolves);
            if (added + tangents.Count == 0)
                break;
            relaxation.ChangeCuts(tangents);
            if ((end = Relax()) != RelaxationEnd.Optimal)
                return end;
            double gain = relaxation.Objective - before;
            double enough = Math.Max(LeastGainShare * (relaxation.Objective - first), LeastObjectiveShare * Math.Abs(before));
            bool isCostly = worker.Clock.Now - startedAt > CostlyRound;
            idle = gain > Math.Min(enough, LeastGapShare * (worker.Cutoff - before)) ? 0 : idle + (isCostly ? 2 : 1);
        }

        relaxation.AgeCuts();
        if (relaxation.CountIdleCuts(1) > 0)
            worker.Separation.Keep(relaxation.ChangeCuts([], idleSolves: 1));
        return Relax();
    }
}
