using System.Text.RegularExpressions;
using Pipm.Model;
using Pipm.Reporting.Page;
using Pipm.Tests.Solving;
using static Pipm.Tests.Planning.Samples;

namespace Pipm.Tests.Reporting;

public class ResultPageTests
{
    [Fact]
    public void AVertexShowsItsPlanByFamilyAndItsPricesWithRanges()
    {
        LinearProgram plain = Lp(
            "maximize 3 make[x] + 4 make[y] - idle",
            "labour: make[x] + make[y] <= 4; steel: make[x] + 3 make[y] <= 6; power: make[x] <= 9");
        var program =
            new LinearProgram("shop", plain.Data, plain.RowNames, plain.ColumnNames) { Families = [new("make", false, ["Product"])] };
        string text = TextOf(program.Solve(new SolveOptions { Vertex = true }));

        Assert.Contains("The objective is 13, the greatest", text);
        Assert.DoesNotContain("condition numbers", text);
        Assert.Contains("Product Value Unit gain Gain x 3 3 9 y 1 4 4 Other variables In use: 0 of 1 variable.", text);
        Assert.Contains("Constraint Limit Price From To labour ≤ 4 2.5 2 6 steel ≤ 6 0.5 4 12 Results", text);
        Assert.Contains("Constraint Limit Price labour ≤ 4 2.5 steel ≤ 6 0.5 Results", TextOf(program.Solve()));
    }

    [Fact]
    public void AnInfeasibleResultShowsItsConflictAndNoPlan()
    {
        string text = TextOf(Lp("minimize x", "many: x + y >= 6; few: y <= 2; idle: z <= 7", "x <= 1").Solve());

        Assert.All(
            ["many Constraint ≥ 6", "few Constraint ≤ 2", "x Variable ≤ 1", "Without any one"], part => Assert.Contains(part, text));
        Assert.DoesNotMatch("idle|The plan", text);
    }

    [Fact]
    public void AnUnboundedOrUnfinishedResultShowsNoPlan()
    {
        string endless = TextOf(Lp("maximize x", "y <= 1").Solve());
        Assert.Contains("Variable Change x 1", endless);
        Assert.DoesNotContain("The plan", endless);
        Assert.Contains("without a plan", TextOf(Models.Transport(4).Solve(new SolveOptions { MaxIterations = 0 })));
    }

    [Fact]
    public void LongTablesShowTheirLargestEntriesAndNamesStayText()
    {
        var builder = new ProgramBuilder("</title><script>");
        for (int k = 1; k <= 250; k++)
            builder.AddVariable($"<img src={k}>", k).AddConstraint($"<b id={k}>", [($"<img src={k}>", 1)], lower: k);
        Result result = builder.Build().Solve();
        string text = TextOf(result);

        Assert.Equal(2, Regex.Count(text, "210 more are left out"));
        Assert.All(["src=250&gt;", "src=211&gt;", "id=211&gt;"], part => Assert.Contains(part, text));
        Assert.DoesNotMatch("(src|id)=210&gt;", text);
        Assert.DoesNotMatch("<(script|img|b)[ >]", Report.Write([], [result, result], Token));
    }

    private static string TextOf(Result result) => Regex.Replace(Report.Write([], [result], Token), @"(\s|<[^>]*>)+", " ");
}
