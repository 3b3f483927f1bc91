using Pipm.Model;
using Pipm.Tables;
using Pipm.Tables.Slips;
using static Pipm.Tests.Formats.ModelText;
using static Pipm.Tests.Tables.TableModel;

namespace Pipm.Tests.Tables;

public class JoinTests
{
    private static readonly VariableTable X = new() { Name = "x" };

    private readonly TableModel _model = new();

    [Fact]
    public void TablesJoinOnWhatTheyShareAndEachKeepsItsDecimalMark()
    {
        const string Tables = "P|Line|Price|Most;a|u|1,250|;b|V|2,5|4 & Line|Rate;v|1.500;u|0.5 & Week;1;2";
        _model.Add(Over(X with { Cost = "-(Price + Rate) * Week", UpperBound = "Most / 2" }, Tables, "P|Week"));
        Assert.Equal("min 0; x[a,1] -1.75 [0,inf]; x[a,2] -3.5 [0,inf]; x[b,1] -4 [0,2]; x[b,2] -8 [0,2]", Show(_model.Program));
        Assert.Empty(_model.Warnings);
    }

    [Fact]
    public void ATablePairedWithItselfIsFilteredInOrder()
    {
        _model.Add(Over(X with { Where = "Other > Job" }, "Job;c;a;b & Other;c;a;b", "Job|Other"));
        Assert.Equal(["x[c,a]", "x[c,b]", "x[a,b]"], _model.Program.ColumnNames);
    }

    [Fact]
    public void AnErrorNamesTheRowOfItsOwnTable()
    {
        AssertRefused(
            () => _model.Add(Over(X with { Cost = "Cost" }, "P;a;b & Week|Cost;1|2;2|n/a", "P|Week")), "InvalidCell", "table 2, row 2 (2)");
        AssertRefused(
            () => _model.Add(Over(X, "P;a;b & Week;1;2", "P")), "DuplicateKey", "table 2, row 2, repeats the key of row 1: P 'a'");
        AssertRefused(() => _model.Add(Over(X, "P|Note;a|new & Week|Note;1|old", "P|Week")), "EmptyTable", "the same 'Note'");
    }

    [Fact]
    public void ARowThatAFilterDropsNeedsNoKey() => Assert.Equal(
        ["x[a,u]"], _model.Add(Over(X with { Where = "Store <> ''" }, "Depot|Store;a|u;Total|", "Depot|Store")).Program.ColumnNames);

    [Fact]
    public void CellsFollowTheirMembersThroughEdits()
    {
        _model.Family("x", "P|Hours;a|2;b|3;c|4", "P");
        LinearProgram edited = new ProgramEdit { RemoveVariables = ["x[a]"], AddVariables = ["x[d]"] }.Apply(_model.Program);
        ConstraintTable rule = Constraint(".Hours * x[*] <= 1");
        AssertRefused(() => rule.AddTo(edited, Assert.Fail, CancellationToken.None), "MissingCoefficient", "'x[d]' was added by an edit");
        Assert.Equal(
            "c: 3 x[b] + 4 x[c] in ..1", Rows((rule with { MissingAsZero = true }).AddTo(edited, Assert.Fail, CancellationToken.None)));
    }

    [Theory]
    [InlineData("", "")]
    [InlineData("", "x[NEW,9]")]
    [InlineData("x[b,2]", "")]
    [InlineData("x['it''s, *',1]", "x[b,3]")]
    public void TheKeysThatAFamilyKeepsAreThoseInItsMembersNames(string removed, string added)
    {
        _model.Family("y", "P;B").Family("x", "P;it's, *;b;Ü [1] & Week;1;2", "P|Week").Family("z", "P;c");
        var edit = new ProgramEdit { RemoveVariables = removed == "" ? [] : [removed], AddVariables = added == "" ? [] : [added] };
        LinearProgram program = edit.Apply(_model.Program);
        Family family = program.Families[1];
        FamilyMembers kept = new(program, family, CancellationToken.None);
        FamilyMembers read = new(program, family with { Original = null }, CancellationToken.None);

        Assert.Equal(removed == "" ? 1 : -1, family.Original!.StartAmong(program.ColumnNames));
        Assert.Equal(read.Positions, kept.Positions);
        Assert.Equal(read.Keys.Select(key => key.Values), kept.Keys.Select(key => key.Values));
        Assert.Equal(read.Keys.Select(key => key.Ids), kept.Keys.Select(key => key.Ids));
    }

