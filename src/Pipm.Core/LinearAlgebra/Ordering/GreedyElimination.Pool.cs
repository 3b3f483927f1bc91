namespace Pipm.LinearAlgebra.Ordering;

// All lists share one array. They shrink in place, and new ones go at the end.
internal sealed partial class GreedyElimination
{
    private int[] pool;
    private int poolUsed;

    /// <summary>Room at the end of the pool, which the caller claims by raising <see cref="poolUsed"/>.</summary>
    private Span<int> Allocate(int length)
    {
        if (pool.Length - poolUsed < length)
            Repack(length);
        return pool.AsSpan(poolUsed, length);
    }

    private void Repack(int wanted)
    {
        long live = wanted;
        foreach (ref Node node in nodes.AsSpan())
            live += node.Role == Role.Gone ? 0 : node.Length;

        int[] packed = GC.AllocateUninitializedArray<int>(PoolSizeFor(live));
        poolUsed = 0;
        foreach (ref Node node in nodes.AsSpan())
        {
            if (node.Role == Role.Gone)
                continue;
            pool.AsSpan(node.Start, node.Length).CopyTo(packed.AsSpan(poolUsed));
            node.Start = poolUsed;
            poolUsed += node.Length;
        }

        pool = packed;
    }

    // The spare room is in proportion to the work of repacking, which therefore stays linear overall.
    private int PoolSizeFor(long live) => (int)Math.Min(live + live / 4 + 4L * nodes.Length, Array.MaxLength);
}
