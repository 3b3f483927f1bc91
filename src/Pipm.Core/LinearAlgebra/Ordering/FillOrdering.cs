using Pipm.LinearAlgebra.Sparse;

namespace Pipm.LinearAlgebra.Ordering;

/// <summary>Chooses the order of elimination. The choice rests on operation counts, never on time or threads.</summary>
internal static class FillOrdering
{
    // The other pivot rules save about a twelfth, and together take the time of half an attempt to dissect.
    private const double OtherRulesRatio = 6;

    /// <summary>One greedy pass, cheap enough to run on several candidate graphs. <paramref name="atLeast"/> hears the entries and flops that are already certain.</summary>
    public static EliminationOrder Quick(SymmetricPattern graph, Action<long, double>? atLeast, CancellationToken cancellation) =>
        GreedyElimination.Order(graph, PivotRule.DampedFill, atLeast, cancellation);

    /// <summary>The cheapest of <paramref name="quick"/> and those dearer orderings that can repay their own cost.</summary>
    public static EliminationOrder Improve(SymmetricPattern graph, EliminationOrder quick, WorkerTeam team, CancellationToken cancellation)
    {
        var payoff = new Payoff(graph, quick);
        return payoff.Ratio < OtherRulesRatio || payoff.FillShare == 0 ? quick : Search(graph, quick, team, cancellation);
    }

    private static EliminationOrder Search(SymmetricPattern graph, EliminationOrder best, WorkerTeam team, CancellationToken cancellation)
    {
        PivotRule[] rules = [PivotRule.MeanFill, PivotRule.Degree];
        var orders = new EliminationOrder[rules.Length];
        team.Run(rules.Length, (task, _) => orders[task] = GreedyElimination.Order(graph, rules[task], null, cancellation));
        foreach (EliminationOrder order in orders)
            best = order.Cost < best.Cost ? order : best;
        return new NestedDissection(graph, team, cancellation).Improve(best);
    }
}
