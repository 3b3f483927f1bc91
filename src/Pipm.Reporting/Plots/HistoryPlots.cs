using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using Pipm.Analysis;
using Pipm.Model;

namespace Pipm.Reporting.Plots;

/// <summary>Measures against the iteration on a logarithmic axis, with a panel for each problem.</summary>
internal static class HistoryPlots
{
    private const int MarkersPerLine = 5;

    private static readonly (string Label, Func<MeasuredIteration, double> Measure)[] Progress =
    [
        ("Mu", step => step.Record.Mu),
        ("Primal residual", step => step.Record.PrimalResidual),
        ("Dual residual", step => step.Record.DualResidual),
        ("Relative gap", step => Gap(step.Record)),
    ];

    /// <summary>
    /// One run of a problem is shown in detail; several are compared by their worst error. A search for whole numbers has a panel
    /// of its own.
    /// </summary>
    public static string Convergence(IReadOnlyList<PlottedRun> all)
    {
        PlottedRun[] searches = [.. all.Where(run => run.IsSearch)], runs = [.. all.Where(run => !run.IsSearch)];
        if (runs.Length == 0 && searches.Length > 0)
            return Draw("convergence", "Convergence", "The objective of each better plan, and the bound on it.", "", [], searches);
        if (runs.DistinctBy(run => run.Problem).Count() < runs.Length)
        {
            return Draw("convergence", "Convergence", "The largest of the relative gap and the two residuals.", "Worst error", ByAlgorithm(
                runs, step => Math.Max(Gap(step.Record), Math.Max(step.Record.PrimalResidual, step.Record.DualResidual))), searches);
        }

        return Draw("convergence", "Convergence", "Complementarity, residuals and gap at each iterate.", "Size", [
            .. runs.SelectMany(run => Progress.Select((part, k) => new Line(run, new LineLook(part.Label, k), part.Measure)))], searches);
    }

    public static string Condition(IReadOnlyList<PlottedRun> runs) => Draw(
        "condition", "Condition of the solved matrix", "The 2-norm condition number of the matrix that each algorithm solves with.",
        "Condition number",
        ByAlgorithm(runs, step => step.Condition));

    public static string ScalingCondition(IReadOnlyList<PlottedRun> runs) => Draw(
        "scaling", "Condition of the scaling D²", "The largest weight of the normal equations over the smallest.", "Condition number",
        ByAlgorithm(runs, step => step.ScalingCondition));

    private static double Gap(IterationRecord record) =>
        Math.Abs(record.Objective - record.DualObjective) / (1 + Math.Abs(record.Objective));

    private static Line[] ByAlgorithm(IReadOnlyList<PlottedRun> runs, Func<MeasuredIteration, double> measure)
    {
        var repeats = new Dictionary<(string, Algorithm), int>();
        return
        [
            .. runs.Select(run =>
            {
                int earlier = repeats.GetValueOrDefault((run.Problem, run.Algorithm));
                repeats[(run.Problem, run.Algorithm)] = earlier + 1;
                string label = AlgorithmNames.NameOf(run.Algorithm) + (earlier == 0 ? "" : $", run {earlier + 1}");
                return new Line(run, new LineLook(label, (int)run.Algorithm + (earlier * LineLook.Variety)), measure);
            }),
        ];
    }

    private static string Draw(string id, string title, string subtitle, string quantity, Line[] lines, params PlottedRun[] searches)
    {
        Line[] visible = [.. lines.Where(line => line.Points.Any(point => point.IsDefined()))];
        if (visible.Any(line => line.Run.Failed))
            subtitle += " A cross ends a run that failed.";

        IGrouping<string, Line>[] problems = [.. lines.GroupBy(line => line.Run.Problem)];
        LineLook[] legend = [.. visible.Select(line => line.Look).Distinct().OrderBy(look => look.Number)];
        using var figure = new Figure(
            title, subtitle, searches.Length > 0 ? [.. legend, .. SearchChart.Looks] : legend, problems.Length + searches.Length);
        foreach (IGrouping<string, Line> problem in problems)
        {
            Line[] shown = [.. problem.Intersect(visible)];
            PlottedRun first = problem.First().Run;
            string note = shown.Length == 0 ? "No iterations to show"
                : problem.All(line => ReferenceEquals(line.Run, first)) ? $"{AlgorithmNames.NameOf(first.Algorithm)}: {first.Status}" : "";
            figure.Add(problem.Key, note, Chart(quantity, shown));
        }

        foreach (PlottedRun search in searches)
            figure.Add(search.Problem, search.Status + (search.HasStages ? ", one objective after another" : ""), SearchChart.Of(search));
        return figure.Finish(id);
    }

