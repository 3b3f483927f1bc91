namespace Pipm.LinearAlgebra.Sparse;

/// <summary>
/// Shares a forest among threads. Cheap subtrees are whole tasks and come first; each node above them is a task of its own,
/// the deepest first so that branches advance side by side. A task depends only on earlier ones.
/// </summary>
internal sealed class TreeSchedule
{
    // Threads are used only if the longest chain of dependent work is at most this part of the whole.
    private const double MaxCriticalShare = 0.7;

    /// <summary>Task t is the nodes From[t] to To[t] − 1.</summary>
    public readonly int[] From, To;

    /// <summary>How many of the first tasks are whole subtrees, which depend on no other.</summary>
    public readonly int Independent;

    public readonly bool IsWorthSharing;

    /// <param name="parent">A forest in postorder.</param>
    /// <param name="delay">For each node, the part of its work that cannot overlap with its children's.</param>
    /// <param name="parts">A subtree is cheap if it is at most one part in this many.</param>
    public TreeSchedule(int[] parent, double[] work, double[] delay, int parts)
    {
        int count = parent.Length;
        var subtree = new double[count];
        double total = 0;
        for (int k = 0; k < count; k++)
        {
            total += work[k];
            subtree[k] += work[k];
            if (parent[k] >= 0)
                subtree[parent[k]] += subtree[k];
        }

        double grain = total / parts, gathered = 0;
        List<int> from = [], to = [], upper = [];
        for (int k = 0, first = 0; k < count; k++)
        {
            if (subtree[k] > grain)
            {
                upper.Add(k);
                first = k + 1;
                continue;
            }

            gathered += work[k];
            bool endsSubtree = parent[k] < 0 || subtree[parent[k]] > grain;
            if (endsSubtree && (gathered > grain / 2 || k + 1 == count || subtree[k + 1] > grain))
            {
                from.Add(first);
                to.Add(k + 1);
                (first, gathered) = (k + 1, 0);
            }
        }

        Independent = from.Count;
        var toRoot = new double[count];
        double critical = 0;
        for (int u = upper.Count - 1; u >= 0; u--)
        {
            int k = upper[u];
            toRoot[k] = delay[k] + (parent[k] < 0 ? 0 : toRoot[parent[k]]);
            critical = Math.Max(critical, toRoot[k]);
        }

        IsWorthSharing = critical <= MaxCriticalShare * total;
        upper.Sort((a, b) => toRoot[a] != toRoot[b] ? toRoot[b].CompareTo(toRoot[a]) : a - b);
        foreach (int node in upper)
        {
            from.Add(node);
            to.Add(node + 1);
        }

        (From, To) = (from.ToArray(), to.ToArray());
    }
}
