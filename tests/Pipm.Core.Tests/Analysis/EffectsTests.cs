using Pipm.Analysis;

namespace Pipm.Tests.Analysis;

public class EffectsTests
{
    private readonly List<string> _warnings = [];

    [Fact]
    public void ErrorsAndPValuesAreThoseOfABalancedDesign()
    {
        // The three-way interaction is orthogonal to every term: s² = 8 / 4, and an effect's variance is s² / 2.
        StabilityRow[] runs = Runs.AllEight("p", k => 20 + (k >= 4 ? 3 : 0) - (k % 2) + (int.PopCount(k) % 2 == 0 ? 1 : -1));
        EffectRow[] rows = [.. Effects.Fit(runs, Intercepts.One, _warnings.Add).Where(row => row.Metric == "Iterations")];

        Assert.Equal(["Intercept", "Cg", "Precondition", "Qr"], rows.Select(row => row.Term));
        Assert.Equal([20, 3, -1, 0], rows.Select(row => Math.Round(row.Estimate, 10)));
        Assert.All(rows, row => Assert.Equal(1, row.StandardError, 10));

        // With four degrees of freedom, P(|T| > t) = 1 − s (3 − s²) / 2 for s = t / √(4 + t²).
        double s = 3 / Math.Sqrt(13);
        Assert.Equal(1 - (s * (3 - (s * s)) / 2), rows[1].PValue, 10);
        Assert.Equal(["", "Worsens", "NotSignificant", "NotSignificant"], rows.Select(row => row.Verdict));
        Assert.Empty(_warnings);
    }

    [Fact]
    public void RoundingErrorIsNotAnEffect()
    {
        List<EffectRow> rows = Effects.Fit(Runs.AllEight("p", k => (k & 2) != 0 ? 0.3 : 0.7), Intercepts.One, _warnings.Add);
        Assert.All(
            rows.Where(row => row.Term != "Intercept"),
            row => Assert.Equal(row.Term == "Qr" ? "Improves" : "NotSignificant", row.Verdict));
    }

    [Fact]
    public void FailuresAndValuesWithoutALogarithmAreLeftOutAndCounted()
    {
        StabilityRow[] runs = [.. Runs.AllEight("p", _ => 100), Runs.Row("q", 0, 1e9, "Stalled"), Runs.Row("q", 1, 0)];
        List<EffectRow> rows = Effects.Fit(runs, Intercepts.One, _warnings.Add);

        Assert.Equal(2, rows.First(row => row.Metric == "Condition").Estimate, 10);
        Assert.Contains("1 of 10 runs did not reach Optimal (1 Stalled)", _warnings[0]);
        Assert.Equal(4, _warnings.Count(warning => warning.Contains("1 of 9 values", StringComparison.Ordinal)));
    }

    [Fact]
    public void AMetricWithoutValuesHasNoFitAndTheOthersDo()
    {
        List<EffectRow> rows = Effects.Fit(Runs.AllEight("p", _ => 0), Intercepts.None, _warnings.Add);
        Assert.Equal(18, rows.Count);
        Assert.All(rows, row => Assert.Equal(row.Metric is "Iterations" or "Seconds" ? 0 : double.NaN, row.Estimate));
    }

    [Theory]
    [InlineData("TooFewRuns", "there are 4", 0, 1, 2, 4)]
    [InlineData("ConstantSwitch", "Cg never changes", 0, 1, 2, 3, 0, 1)]
    [InlineData("ConfoundedSwitches", "Cg+Qr", 0, 1, 6, 7, 0, 6)]
    public void RunsThatCannotSeparateTheSwitchesAreRefused(string id, string cause, params int[] algorithms)
    {
        StabilityRow[] runs = [.. algorithms.Select((algorithm, k) => Runs.Row($"p{k}", algorithm, k + 1))];
        PipmException refusal = Assert.Throws<PipmException>(() => Effects.Fit(runs, Intercepts.One, _warnings.Add));
        Assert.Equal(id, refusal.ErrorId);
        Assert.Contains(cause, refusal.Message);
    }
}
