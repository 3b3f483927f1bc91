using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.LinearAlgebra.Ordering;

/// <summary>
/// Approximate minimum degree or fill on a quotient graph. An eliminated node becomes a <em>clique</em>, the list of
/// the variables that its elimination joined, so fill is never stored edge by edge. Variables with the same
/// neighbours are merged into one of greater weight. Cliques are exact, so the factor's size comes with the order.
/// </summary>
internal sealed partial class GreedyElimination
{
    /// <summary>The stage of a node that is not to be eliminated.</summary>
    public const int Never = int.MaxValue;

    private readonly Node[] nodes;
    private readonly PivotRule rule;
    private readonly ScoreQueue queue;
    private readonly int[] permutation;
    private readonly int[]? counts;

    // Per variable its weight, negated while it is in the pivot's clique, and 0 once it is merged or eliminated.
    private readonly int[] weights;

    // The pivot's clique: awake variables from the front, sleepers from the back.
    private readonly int[] members;
    private int awakeMembers;
    private int sleepingMembers;

    private int eliminated;
    private int stamp;
    private long entries;
    private double flops;

    private GreedyElimination(SymmetricPattern graph, PivotRule rule, int[]? stages, int[]? counts)
    {
        int order = graph.Order;
        this.rule = rule;
        this.stages = stages;
        this.counts = counts;
        nodes = new Node[order];
        weights = new int[order];
        members = new int[order];
        inside = new int[order];
        outside = new int[order];
        touched = new int[order];
        permutation = new int[counts?.Length ?? order];
        twinHeads = new int[order];
        queue = new ScoreQueue(order, rule == PivotRule.Degree ? order : (float)order * order);
        poolUsed = graph.Entries;
        pool = GC.AllocateUninitializedArray<int>(PoolSizeFor(poolUsed));
        Array.Copy(graph.Index, pool, poolUsed);
        for (int i = 0; i < order; i++)
        {
            ref Node node = ref nodes[i];
            node.Start = graph.Start[i];
            node.Length = node.Degree = graph.Start[i + 1] - node.Start;
            node.NextMerged = i;
            weights[i] = 1;
        }
    }

    private enum Role : byte
    {
        Variable,
        Sleeper,
        Clique,
        Gone,
    }

    public static EliminationOrder Order(SymmetricPattern graph, PivotRule rule, CancellationToken cancellation) =>
        new GreedyElimination(graph, rule, null, null).Run(cancellation);

    /// <summary>
    /// An order in which each node waits for all nodes of lower stages. <paramref name="counts"/> has an entry for
    /// each node whose stage is not <see cref="Never"/>, and receives the column counts in the order of elimination.
    /// </summary>
    public static EliminationOrder Order(SymmetricPattern graph, PivotRule rule, int[] stages, int[] counts, CancellationToken cancellation) =>
        new GreedyElimination(graph, rule, stages, counts).Run(cancellation);

    private EliminationOrder Run(CancellationToken cancellation)
    {
        QueueFirstVariables();
        while (eliminated < permutation.Length)
        {
            cancellation.ThrowIfCancellationRequested();
            int pivot = queue.Lowest();
            if (sleeperCount > 0 && IsTimeToWake(pivot))
                WakeSleepers(pivot, cancellation);
            else
                Eliminate(pivot);
        }

        return new EliminationOrder(permutation, entries, flops);
    }

    private void Eliminate(int pivot)
    {
        queue.Remove(pivot);
        int first = eliminated;
        Emit(pivot);
        int size = GatherClique(pivot);
        MeasureOverlaps();
        int beforeFollowers = eliminated;
        PruneMembers(pivot);
        size -= eliminated - beforeFollowers;
        MergeTwins();
        StoreClique(pivot, size);
        for (int k = first; k < eliminated; k++)
        {
            int count = size + eliminated - k;
            counts?[k] = count;
            entries += count;
            flops += (double)count * count;
        }
    }

