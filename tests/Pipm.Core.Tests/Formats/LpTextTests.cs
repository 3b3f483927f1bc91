using Pipm.Formats;
using static Pipm.Tests.Formats.ModelText;

namespace Pipm.Tests.Formats;

/// <summary>Text typed at the prompt.</summary>
public class LpTextTests
{
    [Theory]
    [InlineData("3 x + x^2 + 2 x*y + 4 y^2")]
    [InlineData("3x+x*x+2*y*x+4y ^ 2")]
    [InlineData("3 x + [ 2 x^2 + 4 x * y + 8 y^2 ] / 2")]
    [InlineData("3 x + [ x^2 + 2 x * y ] + 4 y^2")]
    public void QuadraticTermsAreReadAsWritten(string terms) => Assert.Equal(
        "min 0; x 3 [0,inf]; y 0 [0,inf]; c 3x [-inf,5]; objective 1x*x 2x*y 4y*y; c 1x*x 2x*y 4y*y",
        Show(Build([], terms, $"c: {terms} <= 5")));

    [Theory]
    [InlineData("x^3 <= 1", "powers other than 2")]
    [InlineData("x^2*y <= 1", "more than two")]
    [InlineData("x**2 <= 1", "written x^2")]
    [InlineData("x² <= 1", "as in x^2")]
    [InlineData("x^2/2 <= 1", "no division")]
    [InlineData("x*y*2 <= 1", "coefficient before")]
    [InlineData("(x - 1)^2 <= 1", "parentheses")]
    [InlineData("x <= 1, c: y <= 2", "comma")]
    [InlineData("x <= 1; c: y <= 2", "expected")]
    [InlineData("c: x <= 1\nc: x <= 2", "declared twice")]
    [InlineData("<= 1", "first term")]
    public void RefusesWithTheCause(string row, string cause) =>
        Assert.Contains(cause, Assert.Throws<ModelFormatException>(() => Build([], "x", row)).Message);

    [Theory]
    [InlineData("ship[north,New York]")]
    [InlineData("ship['a,b','x]','it''s']")]
    [InlineData("ship['[',F-16,'*']")]
    [InlineData("ship[a: b <= 3,C:\\x,1/2]")]
    [InlineData("ship[北京,Zürich – Süd]")]
    public void AMemberOfAFamilyIsOneName(string name)
    {
        List<string> warnings = [];
        LinearProgram program = Build(warnings, $"2 {name}+{name}^2", $"{name}: {name}-y >= 1");
        Assert.Equal($"min 0; {name} 2 [0,inf]; y 0 [0,inf]; {name} 1{name} -1y [1,inf]; objective 1{name}*{name}", Show(program));
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("3 F-16 + 2 y", "y <= 1", "'F-16' is read as arithmetic: F - 16. If it is one name, write F_16")]
    [InlineData("F-16", "F-16 <= 1", "'F-16'")]
    [InlineData("2 F-16C + y", "y <= 1", "F - 16 C")]
    [InlineData("y", "item-1 <= 1", "'item-1'")]
    [InlineData("3 x-1 + y", "y <= 1", "'x-1'")]
    [InlineData("Winston-Salem + Salem", "Winston-Salem <= 1", "Winston - Salem")]
    [InlineData("Stoke-on-Trent", "y <= 1", "Stoke_on_Trent")]
    [InlineData("5 T-shirt", "y <= 1", "'T-shirt'")]
    [InlineData("Salt+Pepper + y", "y <= 1", "'Salt+Pepper'")]
    [InlineData("steel + y", "Steel <= 1", "'steel' and 'Steel' differ only by case")]
    [InlineData("x + y", "X + y <= 1", "'x' and 'X'")]
    [InlineData("s[a,b]", "s[a, b] <= 1", "spaces")]
    public void ALikelySlipGetsOneWarning(string objective, string row, string expected)
    {
        List<string> warnings = [];
        Build(warnings, objective, row);
        Assert.Contains(expected, Assert.Single(warnings));
    }

    [Theory]
    [InlineData("x-y", "x1-x2 + z <= 1")]
    [InlineData("x-1", "a-2b + c >= 2")]
    [InlineData("X-Y", "3A-2B>=1")]
    [InlineData("make+buy", "make-buy <= 1")]
    [InlineData("F + stock", "F-16 + stock-3 <= 1")]
    [InlineData("stock1-stock2", "north-east-cap: dx-dy <= 1")]
    [InlineData("revenue - cost", "x + X <= 1e-3")]
    public void OrdinaryArithmeticGetsNone(string objective, string row)
    {
        List<string> warnings = [];
        Build(warnings, objective, row);
        Assert.Empty(warnings);
    }

    [Fact]
    public void AdditionsAreJudgedAgainstTheirProgram()
    {
        List<string> warnings = [];
        LinearProgram program = Build([], "make + buy", "make <= 1");
        LinearProgram additions = new LpText(TestContext.Current.CancellationToken)
            .ReadAdditions(["make-buy + Buy <= 1"], program, "make^2", maximize: false, warnings.Add);
        Assert.Equal(1, additions.QuadraticNonzeros);
        Assert.Contains("'buy' and 'Buy'", Assert.Single(warnings));
    }

    [Fact]
    public void ManySlipsAreCounted()
    {
        List<string> warnings = [];
        Build(warnings, string.Join(" + ", Enumerable.Range(1, 30).Select(k => $"F-{k}")), "y <= 1");
        Assert.Equal(5, warnings.Count);
        Assert.EndsWith("25 more like it.", warnings[^1]);
    }

    private static LinearProgram Build(List<string> warnings, string objective, string row)
    {
        var text = new LpText(TestContext.Current.CancellationToken);
        text.ReadObjective(objective, maximize: false);
        text.ReadConstraints([row], "-SubjectTo");
        return text.ToProgram("typed", [], warnings.Add);
    }
}
