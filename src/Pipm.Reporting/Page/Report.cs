using Pipm.Reporting.Plots;

namespace Pipm.Reporting.Page;

/// <summary>One self-contained HTML page about stability rows, results, or both.</summary>
internal static class Report
{
    /// <summary>A page about more results than this is a survey, and nobody reads each plan.</summary>
    private const int MostPlans = 12;

    public static string Write(
        IReadOnlyList<StabilityRow> rows, IReadOnlyList<Result> results, ReportOptions options, CancellationToken cancellation)
    {
        PlottedRun[] runs = [.. rows.Select(PlottedRun.Of), .. results.Select(PlottedRun.Of)];
        Result? only = rows.Count == 0 && results.Count == 1 ? results[0] : null;
        string title = rows.Count > 0 ? "Pipm stability report" : only is null ? "Pipm solve report" : $"Report on {only.Problem}";
        var page = new HtmlPage(title) { ShowsAll = options.All };
        if (only is not null)
        {
            ResultSections.Write(page, only, options.Before, "", cancellation);
        }
        else
        {
            page.Paragraph(Census(runs), "note");
            if (rows.Count > 0)
                StudySections.Write(page, rows);
            if (results.Count > 0)
                WriteSeveral(page, results, options, cancellation);
        }

        // The solver's figures are what a study is about, and the last thing that the reader of a plan needs.
        page.FoldIf(rows.Count == 0, "The solver's figures", () => WriteFigures(page, rows, results, runs, cancellation));
        return page.ToString();
    }

    private static string Census(PlottedRun[] runs) =>
        $"{PlainText.Count(runs.Length, "run")} on {PlainText.Count(runs.DistinctBy(run => run.Problem).Count(), "problem")}: "
        + PlainText.List([.. runs.CountBy(run => run.Status).Select(count => $"{count.Value} {count.Key}")]) + ".";

    private static void WriteSeveral(HtmlPage page, IReadOnlyList<Result> results, ReportOptions options, CancellationToken cancellation)
    {
        page.Table(["Problem", "Status", "Objective"], 2, results.Select(result => (Cell[])
            [Cell.Name(result.Problem), StatusCell(result), new(Amounts.Objective(result.Objective))]));
        int shown = options.All ? results.Count : MostPlans;
        if (results.Count > shown)
            page.Paragraph($"The first {shown} results are shown in full; -All shows the other {results.Count - shown} too.", "note");
        foreach (Result result in results.Take(shown))
            ResultSections.Write(page, result, options.Before, $": {result.Problem}", cancellation);
    }

    private static void WriteFigures(
        HtmlPage page, IReadOnlyList<StabilityRow> rows, IReadOnlyList<Result> results, PlottedRun[] runs, CancellationToken cancellation)
    {
        if (results.Count > 0)
            WriteResults(page, results);
        page.Heading("Plots");
        IEnumerable<LinearProgram> studied = rows.Select(row => row.Program).OfType<LinearProgram>();
        foreach (string plot in Draw(runs, [.. studied, .. results.Select(result => result.LinearProgram)]))
        {
            cancellation.ThrowIfCancellationRequested();
            page.Figure(plot);
        }

        if (runs.Take(rows.Count).Any(run => run.History.Length == 0 && run.Status != StabilityRow.TooLarge))
            page.Paragraph("Rows that carry no iteration history, such as those read from CSV, are not plotted.", "note");
        if (rows.Count > 0)
            StudySections.WriteRuns(page, rows);
    }

    private static Cell StatusCell(Result result) =>
        new(result.Status, result.Outcome is Model.Status.Optimal or Model.Status.Feasible ? "word" : "failed");

    private static IEnumerable<string> Draw(PlottedRun[] runs, LinearProgram[] programs)
    {
        PlottedRun[] logged = [.. runs.Where(run => run.History.Length > 0)];
        PlottedRun[] measured = [.. logged.Where(run => run.IsMeasured)];
        if (logged.Length > 0)
            yield return HistoryPlots.Convergence(logged);
        if (measured.Length > 0)
        {
            yield return HistoryPlots.Condition(measured);
            yield return HistoryPlots.ScalingCondition(measured);
        }

        if (programs.Length > 0)
            yield return SparsityPlot.Draw(programs, standardForm: false);
    }

    private static void WriteResults(HtmlPage page, IReadOnlyList<Result> results)
    {
        page.Heading("Results");
        string[] headers =
            ["Problem", "Algorithm", "Status", "Start", "Objective", "Iterations", "Seconds", "PrimalResidual", "DualResidual", "Gap"];
        page.Table(headers, 4, results.Select(result => (Cell[])
        [
            Cell.Word(result.Problem),
            Cell.Word(result.Algorithm),
            StatusCell(result),
            Cell.Word(result.WarmStarted ? "warm" : "cold"),
            new(PlainText.Number(result.Objective, "g9")),
            new(PlainText.Number(result.Iterations, "0")),
            .. new[] { result.Seconds, result.PrimalResidual, result.DualResidual, result.Gap }
                .Select(value => new Cell(PlainText.Short(value))),
        ]));

        foreach (Result result in results.Where(result => result.NeededRemedy))
            page.Paragraph($"Recovery on {result.Problem}: {result.Recovery}", "warning");
    }
}
