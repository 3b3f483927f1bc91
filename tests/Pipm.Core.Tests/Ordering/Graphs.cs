using Pipm.LinearAlgebra.Ordering;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Tests.Ordering;

/// <summary>Graphs to order, and a plain count of fill to check the answers against.</summary>
internal static class Graphs
{
    public static SymmetricPattern FromEdges(int order, IEnumerable<(int, int)> edges)
    {
        HashSet<int>[] neighbours = [.. Enumerable.Range(0, order).Select(_ => new HashSet<int>())];
        foreach ((int i, int j) in edges.Where(edge => edge.Item1 != edge.Item2))
        {
            neighbours[i].Add(j);
            neighbours[j].Add(i);
        }

        var start = new int[order + 1];
        for (int i = 0; i < order; i++)
            start[i + 1] = start[i] + neighbours[i].Count;
        return new SymmetricPattern(order, start, [.. neighbours.SelectMany(set => set)]);
    }

    /// <summary>Random cliques as in A·Aᵀ, some hubs with many neighbours, and often isolated nodes.</summary>
    public static SymmetricPattern Random(int seed)
    {
        var random = new Random(seed);
        int order = 1 + random.Next(seed % 3 == 0 ? 20 : 500), largest = 2 + random.Next(5);
        var edges = new List<(int, int)>();
        for (int cliques = random.Next(order + 1); cliques > 0; cliques--)
        {
            int[] clique = [.. Enumerable.Range(0, 1 + random.Next(largest)).Select(_ => random.Next(order))];
            edges.AddRange(clique.SelectMany(i => clique.Select(j => (i, j))));
        }

        for (int hubs = random.Next(8); hubs > 0; hubs--)
        {
            int hub = random.Next(order);
            edges.AddRange(Enumerable.Range(0, random.Next(order)).Select(_ => (hub, random.Next(order))));
        }

        return FromEdges(order, edges);
    }

    public static SymmetricPattern Grid(int width, int height, int depth)
    {
        var edges = new List<(int, int)>();
        int layer = width * height, order = layer * depth;
        for (int i = 0; i < order; i++)
        {
            if (i % width > 0)
                edges.Add((i, i - 1));
            if (i % layer >= width)
                edges.Add((i, i - width));
            if (i >= layer)
                edges.Add((i, i - layer));
        }

        return FromEdges(order, edges);
    }

    public static SymmetricPattern Complete(int order) =>
        FromEdges(order, Enumerable.Range(0, order).SelectMany(i => Enumerable.Range(0, i).Select(j => (i, j))));

    /// <summary>Checks that the order is a permutation whose factor has exactly the size that it claims.</summary>
    public static void AssertExact(SymmetricPattern graph, EliminationOrder order)
    {
        Assert.Equal(Enumerable.Range(0, graph.Order), order.Permutation.Order());
        long[] counts = ColumnCounts(graph, order.Permutation);
        Assert.Equal(counts.Sum(), order.Entries);
        Assert.Equal(counts.Sum(count => count * count), order.Flops);
    }

    public static long[] ColumnCounts(SymmetricPattern graph, int[] permutation)
    {
        var position = new int[graph.Order];
        for (int k = 0; k < graph.Order; k++)
            position[permutation[k]] = k;
        HashSet<int>[] columns =
            [.. permutation.Select(node => graph.Index[graph.Start[node]..graph.Start[node + 1]].Select(i => position[i]).ToHashSet())];
        for (int k = 0; k < graph.Order; k++)
        {
            columns[k].RemoveWhere(row => row <= k);
            if (columns[k].Count > 0)
                columns[columns[k].Min()].UnionWith(columns[k]);
        }

        return [.. columns.Select(column => column.Count + 1L)];
    }
}
