using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearRegression;

namespace Pipm.Analysis;

/// <summary>Least squares of each metric on three 0/1 indicators, one for each switch.</summary>
internal static class Effects
{
    public const string Intercept = "Intercept";
    public const string Improves = "Improves";
    public const string Worsens = "Worsens";
    public const string NotSignificant = "NotSignificant";

    private const double SignificanceLevel = 0.05;

    // A metric that fits exactly leaves estimates and errors of pure rounding, whose ratio would pass for a t-value.
    private const double RoundingShare = 1e-12;

    /// <exception cref="PipmException">The optimal runs cannot separate the three switches.</exception>
    public static List<EffectRow> Fit(IReadOnlyList<StabilityRow> runs, bool intercept, Action<string> warn)
    {
        if (Components.DescribeFailures(runs) is { } failures)
            warn($"{failures} and are left out of the fit.");
        StabilityRow[] optimal = [.. runs.Where(run => run.IsOptimal)];
        if (FindObstacle(optimal, intercept) is { } obstacle)
            throw obstacle;

        var rows = new List<EffectRow>();
        foreach (Metric metric in Metrics.All)
        {
            StabilityRow[] usable = [.. optimal.Where(run => double.IsFinite(Response(metric, run)))];
            if (usable.Length < optimal.Length)
            {
                string lack = metric.IsLogarithmic() ? "have no finite logarithm" : "are not finite";
                warn($"{optimal.Length - usable.Length} of {optimal.Length} values of {metric} {lack} and are left out of its fit.");
            }

            if (FindObstacle(usable, intercept) is { } cause)
            {
                warn($"{metric} has no fit. {cause.Message}");
                rows.AddRange(Terms(intercept).Select(term => Row(metric, term, double.NaN, double.NaN, double.NaN)));
            }
            else
            {
                rows.AddRange(Fit(metric, usable, intercept));
            }
        }

        return rows;
    }

    private static IEnumerable<EffectRow> Fit(Metric metric, StabilityRow[] runs, bool intercept)
    {
        Matrix<double> design = Design(runs, intercept);
        Vector<double> response = Vector<double>.Build.Dense(runs.Length, i => Response(metric, runs[i]));
        Vector<double> estimates = MultipleRegression.QR(design, response);
        int freedom = design.RowCount - design.ColumnCount;
        double rounding = RoundingShare * response.InfinityNorm();
        double spread = (response - (design * estimates)).L2Norm() / Math.Sqrt(freedom);
        Vector<double> inflation = design.TransposeThisAndMultiply(design).Inverse().Diagonal();

        return Terms(intercept).Select((term, k) =>
        {
            double estimate = Math.Abs(estimates[k]) <= rounding ? 0 : estimates[k];
            double error = spread <= rounding ? 0 : spread * Math.Sqrt(inflation[k]);
            double pValue = estimate == 0 ? 1 : error == 0 ? 0 : 2 * StudentT.CDF(0, 1, freedom, -Math.Abs(estimate / error));
            return Row(metric, term, estimate, error, pValue);
        });
    }

    private static PipmException? FindObstacle(StabilityRow[] runs, bool intercept)
    {
        int terms = Terms(intercept).Length;
        if (runs.Length <= terms)
            return new("TooFewRuns", $"Too few runs: fitting and testing {terms} terms needs at least {terms + 1} optimal runs, and there are {runs.Length}.");
        if (Components.DescribeConstant(runs) is { } constant)
            return new("ConstantSwitch", $"Among the optimal runs, {constant}. An effect needs runs with the switch on and with it off.");
        if (Design([.. runs.DistinctBy(run => run.Switches)], intercept).Rank() < terms)
        {
            string present = string.Join(", ", runs.Select(run => run.Algorithm).Distinct());
            return new("ConfoundedSwitches", $"The switches change only together in the optimal runs ({present}), so their effects cannot be told apart. Add other algorithms.");
        }

        return null;
    }

    private static string[] Terms(bool intercept) =>
        [.. intercept ? [Intercept] : Array.Empty<string>(), .. Components.All.Select(component => component.ToString())];

    private static Matrix<double> Design(StabilityRow[] runs, bool intercept)
    {
        int first = intercept ? 1 : 0;
        return Matrix<double>.Build.Dense(
            runs.Length, first + Components.All.Length, (i, k) => k < first || runs[i].Uses(Components.All[k - first]) ? 1 : 0);
    }

    private static double Response(Metric metric, StabilityRow run) => metric.IsLogarithmic() ? Math.Log10(metric.Of(run)) : metric.Of(run);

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
