using Pipm.Model;
using Pipm.Tests.Solving;
using static Pipm.Tests.Planning.Samples;

namespace Pipm.Tests.Planning;

public class NearestPlanTests
{
    private static readonly SolveOptions AtVertex = new() { Vertex = true };

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void WithOneLaneDearerThePlanMovesTheLeastPossible(bool vertex, bool exact)
    {
        var random = new Random(1);
        var options = new SolveOptions { Vertex = vertex, Exact = exact };
        int better = 0;
        for (int trial = 0; trial < 15; trial++)
        {
            var network = Network.WithTies(random, depots: 5, stores: 8, mostSupply: 30);
            Result before = network.ToProgram().Solve(AtVertex);
            int lane = Array.IndexOf(before.X, before.X.Max());
            network.Cost[lane / 8, lane % 8] += 2;
            LinearProgram dearer = network.ToProgram();
            Result near = Near(dearer, new Plan(before), options), ordinary = dearer.Solve(options);

            (long cost, long moved) = network.Nearest(before.X);
            Models.AssertOptimal(cost, near);
            Assert.Equal(moved, Distance(before.X, near.X), 1e-6);
            Assert.Equal(ordinary.Y, near.Y);
            Assert.Equal((exact, exact ? $"{cost}" : ""), (near.IsExact, near.ExactObjective));
            Assert.True(!vertex || Array.TrueForAll(near.X, double.IsInteger));
            better += Distance(before.X, ordinary.X) > moved + 0.5 ? 1 : 0;
        }

        Assert.True(better > 5, "The ordinary solve should often move more.");
    }

    [Theory]
    [InlineData(1, 3, false)]
    [InlineData(0, 9, true)]
    [InlineData(9, 0, true)]
    public void ThePlanHasABasisOnlyIfItIsAVertexOfTheUsersProgram(double x, double y, bool isVertex)
    {
        Result near = Near(Lp("minimize x + y", "x + y >= 4"), PlanOf(("x", x), ("y", y)), AtVertex);

        Assert.Equal([Math.Min(x, 4), Math.Min(y, 4)], near.X);
        Assert.Equal(isVertex, near.IsVertex);
        if (isVertex)
            Assert.Equal(near.X.Select(value => value > 0 ? BasisStatus.Basic : BasisStatus.Lower), near.Solution.Basis!.Columns);
    }

    [Theory]
    [InlineData("afiro")]
    [InlineData("blend")]
    [InlineData("degen2")]
    public void APlanThatIsStillOptimalDoesNotMove(string name)
    {
        LinearProgram program = Netlib(name);
        var before = new Plan(program.Solve(AtVertex));
        Assert.Empty(Planner.ComparePlans(before, new Plan(Near(program, before))));
    }

    [Theory]
    [InlineData("minimize 10 x + 11 y", 101)]
    [InlineData("maximize -10 x - 11 y", -101)]
    [InlineData("maximize 201 - 10 x - 11 y", 100)]
    [InlineData("minimize 10 x + 11 y - 201", -100)]
    public void AnAllowedGapIsSpentOnStayingNear(string objective, double worst)
    {
        Result near = Near(Lp(objective, "x + y = 10"), PlanOf(("y", 10)), new SolveOptions { AllowedGap = 0.01, Vertex = true });

        Assert.Equal(("Feasible", false), (near.Status, near.IsVertex));
        Assert.Equal(worst, near.Objective, 1e-9);
        Assert.Equal(1, near.X[1], 1e-9);
    }

    [Theory]
    [InlineData(1e-9, 1)]
    [InlineData(1e9, 1)]
    [InlineData(1, 1e-9)]
    [InlineData(1, 1e9)]
    public void UnitsDoNotMatter(double price, double amount)
    {
        LinearProgram program =
            new ProgramBuilder("units").AddVariable("x", price).AddVariable("y", price).AddVariable("z", 1.0001 * price)
            .AddConstraint("need", [("x", 1), ("y", 1), ("z", 1)], lower: 4 * amount).Build();
        Result near = Near(program, PlanOf(("x", 4 * amount), ("z", amount)));
        Assert.Equal(0, Distance(near.X, [4 * amount, 0, 0]) / amount, 1e-6);
    }

