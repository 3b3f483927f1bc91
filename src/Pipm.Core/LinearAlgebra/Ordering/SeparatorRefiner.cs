using static Pipm.LinearAlgebra.Ordering.OrderingTuning.Separators;

namespace Pipm.LinearAlgebra.Ordering;

/// <summary>Where a node lies. No edge joins the left and the right.</summary>
internal enum Side : byte
{
    Left,
    Right,
    Separator,
}

/// <summary>
/// Improves a vertex separator by local search after Fiduccia and Mattheyses. A sweep moves separator nodes to one
/// side, which draws their neighbours on the other side into the separator, and then goes back to the best state seen.
/// </summary>
internal sealed class SeparatorRefiner(int capacity, double largestShare, SeededRandom random)
{
    private readonly GainHeap _heap = new(capacity);

    // The separator at a sweep's start and then the nodes drawn in, and the nodes moved out; each in order.
    private readonly int[] _drawn = new int[capacity];
    private readonly int[] _moved = new int[capacity];
    private readonly int[] _weights = new int[3];
    private int _drawnCount;

    /// <summary>Returns the separator's cost: its weight over the share of all pairs of nodes that it parts.</summary>
    public double Refine(WeightedGraph graph, Side[] sides)
    {
        Array.Clear(_weights);
        _drawnCount = 0;
        for (int node = 0; node < graph.Order; node++)
        {
            _weights[(int)sides[node]] += graph.NodeWeights[node];
            if (sides[node] == Side.Separator)
                _drawn[_drawnCount++] = node;
        }

        Side target = _weights[0] < _weights[1] ? Side.Left : Side.Right;
        for (int sweep = 0, failures = 0; sweep < MostSweeps && failures < 2; sweep++, target ^= Side.Right)
            failures = Sweep(graph, sides, target) ? 0 : failures + 1;
        return Cost(_weights[0], _weights[1], _weights[2]);
    }

    private double Cost(int left, int right, int separator)
    {
        double total = (double)left + right + separator, excess = Math.Max(left, right) / (left + right + 1.0) - largestShare;
        return (separator + 1) * total * total / (4 * (left + 1.0) * (right + 1.0)) + ExcessPenalty * total * Math.Max(0, excess);
    }

    private bool Sweep(WeightedGraph graph, Side[] sides, Side target)
    {
        Side other = target ^ Side.Right;
        int[] nodeWeights = graph.NodeWeights;
        QueueSeparator(graph, sides, other);
        int near = _weights[(int)target], far = _weights[(int)other], separator = _weights[2];
        int movedCount = 0, bestMoved = 0, bestDrawn = _drawnCount, mostIdleMoves = Math.Min(MostIdleMoves, 3 * _drawnCount);
        double best = Cost(near, far, separator);
        while (_heap.Count > 0 && movedCount - bestMoved < mostIdleMoves)
        {
            int node = _moved[movedCount++] = _heap.TakeBest();
            sides[node] = target;
            near += nodeWeights[node];
            separator -= nodeWeights[node];
            foreach (int neighbour in graph.Neighbours(node))
            {
                if (sides[neighbour] != other)
                    continue;
                DrawIn(graph, sides, neighbour, other);
                far -= nodeWeights[neighbour];
                separator += nodeWeights[neighbour];
            }

            double cost = Cost(near, far, separator);
            if (cost < best)
            {
                (best, bestMoved, bestDrawn) = (cost, movedCount, _drawnCount);
                (_weights[(int)target], _weights[(int)other], _weights[2]) = (near, far, separator);
            }
            else if (near > largestShare * (near + far) || cost > MostWorsening * (best + SmallSeparator))
            {
                break;
            }
        }

        foreach (int node in _moved.AsSpan(bestMoved..movedCount))
            sides[node] = Side.Separator;
        foreach (int node in _drawn.AsSpan(bestDrawn.._drawnCount))
            sides[node] = other;
        _drawnCount = 0;
        foreach (int node in _drawn.AsSpan(0, bestDrawn))
        {
            if (sides[node] == Side.Separator)
                _drawn[_drawnCount++] = node;
        }

        return bestMoved > 0;
    }

    private void QueueSeparator(WeightedGraph graph, Side[] sides, Side other)
    {
        int[] nodeWeights = graph.NodeWeights;
        _heap.Clear();
        for (int k = 0; k < _drawnCount; k++)
        {
            int pick = k + random.Below(_drawnCount - k), node = _drawn[pick], gain = nodeWeights[node];
            (_drawn[k], _drawn[pick]) = (node, _drawn[k]);
            foreach (int neighbour in graph.Neighbours(node))
                gain -= nodeWeights[neighbour] & -(sides[neighbour] == other ? 1 : 0);
            _heap.Add(node, gain);
        }
    }

    private void DrawIn(WeightedGraph graph, Side[] sides, int node, Side other)
    {
        int[] nodeWeights = graph.NodeWeights;
        int weight = nodeWeights[node], gain = weight;
        sides[node] = Side.Separator;
        _drawn[_drawnCount++] = node;
        foreach (int neighbour in graph.Neighbours(node))
        {
            Side side = sides[neighbour];
            if (side == other)
                gain -= nodeWeights[neighbour];
            else if (side == Side.Separator)
                _heap.Raise(neighbour, weight);
        }

        _heap.Add(node, gain);
    }
}
