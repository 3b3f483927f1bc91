using Pipm.Model;
using Pipm.Model.Quadratics;
using Pipm.Verification;
using static Pipm.Tests.Model.Quadratics.Sketch;

namespace Pipm.Tests.Model.Quadratics;

public class QuadraticRowConesTests
{
    private const string Variables = "xyTU";

    /// <summary>A cost to minimise, a row's terms and upper limit, the optimum, and whether the cone is rotated.</summary>
    public static TheoryData<string, string, double, double, bool> KnownOptima => new()
    {
        { "3 x, 4 y", "1 xx, 1 yy", 4, -10, false },
        { "3 x, 4 y", "1e6 xx, 1e6 yy", 4e6, -10, false },
        { "3 x, 4 y", "1 xx, -2000 x, 1 yy", 4 - 1e6, 2990, false },
        { "1 x", "2 xx, 2 xy, 1 yy", 9, -3, false },
        { "1 x, 1 y", "1 xx, 2 xy, 1 yy, -2 x, -2 y", 3, -1, false },
        { "-4 x, 1 y", "1 xx, -1 y", 1, -5, true },
        { "1 x", "1 xx, 2 xy, 1 yy, -1 x, 1 y", 1, -0.625, true },
        { "-1 x", "1e-12 xx, 1 x", 1, -1, true },
        { "-3 x, 5 T", "1 xx, -1 TT", -4, 8, false },
        { "-6 x, 15 T", "4 xx, -8 x, -9 TT", -8, 2, false },
        { "-3 x, -3 y, 5 T", "1 xx, 2 xy, 1 yy, -1 TT", -4, 8, false },
        { "1 T, 4 U", "-1 TU", -9, 12, true },
        { "-3 x, 2.5 T, 5 U", "1 xx, -2 TU", -4, 8, true },
        { "1 T", "-1 TT", -4, 2, false },
    };

    [Theory]
    [MemberData(nameof(KnownOptima))]
    public void ReachesTheKnownOptimumInBothDirectionsAndSenses(string cost, string terms, double limit, double optimum, bool isRotated)
    {
        foreach ((LinearProgram program, double sense) in Variants(cost, terms, limit))
        {
            Solution solution = Solve(program, Status.Optimal, out ProgramData conic);
            Assert.Equal(isRotated ? ConeKind.Rotated : ConeKind.SecondOrder, Assert.Single(conic.Cones).Kind);
            Assert.Equal(sense * optimum, Objective(program, solution), 1e-7 * (1 + Math.Abs(optimum)));
            Assert.Equal(Limit(program.Data), QuadraticActivity.OfRows(program.Data, solution.X)[0], 1e-6 * (1 + Math.Abs(limit)));
            AssertDualEquation(program.Data, solution);
        }
    }

    [Theory]
    [MemberData(nameof(KnownOptima))]
    public void TheDualPredictsTheChangeOfTheObjective(string cost, string terms, double limit, double optimum, bool isRotated)
    {
        _ = (optimum, isRotated);
        foreach ((LinearProgram program, _) in Variants(cost, terms, limit))
        {
            ProgramData data = program.Data;
            double step = 0.01 * Math.Max(1, Math.Abs(data.QuadraticRows[0].Terms[0].Coefficient));
            double ObjectiveAt(double change) => Objective(program, Solve(
                program.WithData(data.WithRowLimits([data.RowLower[0] + change], [data.RowUpper[0] + change])), Status.Optimal, out _));

            double rate = (ObjectiveAt(step) - ObjectiveAt(-step)) / (2 * step);
            Assert.Equal(rate, Solve(program, Status.Optimal, out _).Y[0], 2e-3 * Math.Abs(rate));
        }
    }

    [Fact]
    public void KeepsTheProgramsOwnRowsAndConesFirst()
    {
        LinearProgram plain = Program(Variables, "1 T, 1 U", false,
        [
            (3, "1 x", None), (-None, "1 xy", None), (-None, "1 xx, -1 U", 0), (4, "1 y", 4), (-None, "1 yy", 99),
        ]);
        Cone own = new(ConeKind.SecondOrder, [new(IsRow: false, 2), new(IsRow: false, 0), new(IsRow: false, 1)]);
        LinearProgram program = plain.WithData(plain.Data.WithCones([own]));
        Solution solution = Solve(program, Status.Optimal, out ProgramData conic);

        Assert.Same(own, conic.Cones[0]);
        Assert.Equal(4, solution.ConeDuals.Length);
        Assert.Equal(14, Objective(program, solution), 1e-6);
        Assert.Equal([6.6, 0, -1, 0.8, 0], solution.Y, (a, b) => Math.Abs(a - b) < 1e-4);
        var cones = new QuadraticRowCones(program.Data, TestContext.Current.CancellationToken);
        Assert.Equal([0, 1, 2, 3, 4, 1, 1, 2, 2, 2, 4, 4], Enumerable.Range(0, conic.Rows).Select(cones.OriginalRow));
    }

    [Theory]
    [InlineData("1 x, 2 T", "1 xx, -1 TT")]
    [InlineData("1 x, 2 T, 2 U", "1 xx, -1 TU")]
    [InlineData("1 x", "1 xx")]
    public void HasNoDualAtAnApex(string cost, string terms) =>
        Assert.Equal(double.NaN, Solve(Program(Variables, cost, false, (-None, terms, 0)), Status.Optimal, out _).Y[0]);

