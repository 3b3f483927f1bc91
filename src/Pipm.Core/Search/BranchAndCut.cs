using Pipm.Search.Heuristics;
using Pipm.Search.Propagation;
using Pipm.Search.Reductions;
using Pipm.Search.Tree;

namespace Pipm.Search;

internal enum SearchEnd
{
    /// <summary>Every part was pruned, or noted as unsettled.</summary>
    Exhausted,

    /// <summary>A limit of nodes, work or memory ended it, or a plan that shows the program to be unbounded.</summary>
    Stopped,

    /// <summary>So many columns are fixed that a new presolve should pay.</summary>
    Restart,

    /// <summary>More patient cuts have raised the root's bound so much that a new tree should pay.</summary>
    Strengthened,
}

/// <summary>The search as a whole: presolve, the root, the tree, and all of it again once enough columns are fixed.</summary>
internal static class BranchAndCut
{
    /// <summary>What probing may visit at first, for each entry of the model and at the least.</summary>
    private const long ProbingPerEntry = 100, LeastProbing = 1_000_000;

    /// <summary>A heuristic's search inherits the implications, so it probes this many times less.</summary>
    private const int NestedProbingDivisor = 10;

    /// <param name="earlier">What another search has learned of the same first model, if any.</param>
    public static SearchEnd Run(SearchModel model, SearchContext context, Pseudocosts? earlier = null)
    {
        HeuristicSchedule? heuristics = null;
        for (long nodes = 0; ;)
        {
            SearchModel? reduced = Presolve(model, context);
            context.Observer?.Presolved?.Invoke(reduced);
            if (reduced is null)
                return Exhaust(context, double.PositiveInfinity);

            var worker =
                new SearchWorker(reduced, new Inequalities(reduced), new Pseudocosts(reduced, earlier), context, seed: context.Depth);
            heuristics = new HeuristicSchedule(worker, heuristics);
            var root = new RootNode(worker, heuristics);
            SearchEnd end = Search(worker, heuristics, root, ref nodes);
            if (end is SearchEnd.Exhausted or SearchEnd.Stopped)
                return end == SearchEnd.Exhausted ? Exhaust(context, worker.Steps.RoundUp(worker.Cutoff)) : end;
            (model, earlier) = (worker.Restricted(worker.Domain), worker.Pseudocosts);
            if (end == SearchEnd.Restart)
                model = model with { Cuts = [.. model.Cuts.Union(root.Basis?.Cuts ?? [])] };
            double provedUpTo = Math.Min(context.ProvedUpTo, worker.Steps.RoundUp(worker.Cutoff));
            context = context with { StartsInside = false, Start = null, ProvedUpTo = provedUpTo, HasHadTree = nodes > 0 };
        }
    }

    /// <summary>The root, and the tree if it needs one. The pivots count also when the time limit ends either.</summary>
    private static SearchEnd Search(SearchWorker worker, HeuristicSchedule heuristics, RootNode root, ref long nodes)
    {
        SearchContext context = worker.Context;
        try
        {
            if (root.Solve() is { } end)
                return end;
            using (context.Phases?.Enter("tree"))
                return new SearchTree(worker, heuristics, root, context.NodeLimit - nodes).Search(ref nodes);
        }
        finally
        {
            if (context.IsMain)
                context.Incumbent.Record.Pivots += worker.Relaxation.Pivots;
        }
    }

    private static SearchModel? Presolve(SearchModel model, SearchContext context)
    {
        using (context.Phases?.Enter("presolve"))
        {
            long probing = (LeastProbing + (ProbingPerEntry * model.Size)) / (context.IsMain ? 1 : NestedProbingDivisor);
            if (context.Presolves)
                return IntegerPresolver.Run(model, probing, context.Clock);
            return Verification.CrossedLimits.Find(model.Linear).Length == 0 ? model : null;
        }
    }

    private static SearchEnd Exhaust(SearchContext context, double bound)
    {
        context.ProveBound(bound);
        return SearchEnd.Exhausted;
    }
}
