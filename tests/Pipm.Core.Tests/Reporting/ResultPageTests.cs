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
        Assert.Contains("Constraint Limit Price From To labour ≤ 4 2.5 2 6 steel ≤ 6 0.5 4 12 The solver", text);
        Assert.Contains("Constraint Limit Price labour ≤ 4 2.5 steel ≤ 6 0.5 The solver", TextOf(program.Solve()));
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
        for (int k = 1; k <= 2050; k++)
            builder.AddVariable($"<img src={k}>", k).AddConstraint($"<b id={k}>", [($"<img src={k}>", 1)], lower: k);
        Result result = builder.Build().Solve();
        string text = TextOf(result);

        Assert.Equal(2, Regex.Count(text, " 50 more are left out"));
        Assert.All(["src=2050&gt;", "src=51&gt;", "id=51&gt;"], part => Assert.Contains(part, text));
        Assert.DoesNotMatch("(src|id)=50&gt;", text);
        Assert.Matches("(?s)src=50&gt;.*id=50&gt;", Report.Write([], [result], new(All: true), Token));
        Assert.DoesNotMatch("<(script|img|b)[ >]", Report.Write([], [result, result], new(), Token));
    }

    [Fact]
    public void ALongConflictIsFirstSummedUpByFamily()
    {
        var builder = new ProgramBuilder("assets");
        int[] assets = [.. Enumerable.Range(0, 17)], tasks = [.. Enumerable.Range(0, 4)];
        foreach (string name in assets.SelectMany(asset => tasks.Select(task => $"use[{asset},{task}]")))
            builder.AddVariable(name, 1);
        foreach (int asset in assets)
            builder.AddConstraint($"once[{asset}]", tasks.Select(task => ($"use[{asset},{task}]", 1.0)), upper: 1);
        foreach (int task in tasks)
            builder.AddConstraint($"need[{task}]", assets.Select(asset => ($"use[{asset},{task}]", 1.0)), lower: 6);
        LinearProgram program = builder.Build();
        string text = TextOf(program.Solve());

        Assert.Contains("ask for 18 and the upper ones allow 17, which is 1 too few", text);
        Assert.All(["need… Constraint 3 ≥ 18", "once… Constraint 17 ≤ 17"], part => Assert.Contains(part, text));
    }

    [Fact]
    public void ChangesAreShownAndTheSolversFiguresComeLast()
    {
        Result before = Lp("maximize 3 x + 2 y", "x + y <= 4", "x <= 3").Solve(),
            after = Lp("maximize 3 x + 2 y", "x + y <= 4", "x <= 1").Solve();
        Assert.Matches("Maximize 9 11 What changed .* x 3 1 -2 y 1 3 \\+2 The plan", TextOf(after, new Plan(before)));
        Assert.Matches(
            "(?s)Binding.*<details><summary>The solver.*Iterations.*<svg.*</details>\n</body>", Report.Write([], [after], new(), Token));
    }

    [Fact]
    public void ASearchShowsItsBoundGapAndNodesAndWhatItsPricesMean()
    {
        LinearProgram program = new ProgramBuilder("vans")
            .AddInteger("van", 10).AddVariable("courier", 4)
            .AddConstraint("load", [("van", 5), ("courier", 1)], lower: 11)
            .Build();
        string text = TextOf(program.Solve());

        Assert.Matches("is 24, .* Whole-number variables: 1. Bound on the objective: 2[34].* Gap in per cent: 0.* Nodes", text);
        Assert.All(["the whole numbers stay as they are", "load ≥ 11 4", "Best plan Bound"], part => Assert.Contains(part, text));
    }

    [Fact]
    public void AChargedPlanIsCalledBestOnlyWithItsCharge()
    {
        LinearProgram program = new ProgramBuilder("vans")
            .AddInteger("own", 10, upper: 1).AddInteger("hired", 9)
            .AddConstraint("load", [("own", 1), ("hired", 1)], lower: 2)
            .Build();
        var before = new Plan(new Dictionary<string, double> { ["own"] = 1 });
        var replan = new ReplanOptions { ChangeCost = 3 };
        string text = TextOf(Planner.Replan(program, before, replan, cancellation: TestContext.Current.CancellationToken));

        Assert.Contains("The objective is 19. No plan does better with the charge for changes.", text);
        Assert.Contains("Bound on the objective with the charge for changes: 22", text);
    }

    [Fact]
    public void ASearchWithoutAPlanShowsNone()
    {
        LinearProgram odd = new ProgramBuilder("odd")
            .AddInteger("x", 1).AddConstraint("half", [("x", 2)], lower: 1, upper: 1).Build();
        Assert.Matches("No plan in whole numbers .* half Constraint ≥ 1", TextOf(odd.Solve()));

        string stopped = TextOf(odd.WithData(odd.Data.WithRowLimits([4], [9])).Solve(new SolveOptions { TimeLimit = 0 }));
        Assert.Contains("The search ended without a plan", stopped);
        Assert.DoesNotMatch("The plan|NaN", stopped);
    }

    private static string TextOf(Result result, Plan? before = null) =>
        Regex.Replace(Report.Write([], [result], new(before), Token), @"(\s|<[^>]*>)+", " ");
}
