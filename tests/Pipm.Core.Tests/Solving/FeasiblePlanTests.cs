using Pipm.Model;
using static Pipm.Tests.Solving.Models;

namespace Pipm.Tests.Solving;

public class FeasiblePlanTests
{
    private static readonly LinearProgram Periods = MultiPeriod(20, 10);

    [Theory]
    [InlineData(Algorithm.Basic)]
    [InlineData(Algorithm.Cg | Algorithm.Qr)]
    [InlineData(Algorithm.Cg)]
    public void APlanComesEarlyAndOnlyImproves(Algorithm algorithm)
    {
        var options = new SolveOptions { StayFeasible = true, Algorithm = algorithm };
        Result whole = Periods.Solve(options);
        Result[] cut = [.. Enumerable.Range(0, whole.Iterations).Select(most => Periods.Solve(options with { MaxIterations = most }))];
        Result[] held = [.. cut.SkipWhile(result => !result.IsFeasible)];

        AssertOptimal(Periods.Solve().Objective, whole);
        Assert.True(held.Length >= cut.Length / 2);
        Assert.All(held, result => Assert.True(result.IsFeasible && KeepsEveryLimit(result), result.Status));
        Assert.Equal(held.Select(result => result.Objective).OrderDescending(), held.Select(result => result.Objective));
    }

    [Fact]
    public void AnAllowedGapEndsSoonerWithAProof()
    {
        Result best = Periods.Solve(), near = Periods.Solve(new SolveOptions { AllowedGap = 0.01 });
        Assert.Equal(("Feasible", true), (near.Status, near.IsFeasible));
        Assert.True(near.Iterations < best.Iterations && KeepsEveryLimit(near));
        Assert.InRange(best.Objective, near.DualObjective, near.Objective);
        Assert.InRange(near.Objective, best.Objective, 1.01 * near.DualObjective);
        Assert.True(near.Verify(TestContext.Current.CancellationToken));

        near.Y[0] += 1;
        Assert.False(near.Verify(TestContext.Current.CancellationToken));
    }

    [Fact]
    public void ConesTakeAnAllowedGapToo()
    {
        Result result = LeastNorm(3, 4).Solve(new SolveOptions { AllowedGap = 0.1, NoPresolve = true });
        Assert.Equal("Feasible", result.Status);
        Assert.InRange(result.Objective, 6, 6.6);
    }

    [Theory]
    [InlineData("min\n x\nst\n x + y + w >= 10\n x + 2 y + w <= 5\n x - w <= 1\nend", "Infeasible")]
    [InlineData("max\n x + y\nst\n x - y <= 1\n x - y >= -1\n w + x - y <= 4\nend", "Unbounded")]
    public void AProgramWithoutAnOptimumIsStillProved(string model, string status) =>
        Assert.Equal(status, FromLp(model).Solve(new SolveOptions { StayFeasible = true, NoPresolve = true }).Status);

    private static bool KeepsEveryLimit(Result result)
    {
        ProgramData data = result.LinearProgram.Data;
        var activity = new double[data.Rows];
        data.Matrix.AddProduct(1, result.X, activity);
        return activity.Index().All(row => row.Item > data.RowLower[row.Index] - 1e-7 && row.Item < data.RowUpper[row.Index] + 1e-7)
            && result.X.Index().All(x => x.Item >= data.ColumnLower[x.Index] && x.Item <= data.ColumnUpper[x.Index]);
    }
}
