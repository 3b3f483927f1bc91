using Pipm.Exact;
using Pipm.Model;
using Pipm.Simplex;
using Pipm.Tests.Planted;
using Pipm.Tests.Solving;

namespace Pipm.Tests.Conflicts;

public class ConflictTests
{
    /// <summary>Longer conflicts would take too many solves to confirm limit by limit.</summary>
    private const int MostLimits = 200;

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void RowsAndBoundsAreListedWithTheirSidesAndWeights()
    {
        Conflict conflict = Find(Models.FromLp(
            "min\n x\nst\n idle: x + y + w <= 50\n need: x + y >= 12\n cap: 4 x <= 32\nbounds\n y <= 3\nend"));

        Assert.True(conflict.IsIrreducible);
        Assert.Equal(
            [("Constraint", "need", "Lower", 12, 1), ("Constraint", "cap", "Upper", 32, 0.25), ("Variable", "y", "Upper", 3.0, 1.0)],
            conflict.Limits.Select(row => (row.Kind, row.Name, row.Side, row.Limit, row.Weight)));
    }

    [Fact]
    public void PlantedConflictsAreIrreducibleInRationals()
    {
        for (int seed = 0; seed < 150; seed++)
        {
            LinearProgram program = PlantedProgram.Named(PlantedProgram.Create(seed, Plant.Infeasible, cones: false).Data);
            AssertIrreducible(program, Find(program));
        }
    }

    [Theory]
    [InlineData("netlib-infeasible")]
    [InlineData("conflicts")]
    public void PublicConflictsHoldAndNeedEachLimit(string set)
    {
        // The larger files add much time and no new kind of case, so they are left out unless the variable is set.
        int largest = Environment.GetEnvironmentVariable("PIPM_ALL_CONFLICTS") is { Length: > 0 } ? int.MaxValue : 15_000;
        int confirmed = 0;
        foreach (string file in PublicProblems.Files(set).Where(file => new FileInfo(file).Length < largest))
        {
            LinearProgram program = ModelFile.Read(file, cancellation: Token);
            if (program.Solve() is not { Status: "Infeasible" } result)
                continue;
            Conflict conflict = Conflict.Find(result, cancellation: Token);
            Assert.True(conflict.IsIrreducible, program.Name);
            if (conflict.Limits.Count > MostLimits)
                continue;
            AssertIrreducible(program, conflict);
            confirmed++;
        }

        Assert.True(confirmed >= 5, $"only {confirmed} were confirmed");
    }

    [Fact]
    public void APlanThatFailsEarlyIsNotBlamedOnItsLaterWeeks()
    {
        const int Products = 50;
        Result result = FailingPlan(Products).Solve();

        foreach (Conflict conflict in new[] { Conflict.Find(result, cancellation: Token), Conflict.FindQuickly(result, Token) })
        {
            Assert.True(conflict.IsIrreducible);
            Assert.All(conflict.Limits, row => Assert.Matches(@"^\D+[123](_|$)", row.Name));
            Assert.Contains(conflict.Limits, row => row.Name == "hours3");
        }
    }

    [Fact]
    public void WithoutTimeTheGivenProofIsListedAndNothingIsClaimed()
    {
        LinearProgram program = FailingPlan(products: 3);
        Conflict conflict = Conflict.Find(program.Solve(), timeLimit: 0, Token);

        Assert.False(conflict.IsIrreducible);
        Assert.Equal(Status.Infeasible, program.WithData(Only(program, conflict.Limits)).Solve().Outcome);
    }

    [Fact]
    public void CancellationIsNotATimeLimit() =>
        Assert.ThrowsAny<OperationCanceledException>(
            () => Conflict.Find(FailingPlan(3).Solve(), 60, new CancellationToken(canceled: true)));

    [Fact]
    public void ConflictsAmongConesHoldButAreNotCalledIrreducible()
    {
        for (int seed = 0; seed < 60; seed++)
        {
            LinearProgram program = PlantedProgram.Named(PlantedProgram.Create(seed, Plant.Infeasible, cones: true).Data);
            Conflict conflict = Find(program);

            Assert.Equal(program.Cones == 0, conflict.IsIrreducible);
            Assert.True(program.WithData(Only(program, conflict.Limits)).Solve().Status == "Infeasible", $"seed {seed}");
        }
    }

    [Fact]
    public void RowsThatAConeDoesNotNeedAreLeftOut()
    {
        ProgramData data = new SmallProgram(0, 0, 0).Free(0).Free(1).Free(2)
            .AtMost([1], 4).AtMost([1, 1, 1], 90).AtLeast([0, 1], 3).AtLeast([0, 1, -1], -50).AtLeast([0, 0, 1], 4)
            .Cone(new(false, 0), new(false, 1), new(false, 2)).Data;
        Assert.Equal(["r1", "r3", "r5"], Find(PlantedProgram.Named(data)).Limits.Select(row => row.Name).Order());
    }

