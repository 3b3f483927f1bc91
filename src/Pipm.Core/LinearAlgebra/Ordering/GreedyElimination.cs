using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.LinearAlgebra.Ordering;

/// <summary>
/// Approximate minimum fill on a quotient graph. An eliminated node becomes a <em>clique</em>, the list of
/// the variables that its elimination joined, so fill is never stored edge by edge. Variables with the same
/// neighbours are merged into one of greater weight. Cliques are exact, so the factor's size comes with the order.
/// </summary>
internal sealed partial class GreedyElimination
{
    /// <summary>The stage of a node that is not to be eliminated.</summary>
    public const int Never = int.MaxValue;

    private readonly Node[] _nodes;
    private readonly ScoreQueue _queue;
    private readonly int[] _permutation;
    private readonly int[]? _counts;

    // Per variable its weight, negated while it is in the pivot's clique, and 0 once it is merged or eliminated.
    private readonly int[] _weights;

    // The pivot's clique: active variables from the front, postponed variables from the back.
    private readonly int[] _members;
    private int _activeMembers;
    private int _postponedMembers;

    private int _eliminated;
    private int _stamp;
    private long _entries;
    private double _flops;
    private Action<OrderingProgress>? _progress;

    private GreedyElimination(SymmetricPattern graph, int[]? stages, int[]? counts)
    {
        int order = graph.Order;
        _stages = stages;
        _counts = counts;
        _nodes = new Node[order];
        _weights = new int[order];
        _members = new int[order];
        _inside = new int[order];
        _outside = new int[order];
        _touched = new int[order];
        _permutation = new int[counts?.Length ?? order];
        _hashHeads = new int[order];
        _queue = new ScoreQueue(order, (float)order * order);
        _poolUsed = graph.Entries;
        _pool = GC.AllocateUninitializedArray<int>(PoolSizeFor(_poolUsed));
        Array.Copy(graph.Index, _pool, _poolUsed);
        for (int i = 0; i < order; i++)
        {
            ref Node node = ref _nodes[i];
            node.Start = graph.Start[i];
            node.Length = node.Degree = graph.Start[i + 1] - node.Start;
            node.NextMerged = i;
            _weights[i] = 1;
        }
    }

    private enum Role : byte
    {
        Variable,
        Postponed,
        Clique,
        Gone,
    }

    /// <summary>An order of all nodes. It reports its <paramref name="progress"/> after each run of pivots.</summary>
    public static EliminationOrder Order(SymmetricPattern graph, Action<OrderingProgress>? progress, CancellationToken cancellation) =>
        new GreedyElimination(graph, null, null) { _progress = progress }.Run(cancellation);

    /// <summary>
    /// An order in which each node waits for all nodes of lower stages. <paramref name="counts"/> has an entry for
    /// each node whose stage is not <see cref="Never"/>, and receives the column counts in the order of elimination.
    /// </summary>
    public static EliminationOrder Order(SymmetricPattern graph, int[] stages, int[] counts, CancellationToken cancellation) =>
        new GreedyElimination(graph, stages, counts).Run(cancellation);

    private EliminationOrder Run(CancellationToken cancellation)
    {
        QueueFirstVariables();
        while (_eliminated < _permutation.Length)
        {
            cancellation.ThrowIfCancellationRequested();
            int pivot = _queue.Lowest();
            if (_postponedCount > 0 && IsReviewDue(pivot))
                ActivatePostponed(pivot, cancellation);
            else
                Eliminate(pivot);
        }

        return new EliminationOrder(_permutation, _entries, _flops);
    }

    private void Eliminate(int pivot)
    {
        _activeMembers = _postponedMembers = 0;
        int size = TakeNearPivots(TakePivot(pivot, size: 0));
        DequeueMembers();
        MeasureOverlaps();

        int beforeFollowers = _eliminated;
        PruneMembers(pivot);
        size -= _eliminated - beforeFollowers;
        CountColumns(beforeFollowers, size);
        MergeIndistinguishable();
        StoreClique(pivot, size);

        // The new clique will be a dense block of the factor, whatever comes next.
        _progress?.Invoke(new OrderingProgress(_entries + ((long)size * size / 2), _flops + ((double)size * size * size / 3)));
    }

    /// <summary>Puts a pivot in the order and its neighbours in the new clique. Returns the clique's new weight.</summary>
    private int TakePivot(int pivot, int size)
    {
        int first = _eliminated;
        _queue.Remove(pivot);
        Emit(pivot);
        size += GatherNeighbours(pivot);
        CountColumns(first, size);
        return size;
    }

