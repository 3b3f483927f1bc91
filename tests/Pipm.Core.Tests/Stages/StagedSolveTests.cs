using Pipm.Model;
using Pipm.Solving;
using static Pipm.Tests.Planning.Samples;

namespace Pipm.Tests.Stages;

public class StagedSolveTests
{
    private static readonly double[][] Sizes = [[1, 1, 1], [1e-12, 1, 1e12], [1e12, 1, 1e-12], [1e-6, 1e6, 1e-6]];

    /// <summary>The vertices of an assignment are its permutations, so the best of those in the objectives' order is the answer.</summary>
    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void AnAssignmentMeetsItsObjectivesInTheirOrder(bool vertex, bool exact)
    {
        const int Size = 4;
        var random = new Random(1);
        int[][] plans = [.. Permutations([.. Enumerable.Range(0, Size)])];
        for (int trial = 0; trial < 24; trial++)
        {
            double[] sizes = Sizes[trial % Sizes.Length];
            int[][] costs = [.. sizes.Select(_ => Enumerable.Range(0, Size * Size).Select(_ => random.Next(2)).ToArray())];
            int[] senses = [.. sizes.Select(_ => random.Next(2) == 0 ? 1 : -1)];
            ProgramBuilder builder = Assignment(Size);
            for (int k = 0; k < sizes.Length; k++)
                builder.AddObjective($"o{k}", senses[k] < 0, costs[k].Select((cost, j) => ($"x{j}", cost * sizes[k])));
            Result result = Solver.Solve(builder.Build(), new SolveOptions { Vertex = vertex, Exact = exact }, Token);

            int ValueOf(int k, int[] plan) => plan.Select((job, worker) => costs[k][(worker * Size) + job]).Sum();
            int[] best = plans.MinBy(plan => (senses[0] * ValueOf(0, plan), senses[1] * ValueOf(1, plan), senses[2] * ValueOf(2, plan)))!;
            Assert.Equal(("Optimal", true, vertex, exact), (result.Status, result.Verify(Token), result.IsVertex, result.IsExact));
            Assert.All(ObjectiveRow.Of(result), (row, k) => Assert.Equal(ValueOf(k, best), row.Value / sizes[k], 1e-7));
            Assert.True(!vertex || result.X.All(double.IsInteger));
        }
    }

    /// <summary>The nearest point to (a, b) on x + y = 1 is unique, and leaves z and w to the next objectives.</summary>
    [Fact]
    public void QuadraticObjectivesAreMetInTheirOrder()
    {
        foreach (double[] sizes in Sizes)
        {
            ProgramBuilder builder = new ProgramBuilder("squares").AddVariable("x").AddVariable("y").AddVariable("z").AddVariable("w")
                .AddVariable("v", upper: 7)
                .AddConstraint("split", [("x", 1), ("y", 1)], 1, 1)
                .AddConstraint("rest", [("x", 1), ("z", 1), ("w", 1)], 3, 3)
                .AddConstraint("room", [("v", 1), ("z", -1), ("y", -1)], upper: 0)
                .AddObjective("near", false, [("x", -2 * sizes[0])], [("x", "x", sizes[0]), ("y", "y", 3 * sizes[0])])
                .AddObjective("even", true, [], [("z", "z", -sizes[1]), ("w", "w", -3 * sizes[1])])
                .AddObjective("most", true, [("v", sizes[2]), ("y", sizes[2])]);
            Result result = Solver.Solve(builder.Build(), cancellation: Token);
            Assert.Equal(("Optimal", true), (result.Status, result.Verify(Token)));
            Assert.All(result.X.Zip([1, 0, 1.5, 0.5, 1.5]), pair => Assert.Equal(pair.Second, pair.First, 1e-4));
        }
    }

    /// <summary>A fit of low rank has a face of many plans, with more equations than its rank.</summary>
    [Fact]
    public void AFitOfLowRankLeavesItsFreedomToTheNextObjective()
    {
        var random = new Random(2);
        for (int trial = 0; trial < 30; trial++)
        {
            string[] names = [.. Enumerable.Range(0, 7).Select(j => $"x{j}")];
            double[] point = [.. names.Select(_ => 1 + random.NextDouble())], costs = [.. names.Select(_ => random.NextDouble() - 0.5)];
            double[][] rows = [.. Enumerable.Range(0, 3).Select(_ => names.Select(_ => random.NextDouble() - 0.5).ToArray())];
            double[] aims = [.. rows.Select(row => row.Zip(point, (a, x) => a * x).Sum())];
            ProgramBuilder ranked = new("ranked"), plain = new("plain");
            for (int j = 0; j < names.Length; j++)
            {
                ranked.AddVariable(names[j], costs[j], upper: 3);
                plain.AddVariable(names[j], costs[j], upper: 3);
            }

            ranked.AddObjective(
                "fit",
                maximize: false,
                rows.SelectMany((row, i) => row.Select((a, j) => (names[j], -2 * aims[i] * a))),
                rows.SelectMany(row => row.SelectMany((a, j) => row.Select((b, k) => (names[j], names[k], a * b)))));
            for (int i = 0; i < rows.Length; i++)
                plain.AddConstraint($"r{i}", names.Zip(rows[i]), aims[i], aims[i]);
            Result result = Solver.Solve(ranked.Build(), cancellation: Token);
            Assert.Equal(("Optimal", true), (result.Status, result.Verify(Token)));
            Assert.Equal(Solver.Solve(plain.Build(), cancellation: Token).Objective, result.Objective, 1e-5);
        }
    }

