namespace Pipm.LinearAlgebra.Ordering;

/// <summary>Finds a small vertex separator: coarsens the graph, splits the coarsest, and refines on the way back.</summary>
internal sealed class MultilevelSeparator
{
    // Small enough to split several times over, large enough to keep the graph's shape.
    private const int CoarsestOrder = 100;
    private const int FirstSplits = 5;

    // In a denser graph nearly every node touches both sides, so its separators say little about the finer graph's.
    private const double GreatestDensity = 0.03;

    // A coarsening that keeps more than this share of the nodes is not worth a level.
    private const double UsefulShrinking = 0.85;

    private readonly double _smallEnough;
    private readonly SeededRandom _random;
    private readonly SeparatorRefiner _refiner;
    private readonly CancellationToken _cancellation;

    private MultilevelSeparator(int order, DissectionStyle style, int seed, CancellationToken cancellation)
    {
        _smallEnough = Math.Max(CoarsestOrder, style.CoarsestShare * order);
        _random = new SeededRandom(seed);
        _refiner = new SeparatorRefiner(order, style.LargestShare, _random);
        _cancellation = cancellation;
    }

    /// <summary>The side of each node. A side is empty when no separator was found, as in a complete graph.</summary>
    public static Side[] Find(WeightedGraph graph, DissectionStyle style, int seed, CancellationToken cancellation)
    {
        int[] twins = Grouping.Twins(graph, out int groups);
        if (groups > UsefulShrinking * graph.Order)
            return new MultilevelSeparator(graph.Order, style, seed, cancellation).Split(graph);
        WeightedGraph compressed = graph.Contract(twins, out int[] coarseOf);
        return Project(new MultilevelSeparator(groups, style, seed, cancellation).Split(compressed), coarseOf);
    }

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
