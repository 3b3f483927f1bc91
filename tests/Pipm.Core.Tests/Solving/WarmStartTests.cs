using Pipm.Cones;
using Pipm.InteriorPoint;
using Pipm.LinearAlgebra;
using Pipm.Tests.Planted;
using static Pipm.Tests.Solving.Models;

namespace Pipm.Tests.Solving;

public class WarmStartTests
{
    private static readonly LinearProgram Plan = Transport(15);

    public static TheoryData<Algorithm> Algorithms { get; } = new(Enumerable.Range(0, 8).Select(value => (Algorithm)value));

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void ASmallChangeTakesFewerIterations(Algorithm algorithm)
    {
        var options = new SolveOptions { Algorithm = algorithm };
        foreach (LinearProgram program in Enumerable.Range(0, 30).Select(seed => Transport(15, seed)).Append(LeastNorm(4, 6)))
        {
            LinearProgram changed = program.With(
                program.Data with { Cost = [.. program.Data.Cost.Select((cost, j) => cost * (j % 7 == 0 ? 1.001 : 1))] });
            Result cold = changed.Solve(options), warm = changed.Solve(options with { WarmStart = program.Solve(options) });
            AssertOptimal(cold.Objective, warm);
            Assert.True(warm.WarmStarted && !cold.WarmStarted);
            Assert.True(warm.Iterations < cold.Iterations, $"{warm.Iterations} against {cold.Iterations}");
        }
    }

    [Fact]
    public void APlanThatStaysOptimalIsProvedAfterOneIteration()
    {
        int kept = 0;
        foreach (LinearProgram program in Enumerable.Range(0, 20).Select(seed => Transport(8, seed)))
        {
            LinearProgram changed = program.With(
                program.Data with { Cost = [.. program.Data.Cost.Select((cost, j) => cost * (1 + (0.002 * Math.Sin(j))))] });
            Result first = program.Solve(), cold = changed.Solve(), warm = changed.Solve(new SolveOptions { WarmStart = first });
            AssertOptimal(cold.Objective, warm);
            if (Vectors.MaxAbsDifference(first.X, cold.X) < 1e-9)
                kept += warm.Iterations == 1 ? 1 : 0;
            else
                Assert.InRange(Vectors.MaxAbsDifference(warm.X, cold.X), 0, 1e-9);
        }

        Assert.InRange(kept, 12, 20);
    }

    [Theory]
    [InlineData(1, 0.01, 1e-4)]
    [InlineData(1, 0.5, 1e-6)]
    [InlineData(9, 0.01, 1e-6)]
    public void OnlyABlockedFirstStepMovesThePointFurtherInside(int steps, double length, double product)
    {
        var point = new Iterate(2, 0);
        (point.X[0], point.Z[0], point.X[1], point.Z[1]) = (1, 1e-6, 1e-6, 1);

        WarmStart.TryLoosen(new ProductCone(new Layout([0], 2, 0)), point, steps, new StepLengths(1, length));

        Assert.All(point.X.Zip(point.Z), pair => Assert.Equal(product, pair.First * pair.Second, 1e-15));
    }

    [Fact]
    public void TheSamePatternKeepsItsAnalysis()
    {
        Result first = Plan.Solve();
        LinearProgram changed = Plan.With(Plan.Data with { Cost = [.. Plan.Data.Cost.Select(cost => cost + 0.01)] });
        Assert.Same(first.Structure, changed.Solve(new SolveOptions { WarmStart = first }).Structure);
        Assert.NotSame(first.Structure, Transport(14).Solve(new SolveOptions { WarmStart = first }).Structure);
    }

    [Fact]
    public void RowsAndColumnsAreMatchedByName()
    {
        Result first = Plan.Solve(), warm = Transport(15, reversed: true).Solve(new SolveOptions { WarmStart = first });
        AssertOptimal(first.Objective, warm);
        Assert.InRange(warm.Iterations, 0, 2);
    }

    [Fact]
    public void AChainOfStartsHoldsOnlyItsLastLink()
    {
        Result second = Plan.Solve(new SolveOptions { WarmStart = Plan.Solve() }), third = Plan.Solve(
            new SolveOptions { WarmStart = second });
        Assert.Null(third.Options.WarmStart!.Options.WarmStart);
        Assert.NotNull(second.Options.WarmStart);
    }

    [Fact]
    public void AFailedResultIsNoStart()
    {
        Result warm = Plan.Solve(new SolveOptions { WarmStart = Plan.Solve(new SolveOptions { MaxIterations = 1 }) });
        Assert.False(warm.WarmStarted);
        Assert.Equal(Plan.Solve().X, warm.X);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AStartFromAnUnrelatedProgramChangesNoAnswer(bool cones)
    {
        for (int seed = 0; seed < 500; seed++)
        {
            Result unrelated = PlantedProgram.Named(PlantedProgram.Create(seed + 1000, Plant.Optimal, cones).Data).Solve();
            var planted = PlantedProgram.Create(seed, cones);
            Assert.Equal(planted.Status, PlantedProgram.Named(planted.Data).Solve(new SolveOptions { WarmStart = unrelated }).Outcome);
        }
    }
}