    /// <summary>At a perfect fit every price is noise, and none may hold a limit. x + n = 5.5 leaves y at most 2.45, at x = 0.</summary>
    [Theory]
    [InlineData(1e12, 0)]
    [InlineData(1e-12, 0)]
    [InlineData(1, 1)]
    public void APerfectFitHoldsNoLimit(double size, double priceOfIdle)
    {
        LinearProgram program = new ProgramBuilder("fit").AddVariable("n", upper: 9).AddVariable("x").AddVariable("y").AddVariable("idle")
            .AddVariable("miss", lower: double.NegativeInfinity).AddVariable("gap", lower: double.NegativeInfinity)
            .AddConstraint("room", [("x", 1), ("y", 1), ("n", 0.3)], upper: 4.1)
            .AddConstraint("miss", [("x", 1), ("n", 1), ("miss", -1)], 5.5, 5.5)
            .AddConstraint("gap", [("y", 1), ("gap", -1)], 3, 3)
            .AddObjective("first", false, [("idle", priceOfIdle)], [("miss", "miss", size)])
            .AddObjective("second", false, [("idle", -1)], [("gap", "gap", 1)])
            .AddConstraint("top", [("idle", 1)], upper: priceOfIdle).Build();
        Result result = Solver.Solve(program, cancellation: Token);
        Assert.Equal(("Optimal", true), (result.Status, result.Verify(Token)));
        Assert.Equal(0.55 * 0.55, result.Objective, 1e-6);
    }

    [Fact]
    public void AnObjectiveIsHeldBesideAQuadraticRow()
    {
        LinearProgram program = new ProgramBuilder("disc").AddVariable("x").AddVariable("y").AddVariable("z", cost: -1)
            .AddQuadraticConstraint("disc", [], [("x", "x", 1), ("y", "y", 1)], upper: 2)
            .AddConstraint("under", [("z", 1), ("x", -1)], upper: 0)
            .AddObjective("far", true, [("x", 1), ("y", 1)]).Build();
        Result result = Solver.Solve(program, cancellation: Token);
        Assert.Equal(("Optimal", true), (result.Status, result.Verify(Token)));
        Assert.Equal(-1, result.Objective, 1e-5);
    }

    [Theory]
    [InlineData(0, 10, 10, true)]
    [InlineData(0.2, 8, 8, false)]
    [InlineData(5, 0, 0, true)]
    public void LaterObjectivesMayUseTheGapAndNoMore(double gap, double first, double last, bool isVertex)
    {
        Result result = Solver.Solve(Spending(gap), new SolveOptions { Vertex = true }, Token);
        Assert.Equal(("Optimal", true, isVertex), (result.Status, result.Verify(Token), result.IsVertex));
        Assert.All(ObjectiveRow.Of(result).Zip([first, last]), pair => Assert.Equal(pair.Second, pair.First.Value, 1e-9));
    }

    [Fact]
    public void PricesAndRangesAreThoseOfTheLastObjective()
    {
        Result result = Solver.Solve(Spending(0), new SolveOptions { Vertex = true }, Token);
        Assert.Equal([1.0], result.Y);
        Assert.Equal("Upper", new VertexReport(result, Token).ConstraintBasis(0));
        Assert.Equal((double.NegativeInfinity, 2), new VertexReport(result, Token).CostRange(0));
    }

    [Fact]
    public void TheCheckRejectsAWorsePlanAndOtherData()
    {
        Result result = Solver.Solve(Spending(0), cancellation: Token);
        LinearProgram wider = new ProgramEdit { Rhs = { ["limit"] = [11] } }.Apply(Spending(0));
        Assert.True(ResultCheck.Of(result, Spending(0), result.Solution, 1e-8, Token).Valid);
        Assert.False(ResultCheck.Of(result, wider, result.Solution, 1e-8, Token).Valid);
        Assert.False(ResultCheck.Of(result, Spending(0.5), result.Solution, 1e-8, Token).Valid);
        result.X[0] = 9;
        Assert.False(result.Verify(Token));
    }

