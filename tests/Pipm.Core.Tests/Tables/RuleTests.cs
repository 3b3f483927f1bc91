using Pipm.Tables;
using static Pipm.Tests.Tables.TableModel;

namespace Pipm.Tests.Tables;

public class RuleTests
{
    private const string Depots = "Depot|Cap|Unit Cost|Low;a|5|2|;b|7|3|1";

    private readonly TableModel _model = new TableModel()
        .Family("ship", "Depot|Store;a|u;a|New York;b|u")
        .Add(new VariableTable { Name = "t" });

    [Theory]
    [InlineData("ship[Depot,*] <= Cap", "c[a]: ship[a,u] + ship[a,New York] in ..5; c[b]: ship[b,u] in ..7")]
    [InlineData("cap ≥ ship[ depot , 'U' ]", "c[a]: ship[a,u] in ..5; c[b]: ship[b,u] in ..7")]
    [InlineData("2 {unit cost} * ship[{Depot},u] + 1 = Cap*t - 3", "c[a]: 4 ship[a,u] - 5 t in -4..-4; c[b]: 6 ship[b,u] - 7 t in -4..-4")]
    [InlineData("Low <= ship[Depot,u] + 1 <= 2*Cap", "c[a]: ship[a,u] in ..9; c[b]: ship[b,u] in 0..13")]
    [InlineData("Cap >= -t * -1e1 >= Low", "c[a]: 10 t in ..5; c[b]: 10 t in 1..7")]
    [InlineData("Cap * Cap * t + t - 0,5t <= inf", "c[a]: 25.5 t in ..; c[b]: 49.5 t in ..")]
    [InlineData("Cap * ship[Depot,*]^2 <= t", "c[a]: -t + 5 ship[a,u]^2 + 5 ship[a,New York]^2 in ..0; c[b]: -t + 7 ship[b,u]^2 in ..0")]
    public void ARuleIsWrittenOutForEachRow(string rule, string expected)
    {
        Assert.Equal(expected, _model.Expand(rule, Depots, "Depot"));
        Assert.Empty(_model.Warnings);
    }

    [Fact]
    public void AMembersOwnNameWorksInARule() =>
        Assert.Equal("c: 2 ship[a,New York] + ship[b,u] in 1..", _model.Expand("2 ship[A,new york] + ship['b',*] >= 1"));

