namespace Pipm.LinearAlgebra.Ordering;

// A sleeper is a variable that counts in cliques and in its neighbours' degrees, but whose own list is not kept up and
// which cannot be a pivot. Nodes of later stages sleep. So do nodes with long lists, since reading such a list at each
// neighbour's elimination would take quadratic time.
internal sealed partial class GreedyElimination
{
    // A list is long when it exceeds both of these: a length that is cheap to read, and a multiple of the mean.
    private const int ShortList = 32;
    private const int LongListFactor = 2;

    // A node that no pivot has touched has no known clique, yet in A·Aᵀ most pairs of its neighbours are joined.
    private const float UntouchedFillShare = 0.35f;

    private readonly int[]? stages;
    private int[] sleepers = [];
    private int sleeperCount;
    private int stage;
    private long longList;
    private int nextReview;

    private bool IsDue(int node) => stages is null || stages[node] <= stage;

    private void QueueFirstVariables()
    {
        longList = Math.Max(ShortList, (long)LongListFactor * poolUsed / Math.Max(nodes.Length, 1));
        nextReview = nodes.Length / 2;
        float share = rule == PivotRule.Degree ? 1 : UntouchedFillShare;
        for (int i = 0; i < nodes.Length; i++)
        {
            if (nodes[i].Length <= longList && IsDue(i))
            {
                queue.Add(i, share * Score(nodes[i].Degree, 0, 1));
                continue;
            }

            if (sleeperCount == sleepers.Length)
                Array.Resize(ref sleepers, 2 * sleeperCount + 16);
            sleepers[sleeperCount++] = i;
            nodes[i].Role = Role.Sleeper;
        }
    }

    /// <summary>Whether a sleeper may now be a better pivot. Each cause can recur only a logarithmic number of times.</summary>
    private bool IsTimeToWake(int pivot) => pivot < 0 || nodes[pivot].Degree > longList || eliminated > nextReview;

    private int SharedSleepers(in Node clique)
    {
        int[] weights = this.weights;
        int shared = 0;
        foreach (int sleeper in pool.AsSpan(clique.Start, clique.Leading))
            shared += weights[sleeper] >>> 31;
        return shared;
    }

    private void WakeSleepers(int pivot, CancellationToken cancellation)
    {
        nextReview = eliminated + (nodes.Length - eliminated) / 2;
        if (pivot >= 0 && nodes[pivot].Degree > longList)
            longList = 2L * nodes[pivot].Degree;
        if (pivot < 0 && stages is not null)
        {
            stage = int.MaxValue;
            foreach (int sleeper in sleepers.AsSpan(0, sleeperCount))
                stage = Math.Min(stage, stages[sleeper]);
        }

        long meanLength = MeasureDueSleepers();
        if (meanLength < 0)
            return;
        if (pivot < 0)
            longList = Math.Max(longList, LongListFactor * meanLength);

        int woken = ChooseWoken();
        if (woken == 0)
            return;
        RebuildLists(members.AsSpan(0, woken));
        foreach (int variable in members.AsSpan(0, woken))
        {
            cancellation.ThrowIfCancellationRequested();
            QueueWoken(variable);
        }
    }

    /// <summary>Counts each sleeper's cliques into its tally, and returns the mean list length of those due, or -1.</summary>
    private long MeasureDueSleepers()
    {
        long total = 0, due = 0;
        foreach (int sleeper in sleepers.AsSpan(0, sleeperCount))
        {
            nodes[sleeper].Tally = 0;
            due += IsDue(sleeper) ? 1 : 0;
        }

        if (due == 0)
            return -1;
        foreach (ref Node clique in nodes.AsSpan())
        {
            if (clique.Role != Role.Clique || clique.Leading == 0)
                continue;
            if (clique.Length == 1)
            {
                clique.Role = Role.Gone;
                continue;
            }

            foreach (int sleeper in pool.AsSpan(clique.Start, clique.Leading))
                nodes[sleeper].Tally++;
        }

        foreach (int sleeper in sleepers.AsSpan(0, sleeperCount))
        {
            if (!IsDue(sleeper))
                continue;
            ref Node node = ref nodes[sleeper];
            Span<int> list = pool.AsSpan(node.Start, node.Length);
            node.Length = 0;
            foreach (int variable in list)
            {
                if (weights[variable] > 0)
                    list[node.Length++] = variable;
            }

            total += node.Length + node.Tally;
        }

        return total / due + 1;
    }

    /// <summary>Moves the due sleepers with short lists into <see cref="members"/> and returns their number.</summary>
    private int ChooseWoken()
    {
        int woken = 0, asleep = 0;
        foreach (int sleeper in sleepers.AsSpan(0, sleeperCount))
        {
            if (IsDue(sleeper) && nodes[sleeper].Length + nodes[sleeper].Tally <= longList)
                members[woken++] = sleeper;
            else
                sleepers[asleep++] = sleeper;
        }

        sleeperCount = asleep;
        return woken;
    }

    /// <summary>Gives the woken their cliques, and moves them out of the sleepers that lead each clique.</summary>
    private void RebuildLists(ReadOnlySpan<int> woken)
    {
        int total = 0;
        foreach (int variable in woken)
            total += nodes[variable].Length + nodes[variable].Tally;
        Allocate(total);
        foreach (int variable in woken)
        {
            ref Node node = ref nodes[variable];
            pool.AsSpan(node.Start, node.Length).CopyTo(pool.AsSpan(poolUsed + node.Tally));
            node.Role = Role.Variable;
            node.Start = poolUsed;
            node.Length += node.Tally;
            poolUsed += node.Length;
        }

        for (int index = 0; index < nodes.Length; index++)
        {
            ref Node clique = ref nodes[index];
            if (clique.Role != Role.Clique)
                continue;
            Span<int> list = pool.AsSpan(clique.Start, clique.Leading);
            for (int k = list.Length - 1; k >= 0; k--)
            {
                ref Node node = ref nodes[list[k]];
                if (node.Role == Role.Sleeper)
                    continue;
                pool[node.Start + node.Leading++] = index;
                clique.Leading--;
                (list[k], list[clique.Leading]) = (list[clique.Leading], list[k]);
            }
        }
    }

    /// <summary>Finds a woken variable's exact degree, and drops the neighbours that its cliques cover.</summary>
    private void QueueWoken(int variable)
    {
        ref Node node = ref nodes[variable];
        Span<int> list = pool.AsSpan(node.Start, node.Length);
        int now = node.Stamp = NextStamp(), degree = 0, joined = 0;
        foreach (int index in list[..node.Leading])
        {
            joined = Math.Max(joined, nodes[index].Degree - 1);
            foreach (int member in pool.AsSpan(nodes[index].Start, nodes[index].Length))
            {
                degree += nodes[member].Stamp == now ? 0 : weights[member];
                nodes[member].Stamp = now;
            }
        }

        node.Length = node.Leading;
        foreach (int neighbour in list[node.Leading..])
        {
            if (nodes[neighbour].Stamp == now)
                continue;
            degree += weights[neighbour];
            list[node.Length++] = neighbour;
        }

        node.Degree = degree;
        queue.Add(variable, Score(degree, joined, 1));
    }
}