    [Fact]
    public void AStageThatFailsGivesItsStatus()
    {
        ProgramBuilder Open() => new ProgramBuilder("open").AddVariable("x", upper: 1).AddVariable("y", cost: -1);
        Result endless = Solver.Solve(Open().AddObjective("first", true, [("x", 1)]).Build(), cancellation: Token);
        Assert.Equal(("Unbounded", true, 1), (endless.Status, endless.Verify(Token), endless.X[0]));

        LinearProgram clash = Open().AddConstraint("far", [("x", 1)], lower: 2).AddObjective("first", true, [("x", 1)]).Build();
        Result none = Solver.Solve(clash, cancellation: Token);
        Assert.Equal(("Infeasible", true), (none.Status, none.Verify(Token)));
        Assert.Equal(["far", "x"], Conflict.Find(none, cancellation: Token).Limits.Select(limit => limit.Name));

        Result late = Solver.Solve(Spending(0), new SolveOptions { TimeLimit = 0 }, Token);
        Assert.Equal(("TimeLimit", false), (late.Status, late.Verify(Token)));
    }

    [Fact]
    public void OneObjectiveAndNoCostsIsAnOrdinaryProgram()
    {
        LinearProgram program = new ProgramBuilder("one").AddVariable("x", upper: 4).AddObjective("gain", true, [("x", 3)]).Build();
        Result result = Solver.Solve(program, cancellation: Token);
        Assert.Equal(("Maximize", 12, "gain"), (program.Sense, result.Objective, ObjectiveRow.Of(result).Single().Name));
        Assert.True(ResultCheck.Of(result, program, result.Solution, 1e-8, Token).Valid);
    }

    /// <summary>All ten must be served, x and y tie at the second objective, and z is dearer by 1.</summary>
    [Theory]
    [InlineData(false, null, 7, 3, 0)]
    [InlineData(false, 2.0, 7, 1, 2)]
    [InlineData(true, null, 7, 3, 0)]
    [InlineData(true, 2.0, 7, 1, 2)]
    public void AnOldPlanCountsOnlyInTheLastStage(bool isWhole, double? cost, double x, double y, double z)
    {
        LinearProgram program = new ProgramBuilder("calm").AddVariable("x", 1, upper: 7).AddVariable("y", 1).AddVariable("z", 2, upper: 2)
            .AddConstraint("limit", [("x", 1), ("y", 1), ("z", 1)], upper: 10)
            .AddObjective("served", true, [("x", 1), ("y", 1), ("z", 1)]).Build();
        program = new ProgramEdit { IntegerVariables = isWhole ? ["*"] : [] }.Apply(program);
        Result result = Planner.Replan(
            program, PlanOf(("x", 7), ("z", 2)), new ReplanOptions { ChangeCost = cost }, new SolveOptions { Vertex = true }, null, Token);
        Assert.Equal(("Optimal", true), (result.Status, result.Verify(Token)));
        Assert.Equal([x, y, z], result.X);
        Assert.Equal([10, 10 + z], ObjectiveRow.Of(result).Select(row => row.Value));
    }

    [Fact]
    public void ARepairTakesTheLeastWithTheBestObjective()
    {
        foreach ((string objective, double[] limits) in new (string, double[])[]
        {
            ("minimize x + 2 y", [6, 4]), ("minimize 2 x + y", [3, 7]), ("minimize [ 2 x^2 + 2 y^2 ] / 2", [5, 5]),
        })
        {
            LinearProgram program = Lp(objective, "a: x <= 3; b: y <= 4; need: x + y >= 10");
            Assert.Equal(limits, Planner.Repair(program, ["a", "b"], cancellation: Token).Data.RowUpper[..2]);
        }
    }

    private static LinearProgram Spending(double gap) => new ProgramBuilder("spending").AddVariable("x", cost: 1).AddVariable("y", cost: 2)
        .AddConstraint("limit", [("x", 1), ("y", 1)], upper: 10)
        .AddObjective("served", true, [("x", 1), ("y", 1)], allowedGap: gap).Build();

    private static ProgramBuilder Assignment(int size)
    {
        var builder = new ProgramBuilder("assignment");
        for (int j = 0; j < size * size; j++)
            builder.AddVariable($"x{j}");
        for (int i = 0; i < size; i++)
        {
            builder.AddConstraint($"worker{i}", Enumerable.Range(0, size).Select(k => ($"x{(i * size) + k}", 1.0)), upper: 1);
            builder.AddConstraint($"job{i}", Enumerable.Range(0, size).Select(k => ($"x{(k * size) + i}", 1.0)), lower: 1);
        }

        return builder;
    }

    private static IEnumerable<int[]> Permutations(int[] items) => items.Length == 0
        ? [[]]
        : items.SelectMany(first => Permutations([.. items.Where(item => item != first)]), (first, rest) => (int[])[first, .. rest]);
}