    [Theory]
    [InlineData("1 xx, 1 yy", 1)]
    [InlineData("1 xx, 1 yy", -1)]
    [InlineData("1 xx, 1 T", 3)]
    [InlineData("1 xx, -1 TT", 0)]
    public void ProvesInfeasibility(string terms, double limit)
    {
        LinearProgram program = Program(Variables, "1 x", true, (-None, terms, limit), (2, "1 x", None), (-None, "1 T", 1));
        Assert.InRange(Solve(program, Status.Infeasible, out _).Y[0], -1, -0.01);
    }

    [Fact]
    public void ProvesUnboundedness()
    {
        Solution solution = Solve(Program("xy", "-1 x", false, (-None, "1 xx, -2 xy, 1 yy", 1)), Status.Unbounded, out _);
        Assert.Equal([1, 1], solution.Ray, (a, b) => Math.Abs(a - b) < 1e-9);
    }

    [Fact]
    public void DualsOfAnotherShapeProveNothing()
    {
        LinearProgram program = Program("x", "1 x", false, (-None, "1 xx", 1));
        Solution solution = Solve(program, Status.Optimal, out ProgramData conic);
        Solution lifted = new QuadraticRowCones(program.Data, TestContext.Current.CancellationToken).Lift(solution with { ConeDuals = [] });
        Assert.False(Verifier.Check(conic, Status.Optimal, lifted, 1e-8).Valid);
    }

    [Fact]
    public void FindsPlantedOptimaWithSingularRows()
    {
        for (int seed = 0; seed < 60; seed++)
        {
            // At x every row binds and the cost is minus a positive mix of their gradients, so x is optimal.
            var random = new Random(seed);
            int order = random.Next(4, 14);
            double[] x = [.. Enumerable.Range(0, order).Select(_ => (4 * random.NextDouble()) - 2)];
            var draft = new ProgramDraft();
            for (int j = 0; j < order; j++)
                draft.AddColumn(0, -10, 10);
            double[] multipliers = [.. Enumerable.Range(0, 3).Select(_ => PlantRow(draft, random, x))];

            var program = new LinearProgram("planted", draft.ToData(), DefaultNames.Rows(3), DefaultNames.Columns(order));
            Solution solution = Solve(program, Status.Optimal, out _);
            Assert.Equal(x.Zip(draft.Cost, (a, b) => a * b).Sum(), Objective(program, solution), 1e-5);
            Assert.Equal(multipliers, solution.Y, (a, b) => Math.Abs(a - b) < 1e-4);
        }
    }

    private static double PlantRow(ProgramDraft draft, Random random, double[] x)
    {
        var hessian = Gram.Of(Gram.RandomRows(random, random.Next(2, x.Length + 1), x.Length, 4), x.Length);
        double[] any = Array.ConvertAll(x, _ => random.NextDouble() - 0.5), linear = new double[x.Length], curved = new double[x.Length];
        if (random.Next(2) == 0)
            hessian.AddProduct(1, any, linear);
        else
            linear = any;
        hessian.AddProduct(1, x, curved);

        double multiplier = -0.1 - random.NextDouble();
        int row = draft.AddRow(-None, x.Select((value, j) => value * (linear[j] + (curved[j] / 2))).Sum());
        draft.QuadraticOf(row).AddAll(QuadraticSum.TermsOf(hessian));
        for (int j = 0; j < x.Length; j++)
        {
            draft.Entries.Add(row, j, linear[j]);
            draft.Cost[j] += multiplier * (linear[j] + curved[j]);
        }

        return multiplier;
    }

    private static IEnumerable<(LinearProgram Program, double Sense)> Variants(string cost, string terms, double limit)
    {
        static string Negated(string sum) => string.Join(", ", sum.Split(", ").Select(term => term[0] == '-' ? term[1..] : "-" + term));
        foreach ((double, string, double) row in new[] { (-None, terms, limit), (-limit, Negated(terms), None) })
        {
            yield return (Program(Variables, cost, false, row), 1);
            yield return (Program(Variables, Negated(cost), true, row), -1);
        }
    }

    /// <summary>Solves the program, and checks that its solution is a proof for the conic one.</summary>
    private static Solution Solve(LinearProgram program, Status expected, out ProgramData conic)
    {
        CancellationToken token = TestContext.Current.CancellationToken;
        Assert.Empty(Convexity.Check(program, token));
        var cones = new QuadraticRowCones(program.Data, token);
        conic = cones.Program;
        Result result = Solver.Solve(program, new SolveOptions { ThreadCount = 1 }, token);
        Assert.Equal(expected, result.Outcome);
        Solution solution = result.Solution;
        Assert.Equal(program.Rows, solution.Y.Length);
        Assert.True(Verifier.Check(conic, expected, cones.Lift(solution), 1e-8).Valid);
        return solution;
    }

    private static double Limit(ProgramData data) => double.IsFinite(data.RowUpper[0]) ? data.RowUpper[0] : data.RowLower[0];

    private static double Objective(LinearProgram program, Solution solution) => solution.X.Zip(program.Data.Cost, (a, b) => a * b).Sum();

    private static void AssertDualEquation(ProgramData data, Solution solution)
    {
        double[] sum = [.. solution.Z];
        data.Matrix.AddTransposedProduct(1, solution.Y, sum);
        foreach (QuadraticTerm term in data.QuadraticRows[0].Terms)
        {
            sum[term.First] += solution.Y[0] * term.Coefficient * solution.X[term.Second];
            sum[term.Second] += solution.Y[0] * term.Coefficient * solution.X[term.First];
        }

        Assert.InRange(sum.Zip(data.Cost, (a, b) => Math.Abs(a - b)).Max(), 0, 1e-7);
    }
}
