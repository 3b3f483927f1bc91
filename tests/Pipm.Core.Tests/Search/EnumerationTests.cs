using Pipm.Model;

namespace Pipm.Tests.Search;

public class EnumerationTests
{
    /// <summary>PIPM_SEARCH_SEEDS multiplies the number of programs, for a longer hunt.</summary>
    private static readonly int Factor = int.TryParse(Environment.GetEnvironmentVariable("PIPM_SEARCH_SEEDS"), out int factor) ? factor : 1;

    [Theory]
    [InlineData(Features.Pure, 1500)]
    [InlineData(Features.Continuous, 1000)]
    [InlineData(Features.Continuous | Features.BigM, 700)]
    [InlineData(Features.Continuous | Features.Logic, 800)]
    [InlineData(Features.Continuous | Features.Curved, 250)]
    [InlineData(Features.Continuous | Features.Curved | Features.Logic, 80)]
    public void TheSearchAgreesWithEnumeration(Features features, int programs)
    {
        HashSet<Status> seen = [];
        List<string> faults = [];
        for (int seed = 0; seed < Factor * programs; seed++)
        {
            var drawn = new DrawnProgram(seed, features);
            if (drawn.Enumerate() is not var (status, objective))
                continue;
            seen.Add(status);
            var options = new SolveOptions { NoPresolve = seed % 3 == 0, ThreadCount = 1, MaxNodes = 10_000 };
            Result result = Solver.Solve(drawn.Program, options, TestContext.Current.CancellationToken);
            bool hasObjective = status != Status.Optimal || Math.Abs(result.Objective - objective) <= 1e-6 * (1 + Math.Abs(objective));
            if (result.Outcome != status || !hasObjective || !(status == Status.Infeasible || IsWholeAndVerified(result)))
                faults.Add($"seed {seed}: {result.Status} {result.Objective} for {status} {objective}");
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults.Take(10)));
        Assert.Equal(features == Features.Pure ? 2 : 3, seen.Count);
    }

    /// <summary>The least of (x − a)² + (y − x / 2)² over whole x and y is at the even x nearest to a.</summary>
    [Theory]
    [InlineData(10.4)]
    [InlineData(2000.4)]
    [InlineData(1_000_000.4)]
    public void SquaresOfLargeNumbersAreSolved(double a)
    {
        LinearProgram program = new ProgramBuilder("squares").AddInteger("x", cost: -2 * a).AddInteger("y")
            .AddQuadraticCost("x", "x", 1.25).AddQuadraticCost("x", "y", -1).AddQuadraticCost("y", "y", 1).Build();
        Result result = Solver.Solve(program, null, TestContext.Current.CancellationToken);
        Assert.Equal("Optimal", result.Status);
        Assert.Equal(0.16 - (a * a), result.Objective, 1e-6 * a * a);
    }

    private static bool IsWholeAndVerified(Result result) =>
        result.Verify(TestContext.Current.CancellationToken)
        && result.X.Index().All(value => !result.LinearProgram.Data.IsInteger(value.Index) || value.Item == Math.Round(value.Item));
}
