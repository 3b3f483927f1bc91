using Pipm.Cones;
using Pipm.Newton;
using static Pipm.InteriorPoint.IterationTuning.SelfDual;

namespace Pipm.InteriorPoint;

/// <summary>When the self-dual embedding is on. The point is kept at τ = 1, so it can begin or end between any two steps.</summary>
internal enum EmbeddingUse
{
    Never,
    Always,

    /// <summary>From the start, until it is seen to hold the steps back or an optimum is in sight.</summary>
    UntilSlow,

    /// <summary>Once the residuals are seen to hold the steps back.</summary>
    OnceBlocked,
}

/// <summary>Tells after each step whether the embedding should begin or end.</summary>
internal sealed class EmbeddingSwitch(EmbeddingUse use, StepTuning tuning)
{
    private readonly double _blockedStep = use == EmbeddingUse.OnceBlocked ? LongStep : ShortStep;
    private int _shortSteps;

    /// <summary>What holds now. Where the optimum in sight proves false, the embedding returns for good.</summary>
    private EmbeddingUse _use = use;

    public bool IsOn => _use is EmbeddingUse.Always or EmbeddingUse.UntilSlow;

    /// <summary>Returns whether <see cref="IsOn"/> has changed.</summary>
    public bool Update(Iterate point, Residuals residuals, StepLengths step, int degree)
    {
        bool wasOn = IsOn;
        if (_use == EmbeddingUse.UntilSlow && point.Kappa * degree < LargeKappa * residuals.Complementarity)
        {
            if (step.Shorter < ShortStep && ++_shortSteps == tuning.MostShortSteps)
                _use = EmbeddingUse.Never;
            else if (tuning.EndsEmbeddingNearOptimum && IsOptimumInSight(residuals))
                _use = EmbeddingUse.OnceBlocked;
        }
        else if (_use == EmbeddingUse.OnceBlocked && step.Shorter < _blockedStep && residuals.DualObjective > residuals.Objective)
        {
            // A dual objective above the primal one shows that the answer, or a proof, lies far beyond the size of the point.
            _use = EmbeddingUse.Always;
        }

        return IsOn != wasOn;
    }

    private static bool IsOptimumInSight(Residuals residuals) =>
        residuals.Complementarity < NearGap * (1 + Math.Abs(residuals.Objective))
        && residuals.PrimalNorm < NearResidual * (1 + residuals.LargestX);
}
