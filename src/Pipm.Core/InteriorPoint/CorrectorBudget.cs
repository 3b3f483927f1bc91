using static Pipm.InteriorPoint.IterationTuning.Correctors;

namespace Pipm.InteriorPoint;

/// <summary>How long to go on with centrality correctors. Each costs a solve, and saves a share of a factorization.</summary>
/// <param name="updateCost">The cost of a factorization, in solves.</param>
internal readonly struct CorrectorBudget(double updateCost, StepTuning tuning)
{
    /// <summary>The most correctors for a direction that allows these steps.</summary>
    public int For(StepLengths steps)
    {
        int count = (int)Math.Min(Math.Log2(1 + updateCost) + tuning.ExtraCorrectors, MostCorrectors);
        return steps.Shorter < ShortStep ? Math.Max(count, ShortStepCorrectors) : steps.Shorter < tuning.LongStep ? count : 0;
    }

    /// <summary>Whether another is worth trying after a corrector that gained this much, perhaps only once it was halved.</summary>
    public static bool AllowsAnother(double gain, bool wasHalved) => gain >= LeastGain && !wasHalved;
}