    /// <summary>The axis carries exponents, so that every tick is a whole power of ten however wide the range.</summary>
    private static PlotModel Chart(string quantity, Line[] lines)
    {
        DataPoint[] all = [.. lines.SelectMany(line => line.Points).Where(point => point.IsDefined()).DefaultIfEmpty(new DataPoint(0, 0))];
        double last = Math.Max(1, all.Max(point => point.X));
        double low = Math.Floor(all.Min(point => point.Y)), high = Math.Max(low + 1, Math.Ceiling(all.Max(point => point.Y)));
        double margin = 0.03 * (high - low);

        var chart = new PlotModel();
        chart.Axes.Add(Figure.Axis(AxisPosition.Bottom, "Iteration", 0, 1.03 * last, Figure.WholeStep(last, 7)));
        LinearAxis decades = Figure.Axis(AxisPosition.Left, quantity, low - margin, high + margin, Figure.WholeStep(high - low, 8));
        decades.LabelFormatter = exponent => FormattableString.Invariant($"1e{(int)Math.Round(exponent)}");
        chart.Axes.Add(Figure.WithGridlines(decades));

        foreach (Line line in lines)
        {
            chart.Series.Add(new LineSeries
            {
                ItemsSource = line.Points,
                Color = line.Look.Color,
                Dashes = line.Look.Dashes,
                StrokeThickness = Figure.LineThickness,
            });
        }

        // Algorithms often follow one path. Markers that take turns, above all the lines, show each of them on it.
        int spacing = Math.Max(lines.Length, (int)Math.Ceiling(last / MarkersPerLine));
        for (int k = 0; k < lines.Length; k++)
        {
            Line line = lines[k];
            DataPoint[] defined = [.. line.Points.Where(point => point.IsDefined())];
            int turn = k * spacing / lines.Length % defined.Length;
            IEnumerable<DataPoint> marked = defined.Where((_, i) => i % spacing == turn);
            chart.Series.Add(Marks(marked, line.Look.Marker, Figure.MarkerSize, line.Look.MarkerFill, line.Look.Color, 1));
            if (line.Run.Failed)
                chart.Series.Add(Marks([defined[^1]], MarkerType.Cross, 2 * Figure.MarkerSize, line.Look.Color, line.Look.Color, 2));
        }

        return chart;
    }

    private static ScatterSeries Marks(
        IEnumerable<DataPoint> points, MarkerType shape, double size, OxyColor fill, OxyColor stroke, double thickness)
    {
        var marks = new ScatterSeries
        {
            MarkerType = shape,
            MarkerSize = size,
            MarkerFill = fill,
            MarkerStroke = stroke,
            MarkerStrokeThickness = thickness,
        };
        marks.Points.AddRange(points.Select(point => new ScatterPoint(point.X, point.Y)));
        return marks;
    }

    private sealed class Line(PlottedRun run, LineLook look, Func<MeasuredIteration, double> measure)
    {
        public PlottedRun Run => run;

        public LineLook Look => look;

        /// <summary>Iterations and log₁₀ of the measure; a value without a finite logarithm leaves a gap.</summary>
        public DataPoint[] Points { get; } = Array.ConvertAll(
            run.History,
            step => Math.Log10(measure(step)) is var exponent && double.IsFinite(exponent)
                ? new DataPoint(step.Record.Iteration, exponent)
                : DataPoint.Undefined);
    }
}
