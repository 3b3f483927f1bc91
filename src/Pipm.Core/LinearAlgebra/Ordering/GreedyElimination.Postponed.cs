using static Pipm.LinearAlgebra.Ordering.OrderingTuning.Greedy;

namespace Pipm.LinearAlgebra.Ordering;

// A postponed variable counts in cliques and in its neighbours' degrees, but its own list is not kept up and
// it cannot be a pivot. Nodes of later stages are postponed. So are nodes with long lists, since reading such a list at each
// neighbour's elimination would take quadratic time.
internal sealed partial class GreedyElimination
{
    private readonly int[]? _stages;
    private int[] _postponed = [];
    private int _postponedCount;
    private int _stage;
    private long _longList;
    private int _nextReview;

    private bool IsDue(int node) => _stages is null || _stages[node] <= _stage;

    private void QueueFirstVariables()
    {
        _longList = Math.Max(ShortList, (long)LongListFactor * _poolUsed / Math.Max(_nodes.Length, 1));
        _nextReview = _nodes.Length / 2;
        for (int i = 0; i < _nodes.Length; i++)
        {
            if (_nodes[i].Length <= _longList && IsDue(i))
            {
                _queue.Add(i, UntouchedFillShare * Score(_nodes[i].Degree, 0, 1));
                continue;
            }

            if (_postponedCount == _postponed.Length)
                Array.Resize(ref _postponed, 2 * _postponedCount + 16);
            _postponed[_postponedCount++] = i;
            _nodes[i].Role = Role.Postponed;
        }
    }

    /// <summary>Whether a postponed variable may now be a better pivot. Each cause can recur only a logarithmic number of times.</summary>
    private bool IsReviewDue(int pivot) => pivot < 0 || _nodes[pivot].Degree > _longList || _eliminated > _nextReview;

    private int SharedPostponed(in Node clique)
    {
        int[] weights = _weights;
        int shared = 0;
        foreach (int postponed in _pool.AsSpan(clique.Start, clique.Leading))
            shared += weights[postponed] >>> 31;
        return shared;
    }

    private void ActivatePostponed(int pivot, CancellationToken cancellation)
    {
        _nextReview = _eliminated + (_nodes.Length - _eliminated) / 2;
        if (pivot >= 0 && _nodes[pivot].Degree > _longList)
            _longList = 2L * _nodes[pivot].Degree;
        if (pivot < 0 && _stages is not null)
        {
            _stage = int.MaxValue;
            foreach (int postponed in _postponed.AsSpan(0, _postponedCount))
                _stage = Math.Min(_stage, _stages[postponed]);
        }

        long meanLength = MeasureDuePostponed();
        if (meanLength < 0)
            return;
        if (pivot < 0)
            _longList = Math.Max(_longList, LongListFactor * meanLength);

        int activated = ChooseActivated();
        if (activated == 0)
            return;
        RebuildLists(_members.AsSpan(0, activated));
        foreach (int variable in _members.AsSpan(0, activated))
        {
            cancellation.ThrowIfCancellationRequested();
            QueueActivated(variable);
        }
    }

    /// <summary>Counts each postponed variable's cliques into its tally, and returns the mean list length of those due, or -1.</summary>
    private long MeasureDuePostponed()
    {
        long total = 0, due = 0;
        foreach (int postponed in _postponed.AsSpan(0, _postponedCount))
        {
            _nodes[postponed].Tally = 0;
            due += IsDue(postponed) ? 1 : 0;
        }

        if (due == 0)
            return -1;
        foreach (ref Node clique in _nodes.AsSpan())
        {
            if (clique.Role != Role.Clique || clique.Leading == 0)
                continue;
            if (clique.Length == 1)
            {
                clique.Role = Role.Gone;
                continue;
            }

            foreach (int postponed in _pool.AsSpan(clique.Start, clique.Leading))
                _nodes[postponed].Tally++;
        }

        foreach (int postponed in _postponed.AsSpan(0, _postponedCount))
        {
            if (!IsDue(postponed))
                continue;
            ref Node node = ref _nodes[postponed];
            Span<int> list = _pool.AsSpan(node.Start, node.Length);
            node.Length = 0;
            foreach (int variable in list)
            {
                if (_weights[variable] > 0)
                    list[node.Length++] = variable;
            }

            total += node.Length + node.Tally;
        }

        return total / due + 1;
    }

    /// <summary>Moves the due postponed variables with short lists into <see cref="_members"/> and returns their number.</summary>
    private int ChooseActivated()
    {
        int activated = 0, remaining = 0;
        foreach (int postponed in _postponed.AsSpan(0, _postponedCount))
        {
            if (IsDue(postponed) && _nodes[postponed].Length + _nodes[postponed].Tally <= _longList)
                _members[activated++] = postponed;
            else
                _postponed[remaining++] = postponed;
        }

        _postponedCount = remaining;
        return activated;
    }

    /// <summary>Gives the activated variables their cliques, and moves them out of the postponed variables that lead each clique.</summary>
    private void RebuildLists(ReadOnlySpan<int> activated)
    {
        int total = 0;
        foreach (int variable in activated)
            total += _nodes[variable].Length + _nodes[variable].Tally;
        Allocate(total);
        foreach (int variable in activated)
        {
            ref Node node = ref _nodes[variable];
            _pool.AsSpan(node.Start, node.Length).CopyTo(_pool.AsSpan(_poolUsed + node.Tally));
            node.Role = Role.Variable;
            node.Start = _poolUsed;
            node.Length += node.Tally;
            _poolUsed += node.Length;
        }

        for (int index = 0; index < _nodes.Length; index++)
        {
            ref Node clique = ref _nodes[index];
            if (clique.Role != Role.Clique)
                continue;
            Span<int> list = _pool.AsSpan(clique.Start, clique.Leading);
            for (int k = list.Length - 1; k >= 0; k--)
            {
                ref Node node = ref _nodes[list[k]];
                if (node.Role == Role.Postponed)
                    continue;
                _pool[node.Start + node.Leading++] = index;
                clique.Leading--;
                (list[k], list[clique.Leading]) = (list[clique.Leading], list[k]);
            }
        }
    }

    /// <summary>Finds an activated variable's exact degree, and drops the neighbours that its cliques cover.</summary>
    private void QueueActivated(int variable)
    {
        ref Node node = ref _nodes[variable];
        Span<int> list = _pool.AsSpan(node.Start, node.Length);
        int now = node.Stamp = NextStamp(), degree = 0, joined = 0;
        foreach (int index in list[..node.Leading])
        {
            joined = Math.Max(joined, _nodes[index].Degree - 1);
            foreach (int member in _pool.AsSpan(_nodes[index].Start, _nodes[index].Length))
            {
                degree += _nodes[member].Stamp == now ? 0 : _weights[member];
                _nodes[member].Stamp = now;
            }
        }

        node.Length = node.Leading;
        foreach (int neighbour in list[node.Leading..])
        {
            if (_nodes[neighbour].Stamp == now)
                continue;
            degree += _weights[neighbour];
            list[node.Length++] = neighbour;
        }

        node.Degree = degree;
        _queue.Add(variable, Score(degree, joined, 1));
    }
}
