namespace Pipm.InteriorPoint;

/// <summary>
/// What tunes the iterations, with <see cref="StepTuning"/> for what differs after a warm start. Textbook mode's numbers are a
/// protocol, and stay in <see cref="TextbookRule"/>.
/// </summary>
internal static class IterationTuning
{
    /// <summary>For <see cref="ColdStart"/>.</summary>
    public static class ColdStarts
    {
        /// <summary>A point moves in by this many times its worst violation, and by at least the second amount when it has none.</summary>
        public const double ViolationShare = 1.5, LeastMargin = 1e-2;
    }

    /// <summary>For <see cref="WarmStart"/>.</summary>
    public static class WarmStarts
    {
        /// <summary>Leaves room for a first step when nothing has changed.</summary>
        public const double LeastMu = 1e-14;

        /// <summary>The data are scaled to about 1. A point that misses them by this much is worse than a cold start.</summary>
        public const double UselessResidual = 50;

        /// <summary>
        /// μ is this share of the largest residual times a typical one. Less blocks the first steps, and more is a longer way back.
        /// </summary>
        public const double MuShare = 0.3;

        /// <summary>A shorter step than this, among the first few, shows that the optimum has moved further than μ allows for.</summary>
        public const double BlockedStep = 0.15;

        public const int FirstSteps = 3;

        /// <summary>What μ is then multiplied by.</summary>
        public const double Loosening = 100;
    }

    /// <summary>For <see cref="PredictorCorrector"/> and its <see cref="CorrectorBudget"/>.</summary>
    public static class Correctors
    {
        /// <summary>Below this step the affine step's second-order term describes a move that will not be made, and is faded out.</summary>
        public const double ShortAffineStep = 0.1;

        /// <summary>A centrality corrector aims for products within this factor of their target.</summary>
        public const double ProductSpread = 10;

        /// <summary>A corrector tries for steps this much longer.</summary>
        public const double StepIncrease = 0.3;

        /// <summary>A corrector may not cut the shorter step to less than this share.</summary>
        public const double KeptShare = 0.9;

        /// <summary>A step below this is worth a couple of correctors, however cheap a factorization is.</summary>
        public const double ShortStep = 0.4;

        public const int ShortStepCorrectors = 2;

        /// <summary>What a corrector must add to the two steps for another to be tried.</summary>
        public const double LeastGain = 0.03;

        /// <summary>There is one corrector for each doubling of a factorization's cost, up to this many.</summary>
        public const int MostCorrectors = 6;
    }

    /// <summary>For <see cref="StepLengthRule"/>.</summary>
    public static class Lengths
    {
        /// <summary>The variable that blocks a step keeps a product of this share of the next μ (Mehrotra, 1992).</summary>
        public const double BlockerShare = 0.05;

        /// <summary>The range of the share of the way to the boundary that a step takes.</summary>
        public const double LeastShare = 0.9, MostShare = 0.999999;

        /// <summary>
        /// The share where a second-order cone, τ or κ blocks, and there is no one product to go by. With cones a short
        /// step takes less: it shows a point off centre, which would otherwise stay jammed against the boundary.
        /// </summary>
        public const double ConeShare = 0.99;
    }

    /// <summary>For <see cref="EmbeddingSwitch"/>.</summary>
    public static class SelfDual
    {
        /// <summary>A shorter step was blocked. With an optimum in sight it takes a short one to show that.</summary>
        public const double LongStep = 0.9;

        /// <summary>A shorter step counts towards <see cref="StepTuning.MostShortSteps"/>.</summary>
        public const double ShortStep = 0.5;

        /// <summary>A κ of this many times μ shows that the iterates are on their way to a certificate or ray.</summary>
        public const double LargeKappa = 100;

        /// <summary>
        /// An optimum is in sight once xᵀz is within this many times the objective, and the rows' residual the second share of x. The
        /// embedding then saves no more steps, and its solve is a quarter of each.
        /// </summary>
        public const double NearGap = 3, NearResidual = 0.5;
    }

    /// <summary>How well each Newton system is solved.</summary>
    public static class Accuracies
    {
        /// <summary>A solve may leave this share of the current residual, since the step rarely removes more than the rest.</summary>
        public const double ResidualShare = 1e-2;

        /// <summary>Conjugate gradients cut their residual by at least this, however loose the rest.</summary>
        public const double LoosestCg = 1e-3;

        /// <summary>Stands in for the size of an x or y that is zero.</summary>
        public const double LeastSize = 1e-3;

        /// <summary>A careful attempt has this many times the fixed shifts, and allows its solves this many times less error.</summary>
        public const double CarefulFactor = 100;

        /// <summary>Each step of refinement keeps three vectors; more than a few seldom help unless a solve is in trouble.</summary>
        public const int UsualRefinementSteps = 8, CarefulRefinementSteps = 30;
    }

    /// <summary>For <see cref="RegularizationControl"/> and <see cref="RelativeShift"/>.</summary>
    public static class Shifts
    {
        /// <summary>Without a border, rows need a shift only if they are dependent or empty: this share of μ, over the size of y.</summary>
        public const double RowShare = 1e-8;

        /// <summary>A shift of this over the size of its variables leaves an error near rounding.</summary>
        public const double LeastError = 1e-14;

        /// <summary>
        /// The steered shifts start near the root of the unit of rounding, which balances data of size 1, and keep to this range.
        /// </summary>
        public const double FirstShift = 1e-7, LeastShift = 1e-22, MostShift = 1e-4;

        /// <summary>A shift is not lowered once its error is this share of the accuracy.</summary>
        public const double HarmlessError = 1e-2;

        /// <summary>
        /// One error must be this many times the other to be the cause. It is also the most that a shift moves after a good solve.
        /// </summary>
        public const double DominanceRatio = 10;

        /// <summary>
        /// A refined solve with this many times the error allowed has failed; shifts then move by up to the second factor.
        /// </summary>
        public const double FailedError = 100, MostMoveOnFailure = 1000;

        /// <summary>
        /// A proximal term that caps the weights leaves this share of y in the dual equations, after a step as long as x.
        /// </summary>
        public const double ProximalShare = 1e-9;

        /// <summary>The relative shift starts at the size of each factorization's rounding, and moves by these factors.</summary>
        public const double CholeskyStart = 1e-15, CholeskyMove = 30, QrStart = 1e-16, QrMove = 1e-4;

        /// <summary>After this many moves it is not what makes the solves fail.</summary>
        public const int MostRelativeMoves = 3;

        /// <summary>An iteration factors at most this often, while its shifts are steered after a failure.</summary>
        public const int MostFactorizations = 3;
    }
}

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
