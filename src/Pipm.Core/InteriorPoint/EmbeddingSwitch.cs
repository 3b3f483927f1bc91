using Pipm.Cones;
using Pipm.Newton;

namespace Pipm.InteriorPoint;

/// <summary>When the self-dual embedding is on. The point is kept at τ = 1, so it can begin or end between any two steps.</summary>
internal enum EmbeddingUse
{
    Never,
    Always,

    /// <summary>From the start, until it is seen to hold the steps back.</summary>
    UntilSlow,

    /// <summary>Once the residuals are seen to hold the steps back.</summary>
    OnceBlocked,
}

/// <summary>Tells after each step whether the embedding should begin or end. It changes at most once.</summary>
internal sealed class EmbeddingSwitch(EmbeddingUse use, bool isWarm = false)
{
    /// <summary>A shorter step was blocked.</summary>
    private const double LongStep = 0.9;

    /// <summary>
    /// The embedding cuts the residuals only in step with μ. After this many steps shorter than the second, that no longer pays.
    /// A warm start's residuals are small already, so there one such step is enough.
    /// </summary>
    private const int MostShortSteps = 3;

    private const double ShortStep = 0.5;

    /// <summary>A κ of this many times μ shows that the iterates are on their way to a certificate or ray.</summary>
    private const double LargeKappa = 100;

    private int _shortSteps;

    public bool IsOn { get; private set; } = use is EmbeddingUse.Always or EmbeddingUse.UntilSlow;

    /// <summary>Returns whether <see cref="IsOn"/> has changed.</summary>
    public bool Update(Iterate point, Residuals residuals, StepLengths step, int degree)
    {
        bool change = (use, IsOn) switch
        {
            (EmbeddingUse.UntilSlow, true) =>
                step.Shorter < ShortStep && point.Kappa * degree < LargeKappa * residuals.Complementarity
                    && ++_shortSteps == (isWarm ? 1 : MostShortSteps),

            // A dual objective above the primal one shows that the answer, or a proof, lies far beyond the size of the point.
            (EmbeddingUse.OnceBlocked, false) => step.Shorter < LongStep && residuals.DualObjective > residuals.Objective,
            _ => false,
        };
        IsOn ^= change;
        return change;
    }
}
