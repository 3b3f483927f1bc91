using Pipm.Model;
using Pipm.Tests.Solving;
using static Pipm.Tests.Planning.Samples;

namespace Pipm.Tests.Planning;

/// <summary>
/// Each program has a curved part with one known optimum, and variables that share rows with it. With the curved part fixed
/// there, the nearest plan is that of two linear programs that are written out here.
/// </summary>
public class CurvedNearTests
{
    public enum Curve
    {
        Squares,
        Distance,
        Disc,
    }

    private const int Free = 4;

    [Theory]
    [InlineData(Curve.Squares, false)]
    [InlineData(Curve.Squares, true)]
    [InlineData(Curve.Distance, false)]
    [InlineData(Curve.Distance, true)]
    [InlineData(Curve.Disc, false)]
    [InlineData(Curve.Disc, true)]
    public void ThePlanIsAsNearAsLinearProgramsSayItCanBe(Curve curve, bool hasCosts)
    {
        for (int seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            double u = random.Next(1, 5), v = random.Next(1, 5);
            (string Name, double Value)[] old = [.. Enumerable.Range(0, Free).Select(j => ($"x{j}", (double)random.Next(0, 9)))];
            double[] cost = [.. old.Select(_ => hasCosts ? random.Next(0, 2) : 0.0)];
            ProgramBuilder curved = Shared(seed, cost, u, v, isFixed: false), plain = Shared(seed, cost, u, v, isFixed: true);
            AddCurve(curved, curve, u, v);
            double least = plain.Build().Solve().Objective;
            ProgramBuilder nearest = Shared(seed, new double[Free], u, v, isFixed: true);
            nearest.AddConstraint("cost", [.. old.Select((entry, j) => (entry.Name, cost[j]))], upper: least + 1e-11);
            foreach ((string name, double value) in old)
            {
                nearest.AddVariable($"d{name}", 1);
                nearest.AddConstraint($"up{name}", [($"d{name}", 1), (name, -1)], lower: -value);
                nearest.AddConstraint($"down{name}", [($"d{name}", 1), (name, 1)], lower: value);
            }

            Result near = Planner.SolveNear(curved.Build(), PlanOf(old), warn: Assert.Fail, cancellation: Token);

            Assert.Equal("Optimal", near.Status);
            Assert.Equal(nearest.Build().Solve().Objective, Distance(near.X, [.. old.Select(entry => entry.Value)]), 1e-5);
            Assert.True(near.Verify(Token));
        }
    }

    [Fact]
    public void WithoutAnObjectiveThePlanIsTheNearestPointOfTheCone()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 30; trial++)
        {
            // From outside, lowering the larger member and then both is never cheaper than raising the head.
            double x = random.Next(1, 9), y = random.Next(1, 9), t = random.NextDouble() * Math.Max(x, y);
            LinearProgram cone = Lp("minimize 0 t + 0 x + 0 y", "t <= 100").WithCone(ConeKind.SecondOrder, "t", "x", "y");

            Result near = Planner.SolveNear(cone, PlanOf(("t", t), ("x", x), ("y", y)), warn: Assert.Fail, cancellation: Token);

            Assert.Equal(double.Hypot(x, y) - t, Distance(near.X, [t, x, y]), 1e-6);
        }
    }

    [Fact]
    public void ThePlanMovesAlongTheRayOfAConeThatBinds()
    {
        LinearProgram program = Lp("minimize 5 t - 3 x - 4 y", "t <= 50; x >= 3").WithCone(ConeKind.SecondOrder, "t", "x", "y");

        Result near = Planner.SolveNear(program, PlanOf(("t", 11), ("x", 6), ("y", 8)), warn: Assert.Fail, cancellation: Token);

        Assert.Equal(1, Distance(near.X, [11, 6, 8]), 1e-3);
    }

    /// <summary>Rows that hold at x = 3 with room to spare. In every other program none of them can bind.</summary>
    private static ProgramBuilder Shared(int seed, double[] cost, double u, double v, bool isFixed)
    {
        var random = new Random(seed);
        var builder = new ProgramBuilder("shared");
        for (int j = 0; j < Free; j++)
            builder.AddVariable($"x{j}", cost[j], upper: 10);
        builder.AddVariable("u", 0, isFixed ? u : 0, isFixed ? u : 20).AddVariable("v", 0, isFixed ? v : 0, isFixed ? v : 20);
        for (int i = 0; i < 2; i++)
        {
            (string, double Value)[] terms = [.. Enumerable.Range(0, Free).Select(j => ($"x{j}", (double)random.Next(-2, 3)))];
            builder.AddConstraint($"r{i}", terms, upper: (3 * terms.Sum(term => term.Value)) + (seed % 2 == 0 ? 1 : 500));
        }

        return builder.AddConstraint("room", [("u", 1), ("v", 1), ("x0", 1), ("x1", 1)], upper: 100);
    }

    private static void AddCurve(ProgramBuilder builder, Curve curve, double u, double v)
    {
        const double None = double.NegativeInfinity;
        builder.AddVariable("du", lower: None).AddVariable("dv", lower: None);
        builder.AddConstraint("fromU", [("u", 1), ("du", -1)], u, u).AddConstraint("fromV", [("v", 1), ("dv", -1)], v, v);
        if (curve == Curve.Squares)
            builder.AddQuadraticCost("du", "du", 2).AddQuadraticCost("du", "dv", 1).AddQuadraticCost("dv", "dv", 1);
        else if (curve == Curve.Distance)
            builder.AddVariable("t", 1).AddCone("t", "du", "dv");
        else
            builder.AddVariable("t", 1, None).AddQuadraticConstraint("bowl", [("t", -1)], [("du", "du", 1), ("dv", "dv", 1)], upper: -2);
    }
}
