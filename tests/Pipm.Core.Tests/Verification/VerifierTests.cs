using Pipm.Model;
using Pipm.Tests.Planted;
using Pipm.Tests.Solving;
using Pipm.Verification;
using static Pipm.Tests.Solving.Models;

namespace Pipm.Tests.Verification;

public class VerifierTests
{
    private const string Optimal = "max\n 3 x + 2 y\nst\n x + y <= 4\n x + 3 y <= 6\n w - y >= -5\nbounds\n x <= 3.5\n w <= 2\nend";
    private const string Infeasible = "min\n x\nst\n x + y >= 10\n x + 2 y <= 5\nend";
    private const string Unbounded = "max\n x + y\nst\n x - y <= 1\n x - y >= -1\n w + x - y <= 4\nend";

    [Theory]
    [InlineData(Optimal, "X", 0, 1e-5)]
    [InlineData(Optimal, "X", 1, -1e-5)]
    [InlineData(Optimal, "X", 2, 5)]
    [InlineData(Optimal, "X", 2, double.NaN)]
    [InlineData(Optimal, "Y", 0, 1e-5)]
    [InlineData(Optimal, "Y", 2, double.NaN)]
    [InlineData(Optimal, "Z", 2, 1e-5)]
    [InlineData(Infeasible, "Y", 0, -1e-5)]
    [InlineData(Infeasible, "Y", 1, double.NaN)]
    [InlineData(Infeasible, "Z", 1, -1e-5)]
    [InlineData(Unbounded, "Ray", 0, -1e-5)]
    [InlineData(Unbounded, "Ray", 2, -1e-5)]
    [InlineData(Unbounded, "Ray", 2, double.NaN)]
    [InlineData(Unbounded, "X", 2, 50)]
    public void TamperingIsRejected(string model, string vector, int index, double change)
    {
        Result result = FromLp(model).Solve();
        Assert.True(Holds(result));
        (vector switch { "X" => result.X, "Y" => result.Y, "Z" => result.Z, _ => result.Ray })[index] += change;
        Assert.False(Holds(result));
    }

    [Fact]
    public void TamperingWithAConeIsRejected()
    {
        Result primal = LeastNorm(1, 4).Solve(), dual = LeastNorm(1, 4).Solve();
        Assert.True(Holds(primal));

        // Both changes keep every equation and the objective, and break the cone alone.
        (primal.X[1], primal.X[2]) = (1.1, 0.9);
        dual.ConeDuals[0][0] -= 0.01;
        Assert.False(Holds(primal));
        Assert.False(Holds(dual));
    }

    [Fact]
    public void AHugeLimitHidesNoViolationElsewhere()
    {
        ProgramData data = FromLp("min\n 0 x\nst\n big: x + y <= 1e15\n small: x >= 1\nend").Data;
        Verdict verdict = Verifier.Check(data, Status.Optimal, new Solution([0.999, 0], [0, 0], [0, 0], []), 1e-8);
        Assert.True(verdict.PrimalResidual < 1e-8);
        Assert.False(verdict.Valid);
        Assert.Equal(new RowOrColumn(true, 1), verdict.Worst);
    }

    [Fact]
    public void AFixedSwitchBuysItsRowOnlyRounding()
    {
        ProgramData data = FromLp("min\n 0 a\nst\n a + 1e9 mode <= 1000000004\nbounds\n mode = 1\nend").Data;
        Assert.False(Verifier.Check(data, Status.Optimal, new Solution([4.001, 1], [0], [0, 0], []), 1e-8).Feasible);
        Assert.True(Verifier.Check(data, Status.Optimal, new Solution([4.00001, 1], [0], [0, 0], []), 1e-8).Feasible);
    }

    [Fact]
    public void ASmallRowHoldsToItsOwnTerms()
    {
        ProgramData data = FromLp("min\n 0 x\nst\n 1e-9 x - 1e-9 y = 0\nend").Data;
        Assert.False(Verifier.Check(data, Status.Optimal, new Solution([1, 1.001], [0], [0, 0], []), 1e-8).Feasible);
    }

    [Theory]
    [InlineData(SquareForm.Rotated)]
    [InlineData(SquareForm.PlainRows)]
    public void AHeadOfZeroExcusesNoTail(SquareForm form)
    {
        // Along (t, x) = (1, 1e-9) the parabola's gain is positive, and its cone is missed by 1e-18 of its head.
        ProgramData data = Squares.Parabola(new Random(1), 1e10, form).Program;
        var ray = new double[data.Columns];
        (ray[0], ray[1]) = (1, 1e-9);
        Assert.True(data.Cost[0] + (data.Cost[1] * ray[1]) > 0);
        Assert.False(Verifier.IsImprovingRay(data, ray));
    }

    [Fact]
    public void ARayMayNotMissByAMillionth()
    {
        ProgramData data = FromLp("max\n x\nst\n x - y <= 1\n 1.000001 y - x <= 1\nend").Data;
        Assert.False(Verifier.IsImprovingRay(data, [1, 1]));
    }

    [Fact]
    public void LargeDataAloneAreNoCertificate()
    {
        // The violation, 1, is far below the tolerance times the gain, 1e12; yet x = 1e12 is feasible.
        ProgramData data = FromLp("min\n x\nst\n x >= 1e12\nend").Data;
        Assert.False(Verifier.Check(data, Status.Infeasible, new Solution([], [1], [0], []), 1e-8).Valid);
        Assert.False(Verifier.Check(data, Status.Infeasible, new Solution([], [0], [0], []), 1e-8).Valid);
    }

    [Fact]
    public void AChainOfGrowthIsNeitherInfeasibleNorUnbounded()
    {
        string chain = string.Concat(Enumerable.Range(0, 12).Select(k => $" x{k + 1} - 10 x{k} = 0\n"));
        var options = new SolveOptions { NoPresolve = true };
        foreach (string head in new[] { "min\n x12\nst\n x0 >= 1", "max\n x12\nst\n x0 <= 1" })
        {
            // Rounding in a row of size 1e12 can be above the tolerance, so the point may be right and yet unproven.
            Result result = FromLp($"{head}\n{chain}end").Solve(options);
            Assert.True(result.Outcome is Status.Optimal or Status.Inaccurate or Status.Stalled, result.Status);
            Assert.Equal(1e12, result.Objective, 1e6);
        }
    }

    [Fact]
    public void SumsKeepWhatCancellationWouldLose()
    {
        CompensatedSum sum = default;
        sum.Add(1e16);
        sum.Add(1);
        sum.Add(-1e16);
        Assert.Equal(1, sum.Value);
    }

    [Fact]
    public void NoClaimIsNeverValid()
    {
        Result result = FromLp(Optimal).Solve();
        Assert.False(Verifier.Check(result.LinearProgram.Data, Status.Inaccurate, result.Solution, 1e-8).Valid);
    }

    private static bool Holds(Result result) => Verifier.Check(result.LinearProgram.Data, result.Outcome, result.Solution, 1e-8).Valid;
}
