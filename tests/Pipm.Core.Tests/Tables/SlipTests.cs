using Pipm.Tables;
using Pipm.Tables.Slips;
using static Pipm.Tests.Tables.TableModel;

namespace Pipm.Tests.Tables;

/// <summary>The members of x have the keys in their table's first column, or in the first two where a rule gives it two.</summary>
public class SlipTests
{
    private const string Oils = "Oil|Line;olive|veg;rape|veg;fish|other", Arcs = "From|To;s|a;s|t;a|t";

    [Theory]
    [InlineData(
        "P;a;b", "Hours * x[*] <= Limit", "Machine|Type|Limit;m|saw|1;n|mill|2", "P|Type|Hours;a|saw|1;b|mill|2", "SharedColumn", "'Type'")]
    [InlineData("P;a;b", "Hours * x[*] <= Limit", "Machine|Type|Limit;m|1|1;n|2|2", "P|Type|Hours;a|1|1;b|2|2", "SharedColumn", "'Type'")]
    [InlineData("Oil;olive;fish", "x[*] <= Most", "Line|Most;veg|2;other|3", "Oil|Line;olive|veg;fish|other", "UnusedTable", "-With")]
    [InlineData("P;a;b", "Hours * x[*] <= 9", "Week|Hours;1|40", "P|Hours;a|1;b|2", "HiddenColumn", "'Hours'")]
    [InlineData("Hour;0;4;8;12;16;20", "x[Hour-4] <= x[Hour]", null, null, "LongStep", "from '0' to '16'")]
    [InlineData("Hour;0:00;4:00;8:00", "x[Hour-4..Hour] <= 1", null, null, "LongStep", "past the end")]
    [InlineData("Day;2027-03-01;2027-03-08", "x[Day-7] <= x[Day]", null, null, "LongStep", "'2027-03-08'")]
    [InlineData("Day;2027-03-01;2027-03-03;2027-03-05", "x[Day-2] <= x[Day]", null, null, "LongStep", "to '2027-03-05'")]
    [InlineData("T;Apr-31;Feb-31;Jan-31", "x[T-1] <= x[T]", null, null, "KeyOrder", "'Apr-31' before 'Feb-31'")]
    [InlineData("T;10:00;11:00;8:00", "x[T-1] <= x[T]", null, null, "KeyOrder", "'11:00' before '8:00'")]
    [InlineData("T;Fri;Mon;Sat", "x[T-1] <= x[T]", null, null, "KeyOrder", "'Fri' before 'Mon'")]
    [InlineData("T;February;January;March", "x[* where .T <= T] <= 1", null, null, "KeyOrder", "'February' before 'January'")]
    [InlineData("T;1 pm;10 am;11 am", "x[T-1] <= x[T]", null, null, "KeyOrder", "'1 pm' before '10 am'")]
    [InlineData("T;1h;2h;30 min", "x[T-1] <= x[T]", null, null, "KeyOrder", "'2h' before '30 min'")]
    [InlineData("T;Feb 2027;Jan 2027", "x[T-1] <= x[T]", null, null, "KeyOrder", "'Feb 2027' before 'Jan 2027'")]
    [InlineData("Oil|Line;olive|veg;fish|othr", "x[* where .Line = Line] <= 1", "Line;veg", null, "LeftOut", "'x[fish]'")]
    [InlineData(Oils, "x[* where .Line = Line] <= 1", "Line;veg;other;nut", null, "EmptySum", "for Line nut")]
    [InlineData(Oils, "x[* where .Line = 'vge'] <= 1", "Line;veg", null, "EmptySum", "'vge'")]
    [InlineData("T;1;2;3", "x[T..T-1] <= 1", null, null, "EmptySum", "x[T..T-1]")]
    [InlineData(Arcs, "x[Node,*] = x[*,Node]", "Node;s;a;t;island", null, "EmptySum", "'x[island,*]'")]
    [InlineData("P;a;b", "x[P] <= 1", "P;a", null, "LeftOut", "'x[b]'")]
    public void ASlipInARuleIsNamedAndCanBeExpected(string members, string rule, string? from, string? with, string id, string cause)
    {
        string warning = Assert.Single(WarningsOf(members, Constraint(rule), from, with));
        Assert.Contains(cause, warning);
        Assert.EndsWith($"-Expect {id}.", warning);
        Slip meant = Enum.Parse<Slip>(id);
        Assert.Empty(WarningsOf(members, Constraint(rule) with { Expect = [meant] }, from, with));
        Assert.Single(WarningsOf(members, Constraint(rule) with { Expect = [.. Enum.GetValues<Slip>().Except([meant])] }, from, with));
    }

