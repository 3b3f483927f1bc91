using System.Text.RegularExpressions;
using Pipm.Reporting.Page;
using Pipm.Tests.Analysis;

namespace Pipm.Tests.Reporting;

public class ReportTests
{
    [Fact]
    public void TheFindingNamesTheMostStableAlgorithmAndItsCost()
    {
        StabilityRow slowButStable = new("p", Algorithm.Qr, "Optimal")
        {
            Iterations = 20,
            Seconds = 30,
            Condition = 1,
            XVariability = 1,
            YVariability = 1,
            ZVariability = 1
        };
        string page = Write(Runs.Row("p", 0, 10), slowButStable, Runs.Row("p", 4, 0.5, "Stalled"));

        Assert.Contains("Qr was the most stable algorithm on this problem", page);
        Assert.Contains("3.00 times the time and 2.00 times the iterations of Basic", page);
        Assert.Contains("The effects cannot be fitted. Too few runs", page);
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

    private static string Write(params StabilityRow[] rows) => Report.Write(rows, [], TestContext.Current.CancellationToken);
}
