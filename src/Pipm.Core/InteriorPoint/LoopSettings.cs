using static Pipm.InteriorPoint.IterationTuning.Accuracies;

namespace Pipm.InteriorPoint;

/// <summary>How the interior point loop is run.</summary>
/// <param name="Algorithm">The linear algebra.</param>
/// <param name="Textbook">Plain path following from the identity, instead of predictor-corrector steps from a good start.</param>
/// <param name="Careful">More regularisation and refinement, and shorter steps.</param>
internal sealed record LoopSettings(Algorithm Algorithm, bool Textbook = false, EmbeddingUse Embedding = default, bool Careful = false)
{
    /// <summary>Whether the loop starts from an earlier optimum.</summary>
    public bool IsWarm { get; init; }

    public StepTuning Tuning => IsWarm ? StepTuning.Warm : StepTuning.Cold;

    /// <summary>Whether the embedding is on at the start.</summary>
    public bool Embedded => Embedding is EmbeddingUse.Always or EmbeddingUse.UntilSlow;

    public int RefinementSteps => Textbook ? 0 : Careful ? CarefulRefinementSteps : UsualRefinementSteps;
}
