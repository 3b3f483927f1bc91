using System.Globalization;
using Pipm.Analysis;

namespace Pipm.Tests.Analysis;

public class StabilityRowParserTests
{
    private readonly Dictionary<string, object?> _cells = new()
    {
        ["Problem"] = "p",
        ["Cg"] = "False",
        ["Precondition"] = true,
        ["Qr"] = "1",
        ["Iterations"] = 68,
        ["Seconds"] = "0,063",
        ["Condition"] = "2,95E+13",
        ["XVariability"] = 1879.02,
        ["YVariability"] = "",
        ["ZVariability"] = "1.5",
    };

    [Fact]
    public void TextIsParsedNotCast()
    {
        StabilityRow row = Parse();
        Assert.Equal(
            ("Precondition+Qr", "Optimal", 68.0, 0.063, 2.95e13), (row.Algorithm, row.Status, row.Iterations, row.Seconds, row.Condition));
        Assert.Equal((1879.02, double.NaN, 1.5), (row.XVariability, row.YVariability, row.ZVariability));
    }

    [Theory]
    [InlineData(1234.5)]
    [InlineData(1.25e-7)]
    [InlineData(3e21)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NaN)]
    public void ANumberWrittenInAnyCultureIsReadBack(double value) => Assert.All(Cultures, culture =>
    {
        _cells["Condition"] = value.ToString(culture);
        Assert.Equal(value, Parse().Condition);
    });

    [Theory]
    [InlineData("Qr", null, "MissingColumn")]
    [InlineData("Seconds", null, "MissingColumn")]
    [InlineData("Problem", null, "MissingColumn")]
    [InlineData("Cg", "maybe", "InvalidValue")]
    [InlineData("Seconds", "1,234.5", "InvalidValue")]
    public void ABadColumnIsNamed(string column, string? value, string id)
    {
        _cells[column] = value;
        PipmException refusal = Assert.Throws<PipmException>(Parse);
        Assert.Equal(id, refusal.ErrorId);
        Assert.Contains(column, refusal.Message);
    }

    [Fact]
    public void InfIsInfinity()
    {
        _cells["Condition"] = " Inf ";
        Assert.Equal(double.PositiveInfinity, Parse().Condition);
    }

    private static CultureInfo[] Cultures => CultureInfo.GetCultures(CultureTypes.NeutralCultures);

    private StabilityRow Parse() => StabilityRowParser.Parse(_cells.GetValueOrDefault, needsProblem: true);
}
