using MathNet.Numerics.Distributions;

namespace Pipm.Analysis;

/// <summary>Least squares of each metric on three 0/1 indicators, one for each switch.</summary>
internal static class Effects
{
    public const string Intercept = "Intercept";
    public const string Improves = "Improves";
    public const string Worsens = "Worsens";
    public const string NotSignificant = "NotSignificant";

    private const double SignificanceLevel = 0.05;

    /// <exception cref="PipmException">The optimal runs cannot separate the three switches.</exception>
    public static List<EffectRow> Fit(IReadOnlyList<StabilityRow> runs, Intercepts intercepts, Action<string> warn)
    {
        if (Components.DescribeFailures(runs) is { } failures)
            warn($"{failures} and are left out of the fit.");
        StabilityRow[] optimal = [.. runs.Where(run => run.IsOptimal)];
        if (FindRefusal(optimal, intercepts) is { } refusal)
            throw refusal;

        var rows = new List<EffectRow>();
        foreach (Metric metric in Metrics.All)
        {
            StabilityRow[] usable = [.. optimal.Where(run => double.IsFinite(Response(metric, run)))];
            if (usable.Length < optimal.Length)
            {
                string lack = metric.IsLogarithmic() ? "have no finite logarithm" : "are not finite";
                warn($"{optimal.Length - usable.Length} of {optimal.Length} values of {metric} {lack} and are left out of its fit.");
            }

            if (FindRefusal(usable, intercepts) is { } cause)
            {
                warn($"{metric} has no fit. {cause.Message}");
                rows.AddRange(Terms(intercepts).Select(term => Row(metric, term, double.NaN, double.NaN, double.NaN)));
            }
            else
            {
                rows.AddRange(Fit(metric, usable, intercepts));
            }
        }

        return rows;
    }

    private static IEnumerable<EffectRow> Fit(Metric metric, StabilityRow[] runs, Intercepts intercepts)
    {
        var regression = new SwitchRegression(runs, intercepts);
        foreach ((string term, (double estimate, double error)) in Terms(intercepts).Zip(regression.Fit(run => Response(metric, run))))
            yield return Row(metric, term, estimate, error, PValue(estimate, error, regression.DegreesOfFreedom));
    }

    private static double PValue(double estimate, double error, int degreesOfFreedom) =>
        estimate == 0 ? 1 : error == 0 ? 0 : 2 * StudentT.CDF(0, 1, degreesOfFreedom, -Math.Abs(estimate / error));

    private static PipmException? FindRefusal(StabilityRow[] runs, Intercepts intercepts)
    {
        var regression = new SwitchRegression(runs, intercepts);
        int terms = Math.Max(regression.TermCount, Terms(intercepts).Length);
        if (runs.Length <= terms)
        {
            return new(
                "TooFewRuns",
                $"Too few runs: fitting and testing {terms} terms needs at least {terms + 1} optimal runs, and there are {runs.Length}.");
        }

        if (Components.DescribeConstant(runs) is { } constant)
            return new("ConstantSwitch", $"Among the optimal runs, {constant}. An effect needs runs with the switch on and with it off.");
        if (regression.SeparatesSwitches())
            return null;
        string present = string.Join(", ", runs.Select(run => run.Algorithm).Distinct());
        string how = intercepts == Intercepts.ByProblem ? "together, or only from one problem to the next," : "together";
        return new(
            "ConfoundedSwitches",
            $"The switches change only {how} in the optimal runs ({present}), so their effects cannot be told apart. "
            + "Add other algorithms.");
    }

    private static string[] Terms(Intercepts intercepts)
    {
        string[] switches = Array.ConvertAll(Components.All, component => component.ToString());
        return intercepts == Intercepts.None ? switches : [Intercept, .. switches];
    }

    private static double Response(Metric metric, StabilityRow run) =>
        metric.IsLogarithmic() ? Math.Log10(metric.Of(run)) : metric.Of(run);

    private static EffectRow Row(Metric metric, string term, double estimate, double error, double pValue) => new()
    {
        Metric = metric.ToString(),
        Term = term,
        Estimate = estimate,
        StandardError = error,
        PValue = pValue,
        Verdict = term == Intercept ? "" : !(pValue < SignificanceLevel) ? NotSignificant : estimate < 0 ? Improves : Worsens,
    };
}
