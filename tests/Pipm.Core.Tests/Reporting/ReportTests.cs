using System.Text.RegularExpressions;
using Pipm.Reporting.Page;
using Pipm.Tests.Analysis;

namespace Pipm.Tests.Reporting;

public class ReportTests
{
    [Fact]
    public void AClearLeaderIsNamedWithItsCost()
    {
        static StabilityRow SlowButStable(string problem) => new(problem, Algorithm.Qr, "Optimal")
        {
            Iterations = 20,
            Seconds = 30,
            Condition = 1,
            XVariability = 1,
            YVariability = 1,
            ZVariability = 1
        };
        static IEnumerable<StabilityRow> RunsOn(char name) =>
            [Runs.Row($"{name}", 0, 10), SlowButStable($"{name}"), Runs.Row($"{name}", 4, 0.5, "Stalled")];
        string page = Write([.. "pqrst".SelectMany(RunsOn)]);

        Assert.Contains("Qr was the most stable algorithm on these 5 problems", page);
        Assert.Contains("3.00 times the time and 2.00 times the iterations of Basic", page);
        Assert.Contains("The effects cannot be fitted.", page);
        Assert.Contains("so Qr and Basic count as tied", Write([.. RunsOn('p')]));
    }

    [Fact]
    public void ANarrowLeadIsATie()
    {
        // Qr wins three problems of five, and Basic is last on all.
        string page = Write([.. "pqrst".SelectMany(name => (StabilityRow[])
            [Runs.Row($"{name}", 0, 9), Runs.Row($"{name}", (int)Algorithm.Qr, name < 's' ? 1 : 3),
                Runs.Row($"{name}", (int)Algorithm.Cg, 2)])]);
        Assert.Contains(">Qr and Cg tied as the most stable algorithms", page);
    }

    [Fact]
    public void ThePageOpensWithTheSignificantEffects()
    {
        double[] noise = [1.01, 0.99, 0.99, 1.01, 0.99, 1.01, 1.01, 0.99];
        string page = Write(Runs.AllEight("p", k => noise[k] * (((Algorithm)k).HasFlag(Algorithm.Qr) ? 10 : 1000)));
        Assert.Matches(
            "finding\">Qr lowers the iterations by 990, .*condition number by a factor of 100, .*No effect of \\w+ or \\w+ is", page);
    }

    [Fact]
    public void NoWinnerIsNamedAmongFailures() =>
        Assert.Contains("No run reached an optimum", Write(Runs.Row("p", 0, 1, "Stalled"), Runs.Row("p", 1, 1, "TimeLimit")));

    [Fact]
    public void VerdictsAndRanksAreColoured()
    {
        string page = Write(Runs.AllEight("p", k => 40 + (10 * (k & 4)) - (10 * (k & 2)) + (k & 1)));
        Assert.All(["Improves", "Worsens", "shade0", "shade6"], style => Assert.Contains($"<td class=\"{style}\">", page));
    }

    [Fact]
    public void ThePageIsSelfContainedAndNamesStayText()
    {
        string page = Write([.. Runs.AllEight("<script>", k => k + 1), Runs.Row("\"><img src=x>", 0, 1, "<b>")]);
        string[] ids = [.. Regex.Matches(page, " id=\"([^\"]*)\"").Select(match => match.Value)];

        Assert.Contains("&lt;script&gt;", page);
        Assert.DoesNotMatch("<(script|img|link|b)[ >]|href=", page);
        Assert.Equal(3, Regex.Count(page, "<svg "));
        Assert.Distinct(ids);
    }

    private static string Write(params StabilityRow[] rows) => Report.Write(rows, [], new(), TestContext.Current.CancellationToken);
}
