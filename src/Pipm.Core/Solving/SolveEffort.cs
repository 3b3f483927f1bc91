namespace Pipm.Solving;

/// <summary>What a solve counts of its work. An hour's search can make more pivots than an <see cref="int"/> holds.</summary>
internal readonly record struct SolveEffort(int Iterations, int CgIterations, int Factorizations, long Pivots, long Nodes)
{
    public static SolveEffort Sum(IEnumerable<Result> solves) =>
        solves.Aggregate(default(SolveEffort), (sum, solve) => sum.Plus(solve.Effort));

    public SolveEffort PlusPivots(long pivots) => this with { Pivots = Pivots + pivots };

    private SolveEffort Plus(SolveEffort other) => new(
        Iterations + other.Iterations,
        CgIterations + other.CgIterations,
        Factorizations + other.Factorizations,
        Pivots + other.Pivots,
        Nodes + other.Nodes);
}
