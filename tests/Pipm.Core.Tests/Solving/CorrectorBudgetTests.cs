using Pipm.InteriorPoint;

namespace Pipm.Tests.Solving;

public class CorrectorBudgetTests
{
    [Theory]
    [InlineData(0.5, 0.2, 2)]
    [InlineData(0.5, 0.6, 0)]
    [InlineData(40, 0.6, 5)]
    [InlineData(4000, 0.2, 6)]
    [InlineData(40, 0.95, 0)]
    public void ShortStepsAndCostlyFactorsGetCorrectors(double updateCost, double step, int correctors) =>
        Assert.Equal(correctors, new CorrectorBudget(updateCost, StepTuning.Cold).For(new StepLengths(step, 1)));

    [Theory]
    [InlineData(0.2, false, true)]
    [InlineData(0.2, true, false)]
    [InlineData(0.01, false, false)]
    public void OnlyAClearGainIsFollowedUp(double gain, bool wasHalved, bool expected) =>
        Assert.Equal(expected, CorrectorBudget.AllowsAnother(gain, wasHalved));
}
