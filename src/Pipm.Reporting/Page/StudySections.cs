using Pipm.Analysis;
using Pipm.Reporting.Content;

namespace Pipm.Reporting.Page;

/// <summary>The parts of the page that come from stability rows. An analysis that the runs cannot support says why.</summary>
internal static class StudySections
{
    private const double TieTolerance = Finding.TieTolerance;

    private static readonly string[] MetricNames = Array.ConvertAll(Metrics.All, metric => metric.ToString());

    public static void Write(HtmlPage page, IReadOnlyList<StabilityRow> runs)
    {
        page.Paragraph(string.Join(' ', Finding.OfEffects(runs)), "finding");
        page.Paragraph(string.Join(' ', Finding.OfRanks(runs)));
        page.Heading("Effects");
        Attempt(page, "The effects cannot be fitted.", () => WriteEffects(page, runs));
        page.Heading("Ranks");
        Attempt(page, "The algorithms cannot be ranked.", () => WriteRanks(page, runs));
    }

    public static void WriteRuns(HtmlPage page, IReadOnlyList<StabilityRow> runs)
    {
        page.Heading("Runs");
        if (runs.Any(run => run.ConditionIsEstimate))
            page.Paragraph("A condition number marked ≈ is an estimate.", "note");
        page.Table(
            ["Problem", "Algorithm", "Status", "Objective", .. MetricNames],
            3,
            runs.GroupBy(run => run.Problem).Select(problem => problem.Select(RunCells)));
    }

    private static Cell[] RunCells(StabilityRow run) =>
    [
        Cell.Word(run.Problem),
        Cell.Word(run.Algorithm),
        new(run.Status, run.IsOptimal ? "word" : "failed"),
        new(PlainText.Number(run.Objective, "g9")),
        .. Metrics.All.Select(metric => new Cell(metric switch
        {
            Metric.Iterations => PlainText.Number(run.Iterations, "0.#"),
            Metric.Condition when run.ConditionIsEstimate => "≈ " + PlainText.Short(run.Condition),
            _ => PlainText.Short(metric.Of(run)),
        })),
    ];

    private static void WriteEffects(HtmlPage page, IReadOnlyList<StabilityRow> runs)
    {
        List<EffectRow> effects = Effects.Fit(runs, Intercepts.ByProblem, warning => page.Paragraph(warning, "warning"));
        page.Paragraph(
            "What each switch adds to a metric, by least squares, ± one standard error. Each problem has an intercept of its own, and "
            + "the table gives their mean. Smaller is better. Blue ▼ improves and orange ▲ worsens by a two-sided t-test at 5%; "
            + "grey is not significant. An effect of -1 on a log₁₀ metric is a tenfold fall.",
            "note");
        page.Table(["Metric", .. effects.Select(effect => effect.Term).Distinct()], 1, Metrics.All.Select(metric => (Cell[])
        [
            Cell.Word(metric.IsLogarithmic() ? $"{metric} (log₁₀)" : metric.ToString()),
            .. effects.Where(effect => effect.Metric == metric.ToString()).Select(EffectCell),
        ]));
    }

    private static Cell EffectCell(EffectRow effect)
    {
        if (double.IsNaN(effect.Estimate))
            return new(PlainText.Short(effect.Estimate));

        // Two digits of the error decide how many of the estimate mean anything.
        int decimals = effect.StandardError > 0 ? Math.Clamp(1 - (int)Math.Floor(Math.Log10(effect.StandardError)), 1, 6) : 2;
        string digits = "0." + new string('0', decimals), format = $"{digits};-{digits};{digits}";
        string mark = effect.Verdict switch { Effects.Improves => "▼ ", Effects.Worsens => "▲ ", _ => "" };
        string pValue = effect.PValue < 0.001 ? "p < 0.001" : $"p = {PlainText.Number(effect.PValue, "0.000")}";
        string range = $"{PlainText.Number(effect.Estimate, format)} ± {PlainText.Number(effect.StandardError, format)}";
        return new(effect.Term == Effects.Intercept ? range : $"{mark}{range} ({pValue})", effect.Verdict);
    }

    private static void WriteRanks(HtmlPage page, IReadOnlyList<StabilityRow> runs)
    {
        List<RankRow> algorithms = Ranks.ByAlgorithm(runs, TieTolerance, warning => page.Paragraph(warning, "warning"));
        page.Paragraph(
            $"Mean ranks over the problems, shaded from the best (1, blue) to the worst ({algorithms.Count}, orange). Values within "
            + $"{PlainText.Number(TieTolerance, "0%")} of each other tie. A component has the mean of the algorithms that use it.",
            "note");
        Cell Shaded(double mean) =>
            new(PlainText.Number(mean, "0.00"), $"shade{(int)Math.Round((mean - 1) / (algorithms.Count - 1) * (HtmlPage.Shades - 1))}");
        Cell[] Row(RankRow rank, string name) => [Cell.Word(name), .. Metrics.All.Select(rank.Under).Select(Shaded)];

        List<RankRow> components = Components.DescribeConstant(runs) is null ? Ranks.ByComponent(runs, TieTolerance, _ => { }) : [];
        page.Table(
            ["Algorithm", .. MetricNames],
            1,
            algorithms.Select(rank => Row(rank, rank.Name)),
            components.Select(rank => Row(rank, $"Component {rank.Name}")));
    }

    private static void Attempt(HtmlPage page, string consequence, Action write)
    {
        try
        {
            write();
        }
        catch (PipmException refusal)
        {
            page.Paragraph($"{consequence} {refusal.Message}", "warning");
        }
    }
}