    [Theory]
    [InlineData("ship[Depot,*]", "InvalidRule", "at the end")]
    [InlineData("ship[Depot,*] * t <= 1", "NotConvex", "'c[a]'")]
    [InlineData("t * t * t <= 1", "InvalidRule", "two variables at most")]
    [InlineData("(t^2 + 1) * t <= 1", "InvalidRule", "two variables at most")]
    [InlineData("t^3 <= 1", "InvalidRule", "only power")]
    [InlineData("2 * (t + 1 <= 1", "InvalidRule", "or )")]
    [InlineData("sum(t) <= 1", "InvalidRule", "no functions")]
    [InlineData("Cap / t <= 1", "InvalidRule", "divides by 't'")]
    [InlineData("t / (Cap - 7) <= 1", "InvalidCell", "row 2 (b), column 'Cap' is '7'; -Rule divides by '(Cap - 7)'")]
    [InlineData("t <> 1", "InvalidRule", "only a condition")]
    [InlineData("t <= .Store", "InvalidRule", "belongs to the one variable")]
    [InlineData(".Store * ship[*,*] * t <= 1", "InvalidRule", "belongs to the one variable")]
    [InlineData(".Store * (ship[Depot,*] + ship[*,u]) <= 1", "InvalidRule", "belongs to the one variable")]
    [InlineData(".Cost * ship[Depot,*] <= 1", "UnknownColumn", "They have 'Depot', 'Store'")]
    [InlineData("ship[* where .Store = 'u', *] <= 1", "InvalidRule", "after the last key")]
    [InlineData("ship[*,Depot where .Store =] <= 1", "InvalidRule", "column 28")]
    [InlineData("ship[*,* where .Store = u] <= 1", "UnknownColumn", "Text stands in quotes")]
    [InlineData("ship[*,* where .Store -eq 'u'] <= 1", "InvalidRule", "with no dash")]
    [InlineData("ship[*,* where .Store] <= 1", "InvalidRule", "where a comparison belongs")]
    [InlineData("ship[*,* where .Store < 'v'] <= 1", "InvalidRule", "no key has the texts of both sides")]
    [InlineData("ship[*,* where .Store < 3] <= 1", "InvalidCell", "expected a number")]
    [InlineData("ship[Depot-.Store,*] <= 1", "InvalidRule", "Write a condition")]
    [InlineData("ship[Depot-Cap/2,*] <= 1", "InvalidCell", "steps by -2.5")]
    [InlineData("Unit Cost * t <= 1", "InvalidRule", "braces")]
    [InlineData("1 <= t >= 0", "InvalidRule", "both sides")]
    [InlineData("t <= ship[Depot,*] <= Cap", "InvalidRule", "end of its range")]
    [InlineData("Cap <= 1", "InvalidRule", "no variable")]
    [InlineData("t <= 1,000", "InvalidRule", "decimal point")]
    [InlineData("ship['a,*] <= 1", "InvalidRule", "quote is not closed")]
    [InlineData("ship[Depot] <= 1", "InvalidRule", "a member is ship[Depot,Store]")]
    [InlineData("ship <= 1", "InvalidRule", "ship[*,*]")]
    [InlineData("Ship[Depot,*] <= 1", "UnknownVariable", "case-sensitive")]
    [InlineData("ship[Depo,*] <= 1", "UnknownColumn", "'Depo'")]
    [InlineData("t <= Kap", "UnknownColumn", "Did you mean 'Cap'?")]
    [InlineData("t >= Low", "InvalidCell", "-From, row 1 (a), column 'Low' is blank")]
    [InlineData("Low + Cap <= t <= 9", "InvalidCell", "column 'Low' is blank")]
    [InlineData("t >= inf", "InvalidCell", "never hold")]
    [InlineData("ship[Depot,'New York'] <= 1", "MissingMember", "row 2 (b): 'c[b]' needs 'ship[b,New York]'")]
    [InlineData("t^2 >= Cap + ship[Depot,u]", "NotConvex", "'c[a]'")]
    public void ABadRuleIsRefused(string rule, string id, string cause) =>
        AssertRefused(() => _model.Expand(rule, Depots, "Depot"), id, cause);

    [Fact]
    public void AWordThatIsAColumnAndAVariableIsRefused()
    {
        AssertRefused(() => _model.Expand("t <= 1", "K|T;a|2", "K"), "AmbiguousName", "{t}");
        Assert.Equal("c[a]: ship[a,u] in ..2", _model.Expand("ship[K,'u'] <= {ship}", "K|Ship;a|2", "K"));
    }

    [Theory]
    [InlineData("10;9;-1,5", "c[10]: x[9] in 0..0; c[9]: x['-1,5'] in 0..0; c['-1,5']: 0 in 0..0")]
    [InlineData("2027-01-02;2026-12-31", "c[2027-01-02]: x[2026-12-31] in 0..0; c[2026-12-31]: 0 in 0..0")]
    [InlineData("2027-W01;2026-W53", "c[2027-W01]: x[2026-W53] in 0..0; c[2026-W53]: 0 in 0..0")]
    [InlineData("3;2;inf", "c[3]: 0 in 0..0; c[2]: x[3] in 0..0; c[inf]: x[2] in 0..0")]
    [InlineData("Mar;Apr;May", "c[Mar]: 0 in 0..0; c[Apr]: x[Mar] in 0..0; c[May]: x[Apr] in 0..0")]
    public void AStepFollowsTheOrderOfTheKey(string weeks, string expected)
    {
        TableModel model = new TableModel().Family("x", "Week;" + weeks);
        Assert.Equal(expected, model.Expand("x[Week-1] = 0", "Week;" + weeks, "Week"));
        Assert.Empty(model.Warnings);
    }

    [Fact]
    public void AStepMayStartBeyondTheFamilyAndReachWhatNoRowNames()
    {
        TableModel model = new TableModel().Family("x", "Week;0;1;2");
        Assert.Equal(
            "c[1]: x[0] in 0..0; c[2]: x[1] in 0..0; c[3]: x[2] in 0..0; c[4]: 0 in 0..0",
            model.Expand("x[Week - 1] + x[Week+2] = 0", "Week;1;2;3;4", "Week"));
        Assert.Empty(model.Warnings);
    }

