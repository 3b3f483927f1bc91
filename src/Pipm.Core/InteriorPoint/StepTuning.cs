namespace Pipm.InteriorPoint;

/// <summary>Where the steps after a warm start differ from those after a cold one.</summary>
/// <param name="CentringPower">The power of μ_affine / μ that gives σ.</param>
/// <param name="ExtraCorrectors">Centrality correctors beyond those that the cost of a factorization justifies.</param>
/// <param name="LongStep">Steps as long as this leave a corrector nothing to gain.</param>
internal sealed record StepTuning(double CentringPower, int ExtraCorrectors, double LongStep)
{
    public static readonly StepTuning Cold = new(CentringPower: 3, ExtraCorrectors: 0, LongStep: 0.9);

    /// <summary>A warm start is near the optimum but short of centrality. So it aims lower, and leaves more to the correctors.</summary>
    public static readonly StepTuning Warm = new(CentringPower: 4, ExtraCorrectors: 3, LongStep: 0.97);
}
