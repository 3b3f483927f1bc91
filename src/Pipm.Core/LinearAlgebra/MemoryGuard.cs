namespace Pipm.LinearAlgebra;

/// <summary>Refuses an allocation that would end in swapping, in the process being killed, or at the limit of its heap.</summary>
internal static class MemoryGuard
{
    private const double Mebibyte = 1 << 20, Gibibyte = 1 << 30;

    /// <summary>Less than this is not worth the collection that it takes to learn what is free.</summary>
    private const double NeverRefused = 16 * Mebibyte;

    /// <summary>The runtime tells the size of the machine or container only as this share of it, its mark of a high load.</summary>
    private const double HighLoadShare = 0.9;

    /// <summary>With less than this share of the heap's size left, one array that doubles could take it all.</summary>
    private const double LeastFreeShare = 0.6;

    /// <param name="what">The subject of the message.</param>
    /// <param name="mayShrinkBy">For an estimate that later work may cut, the most by which it can.</param>
    public static void Require(double bytes, string what, double mayShrinkBy = 1)
    {
        if (bytes < NeverRefused)
            return;

        // The runtime measures the load, a container's included, when it collects.
        GC.Collect(0);
        if (bytes <= mayShrinkBy * Measure().Free)
            return;

        GC.Collect();
        Require(bytes, what, mayShrinkBy, Measure());
    }

    public static void Require(double bytes, string what, double mayShrinkBy, MemoryState memory)
    {
        if (bytes > mayShrinkBy * memory.Free)
        {
            throw new PipmException(
                "TooLarge", $"{what} needs {Size(bytes)} of memory, and {Size(memory.Free)} is available. -Cg alone needs no factor.");
        }
    }

    /// <summary>For work that grows by many small steps, and can end well if it ends in time.</summary>
    public static bool IsNearlyFull()
    {
        static bool IsFull(MemoryState memory) => memory.Free < LeastFreeShare * memory.HeapInUse;
        if (!IsFull(Measure()))
            return false;
        GC.Collect();
        return IsFull(Measure());
    }

    /// <summary>The error for memory that ran out in many allocations, none of them large enough to be refused.</summary>
    public static PipmException Exhausted(string what, OutOfMemoryException cause) =>
        new("TooLarge", $"{what} needs more than the {Size(Measure().HeapLimit)} of memory that this process may use.", cause);

    private static MemoryState Measure()
    {
        GCMemoryInfo info = GC.GetGCMemoryInfo();
        return new MemoryState(
            HeapLimit: info.TotalAvailableMemoryBytes,
            HeapCommitted: info.TotalCommittedBytes,
            HeapInUse: GC.GetTotalMemory(forceFullCollection: false),
            Physical: info.HighMemoryLoadThresholdBytes / HighLoadShare,
            PhysicalInUse: info.MemoryLoadBytes);
    }

    private static string Size(double bytes) => bytes < Gibibyte
        ? FormattableString.Invariant($"{bytes / Mebibyte:0} MiB")
        : FormattableString.Invariant($"{bytes / Gibibyte:0.0#} GiB");
}

/// <summary>In bytes: this process's heap, and the memory of the machine or container with what all its processes use.</summary>
internal readonly record struct MemoryState(double HeapLimit, double HeapCommitted, double HeapInUse, double Physical, double PhysicalInUse)
{
    /// <summary>What the heap holds but does not use counts as taken to the system, yet is free to this process.</summary>
    public double Free => Math.Max(0, Math.Min(HeapLimit - HeapInUse, Physical - PhysicalInUse + Math.Max(0, HeapCommitted - HeapInUse)));
}
