namespace Pipm.LinearAlgebra.Sparse.Symbolic;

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

    /// <summary>
    /// Row i of the factor is the union of the tree paths up to i from its leaves, which are
    /// Leaves[LeafStart[i]] to Leaves[LeafStart[i + 1] − 1], rising. They are far fewer than its entries.
    /// </summary>
    public readonly int[] LeafStart, Leaves;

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
        int[] leafRows = CountBelow(graph, position, cancellation, out int[] leafColumns, out int count);
        var byRow = new Buckets(leafRows, count, order);
        (LeafStart, Leaves) = (byRow.Start, byRow.Items);
        for (int p = 0; p < count; p++)
            Leaves[p] = leafColumns[Leaves[p]];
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
        int[] shortcut = new int[graph.Order], earlier = new int[graph.Order];
        for (int k = 0; k < parent.Length; k++)
        {
            if ((k & CancellationMask) == 0)
                cancellation.ThrowIfCancellationRequested();
            parent[k] = -1;
            shortcut[k] = k;

            // Whether a neighbour comes earlier is a coin toss to the branch predictor, so it is settled by arithmetic.
            int count = 0;
            foreach (int neighbour in index.AsSpan(start[permutation[k]]..start[permutation[k] + 1]))
                count += ((earlier[count] = position[neighbour]) - k) >>> 31;
            foreach (int from in earlier.AsSpan(0, count))
            {
                // Every column on the way gets a shortcut to k. A root points to itself, and k becomes its parent.
                for (int j = from, next; (next = shortcut[j]) != k; j = next)
                {
                    shortcut[j] = k;
                    if (next == j)
                        parent[j] = k;
                }
            }
        }

        return parent;
    }

    /// <summary>
    /// Marking +1 at each leaf of a row, and −1 where its path joins that of the leaf before (the first one joins at the row),
    /// makes a column's count the sum of the marks in its subtree. Returns the row of each leaf found.
    /// </summary>
    private int[] CountBelow(SymmetricPattern graph, int[] position, CancellationToken cancellation, out int[] leafColumns, out int count)
    {
        int[] start = graph.Start, index = graph.Index, marks = Below;
        int order = marks.Length;
        int[] link = new int[order];
        int[] lastLeaf = new int[order];
        int[] descendants = new int[order];
        int[] rows = new int[2 * order];
        int[] columns = new int[2 * order];
        for (int k = 0; k < order; k++)
            (link[k], lastLeaf[k]) = (k, -1);

        int found = 0;
        for (int j = 0; j < order; j++)
        {
            if ((j & CancellationMask) == 0)
                cancellation.ThrowIfCancellationRequested();
            if (rows.Length - found < order)
            {
                Array.Resize(ref rows, (int)Math.Min(Array.MaxLength, 2L * rows.Length));
                Array.Resize(ref columns, rows.Length);
            }

            // Column j is a leaf of a later row that has had no leaf in j's subtree.
            int from = found, subtreeStart = j - descendants[j];
            foreach (int neighbour in index.AsSpan(start[Node[j]]..start[Node[j] + 1]))
            {
                int i = rows[found] = position[neighbour];
                found += ((j - i) & (lastLeaf[i] - subtreeStart)) >>> 31;
            }

            marks[j] += found - from;
            for (int p = from; p < found; p++)
            {
                // Finished columns link to their parents, so the first unfinished ancestor is the common one.
                int i = rows[p], join = lastLeaf[i] < 0 ? i : lastLeaf[i];
                while (link[join] != join)
                    join = link[join] = link[link[join]];
                lastLeaf[i] = columns[p] = j;
                marks[join]--;
            }

            if (Parent[j] >= 0)
            {
                link[j] = Parent[j];
                marks[Parent[j]] += marks[j];
                descendants[Parent[j]] += descendants[j] + 1;
            }
        }

        (leafColumns, count) = (columns, found);
        return rows;
    }
}