    [Fact]
    public void ConesHoldWhileTiesAreSettled()
    {
        LinearProgram program = Lp("minimize t + 0 s", "x + y >= 2; a + b - t = 0; s <= 9")
            .WithCone(ConeKind.SecondOrder, "t", "x", "y");
        Plan before = PlanOf(("a", 3), ("x", 2), ("s", 1));
        Result near = Near(program, before), loose = Near(program, before, new SolveOptions { AllowedGap = 0.1 });

        Models.AssertOptimal(Math.Sqrt(2), near);
        Assert.Equal(0, Distance(near.X, [Math.Sqrt(2), 1, 1, 1, Math.Sqrt(2), 0]), 1e-3);
        Assert.Equal("Feasible", loose.Status);
        Assert.True(loose.X[2] > 1.3 && loose.Objective <= 1.1 * Math.Sqrt(2));
    }

    [Fact]
    public void AnOptimumMaySlideAlongItsCone()
    {
        LinearProgram program = Lp("minimize 5 t - 3 x - 4 y", "t <= 50").WithCone(ConeKind.SecondOrder, "t", "x", "y");
        Assert.Equal(0, Distance(Near(program, PlanOf(("t", 10), ("x", 6), ("y", 8))).X, [10, 6, 8]), 1e-2);
    }

    [Fact]
    public void AQuadraticObjectiveLeavesItsFlatDirectionsFree()
    {
        LinearProgram program = Lp("minimize -4 x - 4 y + [ 2 x^2 + 4 x * y + 2 y^2 ] / 2", "x + y <= 9");
        Result near = Near(program, PlanOf(("x", 5)));

        Models.AssertOptimal(-4, near);
        Assert.Equal(0, Distance(near.X, [2, 0]), 1e-4);
        AssertRefused("NotLinear", () => Near(program, PlanOf(("x", 5)), new SolveOptions { AllowedGap = 0.1 }));
    }

    [Fact]
    public void AQuadraticRowHoldsWhetherItBindsOrNot()
    {
        LinearProgram program = Lp("maximize x + y", "round: [ x^2 + y^2 ] <= 2; idle: [ z^2 ] <= 4");
        Assert.Equal(0, Distance(Near(program, PlanOf(("x", 3), ("z", 5))).X, [1, 1, 2]), 1e-3);
    }

    [Fact]
    public void AGapIsRoomInsideAQuadraticRow()
    {
        // Within 25% of the optimum, 2, lie the plans with x + y ≥ 1.6.
        LinearProgram program = Lp("maximize x + y", "round: [ x^2 + y^2 ] <= 2");
        Result near = Near(program, PlanOf(("x", 0.5), ("y", 0.5)), new SolveOptions { AllowedGap = 0.25 });

        Assert.Equal("Feasible", near.Status);
        Assert.Equal(0.6, Distance(near.X, [0.5, 0.5]), 1e-5);
        Assert.True(near.Verify(Token));
    }

    [Fact]
    public void ThePlanMovesAlongAConeThatIsWrittenAsARow()
    {
        // Every plan with x = t is optimal, and the row's dual is 1 / 2t in size.
        LinearProgram program = Lp("minimize t - x", "cone: [ x^2 - t^2 ] <= 0", "1 <= t <= 10");
        Result near = Near(program, PlanOf(("t", 8), ("x", 8)));

        Assert.Equal(0, Distance(near.X, [8, 8]), 1e-4);
        Assert.Equal(-1.0 / 16, near.Y[0], 1e-4);
        Assert.True(near.Verify(Token));
    }

    [Fact]
    public void AnUnknownNameIsAWarningAndNoOptimumIsPassedOn()
    {
        var warnings = new List<string>();
        Result result = Planner.SolveNear(Lp("minimize x", "x <= -1"), PlanOf(("old", 1)), null, warnings.Add, Token);

        Assert.Equal("Infeasible", result.Status);
        Assert.Contains("'old'", Assert.Single(warnings));
    }

    [Fact]
    public void ALimitThatEndsTheSearchLeavesTheOrdinaryOptimumAndAWarning()
    {
        var network = Network.WithTies(new Random(1), depots: 5, stores: 8, mostSupply: 30);
        Result ordinary = network.ToProgram().Solve();
        var warnings = new List<string>();
        var options = new SolveOptions { MaxIterations = ordinary.Iterations };
        var before = new Plan(ordinary.LinearProgram.ColumnNames.Select(name => KeyValuePair.Create(name, 1.0)));
        Result near = Planner.SolveNear(ordinary.LinearProgram, before, options, warnings.Add, Token);

        Assert.Equal("Optimal", near.Status);
        Assert.Equal(ordinary.X, near.X);
        Assert.Contains("-MaxIterations", Assert.Single(warnings));
    }

    private static Result Near(LinearProgram program, Plan before, SolveOptions? options = null)
    {
        Result near = Planner.SolveNear(program, before, options, Assert.Fail, Token);
        Assert.Empty(Planner.Check(program, new Plan(near)));
        return near;
    }
}
