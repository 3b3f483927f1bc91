using static Pipm.Tests.Formats.ModelText;

namespace Pipm.Tests.Formats;

public class LpReaderTests
{
    // Three lines, with | for a line's end.
    private const string Head = "min| x + y|st|";

    [Fact]
    public void ReadsTheSample() => Assert.Equal(
        "max 7; bread 3.5 [0,12]; crème 2 [-inf,inf]; idle -1 [-inf,5]; bit 0 [0,1]; flour 1bread 2idle [-inf,40]; café 1.25crème [1.5,inf]; r3 0.5bread -0.1crème [0,4]",
        Show(Read(Samples.Lp)));

    [Theory]
    [InlineData("maximise| x|such that| x < 1|end")]
    [InlineData("Maximum x|s.t. x <= 1|End")]
    [InlineData("max x subject to x <= 1 end")]
    [InlineData("max:| obj: x|Subject  To:| x <= 1|bounds|general|semi-continuous|sos|end")]
    [InlineData("\\* a *\\|MAX \\ b| +1 x|ST.|x|<=|+1|END")]
    public void TakesEverySpellingOfTheSections(string text) =>
        Assert.Equal("max 0; x 1 [0,inf]; r1 1x [-inf,1]", Show(Read(text.Replace('|', '\n'))));

    [Theory]
    [InlineData("x - 1 >= 2", "r1 1x [3,inf]")]
    [InlineData("3x + 2 * y + -1 x - - y => -2", "r1 2x 3y [-2,inf]")]
    [InlineData("x-y + flow[1]-flow[2] = 0", "r1 1x -1y 1flow[1] -1flow[2] [0,0]")]
    [InlineData("x - x + y == 0", "r1 1y [0,0]")]
    [InlineData("2 <= x + y + 1 <= 5", "r1 1x 1y [1,4]")]
    [InlineData("c: 5 >= x >= -inf", "c 1x [-inf,5]")]
    [InlineData("-inf <= x <= 1e20", "r1 1x [-inf,inf]")]
    [InlineData("4 >= x + y", "r1 1x 1y [-inf,4]")]
    [InlineData("c: 0 >= 1| d: >= 2", "c [1,inf]; d [2,inf]")]
    [InlineData("x >= 1|- y >= 2", "r1 1x [1,inf]; r2 -1y [2,inf]")]
    [InlineData("a: x >= 1 b: y >= 2", "a 1x [1,inf]; b 1y [2,inf]")]
    [InlineData("x >= 1|r1: y >= 2", "r1_2 1x [1,inf]; r1 1y [2,inf]")]
    [InlineData("bin1 + 2 e1 + 1e1 x + 2ex + 1D1y <= 1", "r1 10x 10y 1bin1 2e1 2ex [")]
    [InlineData("end + 2 gen <= 1|bounds: max <= 2", "r1 1end 2gen [-inf,1]; bounds 1max [-inf,2]")]
    [InlineData("f[a-b,1] + g(1,2) + X <= 1", "r1 1f[a-b,1] 1g(1,2) 1X [")]
    [InlineData("2 x \u2212y ≤ 3", "r1 2x -1y [-inf,3]")]
    [InlineData("x >= 1|Lazy Constraints| y >= 2", "r2 1y [2,inf]")]
    [InlineData("x >= 1|Lazy Constraints 2| y >= 2", "r2 1y [2,inf]")]
    [InlineData("Lazy Constraints 2 y >= 2", "r1 2y [2,inf]")]
    [InlineData("f(2031-03-01T08:00)#0 - f(a+b,c - d) + g(1)-g(2) >= 1", "r1 1f(2031-03-01T08:00)#0 -1f(a+b,c - d) 1g(1) -1g(2) [")]
    [InlineData("f(DE->FR,08:00) <= 1| d: a( >= 2 c: b) >= 3", "r1 1f(DE->FR,08:00) [-inf,1]; d 1a( [2,inf]; c 1b) [3,inf]")]
    [InlineData("bounds| 1 <= x <= 4 -2 <= y <= 3 -inf <= z <= 0 5 <= w", "x 1 [1,4]; y 1 [-2,3]; z 0 [-inf,0]; w 0 [5,inf]")]
    [InlineData("bounds| x free| 3 >= y >= -infinity", "x 1 [-inf,inf]; y 1 [-inf,3]")]
    [InlineData("bounds| 2 = x| -1 <= y| z <= 1e30", "x 1 [2,2]; y 1 [-1,inf]; z 0 [0,inf]")]
    public void Reads(string tail, string expected)
    {
        List<string> warnings = [];
        Assert.Contains(expected, Show(Read(Text(tail), warnings)));
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("2 F-16 + x <= 1", "2F [-inf,17]", "minus sign, not as part of a variable's name (line 4: 'F-16')")]
    [InlineData("x + y;|<= 1", "1y; [", "part of a variable's name, not as a separator")]
    [InlineData("bounds| x <= -1", "x 1 [0,-1]", "negative upper bound")]
    [InlineData("bounds| x <= 1| x <= 2", "x 1 [0,2]", "given twice")]
    [InlineData("bounds| x >= 1| y <= 5|bin| x|gen| y", "x 1 [1,1]; y 1 [0,5]", "relaxation is solved (2 times, first at line 8)")]
    public void WarnsOnce(string tail, string expected, string warning)
    {
        List<string> warnings = [];
        Assert.Contains(expected, Show(Read(Text(tail), warnings)));
        Assert.Contains(warning, Assert.Single(warnings));
    }

