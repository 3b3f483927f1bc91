using Pipm.Tables;
using static Pipm.Tests.Tables.TableModel;

namespace Pipm.Tests.Tables;

public class StepTests
{
    private const string Days = "Day|Lead|To;Mon|0|Wed;Tue|2|Mon;Wed|1|Wed";

    [Theory]
    [InlineData("Day-1..Day", false, "Mon", "Mon Tue", "Tue Wed")]
    [InlineData("Day-1..Day", true, "Mon Wed", "Mon Tue", "Tue Wed")]
    [InlineData("Day+1", true, "Tue", "Wed", "Mon")]
    [InlineData("Day-Lead", false, "Mon", "", "Tue")]
    [InlineData("{Day} - {Lead}", true, "Mon", "Wed", "Tue")]
    [InlineData("Day-Lead+1..Day", false, "", "Mon Tue", "Wed")]
    [InlineData("Day..To", false, "Mon Tue Wed", "", "Wed")]
    [InlineData("Day..To", true, "Mon Tue Wed", "Mon Tue Wed", "Wed")]
    [InlineData("'Tue' .. Day+1", false, "Tue", "Tue Wed", "Tue Wed")]
    public void StepsAndRangesNameTheirMembers(string slot, bool isCyclic, params string[] members)
    {
        TableModel model = new TableModel().Family("x", Days, "Day");
        string rows = model.Expand(Constraint($"x[{slot}] <= 1") with { Cyclic = isCyclic ? ["day"] : [] }, Days, "Day");
        string[] sums = Array.ConvertAll(members, days => days == "" ? "0" : $"x[{days.Replace(" ", "] + x[")}]");
        Assert.Equal($"c[Mon]: {sums[0]} in ..1; c[Tue]: {sums[1]} in ..1; c[Wed]: {sums[2]} in ..1", rows);
        Assert.Empty(model.Warnings);
    }

    [Fact]
    public void ARangeOfNumbersMayEndBeyondTheKey() =>
        Assert.Equal("c: x[2] + x[3] in ..1", new TableModel().Family("x", "Week;1;2;3").Expand("x[2..10] <= 1"));

    [Fact]
    public void ACycleThatNoStepFollowsIsRefused() => AssertRefused(
        () => new TableModel().Family("x", Days, "Day").Expand(Constraint("x[Day] <= 1") with { Cyclic = ["Day"] }, Days, "Day"),
        "InvalidArgument",
        "takes no step");

    [Fact]
    public void TheStepBeforeEachFirstMemberIsItsInitialValue()
    {
        const string Stock = "P|Week|Opening;a|2|99;a|1|5;b|2|7;c|1|;c|2|";
        TableModel model = new TableModel().Family("s", Stock, "P|Week", initial: "2 * Opening");
        Assert.Equal(
            "c[a,2]: s[a,1] in 0..; c[a,1]: 0 in -10..; c[b,2]: 0 in -14..; c[c,1]: 0 in 0..; c[c,2]: s[c,1] in 0..",
            model.Expand("s[P,Week-1] >= 0", Stock, "P|Week"));
        Assert.Equal(
            "d[1]: 0 in -30..; d[2]: 3 s[a,1] + 3 s[c,1] in -72..",
            model.Expand(Constraint("3 * (s[*,Week-1] + s[*,Week-2]) >= 0") with { Name = "d" }, "Week;1;2", "Week"));
        Assert.Empty(model.Warnings);
    }

    [Fact]
    public void AFilterDoesNotChangeTheOrderOfAKey()
    {
        const string Rows = "P;a;b & Shift;early;late;night";
        var where = new VariableTable { Name = "x", Where = "not (P = 'a' and Shift = 'early')" };
        TableModel model = new TableModel().Add(Over(where, Rows, "P|Shift"));
        Assert.Equal("c: x[b,early] in ..1", model.Expand("x[*,'late'-1] <= 1"));
        Assert.Empty(model.Warnings);
    }
}
