using Pipm.Tables;
using static Pipm.Tests.Formats.ModelText;
using static Pipm.Tests.Tables.TableModel;

namespace Pipm.Tests.Tables;

public class TableReadingTests
{
    private readonly TableModel _model = new();

    [Fact]
    public void CaseSpacesAndEmptyRowsDoNotCountAndTheFirstSpellingIsKept()
    {
        _model.Family("x", "\uFEFF Depot |Store; North\u00A0|Zu\u0308rich;| ;NORTH|New York;south|ZÜRICH;south|new\u00A0york");
        Assert.Equal(
            ["x[North,Zu\u0308rich]", "x[North,New York]", "x[south,Zu\u0308rich]", "x[south,New York]"], _model.Program.ColumnNames);
        _model.Expand("x[depot,*] <= 1", "DEPOT;north;SOUTH", "depot");
        Assert.Equal(["c[North]", "c[south]"], _model.Program.RowNames);
        Assert.Equal(["Depot"], _model.Program.Families[1].KeyNames);
    }

    [Fact]
    public void ACostOrBoundIsAColumnOrElseANumber()
    {
        Table table = TableOf("K|Low|High|5;a||inf|1;b|-∞||2;c|1e30|4|3");
        _model.Add(new VariableTable { Name = "x", From = table, Key = ["K"], Cost = "5", LowerBound = "-2", UpperBound = "high" });
        Assert.Equal("min 0; x[a] 1 [-2,inf]; x[b] 2 [-2,inf]; x[c] 3 [-2,4]", Show(_model.Program));
        AssertRefused(
            () => _model.Add(new VariableTable { Name = "y", From = table, Key = ["K"], LowerBound = "Low" }), "InvalidCell", "row 3 (c)");
        AssertRefused(
            () => _model.Add(new VariableTable { Name = "y", From = table, Key = ["K"], Cost = "Cots" }), "UnknownColumn", "'High'");
    }

    [Theory]
    [InlineData("a|4,2|;b|−3|", 4.2)]
    [InlineData("a|1,250|;b|0,5|", 1.25)]
    [InlineData("a|1,250|7,25;b|3|", 1.25)]
    [InlineData("a|1.250|;b|0.5|", 1.25)]
    [InlineData("a|1.250|;b|1500|", 1.25)]
    [InlineData("a|1D3|;b|.5|", 1000)]
    public void ANumberWithOneMeaningIsRead(string rows, double first)
    {
        Assert.Equal(first, Costs(rows)[0]);
        Assert.Empty(_model.Warnings);
    }

    [Theory]
    [InlineData("a|1|;||;b||x", "-From, row 3 (b), column 'Cost' is blank")]
    [InlineData("a|-|", "is '-'")]
    [InlineData("a|n/a|", "is 'n/a'")]
    [InlineData("a|NaN|", "is 'NaN'")]
    [InlineData("a|inf|", "finite")]
    [InlineData("a|5 kg|", "no word or unit")]
    [InlineData("a|1,250|;b|3|", "decimal comma or separate thousands")]
    [InlineData("1,5|1,250|;2,5|3|", "decimal comma or separate thousands")]
    [InlineData("a|1,250|;b|3,5|2.5", "decimal comma or separate thousands")]
    [InlineData("a|1.250|;b|3000|2,5", "point could separate thousands")]
    [InlineData("a|1|;|2|", "row 2, column 'K' is blank; expected a key")]
    public void AnyOtherCellIsRefusedWithItsPlace(string rows, string cause) => AssertRefused(() => Costs(rows), "InvalidCell", cause);

    [Fact]
    public void APointThatMaySeparateThousandsGetsAWarning()
    {
        Assert.Equal([2.2, 850], Costs("a|2.200|;b|850|"));
        Assert.Contains("'2.200'", Assert.Single(_model.Warnings));
    }

    [Fact]
    public void BadTablesAreRefused()
    {
        AssertRefused(() => Costs("||"), "EmptyTable", "-From");
        AssertRefused(() => Costs("a|1|;b|1|; A |2|"), "DuplicateKey", "row 3, repeats the key of row 1: K 'a'");
        AssertRefused(() => TableOf([["K;Cost"], ["a;1"]]), "WrongDelimiter", "-Delimiter ';'");
        AssertRefused(() => TableOf([["K\tCost"], ["a\t1"]]), "WrongDelimiter", "-Delimiter \"`t\"");
        AssertRefused(() => RowSet.Of(TableOf([["K,Cost"], ["a,1"]])).Require("K", "-Key"), "WrongDelimiter", "-Delimiter ','");
        AssertRefused(
            () => RowSet.Of(TableOf([["K;Cost", " EUR"], ["a;1", "5"]])).Require("K", "-Key"), "WrongDelimiter", "-Delimiter ';'");
        AssertRefused(() => RowSet.Of(TableOf("Costs|March;K|Cost;a|1")).Require("K", "-Key"), "UnknownColumn", "title row");
        AssertRefused(() => RowSet.Of(TableOf("K|Cost|cost ;a|1|2")).Require("Cost", "-Cost"), "AmbiguousColumn", "'Cost'");
    }

    [Fact]
    public void ANameIsGivenOnce()
    {
        _model.Family("x", "K;a").Add(new VariableTable { Name = "y[b]" }).Add(new VariableTable { Name = "x[ 'b' ]" });
        Assert.Equal(["x[a]", "y[b]", "x[b]"], _model.Program.ColumnNames);
        AssertRefused(() => _model.Family("x", "K;c"), "DuplicateName", "family of variables 'x'");
        AssertRefused(() => _model.Family("y", "K;B"), "DuplicateName", "'y[b]'");
        AssertRefused(() => _model.Add(new VariableTable { Name = "x[A]" }), "DuplicateName", "'x[a]'");
        AssertRefused(() => _model.Family("two words", "K;a"), "InvalidArgument", "no rule could name");
        AssertRefused(() => _model.Add(new VariableTable { Name = "z", From = TableOf("K;a;b") }), "InvalidArgument", "needs -Key");
    }

    private double[] Costs(string rows) =>
        _model.Add(new VariableTable { Name = "x", From = TableOf("K|Cost|Other;" + rows), Key = ["K"], Cost = "Cost" }).Program.Data.Cost;
}
