using Pipm.Model;
using Pipm.Tests.Solving;
using static Pipm.Tests.Planning.Samples;

namespace Pipm.Tests.Planning;

public class RepairTests
{
    [Fact]
    public void AShortNetworkIsRepairedAtTheLeastPriceInWholeNumbers()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 15; trial++)
        {
            var network = Network.WithTies(random, depots: 4, stores: 7, mostSupply: 6);
            int[] supply = Array.ConvertAll(network.Supply, _ => random.Next(3, 6));
            int[] demand = Array.ConvertAll(network.Demand, _ => random.Next(1, 6));
            LinearProgram program = network.ToProgram();
            var weights = program.RowNames.Zip([.. supply, .. demand]).ToDictionary(pair => pair.First, pair => (double)pair.Second);
            LinearProgram repaired = Planner.Repair(program, weights: weights, cancellation: Token);

            Assert.Equal(
                network.LeastRepair(supply, demand), Moves(program, repaired).Sum(move => weights[move.Name] * Math.Abs(move.By)));
            AssertExactlyFeasible(repaired);
        }
    }

    [Fact]
    public void LimitsAreRoundedOutwardAndNoFurther()
    {
        LinearProgram thirds = Repair(Lp("minimize x", "fixed: 3 x = 1; same: x = 0"), "same");
        Assert.Equal([0, Math.BitIncrement(1.0 / 3)], [thirds.Data.RowLower[1], thirds.Data.RowUpper[1]]);
        AssertExactlyFeasible(thirds);

        Assert.Equal(0.3, Repair(Lp("minimize x", "x >= 0.1; y >= 0.2; sum: x + y <= 0.1"), "sum").Data.RowUpper[2]);
    }

    [Fact]
    public void AConflictBelowAnyToleranceIsRepairedToo()
    {
        LinearProgram program = Lp("minimize x", "a: 3 x >= 1; b: x <= 0.3333333333333333");
        Assert.Equal("Infeasible", program.Solve(new SolveOptions { Exact = true }).Status);
        AssertExactlyFeasible(Repair(program));
    }

    [Theory]
    [InlineData("itest6")]
    [InlineData("woodinfe")]
    [InlineData("forest6")]
    public void PublicProblemsBecomeExactlyFeasible(string name)
    {
        string file = PublicProblems.Files("netlib-infeasible").Single(path => Path.GetFileName(path) == $"{name}.mps.gz");
        LinearProgram repaired = Repair(ModelFile.Read(file, cancellation: Token));
        AssertExactlyFeasible(repaired.WithData(repaired.Data.WithoutObjective()));
    }

    [Fact]
    public void BoundsMoveOnlyWhenNamed()
    {
        LinearProgram program = Lp("minimize x", "need: x + y >= 10", "x <= 3; y <= 4");
        Assert.Equal([("need", -3)], Moves(program, Repair(program)));
        Assert.Equal([("y", 3)], Moves(program, Repair(program, "y")));

        LinearProgram crossed = Lp("minimize x", "x >= 0", "5 <= x <= 3");
        AssertRefused("NotRepairable", () => Repair(crossed));
        Assert.Equal(2, Math.Abs(Assert.Single(Moves(crossed, Repair(crossed, "x"))).By));
    }

    [Fact]
    public void TheNarrowestWeightHoldsAndAFeasibleProgramStays()
    {
        LinearProgram program = Lp("minimize x", "a1: x <= 1; a2: y <= 1; need: x + y >= 5");
        var weights = new Dictionary<string, double> { ["a2"] = 0.5, ["a*"] = 9 };
        LinearProgram repaired = Planner.Repair(program, weights: weights, cancellation: Token);

        Assert.Equal([("a2", 3)], Moves(program, repaired));
        Assert.Empty(Moves(repaired, Repair(repaired)));
        AssertRefused("InvalidArgument", () => Planner.Repair(program, weights: new Dictionary<string, double> { ["a1"] = 0 }));
        AssertRefused("UnknownConstraint", () => Repair(program, "b"));
    }

    [Fact]
    public void AConeStaysWhileTheLimitsAroundItMove()
    {
        LinearProgram program =
            Lp("minimize t", "short: t <= 2; east: x >= 3; north: y >= 4").WithCone(ConeKind.SecondOrder, "t", "east", "y");
        LinearProgram repaired = Repair(program, "short");

        Assert.InRange(Assert.Single(Moves(program, repaired)).By, 3, 3.00001);
        Models.AssertOptimal(5, repaired.Solve());
        Assert.Equal("Optimal", Repair(program).Solve().Status);
    }

    [Fact]
    public void AConvexRowMovesButAConeWrittenAsARowDoesNot()
    {
        LinearProgram disc = Lp("minimize x", "disc: [ x^2 + y^2 ] <= 1; east: x >= 3");
        Assert.InRange(Assert.Single(Moves(disc, Repair(disc, "disc"))).By, 8, 8.0001);

        LinearProgram cone = Lp("minimize t", "cone: [ x^2 - t^2 ] <= 0; east: x >= 3", "t <= 1");
        Assert.Equal("east", Assert.Single(Moves(cone, Repair(cone))).Name);
    }

    private static LinearProgram Repair(LinearProgram program, params string[] relax) =>
        Planner.Repair(program, relax.Length > 0 ? relax : null, cancellation: Token);

    private static (string Name, double By)[] Moves(LinearProgram before, LinearProgram after) =>
        [.. Planner.ComparePrograms(before, after, Token).Select(change => (change.Name, (double)change.After! - (double)change.Before!))];

    private static void AssertExactlyFeasible(LinearProgram program)
    {
        Result result = program.Solve(new SolveOptions { Exact = true });
        Assert.Equal(("Optimal", true), (result.Status, result.IsExact));
    }
}