    [Theory]
    [InlineData(Arcs, "x[Node,*] - x[*,Node] = 0", "Node;s;a;t", null)]
    [InlineData(Arcs, "x[*,* where .From = Node] = x[*,* where .To = Node]", "Node;s;a;t", null)]
    [InlineData(Oils, "x[* where .Line = Line] <= 1", "Line;veg;other", null)]
    [InlineData("Slot|Length;1|2;5|1", "x[* where .Slot <= Slot and Slot < .Slot + .Length] <= 1", "Slot;1;2;3;4;5", null)]
    [InlineData("P;a;b", "Hours * x[*] <= Most", "Line|Most|Note;u|1|old;v|2|", "P|Hours|Most|Note;a|1|5|new;b|2|1|")]
    [InlineData("P;a;b", "Hours * Rate * x[P] <= 1", "P|Hours|Kind;a|1|u;b|2|v", "P|Hours|Kind|Rate;a|1|u|3;b|2|v|4")]
    [InlineData("T;1;2;3;4", "x[T-2] <= x[T]", null, null)]
    [InlineData("T;0;4;8", "x[T-1] <= x[T]", null, null)]
    [InlineData("T;2027-03-01;2027-03-08;2027-03-15", "x[T-2] <= x[T]", null, null)]
    [InlineData("T;2027-01;2027-02;2027-03;2027-04", "x[T-3] <= x[T]", null, null)]
    [InlineData("T;2027-03-01T22:00;2027-03-01T23:00;2027-03-02T00:00", "x[T-2] <= x[T]", null, null)]
    [InlineData("T;Nov;Dec;Jan;Feb", "x[T-2] <= x[T]", null, null)]
    [InlineData("T;Oct;Jan;Apr;Jul", "x[T-1] <= x[T]", null, null)]
    [InlineData("T;Dec-30;Dec-31;Jan-1", "x[T-1] <= x[T]", null, null)]
    [InlineData("T;Nov-26;Dec-26;Jan-27", "x[T-1] <= x[T]", null, null)]
    [InlineData("T;Thu;Fri;Mon;Tue", "x[T-1] <= x[T]", null, null)]
    [InlineData("T;22:00;6:00;14:00", "x[T-1] <= x[T]", null, null)]
    public void ARightRuleGetsNone(string members, string rule, string? from, string? with) =>
        Assert.Empty(WarningsOf(members, Constraint(rule), from, with));

    [Fact]
    public void AFilterLeavesMembersOutInSilenceButNoMisspelling()
    {
        ConstraintTable rule = Constraint("x[Depot,*] <= 1") with { Where = "Depot = 'north'" };
        Assert.Empty(WarningsOf("Depot|To;north|a;south|a", rule, "Depot;north;south", null));
        Assert.Contains(
            "'x[nrth,b]', whose", Assert.Single(WarningsOf("Depot|To;north|a;south|a;nrth|b", rule, "Depot;north;south", null)));
        Assert.Contains("keeps no row", Assert.Single(WarningsOf("Depot|To;south|a", rule, "Depot;south", null)));
    }

    [Theory]
    [InlineData("K|Most;a|30;b|20; total: |7", "TotalRow", "row 3 (total:) is called a total")]
    [InlineData("K|A|B|C;a|3|1|30;b|5|2|20;Everything|8|3|50", "TotalRow", "(Everything) holds the total")]
    [InlineData("K|A|B;All|1,200|6;a|300|1;b|400|2;c|500|3", "TotalRow", "(All) holds the total")]
    [InlineData("K|A;a|3;b|5;Total 2027|8", "TotalRow", "(Total 2027)")]
    [InlineData("K;7;007", "KeySpelling", "'7' and '007' differ only in leading zeros")]
    [InlineData("K;2027-03-01;2027-03-01T00:00", "KeySpelling", "one date in two ways")]
    [InlineData("K;2027-03-01;01.03.2027", "KeySpelling", "one date in two ways")]
    [InlineData("K|Line;a|u;b|v & Line;u", "NoPartner", "table 1 has rows that find no partner, and are left out: Line 'v'")]
    [InlineData("K|Line;a|u & Line;u;w", "NoPartner", "table 2 has rows that find no partner, and are left out: Line 'w'")]
    [InlineData("K|Cores;a|8;b|16 & Host|Cores;h|8;i|16", "NumberJoin", "'Cores'")]
    public void ASlipInTheRowsIsNamed(string from, string id, string cause)
    {
        string warning = Assert.Single(new TableModel().Family("x", from, "K").Warnings);
        Assert.Contains(cause, warning);
        Assert.EndsWith($"-Expect {id}.", warning);
    }

    [Theory]
    [InlineData("K|A|B|C;a|1|10|100;b|2|20|200;c|3|30|300")]
    [InlineData("K|A|B;a|3|1;b|5|4;c|8|5")]
    [InlineData("K|A|B;protein|3|1;sugar|5|4;total fat|9|5")]
    [InlineData("K;A1;A01;1.05;1.5;0;10")]
    [InlineData("K;01/02/2027;02/01/2027")]
    [InlineData("K|A;1|5;2|6 & K|B;1|7;2|8")]
    public void RightRowsGetNone(string from) => Assert.Empty(new TableModel().Family("x", from, "K").Warnings);

    [Fact]
    public void AMissingMemberNamesItsLostZeros() => AssertRefused(
        () => new TableModel().Family("x", "K;01730").Expand("x[K] >= 1", "K;1730", "K"), "MissingMember", "only in leading zeros");

    [Fact]
    public void AForgottenTableIsNotBlamedOnATitleRow()
    {
        TableModel model = new TableModel().Family("x", "P|Hours;a|1", "P");
        string Refusal(string rule) => Assert.Throws<PipmException>(() => model.Expand(rule, "Week;1", "Week")).Message;
        Assert.Contains("Write .Hours", Refusal("Hours * x[*] <= 1"));
        Assert.Contains("needs -With", Refusal("Rate * x[*] <= 1"));
        Assert.DoesNotContain("title", Refusal("Rate * x[*] <= 1"));
    }

    private static List<string> WarningsOf(string members, ConstraintTable rule, string? from, string? with)
    {
        static string KeysOf(string table, int count) => string.Join('|', table.Split(';')[0].Split('|')[..count]);
        TableModel model = new TableModel().Family("x", members, KeysOf(members, rule.Rule.Contains(',') ? 2 : 1));
        model.Expand(rule, from ?? members, KeysOf(from ?? members, 1), with is null ? null : [with]);
        return model.Warnings;
    }
}