    /// <summary>Counts the columns of the latest nodes of the order, below which lies a clique of this weight.</summary>
    private void CountColumns(int first, int size)
    {
        for (int k = first; k < _eliminated; k++)
        {
            int count = size + _eliminated - k;
            _counts?[k] = count;
            _entries += count;
            _flops += (double)count * count;
        }
    }

    /// <summary>Appends a variable and all that were merged into it to the order.</summary>
    private void Emit(int variable)
    {
        _weights[variable] = 0;
        _nodes[variable].Role = Role.Gone;
        int node = variable;
        do
        {
            _permutation[_eliminated++] = node;
            node = _nodes[node].NextMerged;
        }
        while (node != variable);
    }

    /// <summary>Collects the pivot's neighbours, absorbs its cliques, and returns the weight of those that are new members.</summary>
    private int GatherNeighbours(int pivot)
    {
        ref Node node = ref _nodes[pivot];
        int size = Gather(_pool.AsSpan(node.Start + node.Leading, node.Length - node.Leading));
        foreach (int index in _pool.AsSpan(node.Start, node.Leading))
        {
            ref Node clique = ref _nodes[index];
            if (clique.Role != Role.Clique)
                continue;
            size += Gather(_pool.AsSpan(clique.Start, clique.Length));
            clique.Role = Role.Gone;
        }

        return size;
    }

    private int Gather(ReadOnlySpan<int> variables)
    {
        int[] weights = _weights;
        int size = 0;
        foreach (int variable in variables)
        {
            int weight = weights[variable];
            if (weight <= 0)
                continue;
            weights[variable] = -weight;
            size += weight;
            if (_nodes[variable].Role == Role.Postponed)
                _members[^++_postponedMembers] = variable;
            else
                _members[_activeMembers++] = variable;
        }

        return size;
    }

    /// <summary>Takes the members out of the queue until they have new scores, and drops those that were pivots.</summary>
    private void DequeueMembers()
    {
        int remaining = 0;
        foreach (int member in _members.AsSpan(0, _activeMembers))
        {
            if (_weights[member] == 0)
                continue;
            _queue.Remove(member);
            _members[remaining++] = member;
        }

        _activeMembers = remaining;
    }

    /// <summary>Keeps the clique under the pivot's number and queues its members with their new scores.</summary>
    private void StoreClique(int pivot, int size)
    {
        Span<int> list = Allocate(_postponedMembers + _activeMembers);
        int length = 0, left = _nodes.Length - _eliminated;
        foreach (int postponed in _members.AsSpan(_members.Length - _postponedMembers))
        {
            _weights[postponed] = -_weights[postponed];
            list[length++] = postponed;
        }

        foreach (int member in _members.AsSpan(0, _activeMembers))
        {
            int weight = -_weights[member];
            if (weight == 0)
                continue;
            _weights[member] = weight;
            list[length++] = member;
            int degree = _nodes[member].Degree = Math.Min(_nodes[member].Degree + size, left) - weight;
            _queue.Add(member, Score(degree, size - weight, weight));
        }

        ref Node clique = ref _nodes[pivot];
        clique.Role = Role.Clique;
        clique.Start = _poolUsed;
        clique.Length = length;
        clique.Leading = _postponedMembers;
        clique.Degree = size;
        _poolUsed += length;
    }

    /// <summary>
    /// The pairs of a variable's neighbours that are not among the <paramref name="joined"/> in its newest clique, over the square
    /// root of the number of nodes that it stands for.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Score(int degree, int joined, int weight) =>
        (float)(degree - joined) * Math.Max(degree + joined - 1, 0) / MathF.Sqrt(weight);

    private int NextStamp()
    {
        if (_stamp == int.MaxValue)
        {
            foreach (ref Node node in _nodes.AsSpan())
                node.Stamp = 0;
            _stamp = 0;
        }

        return ++_stamp;
    }

    private struct Node
    {
        /// <summary>Where its list lies in the pool.</summary>
        public int Start, Length;

        /// <summary>How many entries lead the list: a variable's cliques, or a clique's postponed variables.</summary>
        public int Leading;

        /// <summary>A bound on the weight of a variable's neighbours, or the weight of a clique.</summary>
        public int Degree;

        /// <summary>A hash of a member's list during a pivot; a postponed variable's number of cliques while it is reviewed.</summary>
        public int Tally;

        public int Stamp;

        /// <summary>The ring of the nodes that one variable stands for.</summary>
        public int NextMerged;

        public Role Role;
    }
}
