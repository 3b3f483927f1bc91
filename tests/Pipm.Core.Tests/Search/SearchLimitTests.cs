using Pipm.Model;
using Pipm.Solving;

namespace Pipm.Tests.Search;

public class SearchLimitTests
{
    private static readonly LinearProgram Knapsacks = DrawnProgram.Named(PlanningPrograms.Knapsacks(new Random(1), 25));

    private static readonly Lazy<Result> Optimum = new(() => Solve(new SolveOptions { ThreadCount = 1 }));

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(40)]
    public void ANodeLimitLeavesAWholePlanAndATrueBound(long nodes)
    {
        Result result = Solve(new SolveOptions { MaxNodes = nodes });
        Assert.Equal(("IterationLimit", true, nodes), (result.Status, result.IsFeasible, result.Nodes));
        Assert.All(result.X, value => Assert.Equal(Math.Round(value), value));
        Assert.InRange(Optimum.Value.Objective, result.Objective - 1e-9, result.DualObjective);
        Assert.False(result.Verify(TestContext.Current.CancellationToken));
    }

    [Fact]
    public void WithoutAPlanTheValuesAreNotANumber()
    {
        Result result = Solve(new SolveOptions { TimeLimit = 0 });
        Assert.Equal(("TimeLimit", false, double.PositiveInfinity), (result.Status, result.IsFeasible, result.DualObjective));
        Assert.All(result.X, value => Assert.True(double.IsNaN(value)));
    }

    [Fact]
    public void AnAllowedGapEndsSoonerWithinThatGap()
    {
        Result result = Solve(new SolveOptions { AllowedGap = 0.05, ThreadCount = 1 });
        Assert.Equal("Feasible", result.Status);
        Assert.InRange(Optimum.Value.Objective, result.Objective - 1e-9, result.DualObjective);
        Assert.InRange(result.DualObjective, result.Objective, 1.05 * result.Objective);
        Assert.InRange(result.Nodes, 0, Optimum.Value.Nodes / 2);
    }

    [Fact]
    public void EveryPlanIsBetterThanTheOneBeforeAndHasATrueBound()
    {
        List<Result> plans = [];
        Result result = Solve(new SolveOptions { ThreadCount = 1 }, new SolveListeners { Plan = plans.Add });
        Assert.Equal(result.History.Select(line => line.Objective), plans.Select(plan => plan.Objective));
        Assert.Equal(plans.Select(plan => plan.Objective).Order().Distinct(), plans.Select(plan => plan.Objective));
        Assert.All(
            plans, plan => Assert.True(plan.Verify(TestContext.Current.CancellationToken) && plan.DualObjective >= result.Objective));
        Assert.Equal(Optimum.Value.X, plans[^1].X);
        Assert.Equal(Optimum.Value.Nodes, result.Nodes);
    }

    [Fact]
    public void TwoThreadsGiveTheSameBitsEachTime()
    {
        Result[] results = [.. Enumerable.Range(0, 3).Select(_ => Solve(new SolveOptions { ThreadCount = 2 }))];
        Assert.Single(results.Select(result => (result.Status, result.Nodes, result.Pivots, result.DualObjective)).Distinct());
        Assert.Equal(Optimum.Value.X, results[0].X);
        Assert.True(Environment.ProcessorCount == 1 || results[0].Pivots != Optimum.Value.Pivots, "The second thread never joined.");
    }

    [Fact]
    public void AWarmStartIsTheFirstPlanAndIsMendedWhereItNoLongerFits()
    {
        Result same = Solve(new SolveOptions { WarmStart = Optimum.Value, MaxNodes = 0 });
        Assert.Equal((true, Optimum.Value.Objective), (same.WarmStarted, same.History[0].Objective));

        double[] upper = [.. Knapsacks.Data.ColumnUpper];
        upper[Array.FindIndex(Optimum.Value.X, value => value == 1)] = 0;
        LinearProgram less = Knapsacks.WithData(Knapsacks.Data.WithBounds(Knapsacks.Data.ColumnLower, upper));
        Result mended =
            Solver.Solve(less, new SolveOptions { WarmStart = Optimum.Value, MaxNodes = 0 }, TestContext.Current.CancellationToken);
        Assert.InRange(mended.History[0].Objective, 0.94 * Optimum.Value.Objective, Optimum.Value.Objective);
    }

    [Fact]
    public void TheChosenAlgorithmSolvesTheFirstRelaxation()
    {
        List<IterationRecord> lines = [];
        Result result = Solve(new SolveOptions { Algorithm = Algorithm.Cg | Algorithm.Qr, MaxNodes = 1 }, new SolveListeners(lines.Add));
        Assert.Equal("Cg+Qr", result.Algorithm);
        Assert.InRange(lines.Sum(line => line.CgIterations), 3, result.CgIterations);
    }

    [Fact]
    public void PricesAndRangesAreThoseOfThePlansFixedIntegers()
    {
        LinearProgram program = new ProgramBuilder("depot")
            .AddBinary("open", cost: 10).AddVariable("ship", cost: 2).AddVariable("buy", cost: 5)
            .AddConstraint("need", [("ship", 1), ("buy", 1)], lower: 7).AddConstraint("room", [("ship", 1), ("open", -20)], upper: 0)
            .Build();
        Result result = Solver.Solve(program, new SolveOptions { Vertex = true }, TestContext.Current.CancellationToken);
        Assert.Equal([1, 7, 0], result.X);
        Assert.Equal([2, 0], result.Y);
        Assert.Equal([10, 0, 3], result.Z);
        Assert.Equal((0, 20), new VertexReport(result, TestContext.Current.CancellationToken).RhsRange(0));
    }

    private static Result Solve(SolveOptions options, SolveListeners? listeners = null) =>
        Solver.Solve(Knapsacks, options, listeners ?? new SolveListeners(), TestContext.Current.CancellationToken);
}