    /// <summary>Appends a variable and all that were merged into it to the order.</summary>
    private void Emit(int variable)
    {
        weights[variable] = 0;
        nodes[variable].Role = Role.Gone;
        int node = variable;
        do
        {
            permutation[eliminated++] = node;
            node = nodes[node].NextMerged;
        }
        while (node != variable);
    }

    /// <summary>Collects the pivot's neighbours, absorbs its cliques, and returns the neighbours' weight.</summary>
    private int GatherClique(int pivot)
    {
        awakeMembers = sleepingMembers = 0;
        ref Node node = ref nodes[pivot];
        int size = Gather(pool.AsSpan(node.Start + node.Leading, node.Length - node.Leading));
        foreach (int index in pool.AsSpan(node.Start, node.Leading))
        {
            ref Node clique = ref nodes[index];
            if (clique.Role != Role.Clique)
                continue;
            size += Gather(pool.AsSpan(clique.Start, clique.Length));
            clique.Role = Role.Gone;
        }

        return size;
    }

    private int Gather(ReadOnlySpan<int> variables)
    {
        int[] weights = this.weights;
        int size = 0;
        foreach (int variable in variables)
        {
            int weight = weights[variable];
            if (weight <= 0)
                continue;
            weights[variable] = -weight;
            size += weight;
            if (nodes[variable].Role == Role.Sleeper)
            {
                members[^++sleepingMembers] = variable;
            }
            else
            {
                members[awakeMembers++] = variable;
                queue.Remove(variable);
            }
        }

        return size;
    }

    /// <summary>Keeps the clique under the pivot's number and queues its members with their new scores.</summary>
    private void StoreClique(int pivot, int size)
    {
        Span<int> list = Allocate(sleepingMembers + awakeMembers);
        int length = 0, left = nodes.Length - eliminated;
        foreach (int sleeper in members.AsSpan(members.Length - sleepingMembers))
        {
            weights[sleeper] = -weights[sleeper];
            list[length++] = sleeper;
        }

        foreach (int member in members.AsSpan(0, awakeMembers))
        {
            int weight = -weights[member];
            if (weight == 0)
                continue;
            weights[member] = weight;
            list[length++] = member;
            int degree = nodes[member].Degree = Math.Min(nodes[member].Degree + size, left) - weight;
            queue.Add(member, Score(degree, size - weight, weight));
        }

        ref Node clique = ref nodes[pivot];
        clique.Role = Role.Clique;
        clique.Start = poolUsed;
        clique.Length = length;
        clique.Leading = sleepingMembers;
        clique.Degree = size;
        poolUsed += length;
    }

    /// <summary>The score of a variable with <paramref name="joined"/> of its neighbours in one clique.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Score(int degree, int joined, int weight)
    {
        if (rule == PivotRule.Degree)
            return degree;
        float fill = (float)(degree - joined) * Math.Max(degree + joined - 1, 0);
        return fill / (rule == PivotRule.MeanFill ? weight : MathF.Sqrt(weight));
    }

    private int NextStamp()
    {
        if (stamp == int.MaxValue)
        {
            foreach (ref Node node in nodes.AsSpan())
                node.Stamp = 0;
            stamp = 0;
        }

        return ++stamp;
    }

    private struct Node
    {
        /// <summary>Where its list lies in the pool.</summary>
        public int Start, Length;

        /// <summary>How many entries lead the list: a variable's cliques, or a clique's sleepers.</summary>
        public int Leading;

        /// <summary>A bound on the weight of a variable's neighbours, or the weight of a clique.</summary>
        public int Degree;

        /// <summary>A hash of a member's list during a pivot; a sleeper's number of cliques while it is reviewed.</summary>
        public int Tally;

        public int Stamp;

        /// <summary>The ring of the nodes that one variable stands for.</summary>
        public int NextMerged;

        public Role Role;
    }
}
