namespace Pipm.LinearAlgebra.Sparse.Symbolic;

/// <summary>
/// Shares a forest among threads. Subtrees that are cheap, or would gain nothing from a second thread, are whole tasks and come
/// first; each node above them is a task of its own, the deepest first so that branches advance side by side.
/// A task depends only on earlier ones.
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
        double total = 0;
        foreach (double own in work)
            total += own;

        // A subtree's span is the least time that it takes, whole or shared.
        double grain = total / parts, critical = 0;
        double[] subtree = new double[count], span = new double[count];
        var isUpper = new bool[count];
        for (int k = 0; k < count; k++)
        {
            subtree[k] += work[k];
            isUpper[k] |= subtree[k] > grain && span[k] + delay[k] < MaxCriticalShare * subtree[k];
            span[k] = Math.Min(span[k] + delay[k], subtree[k]);
            critical = Math.Max(critical, span[k]);
            if (parent[k] < 0)
                continue;
            subtree[parent[k]] += subtree[k];
            span[parent[k]] = Math.Max(span[parent[k]], span[k]);
            isUpper[parent[k]] |= isUpper[k];
        }

        IsWorthSharing = critical <= MaxCriticalShare * total;
        List<(int From, int To, double Urgency)> tasks = GatherSubtrees(parent, work, isUpper, grain);
        Independent = tasks.Count;
        var toRoot = new double[count];
        for (int k = count - 1; k >= 0; k--)
        {
            toRoot[k] = delay[k] + (parent[k] < 0 ? 0 : toRoot[parent[k]]);
            if (isUpper[k])
                tasks.Add((k, k + 1, toRoot[k]));
        }

        var mostUrgentFirst = Comparer<(int From, int To, double Urgency)>.Create(
            (a, b) => a.Urgency != b.Urgency ? b.Urgency.CompareTo(a.Urgency) : a.From - b.From);
        tasks.Sort(0, Independent, mostUrgentFirst);
        tasks.Sort(Independent, tasks.Count - Independent, mostUrgentFirst);
        (From, To) = ([.. tasks.ConvertAll(task => task.From)], [.. tasks.ConvertAll(task => task.To)]);
    }

    /// <summary>Joins small neighbouring subtrees. A long task is urgent, or it would be left running alone.</summary>
    private static List<(int From, int To, double Urgency)> GatherSubtrees(int[] parent, double[] work, bool[] isUpper, double grain)
    {
        List<(int, int, double)> tasks = [];
        double gathered = 0;
        for (int k = 0, first = 0; k < parent.Length; k++)
        {
            if (isUpper[k])
            {
                first = k + 1;
                continue;
            }

            gathered += work[k];
            bool endsSubtree = parent[k] < 0 || isUpper[parent[k]];
            if (endsSubtree && (gathered > grain / 2 || k + 1 == parent.Length || isUpper[k + 1]))
            {
                tasks.Add((first, k + 1, Math.Floor(gathered / (2 * grain))));
                (first, gathered) = (k + 1, 0);
            }
        }

        return tasks;
    }
}
