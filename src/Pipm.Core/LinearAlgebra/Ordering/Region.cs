using Pipm.LinearAlgebra.Sparse;

namespace Pipm.LinearAlgebra.Ordering;

/// <summary>
/// Nodes that are eliminated before all their other neighbours, the <em>halo</em>. The size of their columns in L then
/// depends on their own order alone, so regions can be ordered, and their orders compared, one by one.
/// </summary>
internal sealed class Region
{
    private readonly int[] _nodes;

    // The region's nodes numbered from 0, then the halo, whose own lists are empty; and the same without the halo.
    private readonly SymmetricPattern _withHalo;
    private readonly WeightedGraph _interior;

    /// <summary><paramref name="scratch"/> has a zero for each node of the graph, and is left so.</summary>
    public Region(SymmetricPattern graph, int[] members, int[] scratch)
    {
        // The graph's own numbering tends to follow its structure, which helps the cache and the breaking of ties.
        _nodes = [.. members];
        Array.Sort(_nodes);
        _withHalo = _nodes.Length == graph.Order ? graph : Induce(graph, _nodes, scratch);
        SymmetricPattern inner = _withHalo.Order == _nodes.Length ? _withHalo : DropHalo(_withHalo, _nodes.Length);
        _interior = new WeightedGraph(inner.Start, inner.Index, Ones(inner.Entries), Ones(inner.Order), inner.Order);
    }

    /// <summary>Finds a separator, and returns greedy orders of the left side, the right side and the separator.</summary>
    public EliminationOrder[] Dissect(int seed, CancellationToken cancellation)
    {
        Side[] sides = MultilevelSeparator.Find(_interior, seed, cancellation);
        int[] stages = new int[_withHalo.Order], sizes = new int[3], counts = new int[_nodes.Length];
        Array.Fill(stages, GreedyElimination.Never);
        for (int k = 0; k < _nodes.Length; k++)
        {
            stages[k] = sides[k] == Side.Separator ? 1 : 0;
            sizes[(int)sides[k]]++;
        }

        int[] permutation = GreedyElimination.Order(_withHalo, stages, counts, cancellation).Permutation;
        var pieces = new EliminationOrder[sizes.Length];
        for (int side = 0; side < pieces.Length; side++)
            pieces[side] = Extract(permutation, counts, sides, (Side)side, sizes[side]);
        return pieces;
    }

    private static SymmetricPattern Induce(SymmetricPattern graph, int[] nodes, int[] numbers)
    {
        int count = nodes.Length;
        var start = new int[count + 1];
        for (int k = 0; k < count; k++)
        {
            numbers[nodes[k]] = k + 1;
            start[k + 1] = start[k] + graph.Start[nodes[k] + 1] - graph.Start[nodes[k]];
        }

        var halo = new List<int>();
        int[] index = GC.AllocateUninitializedArray<int>(start[count]);
        int end = 0;
        foreach (int node in nodes)
        {
            foreach (int neighbour in graph.Index.AsSpan(graph.Start[node]..graph.Start[node + 1]))
            {
                if (numbers[neighbour] == 0)
                {
                    halo.Add(neighbour);
                    numbers[neighbour] = count + halo.Count;
                }

                index[end++] = numbers[neighbour] - 1;
            }
        }

        foreach (int node in nodes)
            numbers[node] = 0;
        foreach (int node in halo)
            numbers[node] = 0;
        Array.Resize(ref start, count + halo.Count + 1);
        start.AsSpan(count).Fill(end);
        return new SymmetricPattern(count + halo.Count, start, index);
    }

    private static SymmetricPattern DropHalo(SymmetricPattern graph, int count)
    {
        int[] start = new int[count + 1], index = GC.AllocateUninitializedArray<int>(graph.Entries);
        for (int k = 0, end = 0; k < count; start[++k] = end)
        {
            foreach (int neighbour in graph.Index.AsSpan(graph.Start[k]..graph.Start[k + 1]))
            {
                index[end] = neighbour;
                end += neighbour < count ? 1 : 0;
            }
        }

        return new SymmetricPattern(count, start, index);
    }

    private static int[] Ones(int length)
    {
        int[] ones = GC.AllocateUninitializedArray<int>(length);
        Array.Fill(ones, 1);
        return ones;
    }

    private EliminationOrder Extract(int[] permutation, int[] counts, Side[] sides, Side side, int size)
    {
        var order = new int[size];
        long entries = 0;
        double flops = 0;
        for (int k = 0, length = 0; length < size; k++)
        {
            if (sides[permutation[k]] != side)
                continue;
            order[length++] = _nodes[permutation[k]];
            entries += counts[k];
            flops += (double)counts[k] * counts[k];
        }

        return new EliminationOrder(order, entries, flops);
    }
}
