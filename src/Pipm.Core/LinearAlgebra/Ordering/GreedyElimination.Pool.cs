namespace Pipm.LinearAlgebra.Ordering;

// All lists share one array. They shrink in place, and new ones go at the end.
internal sealed partial class GreedyElimination
{
    private int[] _pool;
    private int _poolUsed;

    /// <summary>Room at the end of the pool, which the caller claims by raising <see cref="_poolUsed"/>.</summary>
    private Span<int> Allocate(int length)
    {
        if (_pool.Length - _poolUsed < length)
            Repack(length);
        return _pool.AsSpan(_poolUsed, length);
    }

    private void Repack(int wanted)
    {
        long live = wanted;
        foreach (ref Node node in _nodes.AsSpan())
            live += node.Role == Role.Gone ? 0 : node.Length;

        int[] packed = GC.AllocateUninitializedArray<int>(PoolSizeFor(live));
        _poolUsed = 0;
        foreach (ref Node node in _nodes.AsSpan())
        {
            if (node.Role == Role.Gone)
                continue;
            _pool.AsSpan(node.Start, node.Length).CopyTo(packed.AsSpan(_poolUsed));
            node.Start = _poolUsed;
            _poolUsed += node.Length;
        }

        _pool = packed;
    }

    // The spare room is in proportion to the work of repacking, which therefore stays linear overall.
    private int PoolSizeFor(long live) => (int)Math.Min(live + live / 4 + 4L * _nodes.Length, Array.MaxLength);
}
