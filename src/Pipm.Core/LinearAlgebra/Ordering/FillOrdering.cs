using Pipm.LinearAlgebra.Sparse;

namespace Pipm.LinearAlgebra.Ordering;

/// <summary>Chooses the order of elimination. The choice rests on operation counts, never on time or threads.</summary>
internal static class FillOrdering
{
    /// <summary>One greedy pass, cheap enough to run on several candidate graphs.</summary>
    public static EliminationOrder Quick(SymmetricPattern graph, CancellationToken cancellation) =>
        GreedyElimination.Order(graph, PivotRule.MeanFill, null, cancellation);
}