    [Fact]
    public void OurNotesChangeNothingOnceTheFileIsEdited()
    {
        Assert.EndsWith("a 1x [1,inf]; b 2x [-inf,3]", Show(Read(Text("a: x >= 1|\\ Pipm: range|b: 2 x <= 3"))));
        Assert.Equal("min 0; x 1 [0,inf]; k 5 [2,2]", Show(Read("min\n x\n\\ Pipm: constant\n + 5 k\nbounds\n k = 2\nend")));
    }

    [Theory]
    [InlineData("x + y 4", "line 4, column 7, at '4': expected +, -, <=, >= or =")]
    [InlineData("x + <= 4", "line 4, column 5, at '<=': expected a number or a variable")]
    [InlineData("x >= y", "variables belong on the left")]
    [InlineData("x >= 2 y|+ z <= 1", "variables belong on the left")]
    [InlineData("x >= 2 + y <= 1", "variables belong on the left")]
    [InlineData("x >= NaN", "'NaN'")]
    [InlineData("x + NaN >= 1", "'NaN'")]
    [InlineData("inf x >= 1", "must be finite")]
    [InlineData("1e999 x >= 1", "finite")]
    [InlineData("x <= 1,000,000", "comma")]
    [InlineData("x <= 1,y <= 2", "comma")]
    [InlineData("1.2.3 x <= 1", "'1.2.3'")]
    [InlineData("2(x + y) <= 1", "parentheses")]
    [InlineData("x \u2013y <= 1", "'\u2013'")]
    [InlineData("2e1 + x <= 1| e1 <= 3", "multiple of the variable 'e1'")]
    [InlineData("1 <= x >= 0", "a range needs")]
    [InlineData("x >= inf", "never hold")]
    [InlineData("x <= 1;", "lp_solve")]
    [InlineData("bounds| 2 x <= 1", "no coefficient")]
    [InlineData("bounds| x + y <= 1", "one variable")]
    [InlineData("bounds| x <= 2 + y", "the bound to end")]
    [InlineData("x <= 1|Bounds:| -1 <= y", "drop the colon")]
    [InlineData("max| x", "one objective")]
    [InlineData("end| x <= 1", "nothing after End")]
    public void RefusesWithTheCause(string tail, string cause)
    {
        ModelFormatException error = Refusal(Text(tail));
        Assert.Equal("InvalidModel", error.ErrorId);
        Assert.Contains(cause, error.Message);
    }

    [Theory]
    [InlineData("[ x ^ 3 ] <= 1", "powers other than 2")]
    [InlineData("[ x * y * x ] <= 1", "more than two")]
    [InlineData("S1:: x:1 y:2", "SOS")]
    [InlineData("c: x = 1 -> y <= 1", "indicator")]
    [InlineData("sos| s: S1:: x:1", "SOS")]
    [InlineData("s: S1:: x:1", "SOS")]
    [InlineData("semi| x", "semi-continuous")]
    [InlineData("Semi-Continuous| x", "semi-continuous")]
    [InlineData("semis x", "semi-continuous")]
    [InlineData("c: x = 1 <-> y <= 1", "both ways")]
    [InlineData("General Constraints| g: x = ABS ( y )", "general constraints")]
    public void RefusesFeaturesByName(string tail, string feature)
    {
        ModelFormatException error = Refusal(Text(tail));
        Assert.Equal("UnsupportedFeature", error.ErrorId);
        Assert.Contains(feature, error.Message);
    }

    private static string Text(string lines) => (Head + lines + "|end").Replace('|', '\n');
}
