using Pipm.Analysis;
using Pipm.Model;
using static Pipm.Tests.Planning.Samples;
using static Pipm.Tests.Planning.WholeModel;

namespace Pipm.Tests.Planning;

/// <summary>The planning tools on programs with whole numbers, lots, indicators and sets, against enumeration.</summary>
public class WholePlanningTests
{
    [Fact]
    public void ObjectivesOfAnySizeAreMetInTheirOrder()
    {
        var random = new Random(1);
        double[][] sizes = [[1e-12, 1], [1e12, 1], [1, 1e-12], [0.1, 1e12]];
        for (int trial = 0; trial < 60; trial++)
        {
            ProgramBuilder builder = Draw(random, rows: 2, withEquations: false);
            double[] size = sizes[trial % sizes.Length];
            builder.AddObjective("first", maximize: true, Terms(random, size[0]).Take(2));
            builder.AddObjective("second", false, Terms(random, size[1])[1..3], trial % 3 == 0 ? [("x3", "x3", size[1])] : []);
            LinearProgram program = builder.Build();
            ProgramData data = program.Data;
            (double, double, double) Rank(double[] x) => (
                -Math.Round(data.Objectives[0].ValueAt(x) / size[0]),
                Math.Round(data.Objectives[1].ValueAt(x) / size[1]),
                (data.Maximize ? -1 : 1) * CostOf(data, x));

            Result result = Solver.Solve(program, cancellation: Token);
            double[][] plans = Plans(data);
            Assert.Equal(plans.Length > 0 ? "Optimal" : "Infeasible", result.Status);
            Assert.True(plans.Length == 0 || (result.Verify(Token) && Keeps(data, result.X) && plans.Min(Rank) == Rank(result.X)));
        }
    }

    [Fact]
    public void NoWholePlanKeepsAConflictAndOneKeepsAnyPartOfIt()
    {
        int withFeasibleRelaxation = 0;
        foreach (LinearProgram program in Infeasible(seed: 2, count: 40))
        {
            Conflict conflict = Conflict.Find(Solver.Solve(program, cancellation: Token), cancellation: Token);
            withFeasibleRelaxation += Solver.Solve(program.WithData(program.Data.Relaxation()), cancellation: Token).IsFeasible ? 1 : 0;
            ProgramData all = Only(program, conflict.Limits);
            Assert.DoesNotContain(Points(-6, 9), x => Keeps(all, x));

            // Without a bound a plan may lie anywhere, so the search finds it and enumeration's own test judges it.
            foreach (ConflictRow spared in conflict.IsIrreducible ? conflict.Limits : [])
            {
                ProgramData rest = Only(program, conflict.Limits.Where(limit => limit != spared));
                Assert.True(Keeps(rest, Solver.Solve(program.WithData(rest), cancellation: Token).X));
            }
        }

        Assert.InRange(withFeasibleRelaxation, 10, 35);
    }

    [Fact]
    public void AConflictOfWholeNumbersAloneIsIrreducible()
    {
        LinearProgram program = new ProgramEdit { IntegerVariables = ["*"] }.Apply(
            Lp("minimize x + y + z", "idle: x + z <= 9; odd: 2 x + 2 y = 7; other: z >= 1", "x <= 5; y <= 5"));
        Conflict conflict = Conflict.Find(Solver.Solve(program, cancellation: Token), cancellation: Token);
        Assert.Equal(["odd >= 7", "odd <= 7"], conflict.Limits.Select(limit => $"{limit}"));
        Assert.True(conflict.IsIrreducible);
    }

    [Fact]
    public void ARepairIsTheLeastThatAdmitsAWholePlanAndOfThoseTheBest()
    {
        foreach (LinearProgram program in Infeasible(seed: 3, count: 40))
        {
            ProgramData data = program.Data, repaired = Planner.Repair(program, cancellation: Token).Data;
            ILookup<double, double[]> byPrice = Points().Where(x => KeepsAllButRows(data, x)).ToLookup(x => Misses(data, x).Sum());
            double least = byPrice.Min(plans => plans.Key);
            double moved = data.RowLower.Concat(data.RowUpper).Zip(repaired.RowLower.Concat(repaired.RowUpper))
                .Where(pair => pair.First != pair.Second)
                .Sum(pair => Math.Abs(pair.First - pair.Second));
            Assert.Equal((least, Best(data, byPrice[least])), (moved, Best(data, Plans(repaired))));
        }
    }

