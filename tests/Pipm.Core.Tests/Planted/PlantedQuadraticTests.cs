using Pipm.Model;
using Pipm.Tests.Solving;
using Pipm.Verification;

namespace Pipm.Tests.Planted;

/// <summary>Solves quadratic programs whose answer is known. The seeds take each plant in turn, and either sense.</summary>
public class PlantedQuadraticTests
{
    private const int Count = 200;

    private static readonly SolveOptions Default = new() { ThreadCount = 1 };

    public static TheoryData<Algorithm> Algorithms => [.. Enumerable.Range(0, 8).Select(bits => (Algorithm)bits)];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ThePlantedProofsHoldToRounding(bool cones)
    {
        for (int seed = 0; seed < Count; seed++)
        {
            PlantedProgram planted = PlantedQuadratic.Create(seed, cones);
            Assert.True(Verifier.Check(planted.Data, planted.Status, planted.Proof, 1e-13).Valid, $"seed {seed}");
        }
    }

    [Theory]
    [InlineData(Scaled.Objective, 1)]
    [InlineData(Scaled.Objective, 1e-6)]
    [InlineData(Scaled.Objective, 1e6)]
    [InlineData(Scaled.Objective, 1e12)]
    [InlineData(Scaled.Hessian, 1e-6)]
    [InlineData(Scaled.Hessian, 1e6)]
    [InlineData(Scaled.Hessian, 1e12)]
    [InlineData(Scaled.Values, 1e-6)]
    [InlineData(Scaled.Values, 1e6)]
    [InlineData(Scaled.Values, 1e12)]
    public void EachStatusIsFoundAtAnyScale(Scaled scaled, double scale) => AssertRight(Count, cones: false, Default, scaled, scale);

    [Theory]
    [InlineData(Scaled.Objective, 1)]
    [InlineData(Scaled.Objective, 1e-6)]
    [InlineData(Scaled.Objective, 1e6)]
    [InlineData(Scaled.Hessian, 1e-6)]
    [InlineData(Scaled.Hessian, 1e6)]
    [InlineData(Scaled.Values, 1e6)]
    public void EachStatusIsFoundBesideCones(Scaled scaled, double scale) => AssertRight(Count, cones: true, Default, scaled, scale);

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void EachAlgorithmFindsEachStatus(Algorithm algorithm) =>
        AssertRight(Count / 4, cones: false, Default with { Algorithm = algorithm, NoPresolve = true });

    /// <summary>It has no remedy for a ray that the Hessian blurs.</summary>
    [Fact]
    public void TextbookModeFindsEachStatusButMayStallOnARay()
    {
        for (int seed = 0; seed < Count / 4; seed++)
        {
            PlantedProgram planted = PlantedQuadratic.Create(seed, cones: false);
            Result result = PlantedProgram.Named(planted.Data).Solve(Default with { Textbook = true });
            bool isMissedRay = planted.Status == Status.Unbounded && result.Outcome == Status.Stalled;
            Assert.True(isMissedRay || IsRight(planted, result, unit: 1), $"seed {seed}: {result.Status}");
        }
    }

    [Fact]
    public void AProofThatThereIsNoOptimumTakesFewIterations()
    {
        IEnumerable<PlantedProgram> programs = Enumerable.Range(0, Count).Select(seed => PlantedQuadratic.Create(seed, cones: false));
        Assert.All(
            programs.Where(planted => planted.Status != Status.Optimal),
            planted => Assert.InRange(PlantedProgram.Named(planted.Data).Solve(Default).Iterations, 0, 60));
    }

    private static void AssertRight(int count, bool cones, SolveOptions options, Scaled scaled = Scaled.Objective, double scale = 1)
    {
        double unit = scaled == Scaled.Hessian ? 1 : scale;
        List<string> failures = [];
        for (int seed = 0; seed < count; seed++)
        {
            PlantedProgram planted = PlantedQuadratic.Create(seed, cones, scaled, scale);
            Result result = PlantedProgram.Named(planted.Data).Solve(options);
            if (!IsRight(planted, result, unit))
                failures.Add($"seed {seed}: {result.Status} at {result.Objective}, planted {planted.Status} at {planted.Objective}");
        }

        Assert.Empty(failures);
    }

    private static bool IsRight(PlantedProgram planted, Result result, double unit) =>
        result.Outcome == planted.Status
        && Verifier.Check(planted.Data, result.Outcome, result.Solution, result.Options.Tolerance).Valid
        && (planted.Status != Status.Optimal
            || Math.Abs(result.Objective - planted.Objective) <= 1e-5 * (unit + Math.Abs(planted.Objective)));
}
