using Pipm.LinearAlgebra;
using Pipm.Newton.Structure;

namespace Pipm.Newton;

/// <summary>Hands the linear algebra what all of one solve shares. Each part keeps its own state.</summary>
/// <param name="earlier">The analysis of an earlier solve, which serves again if the pattern is the same.</param>
internal sealed class SolveContext(WorkerTeam team, CancellationToken cancellation, SystemStructure? earlier = null)
{
    public WorkerTeam Team => team;

    public CancellationToken Cancellation => cancellation;

    public SolveCounts Counts { get; } = new();

    public StructureCache Structures { get; } = new(earlier);

    public ScratchCollector Scratch { get; } = new();
}
