using Pipm.Tables;

namespace Pipm.Tests.Tables;

public class FormattedNumberTests
{
    [Theory]
    [InlineData("$1,250.50", 1250.5)]
    [InlineData("1.250,50 €", 1250.5)]
    [InlineData("1\u202F250,5", 1250.5)]
    [InlineData("CHF 1'250.50", 1250.5)]
    [InlineData("₹12,34,567", 1234567)]
    [InlineData("1,250,000", 1250000)]
    [InlineData("3.5%", 0.035)]
    [InlineData("-1,1 %", -0.011)]
    [InlineData("(4.25)", -4.25)]
    [InlineData("($4.25)", -4.25)]
    [InlineData("$ (4.25)", -4.25)]
    [InlineData("(4,25 €)", -4.25)]
    [InlineData("-$4", -4)]
    [InlineData("$-4", -4)]
    [InlineData("4.25-", -4.25)]
    [InlineData("$ -", 0)]
    [InlineData("0,125", 0.125)]
    [InlineData("1,5E+03", 1500)]
    [InlineData("1.500E+03", 1500)]
    [InlineData("1.250D2", 125)]
    [InlineData("−∞", double.NegativeInfinity)]
    public void AFormWithOneMeaningIsRead(string text, double value)
    {
        Assert.False(FormattedNumber.Of(text).HasTwoMeanings);
        Assert.Equal(value, FormattedNumber.Of(text).Value);
    }

    [Theory]
    [InlineData("-|NaN|n/a|$|%|#DIV/0!|about 5|5 kg|F-16|3M|1-2|2031-06-01|8:00|1/2|1 2|12,34.5|1,2,3|1.2.3|1,250.000,5|5\0|kr.100")]
    [InlineData("(5|5)|-(5)|--5|-5-|$5%|$5 €|1.250 000|01,250.5")]
    public void AnythingElseIsNoNumber(string texts) =>
        Assert.All(texts.Split('|'), text => Assert.False(FormattedNumber.Of(text).IsNumber));

    [Theory]
    [InlineData("1,500", "$18.00", 1500)]
    [InlineData("1,500", "4,25", 1.5)]
    [InlineData("1.500", "4,25 €", 1500)]
    [InlineData("1.500", "1,250,000", 1.5)]
    [InlineData("$1,500", "3", 1500)]
    [InlineData("3.125%", "3", 0.03125)]
    public void TheTableSettlesAFormWithTwo(string text, string other, double value)
    {
        (double read, string? doubt) = ReadFirst(text, "7", other);
        Assert.Equal(value, read);
        Assert.Null(doubt);
    }

    [Theory]
    [InlineData("1,500", "7", "3")]
    [InlineData("1.500 €", "7", "3")]
    [InlineData("1,500", "2400", "0.5")]
    public void WhatItCannotSettleIsRefusedWithBothReadings(string text, string below, string other) =>
        Assert.Matches("(1.5 or 1500|1500 or 1.5).*-Culture", Assert.Throws<PipmException>(() => ReadFirst(text, below, other)).Message);

    [Fact]
    public void AnAddressProvesNoDecimalComma() => Assert.Equal(1.5, ReadFirst("1.500", "7", "192.168.100.200").Value);

    [Fact]
    public void TwoCurrenciesInAColumnGetAWarning() => Assert.Contains("no currency is converted", ReadFirst("$5", "€7", "3").Doubt);

    private static (double Value, string? Doubt) ReadFirst(string text, string below, string other)
    {
        Table table = TableModel.TableOf([["Cost", "Other"], [text, other], [below, other]]);
        double value = table.Numbers.Read(0, table.Columns[0]);
        table.Numbers.Read(1, table.Columns[0]);
        return (value, table.Numbers.Doubt);
    }
}