    [Fact]
    public void AQuadraticRowIsListedAndAQuadraticObjectiveIsNoObstacle()
    {
        Conflict disc = Find(Models.FromLp("min\n x\nst\n disc: [ x^2 + y^2 ] <= 1\n far: x + y >= 3\n idle: x - y <= 50\nend"));
        Assert.False(disc.IsIrreducible);
        Assert.Equal(["disc <= 1", "far >= 3"], disc.Limits.Where(row => row.Kind == "Constraint").Select(row => row.ToString()).Order());

        Conflict squares = Find(Models.FromLp("min\n [ x^2 + y^2 ] / 2\nst\n few: x + y <= 1\n many: x + y >= 3\nend"));
        Assert.True(squares.IsIrreducible);
        Assert.Equal(2, squares.Limits.Count);
    }

    [Fact]
    public void CrossedLimitsAreAConflictOfTwoUnlessOneFailsAlone()
    {
        string[] Sides(SmallProgram program) => [.. Find(PlantedProgram.Named(program.Data)).Limits.Select(row => row.ToString())];

        Assert.Equal(["x2 >= 2", "x2 <= 1"], Sides(new SmallProgram(1, 1).Bound(1, 2, 1)));
        Assert.Equal(["r1 >= 5", "r1 <= 3"], Sides(new SmallProgram(1).Row(5, [1], 3)));
        Assert.Equal(["r1 >= 5"], Sides(new SmallProgram(1).Row(5, [0], 3)));
        Assert.Equal(["r1 <= -1"], Sides(new SmallProgram(1).AtMost([0], -1)));
    }

    [Fact]
    public void AFeasibleResultIsRefused() =>
        Assert.Equal("NotInfeasible", Assert.Throws<PipmException>(() => Find(Models.Transport(2))).ErrorId);

    private static Conflict Find(LinearProgram program) => Conflict.Find(program.Solve(), cancellation: Token);

    private static void AssertIrreducible(LinearProgram program, Conflict conflict)
    {
        Assert.True(conflict.IsIrreducible, program.Name);
        Assert.True(Settle(Only(program, conflict.Limits)) == Status.Infeasible, program.Name);
        foreach (ConflictRow spared in conflict.Limits)
            Assert.True(Settle(Only(program, conflict.Limits.Where(row => row != spared))) == Status.Optimal,
                $"{program.Name} without {spared}");
    }

    /// <summary>In rationals, because without one of its limits a conflict may be met only by huge values.</summary>
    private static Status Settle(ProgramData program)
    {
        SimplexOutcome start = SimplexSolver.Solve(program, null, new SimplexControl { Cancellation = Token });
        return ExactSolver.Solve(program, start.Basis, new ExactControl { Cancellation = Token }, start.Solution).Status;
    }

    /// <summary>The program with no objective, and no limits but these.</summary>
    private static ProgramData Only(LinearProgram program, IEnumerable<ConflictRow> limits)
    {
        Dictionary<(string, string, string), double> kept = limits.ToDictionary(row => (row.Kind, row.Name, row.Side), row => row.Limit);
        double[] Lower(string kind, string[] names) =>
            [.. names.Select(name => kept.GetValueOrDefault((kind, name, "Lower"), -SmallProgram.Inf))];
        double[] Upper(string kind, string[] names) =>
            [.. names.Select(name => kept.GetValueOrDefault((kind, name, "Upper"), SmallProgram.Inf))];
        return program.Data.WithoutObjective()
            .WithRowLimits(Lower("Constraint", program.RowNames), Upper("Constraint", program.RowNames))
            .WithBounds(Lower("Variable", program.ColumnNames), Upper("Variable", program.ColumnNames));
    }

    /// <summary>A year of weeks that share a machine and carry stock. The third week's demand is more than three weeks can make.</summary>
    private static LinearProgram FailingPlan(int products)
    {
        var random = new Random(1);
        var builder = new ProgramBuilder("year");
        for (int week = 1; week <= 52; week++)
        {
            for (int p = 0; p < products; p++)
            {
                builder.AddVariable($"make{week}_{p}", 4);
                builder.AddVariable($"stock{week}_{p}", 0.1);
                (string, double)[] terms = [($"make{week}_{p}", 1), ($"stock{week}_{p}", -1)];
                double demand = (week == 3 ? 18 : 8) + random.Next(3);
                builder.AddConstraint($"meet{week}_{p}", week == 1 ? terms : [.. terms, ($"stock{week - 1}_{p}", 1)], demand, demand);
            }

            builder.AddConstraint($"hours{week}", Enumerable.Range(0, products).Select(p => ($"make{week}_{p}", 1.0)),
                upper: 11 * products);
        }

        return builder.Build();
    }
}
