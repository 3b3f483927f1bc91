namespace Pipm.InteriorPoint;

/// <summary>Where the steps after a warm start differ from those after a cold one.</summary>
/// <param name="CentringPower">The power of μ_affine / μ that gives σ.</param>
/// <param name="ExtraCorrectors">Centrality correctors beyond those that the cost of a factorization justifies.</param>
/// <param name="LongStep">Steps as long as this leave a corrector nothing to gain.</param>
/// <param name="MostShortSteps">The embedding cuts the residuals only in step with μ, which after this many no longer pays.</param>
/// <param name="EndsEmbeddingNearOptimum">Whether the embedding also ends once an optimum is in sight.</param>
internal sealed record StepTuning(
    double CentringPower, int ExtraCorrectors, double LongStep, int MostShortSteps, bool EndsEmbeddingNearOptimum)
{
    public static readonly StepTuning Cold =
        new(CentringPower: 3, ExtraCorrectors: 0, LongStep: 0.9, MostShortSteps: 3, EndsEmbeddingNearOptimum: true);

    /// <summary>
    /// A warm start is near the optimum but short of centrality. So it aims lower, and leaves more to the correctors. Its residuals
    /// are small already, so one short step is enough to end the embedding.
    /// </summary>
    public static readonly StepTuning Warm =
        new(CentringPower: 4, ExtraCorrectors: 3, LongStep: 0.97, MostShortSteps: 1, EndsEmbeddingNearOptimum: false);
}
