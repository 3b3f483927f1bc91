using Pipm.Exact;
using Pipm.Model;
using Pipm.Solving;
using Pipm.Tests.Planted;
using static Pipm.Tests.Solving.Models;

namespace Pipm.Tests.Solving;

/// <summary>
/// Each remedy must rescue a program that no earlier one does. Which program that is depends on rounding, and so on the
/// processor, so each test starts at a seed that has served and draws on until it finds one.
/// </summary>
public class RemedyTests
{
    private const int MostDraws = 12_000;

    private static readonly Dictionary<string, (Func<int, (ProgramData Program, Status Status)> Draw, int FirstSeed)> Rescues = new()
    {
        ["orthogonal columns by QR"] = (_ => (CurvedClaimTests.Case("collinear-false-optimal-1.lp").Data, Status.Optimal), 0),
        ["conjugate variables"] = (Penalty, 0),
        ["balanced cones"] = (seed => (Squares.Parabola(new Random(seed), 1e6, SquareForm.Rotated).Program, Status.Optimal), 0),
        ["self-dual embedding"] = (RescaledCones, 362),
        ["simplex"] = (seed => Awkward(Awkwardness.BareShortage, seed), 0),
        ["rationals"] = (seed => Awkward(Awkwardness.PolynomialFit, seed), 0),
        ["a certificate from the least violation"] = (RescaledCones, 72),
        ["a ray from the best direction"] = (RescaledCones, 1138),
        ["more regularisation and refinement"] = (RescaledCones, 239),
        ["QR with conjugate gradients"] = (RescaledCones, 347),
        ["no presolve"] = (RescaledCones, 1009),
    };

    public static TheoryData<string> Remedies => [.. Recovery.Table.Select(remedy => remedy.Name)];

    [Theory]
    [MemberData(nameof(Remedies))]
    public void RescuesAProgramThatNoEarlierOneDoes(string remedy)
    {
        (Func<int, (ProgramData Program, Status Status)> draw, int firstSeed) = Rescues[remedy];
        Assert.Contains(Enumerable.Range(firstSeed, MostDraws), seed =>
        {
            (ProgramData program, Status status) = draw(seed);
            Result result = PlantedProgram.Named(program).Solve(new SolveOptions { ThreadCount = 1 });
            return result.Outcome == status && result.Recovery.Split("; ")[^1] == remedy;
        });
    }

    private static (ProgramData, Status) RescaledCones(int seed)
    {
        var planted = PlantedProgram.Create(seed, cones: true);
        return (Disguises.Rescaled(planted.Data, new Random(seed), mostExponent: 20), planted.Status);
    }

    private static (ProgramData, Status) Penalty(int seed) =>
        (FromLp($"minimize - {3 + seed}.7 x + [ 20000000000002 x^2 - 4e13 x * y + 2e13 y^2 ] / 2\nst\nx + y >= 1\nend").Data,
            Status.Optimal);

    private static (ProgramData, Status) Awkward(Awkwardness kind, int seed)
    {
        ProgramData program = AwkwardPrograms.Create(kind, seed);
        return (program, ExactSolver.Solve(program, null, new ExactControl()).Status);
    }
}
