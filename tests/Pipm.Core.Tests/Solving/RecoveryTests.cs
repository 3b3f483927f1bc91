using Pipm.Model;
using Pipm.Verification;
using static Pipm.Tests.Solving.Models;

namespace Pipm.Tests.Solving;

public class RecoveryTests
{
    [Fact]
    public void AWideBoxIsSolvedAsAFreeVariable()
    {
        static LinearProgram Boxed(string limit) =>
            FromLp($"min\n x + 3 y\nst\n 0.3 x + 0.7 y >= 0.1\n 0.9 x - 0.2 y <= 0.6\nbounds\n -{limit} <= "
                + $"x <= {limit}\n -{limit} <= y <= {limit}\nend");
        var options = new SolveOptions { NoPresolve = true };
        Result wide = Boxed("1e6").Solve(options);
        Assert.Equal("Optimal", wide.Status);
        Assert.Equal(Boxed("inf").Solve(options).X, wide.X);
    }

    [Fact]
    public void AWideBoxThatBindsIsKept() =>
        AssertOptimal(
            -1e6, FromLp("min\n x\nst\n x - y = 0\nbounds\n x free\n -1e6 <= y <= 1e6\nend").Solve(new SolveOptions { NoPresolve = true }));

    [Fact]
    public void ARotatedConeIsMeasuredWithHeadsFarApart()
    {
        Assert.Equal(1e-12 / Math.Sqrt(2), ConeDistance.Violation(ConeKind.Rotated, [1e12, 0, 1]), 1e-24);
        Assert.True(ConeDistance.Violation(ConeKind.Rotated, [1e12, 1e-12, 1]) < 0);
        Assert.True(ConeDistance.Violation(ConeKind.Rotated, [-1, -1, 0]) > 0);
    }

    [Fact]
    public void HeadsFarApartAreBalanced()
    {
        // The least sum of k² / (2 xₖ) within a budget gives each xₖ a share in proportion to k.
        const int Count = 10;
        const double Budget = 1e7, Weights = Count * (Count + 1) / 2.0;
        ProgramBuilder builder = new ProgramBuilder("shares").AddVariable("one", lower: 1, upper: 1);
        for (int k = 1; k <= Count; k++)
            builder.AddVariable($"x{k}").AddVariable($"t{k}", k * k).AddRotatedCone($"x{k}", $"t{k}", "one");
        builder.AddConstraint("budget", Enumerable.Range(1, Count).Select(k => ($"x{k}", 1.0)), upper: Budget);
        Result result = builder.Build().Solve(new SolveOptions { Tolerance = 1e-10 });
        Assert.Equal(("Optimal", "balanced cones"), (result.Status, result.Recovery));
        Assert.Equal(Weights * Weights / (2 * Budget), result.Objective, 1e-9);
    }

    [Fact]
    public void LeastSquaresNeverJamsAgainstItsCone()
    {
        for (int seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            ProgramBuilder builder = new ProgramBuilder("fit").AddVariable("t", 1).AddVariable("half", lower: 0.5, upper: 0.5);
            string[] weights = [.. Enumerable.Range(0, 10).Select(j => $"w{j}")],
                errors = [.. Enumerable.Range(0, 60).Select(i => $"e{i}")];
            foreach (string name in weights.Concat(errors))
                builder.AddVariable(name, lower: double.NegativeInfinity);
            foreach (string error in errors)
            {
                double seen = (4 * random.NextDouble()) - 2;
                builder.AddConstraint(
                    $"fit_{error}", [(error, 1), .. weights.Select(name => (name, (4 * random.NextDouble()) - 2))], seen, seen);
            }

            Result result = builder.AddRotatedCone(["t", "half", .. errors]).Build().Solve();
            Assert.Equal("Optimal", result.Status);
            Assert.InRange(result.Iterations, 1, 15);
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ReducedCostsTooLargeToRoundWithinTheToleranceStillClose(bool noPresolve)
    {
        // A plant's reduced cost is its price times its capacity, near 1e9, where doubles lie 1e-7 apart.
        var random = new Random(1);
        var builder = new ProgramBuilder("plants");
        double revenue = 0;
        for (int k = 0; k < 30; k++)
        {
            double price = 0.5 + (random.NextDouble() / 2), capacity = 2e9 * (1 + random.NextDouble());
            revenue += price * capacity;
            builder.AddVariable($"open{k}", upper: 1).AddVariable($"sold{k}", -price).AddVariable($"spare{k}", 1, upper: 1)
                .AddConstraint($"capacity{k}", [($"sold{k}", 1), ($"open{k}", -capacity)], upper: 0)
                .AddConstraint($"site{k}", [($"open{k}", 1), ($"spare{k}", 1)], upper: 3);
        }

        AssertOptimal(-revenue, builder.Build().Solve(new SolveOptions { NoPresolve = noPresolve }));
    }

    [Fact]
    public void RemediesThatRunOutOfIterationsKeepANearOptimum()
    {
        var options = new SolveOptions { Tolerance = 1e-30, NoPresolve = true };
        int needed = InexactLeastNorm().Solve(options).Iterations;
        Assert.Equal("Inaccurate", InexactLeastNorm().Solve(options with { MaxIterations = needed - 1 }).Status);
    }
}
