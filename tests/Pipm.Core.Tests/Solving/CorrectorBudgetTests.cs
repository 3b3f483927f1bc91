using Pipm.InteriorPoint;

namespace Pipm.Tests.Solving;

public class CorrectorBudgetTests
{
    private static readonly CorrectorBudget Cheap = new(updateCost: 0.5, StepTuning.Cold), Dear = new(updateCost: 40, StepTuning.Cold);

    [Theory]
    [InlineData(0.2, 2, 8)]
    [InlineData(0.6, 0, 8)]
    [InlineData(0.95, 0, 0)]
    public void ShortStepsAndDearFactorsGetCorrectors(double step, int cheap, int dear) =>
        Assert.Equal((cheap, dear), (Cheap.For(new StepLengths(step, 1)), Dear.For(new StepLengths(step, 1))));

    [Theory]
    [InlineData(0.2, false, true, true)]
    [InlineData(0.2, true, false, true)]
    [InlineData(0.01, false, false, true)]
    [InlineData(0.001, false, false, false)]
    public void ADearFactorMakesSmallGainsWorthFollowing(double gain, bool wasHalved, bool cheap, bool dear) =>
        Assert.Equal((cheap, dear), (Cheap.AllowsAnother(gain, wasHalved), Dear.AllowsAnother(gain, wasHalved)));
}
