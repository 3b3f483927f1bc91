using Pipm.Tests.Solving;
using static Pipm.Tests.Planning.Samples;

namespace Pipm.Tests.Planning;

public class ChangeCostTests
{
    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(true, true)]
    public void TheChargedOptimumIsThatOfAProgramWithAbsoluteValuesWrittenOut(bool maximize, bool squares)
    {
        var random = new Random(3);
        for (int trial = 0; trial < 25; trial++)
        {
            int seed = random.Next();
            double sense = maximize ? -1 : 1, charge = 3 * random.NextDouble();
            (string Name, double Value)[] old = [.. Enumerable.Range(0, 5).Select(j => ($"x{j}", (double)random.Next(-1, 8)))];
            (string Name, double Value)[] kept = old[..random.Next(1, 6)];
            ProgramBuilder written = Draw(seed, sense, squares);
            foreach ((string name, double value) in kept)
            {
                written.AddVariable($"d{name}", sense * charge);
                written.AddConstraint($"up{name}", [($"d{name}", 1), (name, -1)], lower: -value);
                written.AddConstraint($"down{name}", [($"d{name}", 1), (name, 1)], lower: value);
            }

            var replan = new ReplanOptions { ChangeCost = charge, Keep = [.. kept.Select(entry => entry.Name)] };
            Result result = Planner.Replan(Draw(seed, sense, squares).Build(), PlanOf(old), replan, cancellation: Token);

            double expected = written.Build().Solve().Objective, moved = Distance(result.X, [.. kept.Select(entry => entry.Value)]);
            Assert.Equal("Optimal", result.Status);
            Assert.Equal(expected, result.Objective + (sense * charge * moved), 1e-5);
            Assert.Equal(expected, result.DualObjective, 1e-5);
            Assert.True(result.Verify(Token));
            result.X[0] += result.X[0] < 3 ? 0.1 : -0.1;
            Assert.False(result.Verify(Token));
        }
    }

    [Theory]
    [InlineData("maximize 3 x", "x - y <= 1", 1, "Unbounded")]
    [InlineData("maximize 3 x", "x - y <= 1", 2, "Optimal")]
    [InlineData("maximize 3 x", "x + y <= 1; x - y >= 2", 1, "Infeasible")]
    public void TheStatusIsThatOfTheChargedProgram(string objective, string rows, double charge, string status)
    {
        Result result = Planner.Replan(Lp(objective, rows), PlanOf(("x", 2), ("y", 2)), new() { ChangeCost = charge }, cancellation: Token);

        Assert.Equal(status, result.Status);
        Assert.True(result.Verify(Token));
    }

    [Fact]
    public void VariablesThatMayMoveFreelyDoNotUseUpTheGap()
    {
        LinearProgram program = Lp("minimize 1.01 a + b + 2 c", "a + b + c >= 100");

        Result result = Planner.Replan(program, PlanOf(("a", 30)), new() { Keep = ["a"] }, new() { AllowedGap = 0.2 }, cancellation: Token);

        Assert.Equal("Feasible", result.Status);
        Assert.Equal([30, 70, 0], result.X);
    }

    private static ProgramBuilder Draw(int seed, double sense, bool squares)
    {
        var random = new Random(seed);
        var builder = new ProgramBuilder("drawn", maximize: sense < 0);
        for (int j = 0; j < 5; j++)
        {
            builder.AddVariable($"x{j}", (10 * random.NextDouble()) - 7, upper: 6);
            if (squares && j % 2 == 0)
                builder.AddQuadraticCost($"x{j}", $"x{j}", sense * random.NextDouble());
        }

        for (int i = 0; i < 3; i++)
            builder.AddConstraint($"r{i}", [.. Enumerable.Range(0, 5).Select(j => ($"x{j}", (double)random.Next(-1, 4)))], upper: 20);
        return builder;
    }
}
