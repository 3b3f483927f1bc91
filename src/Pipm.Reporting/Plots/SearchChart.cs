using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using Pipm.Model;

namespace Pipm.Reporting.Plots;

/// <summary>The objective of each better plan of a search for whole numbers, and the bound at that time, as they close.</summary>
internal static class SearchChart
{
    public static readonly LineLook[] Looks = [new("Best plan", 2), new("Bound", 1)];

    /// <summary>The share of the range that is left free above and below the lines.</summary>
    private const double Margin = 0.05;

    private const int MostTicks = 7;

    /// <summary>The last point is the end of the search, by which the bound has usually moved on. An infinite bound is left out.</summary>
    public static PlotModel Of(PlottedRun run)
    {
        IterationRecord[] records = [.. run.History.Select(step => step.Record)];
        DataPoint[] Points(Func<IterationRecord, double> measure) =>
            [.. records.Select((record, k) => new DataPoint(k + 1, measure(record))).Where(point => double.IsFinite(point.Y))];
        DataPoint[][] lines = [Points(record => record.Objective), Points(record => record.DualObjective)];
        double[] values = [.. lines.SelectMany(line => line).Select(point => point.Y).DefaultIfEmpty()];
        double low = values.Min(), high = values.Max(), margin = Margin * (high > low ? high - low : Math.Max(Math.Abs(high), 1));

        var chart = new PlotModel();
        int last = Math.Max(records.Length, 1);
        LinearAxis plans = Figure.Axis(AxisPosition.Bottom, "Plans found", 1 - (Margin * last), (1 + Margin) * last, 1);
        plans.MajorStep = Figure.WholeStep(last, MostTicks);
        plans.LabelFormatter = count => count < 1 || count > last ? "" : count == last ? "end" : PlainText.Number(count, "0");
        chart.Axes.Add(plans);
        LinearAxis objective = Figure.Axis(AxisPosition.Left, "", low - margin, high + margin, step: double.NaN);
        objective.LabelFormatter = value => Label(Math.Abs(value) < Margin * margin ? 0 : value);
        chart.Axes.Add(Figure.WithGridlines(objective));

        foreach ((DataPoint[] points, LineLook look) in lines.Zip(Looks))
        {
            chart.Series.Add(new StairStepSeries
            {
                ItemsSource = points,
                Color = look.Color,
                StrokeThickness = Figure.LineThickness,
                MarkerType = look.Marker,
                MarkerSize = Figure.MarkerSize,
                MarkerFill = look.Color,
            });
        }

        return chart;
    }

    /// <summary>Large objectives are shortened to fit beside the axis.</summary>
    private static string Label(double value) => Math.Abs(value) switch
    {
        >= 1e9 => PlainText.Number(value, "0.#####e0"),
        >= 1e6 => PlainText.Number(value / 1e6, "0.######") + "M",
        _ => Amounts.Objective(value),
    };
}
