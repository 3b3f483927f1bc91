namespace Pipm.LinearAlgebra.Sparse.Symbolic;

/// <summary>
/// Turns a tall elimination tree, such as a multi-period model gives, into two branches that threads can take side by side.
/// Any clique of the filled graph may be eliminated last without more fill (Liu, 1988), so the one halfway down becomes the root.
/// </summary>
internal static class TreeRotation
{
    // A smaller factor fits one core's cache, and is not shared.
    private const long LeastEntries = 1 << 17;

    // What an entry of L costs in the solves of an iteration, in flops of the factorization.
    private const double EntryWork = 300;

    // The stem, the path above the new root, must be this share of the work, or there is little to gain.
    private const double LeastStemShare = 0.15;

    // The new root stays on one thread, so it must be light beside the stem.
    private const double MostRootShare = 0.25;

    // A stem of longer columns is shared as it is, like a pipeline.
    private const int LongestStemColumn = 256;

    /// <summary>The order of elimination for the new tree, or null if the tree is better left as it is.</summary>
    public static int[]? Balance(SymmetricPattern graph, EliminationTree tree)
    {
        long entries = 0;
        foreach (int below in tree.Below)
            entries += below + 1;
        if (entries < LeastEntries)
            return null;

        int middle = FindMiddle(tree, out double total);
        double stem = 0, root = 0;
        for (int j = tree.Parent[middle]; j >= 0; j = tree.Parent[j])
            stem += tree.Below[j] <= LongestStemColumn ? Work(tree.Below[j]) : 0;
        for (int below = 0; below < tree.Below[middle]; below++)
            root += Work(below);
        return stem >= LeastStemShare * total && root <= MostRootShare * stem ? RootAbove(middle, graph, tree) : null;
    }

    private static double Work(int below) => (below + 1) * (below + 1 + EntryWork);

    /// <summary>The column with the heaviest subtree that is at most half of the work.</summary>
    private static int FindMiddle(EliminationTree tree, out double total)
    {
        int[] parent = tree.Parent;
        var subtree = new double[parent.Length];
        total = 0;
        for (int j = 0; j < parent.Length; j++)
        {
            subtree[j] += Work(tree.Below[j]);
            (parent[j] < 0 ? ref total : ref subtree[parent[j]]) += subtree[j];
        }

        int middle = 0;
        for (int j = 1; j < parent.Length; j++)
        {
            if (subtree[j] > subtree[middle] && subtree[j] <= total / 2)
                middle = j;
        }

        return middle;
    }

    /// <summary>
    /// Each ancestor of <paramref name="middle"/> is in an unbroken run of the cliques on the path up from there. Eliminating
    /// first those whose run starts highest walks the path downwards, and joins only nodes that share a clique.
    /// </summary>
    private static int[] RootAbove(int middle, SymmetricPattern graph, EliminationTree tree)
    {
        int[] parent = tree.Parent, node = tree.Node, order = new int[node.Length];
        List<int> path = [];
        for (int j = middle; j >= 0; j = parent[j])
            path.Add(j);

        // For each node of the graph, the step of the path from which it hangs.
        var step = new int[node.Length];
        int offPath = node.Length - path.Count + 1;
        for (int j = node.Length - 1, next = path.Count - 1, place = offPath; j >= 0; j--)
        {
            bool onPath = next >= 0 && j == path[next];
            step[node[j]] = onPath ? next-- : parent[j] < 0 ? int.MaxValue : step[node[parent[j]]];
            if (!onPath || j == middle)
                order[--place] = node[j];
        }

        var runStart = new int[path.Count - 1];
        for (int k = 1; k < path.Count; k++)
        {
            int ancestor = node[path[k]], lowest = k;
            foreach (int neighbour in graph.Index.AsSpan(graph.Start[ancestor]..graph.Start[ancestor + 1]))
                lowest = Math.Min(lowest, step[neighbour]);
            runStart[k - 1] = path.Count - 1 - lowest;
        }

        foreach (int k in new Buckets(runStart, runStart.Length, path.Count).Items)
            order[offPath++] = node[path[k + 1]];
        return order;
    }
}
