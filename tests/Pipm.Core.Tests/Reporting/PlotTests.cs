using System.Globalization;
using System.Text;
using System.Xml.Linq;
using Pipm.Analysis;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Reporting.Plots;
using Pipm.Tests.Analysis;

namespace Pipm.Tests.Reporting;

public class PlotTests
{
    [Theory]
    [InlineData(1000, 100)]
    [InlineData(100_000, 10)]
    public void AMillionScatteredNonzerosStayUnderTwoMegabytes(int rows, int perColumn)
    {
        var random = new Random(1);
        int columns = 1_000_000 / perColumn, band = rows / perColumn;
        int[] index = [.. Enumerable.Range(0, 1_000_000).Select(p => (p % perColumn * band) + random.Next(band))];
        var matrix = new SparseMatrix(
            rows, columns, [.. Enumerable.Range(0, columns + 1).Select(j => j * perColumn)], index, new double[index.Length]);

        string plot = SparsityPlot.Draw([Runs.Program("big", matrix)], standardForm: false);
        Assert.InRange(Encoding.UTF8.GetByteCount(plot), 100_000, 2_000_000);
    }

    [Fact]
    public void EachNonzeroOfASmallMatrixHasItsCell()
    {
        XElement svg = XElement.Parse(SparsityPlot.Draw([Runs.Program("p", Runs.Sparse([1, 2, 0], [0, 0, 3]))], standardForm: false));
        Assert.Equal("M0 0m0 0h2m0 1h1", svg.Descendants(Figure.Svg + "path").Single().Attribute("d")!.Value);
    }

    [Fact]
    public void TheStandardFormKeepsTheProgramsOrderAndEndsWithTheSlacks()
    {
        const double None = double.PositiveInfinity;
        SparseMatrix a = StandardFormPattern.Of(
            Runs.Program("p", Runs.Sparse([1, 0, 1], [1, 1, 0])).Data with { RowUpper = [0, None], ColumnUpper = [1, 1, None] });
        int[][] expected = [[0, 1, 2], [1, 3], [0], [1], [2], [3]];
        Assert.Equal(expected, Enumerable.Range(0, a.Columns).Select(j => a.Index[a.Start[j]..a.Start[j + 1]]));
    }

    [Theory]
    [InlineData("<script>alert(1)</script>", "<script>alert(1)</script>")]
    [InlineData("a^{2}_{i} & \"clipPath\"", "a^{2}_{i} & \"clipPath\"")]
    [InlineData("bell\a", "bell\uFFFD")]
    public void ANameStaysText(string name, string shown)
    {
        string[] plots =
        [
            HistoryPlots.Condition([PlottedRun.Of(Runs.Row(name, 0, 1))]),
            SparsityPlot.Draw([Runs.Program(name, Runs.Sparse([1]))], standardForm: false),
        ];
        Assert.All(plots, plot => Assert.Contains(shown, Texts(plot)));
    }

    [Fact]
    public void EveryAlgorithmHasItsOwnKeyAndARepeatHasAnother()
    {
        StabilityRow[] rows = [.. Runs.AllEight("p", k => k + 1), Runs.Row("p", 0, 3)];
        Assert.Superset(
            rows.Select(row => row.Algorithm).Append("Basic, run 2").ToHashSet(),
            Texts(HistoryPlots.ScalingCondition([.. rows.Select(PlottedRun.Of)])).ToHashSet());
    }

    [Fact]
    public void ValuesWithoutALogarithmAreGaps()
    {
        double[] values = [0, 10, double.NaN, 1e300, double.PositiveInfinity];
        var run = new PlottedRun(
            "p",
            Algorithm.Qr,
            "Stalled",
            [.. values.Select((value, k) => new MeasuredIteration(new() { Iteration = k }, value, double.NaN))]);

        Assert.Contains("1e300", Texts(HistoryPlots.Condition([run])));
        Assert.DoesNotContain("NaN", HistoryPlots.Condition([run]));
        Assert.Contains("No iterations to show", Texts(HistoryPlots.ScalingCondition([run])));
    }

    [Fact]
    public void TheCultureChangesNothing()
    {
        static string Draw(string culture)
        {
            CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(culture);
            return HistoryPlots.Convergence([PlottedRun.Of(Runs.Row("p", 0, 1))])
                + SparsityPlot.Draw([Runs.Program("p", Runs.Sparse([0, 1], [1, 0]))], standardForm: false);
        }

        Assert.Equal(Draw("sv-SE"), Draw(""));
    }

    private static string[] Texts(string svg) => [.. XElement.Parse(svg).Descendants(Figure.Svg + "text").Select(text => text.Value)];
}
