namespace Pipm.LinearAlgebra;

/// <summary>
/// Frees dead scratch space between the phases of a solve. The garbage collector seldom looks at large arrays, so without this
/// each phase would take new memory from the system while the last one's lies unused.
/// </summary>
internal sealed class ScratchCollector
{
    /// <summary>A collection takes milliseconds, and touching this much new memory takes longer.</summary>
    private const long WorthCollecting = 64 << 20;

    /// <summary>A host's own large heap is not walked for the sake of less than this share of it.</summary>
    private const double LeastHeapShare = 0.25;

    private long _allocatedBefore = GC.GetAllocatedBytesForCurrentThread();

    /// <param name="eagerness">How many times less scratch space than usual is worth it, before a phase that is known to be long.</param>
    public void Release(int eagerness = 1)
    {
        long allocated = GC.GetAllocatedBytesForCurrentThread() - _allocatedBefore;
        if (eagerness * allocated < WorthCollecting || eagerness * allocated < LeastHeapShare * GC.GetTotalMemory(false))
            return;
        GC.Collect();
        _allocatedBefore += allocated;
    }
}
