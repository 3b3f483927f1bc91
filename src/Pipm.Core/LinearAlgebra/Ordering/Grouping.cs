using static Pipm.LinearAlgebra.Ordering.OrderingTuning.Separators;

namespace Pipm.LinearAlgebra.Ordering;

/// <summary>Chooses the nodes that a coarser graph joins. Entry i is the mate of node i, or i if it stays single.</summary>
internal static class Grouping
{
    // Nodes are visited at random within windows of this many, which varies the result and still suits the cache.
    private const int ShuffleWindow = 256;

    /// <summary>
    /// Pairs nodes along heavy edges. Mates with few neighbours are preferred, so that hubs stay light enough to separate.
    /// </summary>
    public static int[] Pairs(WeightedGraph graph, int heaviestPair, SeededRandom random)
    {
        int[] mates = new int[graph.Order], window = new int[ShuffleWindow];
        for (int node = 0; node < mates.Length; node++)
            mates[node] = node;
        int singles = graph.Order;
        for (int first = 0; first < graph.Order; first += ShuffleWindow)
        {
            int count = Math.Min(ShuffleWindow, graph.Order - first);
            for (int k = 0; k < count; k++)
            {
                int other = random.Below(k + 1);
                window[k] = window[other];
                window[other] = first + k;
            }

            foreach (int node in window.AsSpan(0, count))
            {
                if (mates[node] != node || BestMate(graph, node, mates, heaviestPair) is not (>= 0 and int mate))
                    continue;
                (mates[node], mates[mate]) = (mate, node);
                singles -= 2;
            }
        }

        if (singles > TolerableSingles * graph.Order)
            PairThroughNeighbours(graph, mates, heaviestPair);
        return mates;
    }

    private static int BestMate(WeightedGraph graph, int node, int[] mates, int heaviestPair)
    {
        ReadOnlySpan<int> neighbours = graph.Neighbours(node), edges = graph.EdgeWeights.AsSpan(graph.Start[node], neighbours.Length);
        int[] weights = graph.NodeWeights, start = graph.Start;
        int best = -1, room = heaviestPair - weights[node];
        float bestRating = 0;
        for (int k = 0; k < neighbours.Length; k++)
        {
            int other = neighbours[k];
            if (mates[other] != other || weights[other] > room)
                continue;
            float rating = (float)edges[k] / (start[other + 1] - start[other]);
            if (rating > bestRating)
                (best, bestRating) = (other, rating);
        }

        return best;
    }

    private static void PairThroughNeighbours(WeightedGraph graph, int[] mates, int heaviestPair)
    {
        // Per node, a single that has it as its closest neighbour; the extra entry serves singles without neighbours.
        var waiting = new int[graph.Order + 1];
        Array.Fill(waiting, -1);
        for (int node = 0; node < graph.Order; node++)
        {
            if (mates[node] != node || 2 * graph.NodeWeights[node] > heaviestPair)
                continue;
            int closest = graph.Order, heaviest = 0;
            for (int p = graph.Start[node]; p < graph.Start[node + 1]; p++)
            {
                if (graph.EdgeWeights[p] > heaviest)
                    (closest, heaviest) = (graph.Index[p], graph.EdgeWeights[p]);
            }

            int mate = waiting[closest];
            waiting[closest] = mate < 0 ? node : -1;
            if (mate >= 0)
                (mates[node], mates[mate]) = (mate, node);
        }
    }
}
