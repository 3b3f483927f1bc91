using System.Net;
using MathNet.Numerics.LinearAlgebra;
using Pipm.Analysis;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Reporting.Page;
using Pipm.Reporting.Plots;
using static Pipm.Tests.Model.Quadratics.Sketch;

namespace Pipm.Tests.Analysis;

public class StudyTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(0, new double[] { 1, 2, 3, 4, 5, 5 })]
    [InlineData(0.01, new double[] { 1, 2, 2, 4, 5, 5 })]
    [InlineData(1, new double[] { 1, 2, 2, 2, 5, 5 })]
    public void ValuesWithinTheToleranceTie(double tolerance, double[] ranks)
    {
        double[] values = [0, 0.59862708648, 0.59862708653, 0.61, double.PositiveInfinity, double.PositiveInfinity];
        IEnumerable<StabilityRow> runs = values.Select((value, k) => Runs.Row("p", k, value));
        Assert.Equal(ranks, Study.RankAlgorithms(runs, tolerance).Select(row => row.YVariability));
    }

    [Theory]
    [InlineData(-0.01)]
    [InlineData(5)]
    [InlineData(double.NaN)]
    public void AToleranceThatIsNoShareIsRefused(double tolerance) =>
        Assert.Equal(
            "InvalidOption", Assert.Throws<PipmException>(() => Study.RankComponents(Runs.AllEight("p", k => k), tolerance)).ErrorId);

    [Fact]
    public void TheFitByProblemIsThatOfAnIndicatorForEachProblem()
    {
        // Some runs are missing, so that the intercepts and the switches are not orthogonal.
        var random = new Random(4);
        string[] problems = ["a", "b", "c"];
        StabilityRow[] runs =
        [
            .. problems.SelectMany((name, p) => Runs.AllEight(name, k => (1000 * p) + (k >= 4 ? 3 : 0) + random.NextDouble()))
                .Where((_, i) => i % 5 != 1),
        ];
        Matrix<double> design = Matrix<double>.Build.DenseOfRowArrays(runs.Select(run =>
            problems.Select(name => name == run.Problem).Concat([run.Cg, run.Precondition, run.Qr]).Select(on => on ? 1.0 : 0).ToArray()));
        Vector<double> response = Vector<double>.Build.DenseOfEnumerable(runs.Select(run => run.Seconds)), fit = design.Solve(response);
        double spread = (response - (design * fit)).L2Norm() / Math.Sqrt(runs.Length - 6);

        EffectRow[] rows = [.. Study.FitEffects(runs, Intercepts.ByProblem).Where(row => row.Metric == "Seconds")];
        for (int term = 0; term < 4; term++)
        {
            Vector<double> pick = Vector<double>.Build.Dense(6, k => term == 0 ? (k < 3 ? 1.0 / 3 : 0) : (k == term + 2 ? 1 : 0));
            Assert.Equal(pick * fit, rows[term].Estimate, 1e-9);
            Assert.Equal(spread * Math.Sqrt(pick * design.TransposeThisAndMultiply(design).Solve(pick)), rows[term].StandardError, 1e-9);
        }

        Assert.Equal("Worsens", rows[1].Verdict);
        Assert.Equal("NotSignificant", Study.FitEffects(runs).First(row => row is { Metric: "Seconds", Term: "Cg" }).Verdict);
    }

    [Fact]
    public void ASwitchThatChangesOnlyWithTheProblemHasNoEffectByProblem()
    {
        StabilityRow[] runs = [.. Runs.AllEight("a", k => k + 1)[..4], .. Runs.AllEight("b", k => k + 1)[4..]];
        Assert.Equal(24, Study.FitEffects(runs).Count);
        Assert.Equal("ConfoundedSwitches", Assert.Throws<PipmException>(() => Study.FitEffects(runs, Intercepts.ByProblem)).ErrorId);
    }

    [Fact]
    public void TheReportNamesAllThatTieWithinOnePercent()
    {
        double[] values = [0.59862708653, 7, 0.59862708648, 7.01];
        StabilityRow[] runs = [.. "pqr".SelectMany(problem => values.Select((value, k) => Runs.Row($"{problem}", k, value)))];
        string page = Report.Write(runs, [], new(), Token);
        Assert.Contains(">Basic and Qr tied as the most stable algorithms on these 3 problems", page);
        Assert.Contains("are 1.00 and 1.00 among 4 algorithms", page);
    }

    [Fact]
    public void TheReportFitsByProblem()
    {
        StabilityRow[] runs = [.. Runs.AllEight("a", k => k >= 4 ? 10 : 11), .. Runs.AllEight("b", k => k >= 4 ? 9000 : 9001)];
        Assert.Contains("▼ -1.00 ± 0.00", WebUtility.HtmlDecode(Report.Write(runs, [], new(), Token)));
    }

    [Fact]
    public void ARunAndASensitivityStudyCanBeMadeFromCSharp()
    {
        LinearProgram program = Program("XY", "3 X, 2 Y", true, (-None, "1 X, 1 Y", 4), (-None, "1 X, 3 Y", 6));
        StabilityRow run = Study.MeasureStability(program, new SolveOptions { Algorithm = Algorithm.Qr, Textbook = true }, null, Token);
        Assert.Equal(("Qr", "Optimal"), (run.Algorithm, run.Status));
        Assert.Equal(12, run.Objective, 1e-6);
        Assert.InRange(run.XVariability, 2.99, 10);

        var options = new SensitivityOptions { Samples = 20, Targets = PerturbationTargets.Rhs, Perturbation = 0.1 };
        (SensitivityRow summary, IReadOnlyList<SensitivitySample> samples) = Study.MeasureSensitivity(program, options, Token);
        Assert.Equal(20, samples.Count);
        Assert.InRange(summary.ObjectiveMin, 10.8, 11.7);
        Assert.InRange(summary.ObjectiveMax, 12.3, 13.2);
    }

    [Fact]
    public void APerturbationKeepsQuadraticTermsFamiliesAndCones()
    {
        LinearProgram plain = Program("xT", "1 xx, 1 T", false, (-None, "1 xx, 1 T", 9), (-None, "1 xx, -2 x, -1 TT", -1));
        var program = new LinearProgram("p", plain.Data, plain.RowNames, plain.ColumnNames) { Families = [new("f", false, ["key"])] };
        var all = PerturbationTargets.Cost | PerturbationTargets.Rhs | PerturbationTargets.Matrix;
        LinearProgram changed = new ProgramSampler(0.5, all, Seed: 0).Apply(program, sample: 1);

        Assert.Same(program.Families, changed.Families);
        Assert.Same(program.Data.Quadratic, changed.Data.Quadratic);
        Assert.Same(program.Data.QuadraticRows, changed.Data.QuadraticRows);
        Assert.Equal((-1, -2), (changed.Data.RowUpper[1], changed.Data.Matrix.Value[0]));
        Assert.NotEqual(9, changed.Data.RowUpper[0]);
        Assert.NotEqual(1, changed.Data.Matrix.Value[1]);
    }

    [Fact]
    public void TheSparsityPlotShowsQuadraticTerms()
    {
        LinearProgram program = Program("XYZ", "1 XX, 1 XY, 1 YY", false, (-None, "-1 X, 1 XX, 1 ZZ", 9), (1, "1 Y", 1));
        SparseMatrix pattern = SparsityPlot.GradientPattern(program.Data);
        Assert.Equal([0, 1, 0], pattern.Index[..pattern.Nonzeros]);
        Assert.All([false, true], standardForm => Assert.Contains(">Q of sketch<", SparsityPlot.Draw([program], standardForm)));
        Assert.True(StandardFormPattern.Of(program.Data).Rows > program.Rows);
    }
}
