using Pipm.LinearAlgebra.Sparse;

namespace Pipm.LinearAlgebra.Ordering;

/// <summary>
/// Weighs the work of looking for a better order against the work of using the present one, in flops of a large
/// factorization. It counts operations and reads no clock, so every machine makes the same choice.
/// </summary>
internal readonly struct OrderingTradeoff
{
    // A typical solve has twice as many factorizations, but they are shared among threads better than the search is.
    private const double Iterations = 10;

    // Fitted to the time of one separator with a greedy pass, at 50 flops a nanosecond.
    private const double EffortPerAttempt = 5e6;
    private const double EffortPerNode = 20_000;
    private const double EffortPerNeighbour = 2500;
    private const double EffortPerFactorEntry = 600;

    /// <param name="order">The present order of the graph, or of a region of it.</param>
    /// <param name="slowdown">How many Cholesky factorizations one of the solve's own is worth.</param>
    /// <param name="knownCost">That of a cheaper order, if one is at hand.</param>
    public OrderingTradeoff(SymmetricPattern graph, EliminationOrder order, double slowdown, double knownCost = double.PositiveInfinity)
    {
        long neighbours = 0;
        foreach (int node in order.Permutation)
            neighbours += graph.Start[node + 1] - graph.Start[node];
        int nodes = order.Permutation.Length;
        Effort = EffortPerAttempt + EffortPerNode * nodes + EffortPerNeighbour * neighbours + EffortPerFactorEntry * order.Entries;
        Work = Iterations * slowdown * Math.Min(order.Cost, knownCost);
        FillShare = 1 - (nodes + neighbours / 2.0) / Math.Max(order.Entries, 1);
    }

    /// <summary>The work of one attempt to dissect.</summary>
    public double Effort { get; }

    /// <summary>The work of a whole solve with the cheapest order at hand.</summary>
    public double Work { get; }

    /// <summary>The share of L that is fill, which is all that another order can save.</summary>
    public double FillShare { get; }

    /// <summary>How many attempts cost as much as the solve.</summary>
    public double Ratio => Work / Effort;
}
