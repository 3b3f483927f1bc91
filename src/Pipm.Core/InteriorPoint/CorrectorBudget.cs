namespace Pipm.InteriorPoint;

/// <summary>How long to go on with centrality correctors. Each costs a solve, and saves a share of a factorization.</summary>
/// <param name="updateCost">The cost of a factorization, in solves.</param>
internal readonly struct CorrectorBudget(double updateCost, StepTuning tuning)
{
    /// <summary>A step below this is worth a couple of correctors, however cheap a factorization is.</summary>
    private const double ShortStep = 0.4;

    private const int ShortStepCorrectors = 2;

    /// <summary>What a corrector must add to the two steps for another to be tried.</summary>
    private const double LeastGain = 0.03;

    /// <summary>Where a factorization costs more solves than this, a gain of the second number over that cost is enough.</summary>
    private const double DearUpdate = 10, DearGain = 0.1;

    /// <summary>The correctors for each doubling of that cost, and the most in any case.</summary>
    private static readonly (double PerDoubling, int Most) Usual = (1, 6), Dear = (1.5, 10);

    private readonly bool _isDear = updateCost > DearUpdate;

    /// <summary>The most correctors for a direction that allows these steps.</summary>
    public int For(StepLengths steps)
    {
        (double perDoubling, int most) = _isDear ? Dear : Usual;
        int count = (int)Math.Min((perDoubling * Math.Log2(1 + updateCost)) + tuning.ExtraCorrectors, most);
        return steps.Shorter < ShortStep ? Math.Max(count, ShortStepCorrectors) : steps.Shorter < tuning.LongStep ? count : 0;
    }

    /// <summary>Whether another is worth trying after a corrector that gained this much, perhaps only once it was halved.</summary>
    public bool AllowsAnother(double gain, bool wasHalved) => _isDear ? gain >= DearGain / updateCost : gain >= LeastGain && !wasHalved;
}
