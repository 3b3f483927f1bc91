using Pipm.LinearAlgebra.Sparse;

namespace Pipm.LinearAlgebra.Ordering;

/// <summary>Chooses the order of elimination. The choice rests on operation counts, never on time or threads.</summary>
internal static class FillOrdering
{
    // Flops per entry of the graph above which another greedy pass costs little beside the factorizations.
    private const double GreedyWorth = 2000;

    /// <summary>One greedy pass, cheap enough to run on several candidate graphs.</summary>
    public static EliminationOrder Quick(SymmetricPattern graph, CancellationToken cancellation) =>
        GreedyElimination.Order(graph, PivotRule.MeanFill, null, cancellation);

    /// <summary>The cheapest of <paramref name="quick"/> and those dearer orderings that can repay their own cost.</summary>
    public static EliminationOrder Improve(SymmetricPattern graph, EliminationOrder quick, WorkerTeam team, CancellationToken cancellation)
    {
        if (quick.Flops <= GreedyWorth * graph.Entries)
            return quick;
        PivotRule[] rules = [PivotRule.Degree, PivotRule.Fill];
        var orders = new EliminationOrder[rules.Length];
        team.Run(rules.Length, (task, _) => orders[task] = GreedyElimination.Order(graph, rules[task], null, cancellation));
        EliminationOrder best = quick;
        foreach (EliminationOrder order in orders)
            best = order.Flops < best.Flops ? order : best;
        return best;
    }

    /// <summary><see cref="Quick"/>, then <see cref="Improve"/>.</summary>
    public static EliminationOrder Choose(SymmetricPattern graph, WorkerTeam team, CancellationToken cancellation) =>
        Improve(graph, Quick(graph, cancellation), team, cancellation);
}
