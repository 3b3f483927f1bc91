using Pipm.LinearAlgebra;
using Pipm.Newton.Structure;

namespace Pipm.Newton;

/// <summary>What all the linear algebra of one solve shares: its threads, its token, its counts and its analysis.</summary>
internal sealed class SolveContext(WorkerTeam team, CancellationToken cancellation)
{
    private long _allocatedBefore = GC.GetAllocatedBytesForCurrentThread();
    private double? _cgTolerance;

    public WorkerTeam Team => team;

    public CancellationToken Cancellation => cancellation;

    public int Factorizations { get; set; }

    public int CgIterations { get; set; }

    /// <summary>The latest analysis, possibly of an earlier solve. It serves again for the same pattern.</summary>
    public SystemStructure? Structure { get; set; }

    public void NoteCgTolerance(double tolerance) => _cgTolerance = double.MinNumber(_cgTolerance ?? tolerance, tolerance);

    /// <summary>
    /// The tightest relative tolerance that conjugate gradients were given since the last call; null if they did not run.
    /// </summary>
    public double? TakeCgTolerance()
    {
        double? tightest = _cgTolerance;
        _cgTolerance = null;
        return tightest;
    }

    /// <summary>
    /// Called between the phases of a solve. The collector seldom looks at large arrays, so without this each phase
    /// would take new memory from the system while the last one's scratch space lies dead.
    /// </summary>
    /// <param name="eagerness">How many times less scratch space than usual is worth it, before a phase that is known to be long.</param>
    public void ReleaseScratch(int eagerness = 1)
    {
        // A collection takes milliseconds, and touching this much new memory takes longer.
        const long WorthCollecting = 64 << 20;
        long allocated = GC.GetAllocatedBytesForCurrentThread() - _allocatedBefore;

        // Nor may a host's own large heap be walked for the sake of a small share of it.
        if (eagerness * allocated < WorthCollecting || eagerness * allocated < GC.GetTotalMemory(forceFullCollection: false) / 4)
            return;
        GC.Collect();
        _allocatedBefore += allocated;
    }
}
