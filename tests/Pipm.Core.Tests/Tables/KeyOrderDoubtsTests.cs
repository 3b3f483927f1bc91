namespace Pipm.Tests.Tables;

public class KeyOrderDoubtsTests
{
    [Theory]
    [InlineData("a|29.12.2026;a|31.12.2026;b|29.12.2026;b|30.12.2026;b|31.12.2026", "puts '31.12.2026' before '30.12.2026'")]
    [InlineData("a|01.01.2027;a|30.12.2026;a|31.12.2026", "puts '01.01.2027' before '30.12.2026'")]
    [InlineData("a|1/1/27;a|12/30/26", "puts '1/1/27' before '12/30/26'")]
    [InlineData("a|1/1/2027 12:00:00 AM;a|12/31/2026 1:00:00 PM", "before '12/31/2026 1:00:00 PM'")]
    [InlineData("a|1-Feb-27;a|31-Jan-27", "before '31-Jan-27'")]
    [InlineData("a|2027/1/10;a|2027/1/9", "before '2027/1/9'")]
    [InlineData("a|Mon;a|Wed;b|Mon;b|Tue;b|Wed", "'Mon', 'Wed', 'Tue', but the variable's table has 'x[b,Tue]' before 'x[b,Wed]'")]
    [InlineData("a|01/02/2027;b|02/01/2027;b|01/02/2027", "has 'x[b,02/01/2027]' before 'x[b,01/02/2027]'")]
    [InlineData("a|W1;a|W10;a|W2", "puts 'W10' before 'W2'")]
    public void ADoubtfulOrderGetsOneWarning(string rows, string cause)
    {
        string warning = Assert.Single(WarningsOf(rows, "x[Bank,Day] - x[Bank,Day-1] - x[Bank,Day+1] = 0"));
        Assert.Contains(cause, warning);
        Assert.Contains("ISO dates", warning);
        Assert.Empty(WarningsOf(rows, "x[Bank,Day] = 0"));
    }

    [Theory]
    [InlineData("a|30.12.2026;a|31.12.2026;a|01.01.2027;b|01.01.2027;b|30.12.2026")]
    [InlineData("a|11.03.2027;a|12.03.2027;a|01.04.2027")]
    [InlineData("a|3/11/2027;a|3/12/2027;a|4/1/2027")]
    [InlineData("a|Mon;b|Mon;b|Tue;a|Wed;b|Wed")]
    [InlineData("a|W51;a|W52;a|W1;a|W2")]
    [InlineData("a|W01;a|W02;a|W10")]
    [InlineData("a|2027-01-02;a|2027-01-01;b|2027-01-01;b|2027-01-02")]
    [InlineData("a|2;a|1;b|1;b|2")]
    public void AnOrdinaryOrderGetsNone(string rows) => Assert.Empty(WarningsOf(rows, "x[Bank,Day] - x[Bank,Day-1] = 0"));

    private static List<string> WarningsOf(string rows, string rule)
    {
        TableModel model = new TableModel().Family("x", "Bank|Day;" + rows);
        model.Expand(rule, "Bank|Day;" + rows, "Bank|Day", missingAsZero: true);
        return model.Warnings;
    }
}
