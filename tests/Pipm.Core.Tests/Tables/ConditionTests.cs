using Pipm.Tables;
using static Pipm.Tests.Tables.TableModel;

namespace Pipm.Tests.Tables;

public class ConditionTests
{
    private const string Jobs = "Job|Size|Due|From|Day|Code|Unit Cost|Lead;"
        + "a|10|2027-01-30|8:00|Mon|007|0.1|;b|9|2027-02-01|10:00|Tue|7|0.2|2;c|9.0|2027-02-02T12:00|9:30|Wed|8|0.3|3";

    [Theory]
    [InlineData("Size = 9", "bc")]
    [InlineData("Size > 9", "a")]
    [InlineData("Size <> 9 or Job == \"C\"", "ac")]
    [InlineData("not (Size < 10 and Job != 'b')", "ab")]
    [InlineData("Job = 'a' OR Job = 'b' AND Size = 10", "a")]
    [InlineData("0.1 < {Unit Cost} <= 0.3", "bc")]
    [InlineData("{Unit Cost} + 0.2 = 0.3", "a")]
    [InlineData("(Size - 1) / 3 = 3", "a")]
    [InlineData("-Size >= -9 and Size < inf", "bc")]
    [InlineData("Due >= '2027-02-01'", "bc")]
    [InlineData("Due = '2027-02-01T00:00'", "b")]
    [InlineData("Due + 2 = '2027-02-01'", "a")]
    [InlineData("Due - '2027-01-30' > 3", "c")]
    [InlineData("From < '10:00'", "ac")]
    [InlineData("Day <= 'tue'", "ab")]
    [InlineData("Code = '007'", "a")]
    [InlineData("Code = 7", "ab")]
    [InlineData("Lead = ''", "a")]
    [InlineData("Lead <> 2", "ac")]
    [InlineData("Lead <> '' and Lead > 2", "c")]
    public void AConditionKeepsTheSameRowsAndMembers(string condition, string kept)
    {
        string[] names = [.. kept.Select(job => $"x[{job}]")];
        Assert.Equal(
            names, new TableModel().Add(Over(new VariableTable { Name = "x", Where = condition }, Jobs, "Job")).Program.ColumnNames);

        string own = Jobs.Split(';')[0].Split('|').Aggregate(condition, (text, header) => text.Replace(header, "." + header));
        TableModel model = new TableModel().Family("x", Jobs, "Job");
        Assert.Equal($"c: {string.Join(" + ", names)} in ..1", model.Expand($"x[* where {own.Replace("{.", ".{")}] <= 1"));
        Assert.Empty(model.Warnings);
    }

    [Theory]
    [InlineData("Lead > 2", "InvalidCell", "row 1, column 'Lead' is blank")]
    [InlineData("Due > 2027-02-01", "InvalidRule", "Put a date in quotes")]
    [InlineData("Due > Size", "InvalidRule", "not both numbers")]
    [InlineData("Day < 'Sun'", "InvalidRule", "no key has")]
    [InlineData(".Day = 'Mon'", "InvalidRule", "take no dot")]
    [InlineData("x[Job] = 1", "InvalidRule", "cannot hold a variable")]
    [InlineData("Dy = 'Mon'", "UnknownColumn", "'Dy'")]
    public void ABadConditionIsRefused(string condition, string id, string cause) =>
        AssertRefused(() => new TableModel().Add(Over(new VariableTable { Name = "x", Where = condition }, Jobs, "Job")), id, cause);

    [Fact]
    public void TextComparesInTheOrderOfItsKeyFromEitherSide()
    {
        TableModel model = new TableModel().Family("x", "Month;Nov;Dec;Jan");
        Assert.Equal(
            "c[Jan]: x[Nov] + x[Dec] - x[Jan] in ..0; c[Dec]: x[Nov] - x[Dec] - x[Jan] in ..0",
            model.Expand("x[* where .Month < Month] <= x[* where Month <= .Month]", "Month;Jan;Dec", "Month"));
        Assert.Empty(model.Warnings);
    }

    [Fact]
    public void AGuardProtectsTheBlanksOfALookup()
    {
        TableModel model = new TableModel().Family("x", Jobs, "Job");
        Assert.Equal("c[2]: x[a] + x[b] in ..1", model.Expand("x[* where .Lead = '' or .Lead <= Most] <= 1", "Most;2", "Most"));
    }

    [Theory]
    [InlineData("1..3")]
    [InlineData(".NET")]
    [InlineData("the place where we meet")]
    [InlineData("x where y = 1")]
    [InlineData("K-Lead")]
    [InlineData("(a")]
    [InlineData("\"1\"")]
    public void ASlotThatIsAKeyAsAWholeIsThatKey(string key)
    {
        TableModel model = new TableModel().Family("x", "K;1;2;3;" + key);
        Assert.Equal($"c[1]: x[{key}] in ..1", model.Expand($"x[{key}] <= 1", "K|Lead;1|1", "K"));
    }
}
