using Pipm.Exact;
using Pipm.Model;
using Pipm.Tests.Planted;
using Pipm.Verification;

namespace Pipm.Tests.Exact;

public class ExactSolverTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    /// <summary>The optimum is at (8/5, 6/5).</summary>
    private static ProgramData Corner => new SmallProgram(-1, -1).AtMost([1, 2], 4).AtMost([3, 1], 6).Data;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void PlantedProgramsGetTheirStatusFromAnyStart(bool randomStart)
    {
        for (int seed = 0; seed < 400; seed++)
        {
            var planted = PlantedProgram.Create(seed);
            ExactAnswer answer = Solve(planted.Data, randomStart ? RandomBasis(planted.Data, new Random(seed)) : null);

            Assert.Equal(planted.Status, answer.Status);
            Assert.True(Holds(planted.Data, answer), $"seed {seed}");
            Assert.True(Verifier.Check(planted.Data, answer.Status, answer.Solution, 1e-8).Valid, $"seed {seed}");
            if (planted.Status == Status.Optimal)
                Assert.Equal(planted.Objective, answer.NearestObjective);
            Assert.Equal(0, ExactSolver.Solve(planted.Data, answer.Basis, new ExactControl(), answer.Solution).Pivots);
        }
    }

    [Theory]
    [InlineData("afiro", "-406659/875")]
    [InlineData("sc50a", "-146650/2271")]
    [InlineData("sc50b", "-70")]
    public void NetlibOptimaAreThePublishedFractions(string name, string objective)
    {
        string file = PublicProblems.Files("netlib").Single(path => Path.GetFileName(path) == $"{name}.mps.gz");
        Assert.Equal(objective, Solve(ModelFile.Read(file, cancellation: Token).Data).Objective);
    }

    [Fact]
    public void NumbersMeanWhatWasTyped()
    {
        SmallProgram Sum(double total) => new SmallProgram(1, 1).Bound(0, 0.1, 0.1).Bound(1, 0.2, 0.2).Equal([1, 1], total);

        Assert.Equal("3/10", Solve(Sum(0.3).Data).Objective);
        Assert.Equal(Status.Infeasible, Solve(Sum(0.1 + 0.2).Data).Status);
    }

    [Fact]
    public void ValuesAndDualsAreTheNearestDoublesInTheUsersSense()
    {
        ExactAnswer answer = Solve(Corner.WithObjective([1, 1], null, offset: 0.25, maximize: true));

        Assert.Equal("61/20", answer.Objective);
        Assert.Equal([1.6, 1.2], answer.Solution.X);
        Assert.Equal(["8/5", "6/5"], ExactSolver.ValuesAt(Corner, answer.Basis, Token).Select(value => value.ToString()));
        Assert.Equal([0.4, 0.2], answer.Solution.Y);
        Assert.Equal([BasisStatus.Upper, BasisStatus.Upper], answer.Solution.Basis!.Rows);
    }

    [Fact]
    public void BealesCyclingProgramEnds()
    {
        ProgramData program = new SmallProgram(-0.75, 150, -0.02, 6)
            .AtMost([0.25, -60, -0.04, 9], 0).AtMost([0.5, -90, -0.02, 3], 0).AtMost([0, 0, 1], 1).Data;
        Assert.Equal("-1/20", Solve(program).Objective);
    }

    [Fact]
    public void ALongRunOfIdlePivotsTurnsToTheLeastIndex()
    {
        var rule = new AntiCyclingRule();
        for (int k = 0; k < 1000; k++)
            rule.Record(gained: false);
        Assert.Equal(3, rule.Choose([3, 7], v => v));
        rule.Record(gained: true);
        Assert.Equal(7, rule.Choose([3, 7], v => v));
    }

    [Fact]
    public void MagnitudesFarApartAreKept()
    {
        ProgramData program = new SmallProgram(0, 0).Bound(0, 1, 1).Bound(1, 1, 2).AtMost([1e19, 1e-310], 1e19).Data;
        ExactAnswer answer = Solve(program);

        Assert.Equal(Status.Infeasible, answer.Status);
        Assert.True(Holds(program, answer));
    }

    [Fact]
    public void CrossedLimitsAndEmptyProgramsAreSettled()
    {
        ProgramData crossed = new SmallProgram(1).Bound(0, 2, 1).Data;
        Assert.Equal(Status.Infeasible, Solve(crossed).Status);
        Assert.True(Holds(crossed, Solve(crossed)));
        Assert.Equal("0", Solve(new SmallProgram().Data).Objective);
        Assert.Equal([1.0], Solve(new SmallProgram(-1).Data).Solution.Ray);
    }

    [Fact]
    public void TheBudgetAndTheTokenEndTheWork()
    {
        long needed = Solve(Corner).Operations;
        Assert.Equal(Status.IterationLimit, ExactSolver.Solve(Corner, null, new ExactControl { MaxOperations = needed / 2 }).Status);
        Assert.Equal(Status.Optimal, ExactSolver.Solve(Corner, null, new ExactControl { MaxOperations = needed }).Status);

        using var source = new CancellationTokenSource();
        var control = new ExactControl { Cancellation = source.Token, Progress = _ => source.Cancel() };
        Assert.Throws<OperationCanceledException>(() => ExactSolver.Solve(Corner, null, control));
    }

    [Fact]
    public void TheCheckRejectsATamperedOptimum()
    {
        ExactAnswer answer = Solve(Corner);
        Assert.True(Holds(Corner, answer));
        Assert.False(Holds(Corner, answer with { Objective = "-3" }));
        Assert.False(Holds(Corner, answer with { Status = Status.Unbounded, Objective = "" }));
        Assert.False(Holds(Corner, answer with { Status = Status.Infeasible, Objective = "" }));
        Assert.False(Holds(Corner, answer with { Solution = answer.Solution with { X = [Math.BitIncrement(1.6), 1.2] } }));
        Assert.False(Holds(Corner, answer with { Solution = answer.Solution with { Y = [-0.4, 0] } }));

        Basis[] others =
        [
            new([BasisStatus.Basic, BasisStatus.Lower], [BasisStatus.Basic, BasisStatus.Upper]),
            new([BasisStatus.Basic, BasisStatus.Basic], [BasisStatus.Basic, BasisStatus.Upper]),
            new([BasisStatus.Basic, BasisStatus.Basic], [BasisStatus.Lower, BasisStatus.Upper]),
            new([BasisStatus.Basic], []),
        ];
        Assert.All(others, basis =>
            Assert.False(Holds(Corner, answer with { Basis = basis, Solution = answer.Solution with { Basis = basis } })));
    }

    [Theory]
    [InlineData(-9, 6)]
    [InlineData(-1, 13)]
    public void TheCheckRejectsAVertexWithItsOwnValuesThatIsNotOptimal(double secondCost, double secondLimit)
    {
        // The optimal basis of Corner can be improved with the other cost, and is infeasible with the other limit.
        Basis basis = Solve(Corner).Basis;
        ProgramData program = Corner.WithCost([-1, secondCost]).WithRowLimits(Corner.RowLower, [4, secondLimit]);
        var meter = new WorkMeter(new ExactControl());
        var tableau = new RationalTableau(new IntegerProgram(program, meter), basis, meter);
        tableau.MakeRegular();
        Solution shown = NearestSolution.OfOptimum(tableau, tableau.ReducedCosts(tableau.Program.Cost));

        string objective = tableau.Program.SourceObjective(tableau.Values).ToString();
        Assert.False(ExactCheck.Holds(program, Status.Optimal, basis, shown, objective, Token));
    }

    [Fact]
    public void TheCheckRejectsTamperedCertificatesAndRays()
    {
        SmallProgram Gap(double least) => new SmallProgram(0, 0).AtMost([1, 1], 1).AtLeast([2, 2], least);
        ExactAnswer infeasible = Solve(Gap(3).Data);
        Assert.Equal([-1, 0.5], infeasible.Solution.Y);
        Assert.True(Holds(Gap(3).Data, infeasible));
        Assert.False(Holds(Gap(2).Data, infeasible));
        Assert.False(Holds(Gap(3).Data, infeasible with { Solution = infeasible.Solution with { Y = [-1, 0.75] } }));

        SmallProgram Wedge() => new SmallProgram(-1, 0).AtMost([1, -2], 1);
        ExactAnswer unbounded = Solve(Wedge().Data);
        Assert.Equal([1, 0.5], unbounded.Solution.Ray);
        Assert.True(Holds(Wedge().Data, unbounded));
        Assert.False(Holds(Wedge().Bound(1, 0, 1e19).Data, unbounded));
        Assert.False(Holds(Wedge().Data, unbounded with { Solution = unbounded.Solution with { Ray = [1, 1] } }));
        Assert.False(Holds(Wedge().Data, unbounded with { Solution = unbounded.Solution with { X = [5, 0] } }));
    }

    private static ExactAnswer Solve(ProgramData program, Basis? start = null) =>
        ExactSolver.Solve(program, start, new ExactControl { Cancellation = Token });

    private static bool Holds(ProgramData program, ExactAnswer answer) =>
        ExactCheck.Holds(program, answer.Status, answer.Basis, answer.Solution, answer.Objective, Token);

    private static Basis RandomBasis(ProgramData program, Random random)
    {
        BasisStatus[] choices = [BasisStatus.Basic, BasisStatus.Basic, .. Enum.GetValues<BasisStatus>()];
        return new Basis(random.GetItems(choices, program.Columns), random.GetItems(choices, program.Rows));
    }
}