    [Theory]
    [InlineData("1;2;4", "3;4", "needs 'x[4-1]'")]
    [InlineData("1;2", "02", "needs 'x[02-1]'")]
    [InlineData("Mar;Apr", "Mai", "needs 'x[Mai-1]'")]
    public void AStepNeitherJumpsAGapNorStartsFromASlip(string members, string rows, string cause)
    {
        TableModel model = new TableModel().Family("x", "Week;" + members);
        AssertRefused(() => model.Expand("x[Week-1] = 0", "Week;" + rows, "Week"), "MissingMember", cause);
    }

    [Fact]
    public void CoefficientsJoinOnTheMembersKeysAndThenOnTheConstraints()
    {
        string[] with = ["Store|Depot|Rate;u|A|2;new york|a|3;u|b|4;u|elsewhere|n/a", "Kind|Factor|Most;p|1|8;q|10|"];
        Assert.Equal(
            "c[p]: 2 ship[a,u] + 3 ship[a,New York] + 4 ship[b,u] in 0..8; c[q]: 20 ship[a,u] + 30 ship[a,New York] + 40 ship[b,u] in 0..",
            _model.Expand("0 <= Rate * Factor * ship[*,*] <= Most", "Kind;p;q", "Kind", with));
    }

    [Fact]
    public void TheRowsOwnCellComesBeforeATableOfCoefficients() =>
        Assert.StartsWith("c[a]: 5 ship[a,u] in", _model.Expand("Cap * ship[Depot,u] <= 1", Depots, "Depot", ["Store|Cap;u|99"]));

    [Theory]
    [InlineData("Store|Rate;u|2;Nw York|3", "MissingCoefficient", "no row with Store 'New York'")]
    [InlineData("Store|Rate;u|2;New York|3;U|2", "DuplicateKey", "-With, row 3, repeats the key of row 1: Store 'u'")]
    [InlineData("Store|Rate;u|2;New York|", "InvalidCell", "-With, row 2 (New York), column 'Rate' is blank")]
    [InlineData("Shop|Rate;u|2;New York|3", "UnknownColumn", "one of the keys 'Depot', 'Store'")]
    public void ABadTableOfCoefficientsIsRefused(string with, string id, string cause) =>
        AssertRefused(() => _model.Expand("Rate * ship[*,*] <= 1", with: [with]), id, cause);

    [Fact]
    public void TwoTablesWithTheColumnAreRefused() =>
        AssertRefused(() => _model.Expand("Rate * t <= 1", with: ["Rate;1", "rate;2"]), "AmbiguousColumn", "'Rate'");

    [Fact]
    public void MissingAsZeroLeavesTermsOutAndNamesAStrayKey()
    {
        string rule = "Rate * ship['a',*] + ship['b','New York'] <= 1";
        Assert.Equal("c: 2 ship[a,u] in ..1", _model.Expand(rule, with: ["Store|Rate;u|2;Nw York|3"], missingAsZero: true));
        Assert.Contains("'Nw York'", Assert.Single(_model.Warnings));
    }

    [Fact]
    public void SlipsAreNamed()
    {
        _model.Expand("ship[Depot,*] <= 1", "Depot;a;bb", "Depot");
        Assert.Collection(
            _model.Warnings,
            warning => Assert.Contains("no member: 'ship[bb,*]'", warning),
            warning => Assert.Contains("leaves out 'ship[b,u]'", warning));
    }

    [Fact]
    public void AMemberThatEscapesOneTermIsNamedThoughAnotherHasIt()
    {
        TableModel model = new TableModel().Family("flow", "From|To;a|b;b|a;nrth|a");
        model.Expand("flow[Node,*] = flow[*,Node]", "Node;a;b", "Node");
        Assert.Contains("flow[Node,*] leaves out 'flow[nrth,a]'", Assert.Single(model.Warnings));
    }

    [Fact]
    public void IndexedVariablesFromElsewhereServeAsAFamily()
    {
        LinearProgram program =
            new ProgramBuilder("text").AddVariable("x[1]").AddVariable("x[2]").AddVariable("y[a]").AddVariable("y[A]").Build();
        LinearProgram Add(string rule) =>
            new ConstraintTable { Name = "c", Rule = rule }.AddTo(program, Assert.Fail, CancellationToken.None);
        Assert.Equal("c: x[1] + 2 x[2] in ..3", Rows(Add("x[*] + x[2] <= 3")));
        AssertRefused(() => Add("y['a'] <= 1"), "AmbiguousName", "'y[a]' from 'y[A]'");
    }
}
