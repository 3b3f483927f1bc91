using Pipm.Model;
using Pipm.Simplex;
using Pipm.Tests.Planted;
using Pipm.Verification;
using static Pipm.Tests.Planted.SmallProgram;

namespace Pipm.Tests.Simplex;

public class SimplexSolverTests
{
    private const int Seeds = 2000;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void PlantedProgramsEndAsPlanted(bool strict)
    {
        for (int seed = 0; seed < Seeds; seed++)
        {
            var planted = PlantedProgram.Create(seed);
            AssertRight(planted, SimplexSolver.Solve(planted.Data, null, Vertices.Control with { Strict = strict }));
        }
    }

    [Fact]
    public void AnyStatusesServeAsAStart()
    {
        for (int seed = 0; seed < Seeds; seed++)
        {
            var planted = PlantedProgram.Create(seed);
            var random = new Random(seed);
            BasisStatus[] Draw(int count) =>
                [.. Enumerable.Range(0, count).Select(_ => (BasisStatus)Math.Max(random.Next(-seed % 7, 5), 0))];
            AssertRight(planted, Vertices.Solve(planted.Data, new Basis(Draw(planted.Data.Columns), Draw(planted.Data.Rows))));
        }
    }

    [Fact]
    public void AnOptimalBasisComesBackWithoutAPivotAndWithTheSamePlan()
    {
        for (int seed = 0; seed < Seeds; seed++)
        {
            ProgramData program = PlantedProgram.Create(seed, (Plant)(seed % 2), cones: false).Data;
            SimplexOutcome first = Vertices.Solve(program), second = Vertices.Solve(program, first.Basis);
            Assert.Equal(0, second.Pivots);
            Assert.Equal(first.Solution.X, second.Solution.X);
            Assert.Equal(Vertices.Statuses(first.Basis), Vertices.Statuses(second.Basis));
        }
    }

    [Theory]
    [InlineData(1e-9, 1)]
    [InlineData(1e9, 1)]
    [InlineData(1, 1e-9)]
    [InlineData(1e-9, 1e9)]
    public void UnitsDoNotMatter(double costUnit, double limitUnit)
    {
        static double[] Times(double[] values, double unit) => [.. values.Select(value => value * unit)];
        for (int seed = 0; seed < Seeds / 2; seed++)
        {
            var planted = PlantedProgram.Create(seed);
            ProgramData data = planted.Data, scaled = data
                .WithObjective(Times(data.Cost, costUnit), null, data.Offset * costUnit * limitUnit, data.Maximize)
                .WithBounds(Times(data.ColumnLower, limitUnit), Times(data.ColumnUpper, limitUnit))
                .WithRowLimits(Times(data.RowLower, limitUnit), Times(data.RowUpper, limitUnit));

            SimplexOutcome outcome = Vertices.Solve(scaled);

            Assert.True(planted.Status == outcome.Status, $"seed {seed}: {outcome.Status}");
            if (planted.Status != Status.Optimal)
                continue;
            Vertices.AssertOptimal(scaled, outcome.Solution);
            Assert.Equal(planted.Objective, Vertices.Objective(scaled, outcome.Solution.X) / (costUnit * limitUnit), 1e-7);
        }
    }

    [Fact]
    public void LargeLimitsElsewhereDoNotHideASmallConflict()
    {
        SmallProgram program = new SmallProgram(1, 1, 1).AtLeast([1], 2e-9).AtMost([1], 1e-9);
        for (int k = 1; k <= 12; k++)
            program.AtLeast([0, 1, k], 1e9 * k);
        SimplexOutcome outcome = Vertices.Solve(program.Data);

        Assert.Equal(Status.Infeasible, outcome.Status);
        Assert.Equal([1, -1, .. new double[12]], outcome.Solution.Y);
    }

    [Fact]
    public void PenaltiesElsewhereDoNotHideASmallSaving()
    {
        ProgramData program = new SmallProgram([2e-6, 1e-6, .. Enumerable.Repeat(1e12, 12)]).Equal([1, 1, 1], 1).Data;
        var dearer = new Basis([BasisStatus.Basic, .. Enumerable.Repeat(BasisStatus.Lower, 13)], [BasisStatus.Fixed]);

        Assert.Equal([0, 1, .. new double[12]], Vertices.Solve(program, dearer).Solution.X);
    }

    [Fact]
    public void TheRoundingOfDecimalsIsNeitherAValueNorAConflict()
    {
        ProgramData program = new SmallProgram(0, 0, 1).Equal([1, 1, 1], 0.3).Bound(0, 0.1, 0.1).Bound(1, 0.2, 0.2).Data;

        SimplexOutcome outcome = SimplexSolver.Solve(program, null, Vertices.Control with { Strict = true });

        Assert.Equal(Status.Optimal, outcome.Status);
        Assert.Equal([0.1, 0.2, 0], outcome.Solution.X);
    }

