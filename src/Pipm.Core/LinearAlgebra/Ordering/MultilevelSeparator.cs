using static Pipm.LinearAlgebra.Ordering.OrderingTuning.Separators;

namespace Pipm.LinearAlgebra.Ordering;

/// <summary>Finds a small vertex separator: coarsens the graph, splits the coarsest, and refines on the way back.</summary>
internal sealed class MultilevelSeparator
{
    private readonly double _smallEnough;
    private readonly SeededRandom _random;
    private readonly SeparatorRefiner _refiner;
    private readonly CancellationToken _cancellation;

    private MultilevelSeparator(int order, int seed, CancellationToken cancellation)
    {
        _smallEnough = Math.Max(CoarsestOrder, CoarsestShare * order);
        _random = new SeededRandom(seed);
        _refiner = new SeparatorRefiner(order, LargestShare, _random);
        _cancellation = cancellation;
    }

    /// <summary>The side of each node. A side is empty when no separator was found, as in a complete graph.</summary>
    public static Side[] Find(WeightedGraph graph, int seed, CancellationToken cancellation) =>
        new MultilevelSeparator(graph.Order, seed, cancellation).Split(graph);

    private static Side[] Project(Side[] coarse, int[] coarseOf)
    {
        var sides = new Side[coarseOf.Length];
        for (int node = 0; node < sides.Length; node++)
            sides[node] = coarse[coarseOf[node]];
        return sides;
    }

    private Side[] Split(WeightedGraph graph)
    {
        _cancellation.ThrowIfCancellationRequested();
        if (graph.Order <= _smallEnough || graph.Entries > GreatestDensity * graph.Order * graph.Order)
            return SplitCoarsest(graph);
        int heaviestPair = 2 + 2 * (graph.TotalWeight / CoarsestOrder);
        WeightedGraph coarse = graph.Contract(Grouping.Pairs(graph, heaviestPair, _random), out int[] coarseOf);
        if (coarse.Order > UsefulShrinking * graph.Order)
            return SplitCoarsest(graph);

        Side[] sides = Project(Split(coarse), coarseOf);
        _cancellation.ThrowIfCancellationRequested();
        _refiner.Refine(graph, sides);
        return sides;
    }

    private Side[] SplitCoarsest(WeightedGraph graph)
    {
        Side[] best = [];
        double leastCost = double.PositiveInfinity;
        for (int attempt = 0; attempt < FirstSplits; attempt++)
        {
            _cancellation.ThrowIfCancellationRequested();
            Side[] sides = Grow(graph);
            double cost = _refiner.Refine(graph, sides);
            if (cost < leastCost)
                (best, leastCost) = (sides, cost);
        }

        return best;
    }

    /// <summary>Grows the left side breadth first from a random node until it matches the right. Its frontier separates.</summary>
    private Side[] Grow(WeightedGraph graph)
    {
        var sides = new Side[graph.Order];
        Array.Fill(sides, Side.Right);
        var frontier = new int[graph.Order];
        int head = 0, tail = 0, left = 0, right = graph.TotalWeight, seed = _random.Below(graph.Order);
        while (left < right)
        {
            if (head == tail)
            {
                while (sides[seed] != Side.Right)
                    seed = (seed + 1) % graph.Order;
                Reach(seed);
            }

            int node = frontier[head++];
            sides[node] = Side.Left;
            left += graph.NodeWeights[node];
            foreach (int neighbour in graph.Neighbours(node))
            {
                if (sides[neighbour] == Side.Right)
                    Reach(neighbour);
            }
        }

        return sides;

        void Reach(int node)
        {
            sides[node] = Side.Separator;
            frontier[tail++] = node;
            right -= graph.NodeWeights[node];
        }
    }
}
