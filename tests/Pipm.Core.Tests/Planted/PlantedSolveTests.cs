using System.Globalization;
using Pipm.Model;
using Pipm.Verification;

namespace Pipm.Tests.Planted;

/// <summary>Solves programs whose answer is known. PIPM_PLANTED sets how many; the full run takes 100000.</summary>
public class PlantedSolveTests
{
    private const int QuickCount = 2000;

    /// <summary>The share of programs that may end without a claim.</summary>
    private const double Misses = 0.001;

    private static int Count =>
        Environment.GetEnvironmentVariable("PIPM_PLANTED") is { Length: > 0 } text
            ? int.Parse(text, CultureInfo.InvariantCulture)
            : QuickCount;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ThePlantedProofsHoldToRounding(bool cones)
    {
        for (int seed = 0; seed < QuickCount; seed++)
        {
            var planted = PlantedProgram.Create(seed, cones);
            Assert.True(Verifier.Check(planted.Data, planted.Status, planted.Proof, 1e-13).Valid, $"seed {seed}");
        }
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void NoStatusIsWrongAndFewAreMissing(bool cones, bool noPresolve)
    {
        var options = new SolveOptions { NoPresolve = noPresolve, ThreadCount = 1 };
        List<int> wrong = [], unclaimed = [];
        int count = Count;
        for (int seed = 0; seed < count; seed++)
        {
            var planted = PlantedProgram.Create(seed, cones);
            Result result = Solver.Solve(PlantedProgram.Named(planted.Data), options, TestContext.Current.CancellationToken);
            if (result.Outcome is not (Status.Optimal or Status.Infeasible or Status.Unbounded))
                unclaimed.Add(seed);
            else if (!IsRight(planted, result))
                wrong.Add(seed);
        }

        TestContext.Current.TestOutputHelper?.WriteLine($"{count} programs, {wrong.Count} wrong, {unclaimed.Count} without a claim");
        Assert.Empty(wrong);
        Assert.True(unclaimed.Count <= Misses * count, $"No claim for the seeds {string.Join(", ", unclaimed)}");
    }

    private static bool IsRight(PlantedProgram planted, Result result) =>
        result.Outcome == planted.Status
        && Verifier.Check(planted.Data, result.Outcome, result.Solution, result.Options.Tolerance).Valid
        && (planted.Status != Status.Optimal || Math.Abs(result.Objective - planted.Objective) <= 1e-5 * (1 + Math.Abs(planted.Objective)));
}
