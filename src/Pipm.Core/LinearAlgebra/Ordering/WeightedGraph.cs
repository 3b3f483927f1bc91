namespace Pipm.LinearAlgebra.Ordering;

/// <summary>A graph whose nodes and edges each stand for several of a finer graph.</summary>
internal sealed class WeightedGraph(int[] start, int[] index, int[] edgeWeights, int[] nodeWeights, int totalWeight)
{
    public readonly int Order = nodeWeights.Length;
    public readonly int[] Start = start;
    public readonly int[] Index = index;
    public readonly int[] EdgeWeights = edgeWeights;
    public readonly int[] NodeWeights = nodeWeights;
    public readonly int TotalWeight = totalWeight;

    public int Entries => Start[Order];

    public ReadOnlySpan<int> Neighbours(int node) => Index.AsSpan(Start[node], Start[node + 1] - Start[node]);

    /// <summary>Contracts each ring of <paramref name="nextInGroup"/> to one node, which <paramref name="coarseOf"/> names.</summary>
    public WeightedGraph Contract(int[] nextInGroup, out int[] coarseOf)
    {
        int[] map = coarseOf = new int[Order], leaders = new int[Order];
        Array.Fill(map, -1);
        int order = 0;
        for (int leader = 0; leader < Order; leader++)
        {
            if (map[leader] >= 0)
                continue;
            for (int node = leader; map[node] < 0; node = nextInGroup[node])
                map[node] = order;
            leaders[order++] = leader;
        }

        int[] starts = new int[order + 1], weights = new int[order], places = new int[order];
        int[] indices = GC.AllocateUninitializedArray<int>(Entries + 2), edges = GC.AllocateUninitializedArray<int>(Entries + 2);
        Array.Fill(places, -1);
        for (int coarse = 0; coarse < order; coarse++)
        {
            int first = starts[coarse], end = first, node = leaders[coarse];

            // Edges inside the group add up in the arrays' last entry, which no list reaches.
            places[coarse] = edges.Length - 1;
            do
            {
                weights[coarse] += NodeWeights[node];
                end = AppendEdges(node, map, places, indices, edges, first, end);
                node = nextInGroup[node];
            }
            while (node != leaders[coarse]);
            places[coarse] = -1;
            starts[coarse + 1] = end;
        }

        return new WeightedGraph(starts, indices, edges, weights, TotalWeight);
    }

    private int AppendEdges(int node, int[] map, int[] places, int[] indices, int[] edges, int first, int end)
    {
        ReadOnlySpan<int> neighbours = Neighbours(node), weights = EdgeWeights.AsSpan(Start[node], neighbours.Length);
        for (int k = 0; k < neighbours.Length; k++)
        {
            // Free of branches, because whether an edge is new is close to a coin toss.
            int target = map[neighbours[k]], place = places[target], isNew = (place - first) >> 31;
            place += (end - place) & isNew;
            places[target] = place;
            indices[place] = target;
            edges[place] = (edges[place] & ~isNew) + weights[k];
            end -= isNew;
        }

        return end;
    }
}
