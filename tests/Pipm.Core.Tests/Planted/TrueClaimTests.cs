using System.Globalization;
using Pipm.Exact;
using Pipm.Model;
using Pipm.Tests.Formats;
using static Pipm.Tests.Solving.Models;

namespace Pipm.Tests.Planted;

/// <summary>Programs on which a near miss looks like a hit. The truth comes from rationals or from a closed form.</summary>
public class TrueClaimTests
{
    private const Algorithm CgQr = Algorithm.Cg | Algorithm.Qr;

    private static readonly Dictionary<string, string[]> Cases = File.ReadLines(ModelText.CasePath("expected.csv"))
        .Select(line => line.Split(',')).Where(cells => cells[1] is "claim" or "exact").ToDictionary(cells => cells[0]);

    public static MatrixTheoryData<string, bool> CaseFiles => new(Cases.Keys, [false, true]);

    public static MatrixTheoryData<Awkwardness, bool> Kinds => new(Enum.GetValues<Awkwardness>(), [false, true]);

    public static TheoryData<SquareForm> Forms => [.. Enum.GetValues<SquareForm>()];

    [Theory]
    [MemberData(nameof(CaseFiles))]
    public void EachCaseIsRight(string file, bool cgQr)
    {
        string[] expected = Cases[file];
        Result result = ModelFile.Read(ModelText.CasePath(file), cancellation: TestContext.Current.CancellationToken).Solve(Options(cgQr));
        Assert.Equal(expected[2], result.Status);
        Assert.True(result.Verify(TestContext.Current.CancellationToken));
        if (result.Outcome != Status.Optimal)
            return;
        double objective = double.Parse(expected[3], CultureInfo.InvariantCulture);
        Assert.Equal(objective, result.Objective, double.Parse(expected[4], CultureInfo.InvariantCulture) * (1 + Math.Abs(objective)));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void AwkwardProgramsAgreeWithRationals(Awkwardness kind, bool cgQr)
    {
        for (int seed = 0; seed < 60; seed++)
        {
            ProgramData program = AwkwardPrograms.Create(kind, seed);
            ExactAnswer truth = ExactSolver.Solve(program, null, new ExactControl());
            Result result = PlantedProgram.Named(program).Solve(Options(cgQr));
            Assert.True(result.Outcome == truth.Status, $"seed {seed}: {result.Status}, not {truth.Status}");
            if (truth.Status == Status.Optimal)
                Assert.Equal(truth.NearestObjective, result.Objective, 1e-6 * Math.Abs(truth.NearestObjective));
        }
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void SquaresAreRightUpTo1e12AndNeverWrong(SquareForm form)
    {
        for (int exponent = -6; exponent <= 18; exponent += 3)
        {
            var random = new Random(exponent + 6);
            double size = Math.Pow(10, form == SquareForm.Norm ? exponent : exponent / 2.0) / 2;
            AssertSquares(Squares.LineFit(random, size, form), mustClaim: exponent <= 12);
            if (form != SquareForm.Norm)
                AssertSquares(Squares.Parabola(random, size, form), mustClaim: exponent <= 12);
        }
    }

    [Theory]
    [InlineData(1e-9, 1)]
    [InlineData(1e9, 1)]
    [InlineData(1, 1e-9)]
    [InlineData(1, 1e9)]
    public void UnitsChangeNeitherStatusNorDigits(double costs, double limits)
    {
        for (int seed = 0; seed < 300; seed++)
        {
            var planted = PlantedProgram.Create(seed);
            Result result = PlantedProgram.Named(Disguises.InUnits(planted.Data, costs, limits)).Solve();
            Assert.True(result.Outcome == planted.Status, $"seed {seed}: {result.Status}, not {planted.Status}");
            if (planted.Status == Status.Optimal)
                Assert.Equal(planted.Objective, result.Objective / (costs * limits), 1e-9 * (1 + Math.Abs(planted.Objective)));
        }
    }

    [Theory]
    [InlineData(2584)]
    [InlineData(2684)]
    [InlineData(3624)]
    public void TinyRowsHideNoConflictBesideCones(int seed)
    {
        var planted = PlantedProgram.Create(seed, cones: true);
        Result result = PlantedProgram.Named(Disguises.Rescaled(planted.Data, new Random(seed), mostExponent: 20)).Solve();
        Assert.Equal(Status.Infeasible, planted.Status);
        Assert.False(result.Outcome is Status.Optimal or Status.Unbounded, result.Status);
    }

    private static SolveOptions Options(bool cgQr) => new() { Algorithm = cgQr ? CgQr : null, ThreadCount = 1 };

    private static void AssertSquares((ProgramData Program, double Optimum) planted, bool mustClaim)
    {
        Result result = PlantedProgram.Named(planted.Program).Solve();
        if (!mustClaim && result.Outcome is not (Status.Optimal or Status.Infeasible or Status.Unbounded))
            return;
        Assert.True(result.Outcome == Status.Optimal, $"{result.Status} for {planted.Optimum}");
        Assert.Equal(planted.Optimum, result.Objective, 1e-6 * planted.Optimum);
    }
}
