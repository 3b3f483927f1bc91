namespace Pipm.LinearAlgebra.Sparse;

/// <summary>The elimination tree of an ordered graph, renumbered in postorder, with the size of each column of the factor.</summary>
internal sealed class EliminationTree
{
    private const int CancellationMask = 1023;

    /// <summary>The graph's node for each column.</summary>
    public readonly int[] Node;

    /// <summary>A later column, or −1 at a root.</summary>
    public readonly int[] Parent;

    /// <summary>The entries below the diagonal.</summary>
    public readonly int[] Below;

    public EliminationTree(SymmetricPattern graph, int[] permutation, CancellationToken cancellation)
    {
        int order = graph.Order;
        var position = new int[order];
        for (int k = 0; k < order; k++)
            position[permutation[k]] = k;

        int[] parent = FindParents(graph, permutation, position, cancellation);
        int[] rank = Postorder(parent, order);
        Node = new int[order];
        Parent = new int[order];
        for (int k = 0; k < order; k++)
        {
            Node[rank[k]] = permutation[k];
            Parent[rank[k]] = parent[k] < 0 ? -1 : rank[parent[k]];
            position[permutation[k]] = rank[k];
        }

        Below = new int[order];
        CountBelow(graph, position, link: parent, lastVisit: rank, cancellation);
    }

    /// <summary>Each node's place in a postorder of a forest whose parents come after their children. Siblings keep their order.</summary>
    public static int[] Postorder(int[] parent, int count)
    {
        var size = new int[count];
        for (int k = 0; k < count; k++)
        {
            size[k]++;
            if (parent[k] >= 0)
                size[parent[k]] += size[k];
        }

        // From the roots down, each subtree takes the end of what is left of its parent's range; size becomes that end.
        var rank = new int[count];
        for (int k = count - 1, rootEnd = count; k >= 0; k--)
        {
            ref int end = ref parent[k] < 0 ? ref rootEnd : ref size[parent[k]];
            rank[k] = end - 1;
            end -= size[k];
            size[k] = rank[k];
        }

        return rank;
    }

    private static int[] FindParents(SymmetricPattern graph, int[] permutation, int[] position, CancellationToken cancellation)
    {
        int[] start = graph.Start, index = graph.Index;
        var parent = new int[graph.Order];
        var shortcut = new int[graph.Order];
        for (int k = 0; k < parent.Length; k++)
        {
            if ((k & CancellationMask) == 0)
                cancellation.ThrowIfCancellationRequested();
            parent[k] = -1;
            shortcut[k] = k;
            for (int p = start[permutation[k]], end = start[permutation[k] + 1]; p < end; p++)
            {
                for (int j = position[index[p]]; j < k;)
                {
                    int next = shortcut[j];
                    shortcut[j] = k;
                    if (next == j)
                    {
                        parent[j] = k;
                        break;
                    }

                    j = next;
                }
            }
        }

        return parent;
    }

    /// <summary>
    /// Row i of the factor is the union of the tree paths from its entries up to i. Marking +1 where each path starts, and −1
    /// where it joins the one before and at i, makes a column's count the sum of the marks in its subtree.
    /// </summary>
    private void CountBelow(SymmetricPattern graph, int[] position, int[] link, int[] lastVisit, CancellationToken cancellation)
    {
        int[] start = graph.Start, index = graph.Index, marks = Below;
        for (int k = 0; k < marks.Length; k++)
            link[k] = lastVisit[k] = k;

        for (int j = 0; j < marks.Length; j++)
        {
            if ((j & CancellationMask) == 0)
                cancellation.ThrowIfCancellationRequested();
            int paths = 0;
            for (int p = start[Node[j]], end = start[Node[j] + 1]; p < end; p++)
            {
                int i = position[index[p]];
                if (i <= j)
                    continue;

                // Finished columns link to their parents, so the first unfinished ancestor is the common one.
                int join = lastVisit[i];
                while (link[join] != join)
                    join = link[join] = link[link[join]];
                lastVisit[i] = j;
                marks[join]--;
                paths++;
            }

            marks[j] += paths;
            if (Parent[j] >= 0)
            {
                link[j] = Parent[j];
                marks[Parent[j]] += marks[j];
            }
        }
    }
}
