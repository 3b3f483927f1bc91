using Pipm.Model;
using static Pipm.Tests.Planning.Samples;
using static Pipm.Tests.Planning.WholeModel;

namespace Pipm.Tests.Planning;

/// <summary>What needs no search: checking plans against discrete rules, and editing and comparing those.</summary>
public class WholeRulesTests
{
    [Fact]
    public void APlanPassesExactlyWhenEnumerationKeepsIt()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 40; trial++)
        {
            LinearProgram program = Draw(random, rows: 2).Build();
            Assert.All(Points(), x => Assert.Equal(Keeps(program.Data, x), Planner.Check(program, AsPlan(x)).Count == 0));
        }
    }

    [Theory]
    [InlineData(1e-9, 0, 0, "Integer open")]
    [InlineData(1 - 2e-16, 5, 0, "")]
    [InlineData(1, 1, 0, "Lot x")]
    [InlineData(0, 5, 0, "Constraint shut")]
    [InlineData(1, 5, 1e-9, "Set either")]
    public void EachBrokenRuleHasItsKind(double open, double x, double y, string expected) => Assert.Equal(
        expected,
        string.Join(", ", Planner.Check(Depot(), PlanOf(("open", open), ("x", x), ("y", y))).Select(miss => $"{miss.Kind} {miss.Name}")));

    [Fact]
    public void AComparisonShowsEveryRuleThatWent()
    {
        LinearProgram relaxed = new ProgramEdit { ContinuousVariables = ["*"] }.Apply(Depot());
        Assert.Equal(
            ["shut UpperBound 0 Infinity", "open IsInteger True False", "x MinimumLot 2 0", "shut If open = 0 ", "either Sos1 x, y "],
            Planner.ComparePrograms(Depot(), relaxed, Token)
                .Select(change => FormattableString.Invariant($"{change.Name} {change.Property} {change.Before} {change.After}")));
    }

    [Fact]
    public void RulesAndObjectivesFollowTheirVariablesThroughRemovalsAndAdditions()
    {
        LinearProgram spare = new ProgramBuilder("spare").AddInteger("idle").AddConstraint("first", [("idle", 1)], upper: 1).Build();
        LinearProgram grown = new ProgramEdit { Additions = Depot() }.Apply(spare);
        Assert.Equal(2, grown.Integers);
        LinearProgram back = new ProgramEdit { RemoveVariables = ["idle"], RemoveConstraints = ["first"] }.Apply(grown);
        Assert.Empty(Planner.ComparePrograms(Depot(), back, Token));
        Assert.Equal("Rank", Planner.ComparePrograms(back, back.WithData(back.Data.WithObjectives([])), Token)[0].Property);
    }

    [Fact]
    public void ManyPatternsMatchAsOneAtATimeDoes()
    {
        var random = new Random(2);
        string Word() => string.Concat(Enumerable.Range(0, random.Next(1, 4)).Select(_ => "abAé"[random.Next(4)]));
        string Pattern() => string.Concat(Enumerable.Range(0, random.Next(1, 4)).Select(_ => "abBÉ*?"[random.Next(6)]));
        string[] names = [.. Enumerable.Range(0, 400).Select(k => k % 2 == 0 ? Word() : $"f[{Word()},{Word()}]").Distinct()];
        Family[] families = [new("f", OfRows: false, ["One", "Two"])];
        var shared = new NameIndex(names, ofRows: false, families);
        for (int trial = 0; trial < 500; trial++)
        {
            string pattern = trial % 2 == 0 ? Pattern() : $"f[{Pattern()},{Pattern()}]";
            if (shared.IndexOf(pattern) >= 0)
                continue;
            string any = trial % 2 == 0 ? "." : "[^,]";
            string regex = $"(?i)^{pattern.Replace("[", @"\[").Replace("*", any + "*").Replace("?", any)}$";
            Assert.Equal(
                Enumerable.Range(0, names.Length).Where(k => System.Text.RegularExpressions.Regex.IsMatch(names[k], regex)),
                shared.Match(pattern, ignoreCase: true));
        }
    }

    [Fact]
    public void ManyPatternsAllocateLittleAndCanBeStopped()
    {
        string[] names = [.. Enumerable.Range(0, 50_000).Select(k => $"f[d{k / 25},s{k % 25}]")];
        var index = new NameIndex(names, ofRows: false, [new("f", OfRows: false, ["Depot", "Store"])]);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Equal(names.Length, Enumerable.Range(0, 2000).Sum(depot => index.Match($"f[d{depot},*]").Count));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 100 << 20);
        Assert.Throws<OperationCanceledException>(() => index.StoppedBy(new CancellationToken(canceled: true)).Match("f*"));
    }

    private static LinearProgram Depot() => new ProgramBuilder("depot").AddBinary("open", 3).AddVariable("x").AddVariable("y")
        .AddConstraint("shut", [("x", 1)], upper: 0).AddIndicator("shut", "open", whenOne: false)
        .AddMinimumLot("x", 2).AddOrderedSet("either", 1, "x", "y").AddObjective("served", true, [("x", 1)], [("y", "y", -1)]).Build();
}
