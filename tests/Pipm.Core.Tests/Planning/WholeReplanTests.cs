using static Pipm.Tests.Planning.Samples;

namespace Pipm.Tests.Planning;

/// <summary>Re-planning over whole plans, and with objectives by priority, against a list of all the plans.</summary>
public class WholeReplanTests
{
    private const int Columns = 4, Most = 3;

    [Theory]
    [InlineData(0, false, false)]
    [InlineData(0.2, false, false)]
    [InlineData(0, true, false)]
    [InlineData(0, false, true)]
    [InlineData(0.2, false, true)]
    public void ThePlanIsTheNearestOfTheGoodWholePlans(double gap, bool squares, bool ranked)
    {
        for (int seed = 0; seed < 40; seed++)
        {
            var drawn = new Drawn(seed, squares, ranked);
            double best = drawn.Plans.Min(drawn.Loss);
            bool IsGood(double[] plan) => drawn.Loss(plan) - best <= gap * Math.Min(Math.Abs(best), Math.Abs(drawn.Loss(plan)));

            Result result = drawn.Replan(changeCost: null, gap);

            Assert.Equal(drawn.Loss(result.X) == best ? "Optimal" : "Feasible", result.Status);
            Assert.True(IsGood(result.X), $"seed {seed}");
            Assert.Equal(drawn.Plans.Where(IsGood).Min(drawn.Moved), drawn.Moved(result.X));
        }
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    public void AChargedPlanIsTheBestWholePlanWithItsCharge(bool squares, bool ranked)
    {
        for (int seed = 0; seed < 40; seed++)
        {
            var drawn = new Drawn(seed, squares, ranked);
            double charge = 0.25 * (1 + (seed % 7)), best = drawn.Plans.Min(plan => drawn.Loss(plan) + (charge * drawn.Moved(plan)));

            Result result = drawn.Replan(charge, gap: 0);

            Assert.Equal("Optimal", result.Status);
            Assert.Equal(best, drawn.Loss(result.X) + (charge * drawn.Moved(result.X)));
            Assert.Equal(best, drawn.Sense * result.DualObjective, 1e-4);
        }
    }

    [Theory]
    [InlineData(null, new[] { 6.0, 4, 0 })]
    [InlineData(0.2, new[] { 6.0, 4, 0 })]
    [InlineData(3.0, new[] { 7.0, 3, 0 })]
    public void AContinuousPlanKeepsTheEarlierObjective(double? charge, double[] expected)
    {
        LinearProgram program = new ProgramBuilder("ranked")
            .AddVariable("a", 2).AddVariable("b", 1, upper: 4).AddVariable("late", 0)
            .AddConstraint("need", [("a", 1), ("b", 1), ("late", 1)], lower: 10)
            .AddObjective("service", maximize: false, [("late", 1)])
            .Build();
        var replan = new ReplanOptions { ChangeCost = charge, Keep = ["a", "late"] };

        Result result = Planner.Replan(program, PlanOf(("a", 7), ("late", 3)), replan, new() { Vertex = true }, Assert.Fail, Token);

        Assert.Equal(expected, result.X);
        Assert.True(result.Verify(Token));
    }

    private sealed class Drawn
    {
        private readonly LinearProgram _program;
        private readonly double[] _cost, _square, _old;

        public Drawn(int seed, bool squares, bool ranked)
        {
            var random = new Random(seed);
            double[] Draw(int least, int most) => [.. Enumerable.Range(0, Columns).Select(_ => (double)random.Next(least, most + 1))];
            Sense = seed % 2 == 0 ? 1 : -1;
            (_cost, _square, _old) = ([.. Draw(-3, 0)[1..], -3], Draw(0, squares ? 1 : 0), Draw(0, Most)[..random.Next(2, Columns + 1)]);
            double[] weight = Draw(1, 4), first = Draw(-1, 0);
            double room = random.Next(5, 16) + 0.5;
            var builder = new ProgramBuilder("whole", maximize: Sense < 0);
            for (int j = 0; j < Columns; j++)
                builder.AddInteger($"x{j}", Sense * _cost[j], upper: Most).AddQuadraticCost($"x{j}", $"x{j}", Sense * _square[j]);
            builder.AddConstraint("room", Terms(weight), upper: room);
            _program = (ranked ? builder.AddObjective("first", maximize: false, Terms(first)) : builder).Build();

            double[][] all = [.. Enumerable.Range(0, 1 << (2 * Columns)).Select(PlanNumber).Where(plan => Dot(weight, plan) <= room)];
            double leastFirst = all.Min(plan => Dot(first, plan));
            Plans = ranked ? Array.FindAll(all, plan => Dot(first, plan) == leastFirst) : all;
        }

        public double Sense { get; }

        /// <summary>The whole plans that keep the limits, and the earlier objective at its optimum.</summary>
        public double[][] Plans { get; }

        public double Loss(double[] plan) => Dot(_cost, plan) + Dot(_square, [.. plan.Select(value => value * value)]);

        public double Moved(double[] plan) => Distance(plan, _old);

        public Result Replan(double? changeCost, double gap)
        {
            (string Name, double)[] old = Terms(_old);
            var replan = new ReplanOptions { ChangeCost = changeCost, Keep = [.. old.Select(entry => entry.Name)] };
            Result result = Planner.Replan(_program, PlanOf(old), replan, new() { AllowedGap = gap }, Assert.Fail, Token);
            Assert.Contains(Plans, plan => plan.SequenceEqual(result.X));
            Assert.Equal(Sense * Loss(result.X), result.Objective, 1e-9);
            Assert.True(result.Verify(Token));
            return result;
        }

        private static double[] PlanNumber(int number) =>
            [.. Enumerable.Range(0, Columns).Select(j => (double)((number >> (2 * j)) & Most))];

        private static (string, double)[] Terms(double[] values) => [.. values.Select((value, j) => ($"x{j}", value))];

        private static double Dot(double[] first, double[] second) => first.Zip(second, (a, b) => a * b).Sum();
    }
}
