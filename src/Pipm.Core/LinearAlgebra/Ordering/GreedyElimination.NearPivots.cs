using static Pipm.LinearAlgebra.Ordering.OrderingTuning.Greedy;

namespace Pipm.LinearAlgebra.Ordering;

// Most of the work on a dense graph goes into runs of pivots that each add a few members to one large clique, since each has all
// members' lists read again. Such a run is taken together, on the scores from before it.
internal sealed partial class GreedyElimination
{
    /// <summary>Takes the next pivots too while they lie in the new clique and hardly widen it. Returns its new weight.</summary>
    private int TakeNearPivots(int size)
    {
        int room = (int)(NearShare * size);
        while (room > 0 && _queue.Lowest() is >= 0 and int next && _weights[next] < 0 && HasFewNewNeighbours(next, room))
        {
            int before = size + _weights[next];
            size = TakePivot(next, before);
            room -= size - before;
        }

        return size;
    }

    /// <summary>A neighbour in several of the variable's cliques counts once for each.</summary>
    private bool HasFewNewNeighbours(int variable, int most)
    {
        ref Node node = ref _nodes[variable];
        int weight = WeightOutside(_pool.AsSpan(node.Start + node.Leading, node.Length - node.Leading));
        foreach (int index in _pool.AsSpan(node.Start, node.Leading))
        {
            if (weight > most)
                break;
            ref Node clique = ref _nodes[index];
            weight += clique.Role == Role.Clique ? WeightOutside(_pool.AsSpan(clique.Start, clique.Length)) : 0;
        }

        return weight <= most;
    }

    private int WeightOutside(ReadOnlySpan<int> variables)
    {
        int[] weights = _weights;
        int sum = 0;
        foreach (int variable in variables)
            sum += Math.Max(weights[variable], 0);
        return sum;
    }
}
