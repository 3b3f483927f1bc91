using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace Pipm.Benchmarks.Harness;

/// <summary>For each solver, the share of its problems that it gets right within a factor of the fastest right answer.</summary>
internal static class PerformanceProfile
{
    // Okabe and Ito's colours, which stay apart for colour-blind readers.
    private static readonly string[] Colours = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000"];

    public static void Write(Measurement[] rows, string path)
    {
        Dictionary<(string, string), double> fastest = rows.Where(row => row.Right).GroupBy(row => (row.Set, row.Name))
            .ToDictionary(problem => problem.Key, problem => problem.Min(row => row.Charged));
        double Factor(Measurement row) => row.Charged / fastest[(row.Set, row.Name)];
        double widest = 2 * rows.Where(row => row.Right).Select(Factor).DefaultIfEmpty(1).Max();

        var plot = new PlotModel
        {
            Title = $"Performance profile: {rows.DistinctBy(row => (row.Set, row.Name)).Count()} problems "
                + $"of {string.Join(", ", rows.Select(row => row.Set).Distinct())}",
            TitleFontSize = 14,
            PlotMargins = new OxyThickness(64, 8, 12, 48),
            Background = OxyColors.White,
            DefaultFont = "sans-serif",
            DefaultColors = [.. Colours.Select(OxyColor.Parse)],
            Legends = { new Legend { LegendPosition = LegendPosition.RightBottom, LegendLineSpacing = 8, LegendPadding = 16 } },
            Axes =
            {
                new LogarithmicAxis { Position = AxisPosition.Bottom, Base = 2, Minimum = 1, Maximum = widest,
                    AxisTitleDistance = 8, Title = "time over the fastest solver's" },
                new LinearAxis { Position = AxisPosition.Left, Minimum = 0, Maximum = 1.02, MajorGridlineStyle = LineStyle.Dot,
                    AxisTitleDistance = 17, Title = "share of problems solved" },
            },
        };
        foreach (IGrouping<string, Measurement> solver in rows.GroupBy(row => row.Solver))
        {
            double[] factors = [.. solver.Where(row => row.Right).Select(Factor).Order()];
            double problems = solver.Count();
            var steps = new LineSeries { Title = solver.Key, Points = { new DataPoint(1, 0) } };
            steps.Points.AddRange(
                factors.SelectMany((factor, rank) => new DataPoint[] { new(factor, rank / problems), new(factor, (rank + 1) / problems) }));
            steps.Points.Add(new DataPoint(widest, factors.Length / problems));
            plot.Series.Add(steps);
        }

        File.WriteAllText(path, SvgExporter.ExportToString(plot, 760, 460, isDocument: false));
        Console.WriteLine($"\nThe performance profile is in {path}.");
    }
}
