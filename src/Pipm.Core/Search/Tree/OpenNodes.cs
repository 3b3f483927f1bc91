namespace Pipm.Search.Tree;

/// <summary>
/// The nodes that wait, by their bounds and by their promise. A node that is taken from one heap is skipped in the other.
/// </summary>
internal sealed class OpenNodes
{
    /// <summary>One in so many is the node with the least bound, which is what closes the gap.</summary>
    private const int BestBoundEvery = 3;

    /// <summary>Beyond so many bytes of them in all, a node waits without its basis.</summary>
    private const long MostBasisBytes = 32_000_000;

    private readonly PriorityQueue<Node, (double, long)> _byBound = new(), _byPromise = new();
    private long _added, _taken, _basisBytes;

    public int Count { get; private set; }

    public double LeastBound => First(_byBound)?.Bound ?? double.PositiveInfinity;

    public void Add(Node node)
    {
        if (_basisBytes > MostBasisBytes)
            node.Basis = null;
        _basisBytes += node.Basis?.Bytes ?? 0;
        node.IsOpen = true;
        Count++;

        // Of equal ones, one heap takes the oldest, so that none waits for ever, and the other the latest, which is the deepest.
        _byBound.Enqueue(node, (node.Bound, ++_added));
        _byPromise.Enqueue(node, ((node.Bound + node.Estimate) / 2, -_added));
    }

    public Node? Take()
    {
        if (_byBound.Count + _byPromise.Count > 4 * (Count + 1000))
            Sweep();
        if (First(++_taken % BestBoundEvery == 0 ? _byBound : _byPromise) is not { } node)
            return null;
        Close(node);
        return node;
    }

    /// <summary>Drops those whose bound is above a cutoff.</summary>
    /// <returns>Their share of the whole tree.</returns>
    public double Prune(double cutoff)
    {
        double share = 0;
        foreach ((Node node, _) in _byBound.UnorderedItems.Where(item => item.Element.IsOpen && item.Element.Bound > cutoff))
        {
            Close(node);
            share += Math.ScaleB(1, -node.Depth);
        }

        Sweep();
        return share;
    }

    private static Node? First(PriorityQueue<Node, (double, long)> heap)
    {
        while (heap.Count > 0 && !heap.Peek().IsOpen)
            heap.Dequeue();
        return heap.Count > 0 ? heap.Peek() : null;
    }

    private void Close(Node node)
    {
        node.IsOpen = false;
        _basisBytes -= node.Basis?.Bytes ?? 0;
        Count--;
    }

    private void Sweep()
    {
        foreach (PriorityQueue<Node, (double, long)> heap in (ReadOnlySpan<PriorityQueue<Node, (double, long)>>)[_byBound, _byPromise])
        {
            (Node, (double, long))[] open = [.. heap.UnorderedItems.Where(item => item.Element.IsOpen)];
            heap.Clear();
            heap.EnqueueRange(open);
        }
    }
}
