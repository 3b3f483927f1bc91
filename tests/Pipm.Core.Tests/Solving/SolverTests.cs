using Pipm.Model;
using Pipm.Newton;
using Pipm.Solving;
using Pipm.Tests.Planted;
using Pipm.Verification;
using static Pipm.Tests.Solving.Models;

namespace Pipm.Tests.Solving;

public class SolverTests
{
    public static MatrixTheoryData<Algorithm, bool> AlgorithmsAnd { get; } = new(
        Enumerable.Range(0, 8).Select(value => (Algorithm)value), [false, true]);

    [Theory]
    [MemberData(nameof(AlgorithmsAnd))]
    public void EveryAlgorithmSolvesLinearAndConePrograms(Algorithm algorithm, bool textbook)
    {
        var options = new SolveOptions { Algorithm = algorithm, Textbook = textbook };
        Result linear = Transport(6).Solve(options);
        AssertOptimal(Transport(6).Solve().Objective, linear);
        AssertOptimal(3 * 2, LeastNorm(3, 4).Solve(options));
        AssertOptimal(10, LeastNorm(1, 100).Solve(options));
        Assert.Equal(AlgorithmNames.NameOf(algorithm), linear.Algorithm);
        Assert.Equal(linear.CgIterations, linear.History.Sum(line => line.CgIterations));
    }

    [Theory]
    [MemberData(nameof(AlgorithmsAnd))]
    public void NoAlgorithmMakesAFalseClaimOrChangesItself(Algorithm algorithm, bool cones)
    {
        int claims = 0;
        for (int seed = 0; seed < 100; seed++)
        {
            var planted = PlantedProgram.Create(seed, cones);
            Result result = PlantedProgram.Named(planted.Data).Solve(new SolveOptions { Algorithm = algorithm });
            Assert.Equal(algorithm, result.AlgorithmUsed);
            if (result.Outcome > Status.Unbounded)
                continue;
            Assert.Equal(planted.Status, result.Outcome);
            claims++;
        }

        Assert.InRange(claims, 97, 100);
    }

    [Fact]
    public void TheToleranceOfConjugateGradientsFallsWithTheGap()
    {
        IterationRecord[] history = Transport(12).Solve(new SolveOptions { Algorithm = Algorithm.Cg }).History;
        Assert.True(history[^1].CgTolerance < 1e-2 * history[1].CgTolerance);
    }

    [Fact]
    public void TextbookModeFollowsItsProtocol()
    {
        LinearProgram program = FromLp("min\n -x - 2 y\nst\n x + y <= 4\nbounds\n x free\n y <= 3\nend");
        Result result = program.Solve(new SolveOptions { Algorithm = Algorithm.Cg, Textbook = true });
        AssertOptimal(-7, result);
        Assert.Equal(1, result.History[0].Mu);
        Assert.Equal([1e-3, 5e-4, 2.5e-4], result.History[1..4].Select(line => line.CgTolerance));
        Assert.Equal(0.5, result.History[^1].Mu / result.History[^2].Mu, 0.02);
        Assert.Equal("InvalidOption",
            Assert.Throws<PipmException>(() => program.Solve(new SolveOptions { Textbook = true, WarmStart = result })).ErrorId);
    }

    [Fact]
    public void ALimitGivesTheBestPointAndNoClaim()
    {
        LinearProgram program = Transport(12);
        int needed = program.Solve().Iterations;
        Result early = program.Solve(new SolveOptions { MaxIterations = 1 }), late = program.Solve(
            new SolveOptions { MaxIterations = needed - 1 });
        Assert.Equal(("IterationLimit", 1), (early.Status, early.Iterations));
        Assert.Equal("IterationLimit", late.Status);
        Assert.True(late.PrimalResidual + late.Gap < early.PrimalResidual + early.Gap);
        Assert.Equal("Optimal", program.Solve(new SolveOptions { MaxIterations = needed }).Status);
        Result timedOut = program.Solve(new SolveOptions { TimeLimit = 0 });
        Assert.Equal(("TimeLimit", program.Columns), (timedOut.Status, timedOut.X.Length));
    }

    [Fact]
    public void AToleranceBeyondRoundingLowersTheClaimAfterEveryRemedy()
    {
        Result result = InexactLeastNorm().Solve(new SolveOptions { Tolerance = 1e-30, NoPresolve = true });
        Assert.Equal("Inaccurate", result.Status);
        Assert.Contains("more regularisation and refinement; QR with conjugate gradients", result.Recovery, StringComparison.Ordinal);
        Result chosen = InexactLeastNorm().Solve(new SolveOptions { Tolerance = 1e-30, Algorithm = Algorithm.Basic });
        Assert.Equal(0, chosen.CgIterations);
    }

    [Fact]
    public void ALinearProgramMeetsAnyToleranceInRationals()
    {
        Result result = Transport(8).Solve(new SolveOptions { Tolerance = 1e-30 });
        Assert.Equal(("Optimal", true, "simplex; rationals"), (result.Status, result.IsExact, result.Recovery));
        Assert.True(result.Verify(TestContext.Current.CancellationToken));
    }

    [Fact]
    public void CancellingThrows()
    {
        using var source = new CancellationTokenSource();
        Assert.ThrowsAny<OperationCanceledException>(
            () => Solver.Solve(Transport(12), new SolveOptions(), new SolveListeners(_ => source.Cancel()), source.Token));
    }

    [Fact]
    public void ASmallConflictIsNotLostAmongFarLimits()
    {
        LinearProgram program = FromLp(
            "min\n -x - y\nst\n x - y + s >= 1\n x - y + 2 s <= 0.5\nbounds\n x <= 1e15\n y <= 1e15\n s <= 9\nend");
        Assert.Equal("Infeasible", program.Solve(new SolveOptions { NoPresolve = true }).Status);
    }

    [Fact]
    public void AFarLimitThatBindsIsKept() =>
        AssertOptimal(-1e12, FromLp("min\n -x\nst\n x - y = 0\nbounds\n y <= 1e12\nend").Solve(new SolveOptions { NoPresolve = true }));

    [Fact]
    public void ALongConeAddsOnlyTwoColumnsToTheFactor()
    {
        Result result = LeastNorm(1, 100_000).Solve(new SolveOptions { NoPresolve = true });
        AssertOptimal(Math.Sqrt(100_000), result);
        Assert.InRange(result.Structure!.Symbolic.Entries, 1, 2 * 100_000);
    }

    [Fact]
    public void ManyMiddlingConesAreNotLowRankUpdatesOfR()
    {
        Result result = LeastNorm(400, 16).Solve(new SolveOptions { Algorithm = Algorithm.Qr });
        AssertOptimal(400 * 4, result);
        Assert.Empty(result.Structure!.Border);
    }

    [Fact]
    public void TheDensePreconditionedFactorHasALimit()
    {
        var options = new SolveOptions { Algorithm = Algorithm.Precondition, NoPresolve = true };
        PipmException refusal = Assert.Throws<PipmException>(() => LeastNorm(2001, 2).Solve(options));
        Assert.Equal("TooLarge", refusal.ErrorId);
        Assert.Contains("2001", refusal.Message, StringComparison.Ordinal);
    }
}