    [Theory]
    [InlineData(null, null)]
    [InlineData(1.5, null)]
    [InlineData(null, 1.2)]
    public void ARobustPlanIsTheBestWholeOneThatWithstandsTheErrors(double? budget, double? radius)
    {
        const double Share = 0.13;
        var random = new Random(4);
        var uncertainty = new Uncertainty(Share) { Budget = budget, Ellipsoid = radius };
        for (int trial = 0; trial < 25; trial++)
        {
            LinearProgram program = Draw(random, rows: 2, withEquations: false).Build();
            ProgramData data = program.Data;
            double[][] plans =
                [.. Points().Where(x => KeepsAllButRows(data, x) && Misses(data, x, row => Reserve(data, row, x)).Max() <= 1e-9)];
            Result result = Solver.Solve(Planner.MakeRobust(program, uncertainty, cancellation: Token), cancellation: Token);
            Assert.Equal(plans.Length > 0 ? "Optimal" : "Infeasible", result.Status);
            if (plans.Length == 0)
                continue;
            Assert.Equal(Best(data, plans), result.Objective, 1e-6);
            Assert.Empty(Planner.Check(program, new Plan(result), uncertainty));
        }

        double Reserve(ProgramData data, int row, double[] x)
        {
            var rows = data.Matrix.Transpose();
            double[] errors =
            [
                .. Enumerable.Range(rows.Start[row], rows.CountIn(row)).Where(p => Math.Abs(rows.Value[p]) != 1)
                    .Select(p => Share * Math.Abs(rows.Value[p] * x[rows.Index[p]])).OrderDescending(),
                0,
                0,
            ];
            return radius * Math.Sqrt(errors.Sum(error => error * error)) ?? (budget is null ? errors.Sum() : errors[0] + (errors[1] / 2));
        }
    }

    [Fact]
    public void EachSampleOfASensitivityStudyIsSolvedInWholeNumbers()
    {
        var random = new Random(5);
        var options = new SensitivityOptions { Perturbation = 0.3, Samples = 5, ThreadCount = 1 };
        var sampler = new ProgramSampler(options.Perturbation, options.Targets, options.Seed);
        for (int trial = 0; trial < 10; trial++)
        {
            LinearProgram program = Draw(random, rows: 2, withEquations: false).Build();
            foreach (SensitivitySample sample in Study.MeasureSensitivity(program, options, Token).Samples)
            {
                ProgramData changed = sampler.Apply(program, sample.Sample).Data;
                Assert.Equal(Plans(changed) is [_, ..] plans ? Best(changed, plans) : double.NaN, sample.Objective, 1e-6);
            }
        }
    }

    [Fact]
    public void AStabilityStudyIsOfTheRelaxationAndSaysSo()
    {
        LinearProgram program = new ProgramEdit { IntegerVariables = ["*"] }.Apply(Lp("maximize x + y", "2 x + 2 y <= 7"));
        List<string> warnings = [];
        Assert.Equal(3.5, Study.MeasureStability(program, warn: warnings.Add, cancellation: Token).Objective, 1e-6);
        Assert.Contains("relaxation", Assert.Single(warnings), StringComparison.Ordinal);
    }

    private static IEnumerable<LinearProgram> Infeasible(int seed, int count)
    {
        var random = new Random(seed);
        return Enumerable.Range(0, int.MaxValue).Select(_ => Draw(random, rows: 3).Build())
            .Where(program => Plans(program.Data).Length == 0).Take(count);
    }

    /// <summary>The program with only the listed limits. The variable of an indicator stays binary.</summary>
    private static ProgramData Only(LinearProgram program, IEnumerable<ConflictRow> limits)
    {
        double[] Side(string[] names, string side, double none) =>
            [.. names.Select(name => limits.FirstOrDefault(limit => limit.Name == name && limit.Side == side)?.Limit ?? none)];
        double[] lower = Side(program.ColumnNames, "Lower", double.NegativeInfinity);
        double[] upper = Side(program.ColumnNames, "Upper", double.PositiveInfinity);
        if (program.Data.Discrete!.Indicators.Length > 0)
            (lower[0], upper[0]) = (0, 1);
        return program.Data.WithoutObjective().WithBounds(lower, upper).WithRowLimits(
            Side(program.RowNames, "Lower", double.NegativeInfinity), Side(program.RowNames, "Upper", double.PositiveInfinity));
    }
}