    [Theory]
    [InlineData(false, "Optimal")]
    [InlineData(true, "Infeasible")]
    public void OnlyAStrictRunHoldsDataCutToTwelveDigitsAgainstTheProgram(bool strict, string status)
    {
        const double Third = 0.333333333332;
        ProgramData program =
            new SmallProgram(1, 2, 3).Equal([1], Third).Equal([0, 1], Third).Equal([0, 0, 1], Third).Equal([1, 1, 1], 1).Data;

        SimplexOutcome outcome = SimplexSolver.Solve(program, null, Vertices.Control with { Strict = strict });

        Assert.Equal(status, outcome.Status.ToString());
        Assert.True(Verifier.Check(program, outcome.Status, outcome.Solution, 1e-8).Valid);
    }

    [Fact]
    public void ATinyCoefficientStillBlocksARay()
    {
        ProgramData program = new SmallProgram(-1, 0).AtMost([1, -1], 0).AtMost([-1, 1 + Math.ScaleB(1, -36)], 1).Data;

        SimplexOutcome outcome = Vertices.Solve(program);

        Assert.Equal(Status.Optimal, outcome.Status);
        Assert.Equal(Math.ScaleB(1, 36), outcome.Solution.X[0]);
    }

    [Theory]
    [InlineData(false, 0)]
    [InlineData(true, 1L << 30)]
    public void OnlyAStrictRunFollowsAGainInTheTwelfthDigitToATinyPivot(bool strict, double value)
    {
        SmallProgram program = new SmallProgram(1, -1 - Math.ScaleB(1, -40)).Equal([1, -1], 0).AtMost([-1, 1 + Math.ScaleB(1, -30)], 1);

        SimplexOutcome outcome = SimplexSolver.Solve(program.Data, null, Vertices.Control with { Strict = strict });

        Vertices.AssertOptimal(program.Data, outcome.Solution);
        Assert.Equal([value, value], outcome.Solution.X);
    }

    [Fact]
    public void BealesCyclingExampleEnds()
    {
        ProgramData program = new SmallProgram(-0.75, 150, -0.02, 6)
            .AtMost([0.25, -60, -0.04, 9], 0).AtMost([0.5, -90, -0.02, 3], 0).AtMost([0, 0, 1], 1).Data;

        Assert.Equal(-0.05, Vertices.Objective(program, Vertices.Solve(program).Solution.X), 1e-15);
    }

    [Fact]
    public void ProgramsWithoutRowsOrWithCrossedLimitsAreSettled()
    {
        Assert.Equal([2, 0], Vertices.Solve(new SmallProgram(-1, 1).Bound(0, -Inf, 2).Data).Solution.X);
        Assert.Equal([1, 0], Vertices.Solve(new SmallProgram(-1, 1).Data).Solution.Ray);
        Assert.Equal(Status.Optimal, Vertices.Solve(new SmallProgram().Data).Status);
        Assert.Equal(Status.Infeasible, Vertices.Solve(new SmallProgram(1).Bound(0, 2, 1).Data).Status);
    }

    [Fact]
    public void TheWorkLimitEndsARunWithABasisToGoOnFrom()
    {
        ProgramData program = Networks.Transport(new Random(1), 30, 30, largestAmount: 20);
        SimplexOutcome whole = Vertices.Solve(program);

        SimplexOutcome part = SimplexSolver.Solve(program, null, Vertices.Control with { WorkLimit = whole.Work / 2 });

        Assert.Equal(Status.IterationLimit, part.Status);
        Assert.InRange(part.Pivots, 1, whole.Pivots - 1);
        Assert.Equal(
            Vertices.Objective(program, whole.Solution.X), Vertices.Objective(program, Vertices.Solve(program, part.Basis).Solution.X));
    }

    [Fact]
    public void ALongRunReportsProgressAndCanBeCancelled()
    {
        using var source = new CancellationTokenSource();
        var control = new SimplexControl { Cancellation = source.Token, Progress = _ => source.Cancel() };

        Assert.Throws<OperationCanceledException>(
            () => SimplexSolver.Solve(Networks.Transport(new Random(1), 400, 400, 50), null, control));
    }

    internal static void AssertRight(PlantedProgram planted, SimplexOutcome outcome)
    {
        Assert.Equal(planted.Status, outcome.Status);
        Assert.True(Verifier.Check(planted.Data, outcome.Status, outcome.Solution, 1e-10).Valid);
        if (planted.Status != Status.Optimal)
            return;
        Vertices.AssertOptimal(planted.Data, outcome.Solution);
        Assert.Equal(planted.Objective, Vertices.Objective(planted.Data, outcome.Solution.X), 1e-9);
    }
}