    [Fact]
    public void AnExpectedEmptyTableAddsEmptyFamiliesThatRulesMayUse()
    {
        Table none = new TableDraft("-From").ToTable(mayBeEmpty: true);
        _model.Family("y", "P;a").Add(X with { From = none, Key = ["P", "Day"], Cost = "Price", Expect = [Slip.EmptyTable] });
        _model.Add(Constraint("y[P] <= Most") with { Name = "out", From = none, Key = ["P"], Penalty = "Fee", Expect = [Slip.EmptyTable] });
        Assert.Equal(
            "c[a]: y[a] in ..1", _model.Expand("y[P] + .Hours * x[P,* where .Size > 1] + x[*,Mon] + out_over[*] <= 1", "P;a", "P"));
        Assert.Empty(_model.Warnings);
    }

    [Fact]
    public void TypedTimesMatchTheirIsoTextAndTwoInstantsAreTwoKeys()
    {
        var six = new DateTime(2031, 6, 1, 6, 0, 0, DateTimeKind.Utc);
        _model.Add(X with { From = Typed(six, six.AddHours(1)), Key = ["At"] });
        Assert.Equal(["x[2031-06-01T06:00:00]", "x[2031-06-01T07:00:00]"], _model.Program.ColumnNames);
        Assert.Equal(
            "c[2031-06-01T08:00+02:00]: x[2031-06-01T06:00:00] in ..1; c[2031-06-01 07:00]: x[2031-06-01T07:00:00] in ..1",
            _model.Expand("x[At] <= 1", "At;2031-06-01T08:00+02:00;2031-06-01 07:00", "At"));
        Assert.Equal(1, Pipm.Model.NameIndex.OfVariables(_model.Program).IndexOf("x[2031-06-01T07:00Z]"));

        _model.Add(new VariableTable { Name = "y", From = Typed(new TimeOnly(6, 0), new TimeOnly(6, 0, 30)), Key = ["At"] });
        Assert.Equal(["y[06:00]", "y[06:00:30]"], _model.Program.ColumnNames[2..]);
        Assert.Empty(_model.Warnings);
    }

    [Fact]
    public void WhatCannotFitOrIsTooLongIsRefusedAtOnce()
    {
        static string Column(string header) => string.Join(';', Enumerable.Range(1, 40_000).Select(k => $"{k}").Prepend(header));
        string pairs = $"{Column("A")} & {Column("B")}";
        AssertRefused(() => _model.Add(Over(X, pairs, "A|B")), "TooLarge", "1,600,000,000 rows");
        AssertRefused(() => _model.Add(Over(X with { Where = "A <> B" }, pairs, "A|B")), "TooLarge", "rows, and there is memory for");

        // Without a lookup these would try over a thousand million pairs.
        _model.Add(Over(X with { Where = "A <= B and B < A + 2" }, pairs, "A|B"));
        _model.Add(Over(Constraint("x[*,* where .A <= A and A < .B + 1] + x[*,* where .A = A or .B = A] <= 1"), Column("A"), "A"));
        Assert.Equal((79_999, 119_998), (_model.Program.Columns, _model.Program.Nonzeros));

        string Repeated(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
        void Refuses(string rule, string cause) =>
            AssertRefused(() => _model.Add(Constraint(rule) with { Name = "d" }), "InvalidRule", cause);
        Refuses(Repeated("(", 100_000) + "x[1,1]" + Repeated(")", 100_000) + " <= 1", "nested too deeply");
        Refuses($"x[*,* where {Repeated("not ", 100_000)} .A = 1] <= 1", "nested too deeply");
        Refuses(Repeated("x[1,1] + ", 200_000) + "1 <= 1", "too long");
        Refuses($"{Repeated("2 * ", 10_000)} ({Repeated("x[1,1] + ", 10_000)} 1) <= 1", "too long");
        AssertRefused(() => _model.Add(Constraint("x[*,*] * x[*,*] <= 1") with { Name = "d" }), "TooLarge", "product of two sums");
    }

    private static Table Typed(params object[] cells)
    {
        var draft = new TableDraft("-From");
        foreach (object cell in cells)
        {
            draft.BeginRow();
            draft.Set("At", cell);
        }

        return draft.ToTable();
    }
}
