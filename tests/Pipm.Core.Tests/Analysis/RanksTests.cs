using Pipm.Analysis;

namespace Pipm.Tests.Analysis;

public class RanksTests
{
    private readonly List<string> _warnings = [];

    [Fact]
    public void TiesShareTheLowestRankAndFailuresComeLast()
    {
        StabilityRow[] runs =
        [
            Runs.Row("p", 0, 5), Runs.Row("p", 1, 5), Runs.Row("p", 2, double.PositiveInfinity), Runs.Row("p", 3, double.NaN),
            Runs.Row("p", 4, 1, "Stalled"), Runs.Row("p", 5, double.NaN, "TooLarge"), Runs.Row("p", 6, 2),
        ];
        Assert.Equal([2, 2, 4, 5, 6, 6, 1], Ranks.ByAlgorithm(runs, tolerance: 0, _warnings.Add).Select(row => row.Condition));
        Assert.Contains("2 of 7 runs", Assert.Single(_warnings));
    }

    [Fact]
    public void AComponentHasTheMeanOfItsFourAlgorithms()
    {
        List<RankRow> rows = Ranks.ByComponent(Runs.AllEight("p", k => k), tolerance: 0, _warnings.Add);
        Assert.Equal([("Precondition", 5.0), ("Qr", 5.5), ("Cg", 6.5)], rows.Select(row => (row.Name, row.Seconds)));
    }

    [Fact]
    public void UnequalSetsOfAlgorithmsAreNoted()
    {
        Ranks.ByAlgorithm([.. Runs.AllEight("p", k => k), Runs.Row("q", 7, 1)], tolerance: 0, _warnings.Add);
        Assert.Contains("1 of 2 problems", Assert.Single(_warnings));
    }

    [Theory]
    [InlineData("TooFewRuns", 3)]
    [InlineData("DuplicateRun", 0, 1, 1)]
    [InlineData("ConstantSwitch", 0, 1, 2)]
    public void RunsThatCannotBeRankedAreRefused(string id, params int[] algorithms)
    {
        StabilityRow[] runs = [.. algorithms.Select(algorithm => Runs.Row("p", algorithm, 1))];
        Assert.Equal(id, Assert.Throws<PipmException>(() => Ranks.ByComponent(runs, tolerance: 0, _warnings.Add)).ErrorId);
    }
}
