using System.Text;
using static Pipm.Tests.Formats.ModelText;

namespace Pipm.Tests.Formats;

public class MpsReaderTests
{
    // Six lines, with | for a line's end.
    private const string Head = "NAME|ROWS| N obj| L c|COLUMNS| x obj 1 c 2|";

    [Fact]
    public void ReadsTheFreeForm() => Assert.Equal(
        "max 7; bread 3.5 [0,12]; crème 2 [-inf,inf]; idle 0 [1,inf]; flour 1bread 2idle [-inf,40]; café 1.25crème [1.5,inf]; oven 0.5bread -0.1crème [0,4]; Q(bread,crème)",
        Show(Read(Samples.FreeMps)));

    [Fact]
    public void ReadsTheFixedFormAlignedByCharactersOrBytes()
    {
        const string Expected = "min 0; x é 1.5 [0,4]; y 0 [-inf,inf]; lim é 1 2x é [-inf,8]; $floor 1x é -1y [1,inf]";
        Assert.Equal(Expected, Show(Read(Samples.FixedMps)));
        Assert.Equal(Expected, Show(Read(Samples.FixedMps.Replace("x é  ", "x é ").Replace("é 1  ", "é 1 "))));
    }

    [Fact]
    public void AnErrorInAFixedFileNamesItsOwnLine()
    {
        ModelFormatException error = Refusal(Samples.FixedMps.Replace("y         $floor", "y         absent"));
        Assert.Equal(9, error.Line);
        Assert.Contains("unknown row 'absent'", error.Message);
    }

    [Fact]
    public void FixedMpsTakesOnlyTheFixedForm() =>
        Assert.Throws<ModelFormatException>(() => Read(Encoding.UTF8.GetBytes(Samples.FreeMps), format: ModelFormat.FixedMps));

    [Theory]
    [InlineData("RHS| c 4", "c 2x [-inf,4]")]
    [InlineData("RHS|RHS c 4", "c 2x [-inf,4]")]
    [InlineData("  RHS|  RHS c 4 $ a remark", "c 2x [-inf,4]")]
    [InlineData("RHS|RHS c Inf", "c 2x [-inf,inf]")]
    [InlineData("RHS| r c 1e20", "c 2x [-inf,inf]")]
    [InlineData("RHS| r obj 4", "min -4;")]
    [InlineData("BOUNDS| UP x 4| LO x 5", "x 1 [5,4]")]
    [InlineData("BOUNDS| UP b x 4| MI b x", "x 1 [-inf,4]")]
    [InlineData("BOUNDS| UP b x -4| LO b x -9", "x 1 [-9,-4]")]
    [InlineData("BOUNDS| LO b x 0| UP b x -4", "x 1 [0,-4]")]
    [InlineData("BOUNDS| FR x| UP x 3", "x 1 [-inf,3]")]
    [InlineData("BOUNDS| FR b x 0", "x 1 [-inf,inf]")]
    [InlineData("BOUNDS| FX b x 2", "x 1 [2,2]")]
    [InlineData("BOUNDS| PL b x| LO b x -1e30", "x 1 [-inf,inf]")]
    [InlineData(" y c 1| x obj 0", "c 2x 1y")]
    [InlineData(" y c 0| z c 1e-300", "c 2x 1E-300z [")]
    [InlineData("RHS c 5", "c 2x 5RHS")]
    [InlineData(" y$ c 1 $ a remark| $z c 3", "c 2x 1y$ 3$z")]
    [InlineData("OBJSENSE MAX", "max 0")]
    [InlineData(" OBJSENSE MAX", "max 0")]
    [InlineData("OBJSENSE|MAXIMIZE", "max 0")]
    [InlineData("*SENSE:Maximize", "max 0")]
    [InlineData("*SENSE:Maximize|OBJSENSE| MIN", "min 0")]
    [InlineData(" y c 1|CSECTION a 0.0 RQUAD| x| y|CSECTION b 0.0 QUAD|y|x", "QR(x,y); Q(y,x)")]
    [InlineData("SOS|QUADOBJ", "c 2x")]
    public void ReadsWithoutWarning(string tail, string expected)
    {
        List<string> warnings = [];
        Assert.Contains(expected, Show(Read(Text(Head + tail), warnings)));
        Assert.DoesNotContain(warnings, warning => !warning.Contains("summed"));
    }

    [Theory]
    [InlineData("L", 3, "[7,10]")]
    [InlineData("L", -3, "[7,10]")]
    [InlineData("G", -3, "[10,13]")]
    [InlineData("E", 3, "[10,13]")]
    [InlineData("E", -3, "[7,10]")]
    [InlineData("G", 0, "[10,10]")]
    public void ReadsRanges(string type, int range, string limits) =>
        Assert.EndsWith(
            limits, Show(Read(Text(FormattableString.Invariant($"ROWS| {type} c|COLUMNS| x c 1|RANGES| r c {range}|RHS| r c 10")))));

    [Theory]
    [InlineData("", "x 1 ")]
    [InlineData("OBJNAME b|", "x 2 ")]
    [InlineData("OBJNAME|  b|", "x 2 ")]
    public void ChoosesTheObjective(string choice, string expected) =>
        Assert.Equal($"min 0; {expected}[0,inf]", Show(Read(Text($"NAME|{choice}ROWS| N a| N b|COLUMNS| x a 1 b 2"))));

    [Theory]
    [InlineData(" y c 1| x c 3| y c -1", "c 5x [", "summed (2 times, first at line 8: 'x')")]
    [InlineData(" x obj 3", "x 4 [", "summed (line 7")]
    [InlineData("RHS| a c 1| b c 2| b obj 3", "c 2x [-inf,1]", "several sets")]
    [InlineData("BOUNDS| UP a x 1| UP b x 2", "x 1 [0,1]", "several sets")]
    [InlineData("BOUNDS| UP b x -4", "x 1 [-inf,-4]", "negative upper bound")]
    [InlineData(" m 'MARKER' 'INTORG'| y c 1| m 'MARKER' 'INTEND'|BOUNDS| BV b x", "x 1 [0,1]; y 0 [0,1]", "continuous relaxation")]
    [InlineData("BOUNDS| UP b y 1| LO b y -1", "y 0 [-1,1]", "no entries; check its spelling (line 8: 'y')")]
    [InlineData("BOUNDS| FR b y| FX b z 2", "y 0 [-inf,inf]; z 0 [2,2]", "no entries; check its spelling (2 times")]
    [InlineData("BOUNDS| UP y 3", "y 0 [0,3]", "no entries")]
    [InlineData("BOUNDS| UP a x 1| UP b y 2", "x 1 [0,1]; c ", "several sets")]
    [InlineData("ENDATA|a remark", "c 2x", "after ENDATA")]
    public void WarnsOnce(string tail, string expected, string warning)
    {
        List<string> warnings = [];
        Assert.Contains(expected, Show(Read(Text(Head + tail), warnings)));
        Assert.Contains(warning, Assert.Single(warnings));
    }

    [Theory]
    [InlineData(" y d 1", 7, "unknown row 'd'")]
    [InlineData(" y C 1", 7, "unknown row 'C'")]
    [InlineData(" y c", 7, "expected a column's name")]
    [InlineData(" c 1", 7, "expected a column's name")]
    [InlineData(" y c NaN", 7, "'NaN'")]
    [InlineData(" y c Inf", 7, "finite")]
    [InlineData(" y c 1e308| y c 1e308", 8, "largest finite")]
    [InlineData(" y c 1,000", 7, "comma")]
    [InlineData("ROWS| G c", 8, "declared twice")]
    [InlineData("RHS| r c 1| r c 2", 9, "another right-hand side")]
    [InlineData("RHS|RHS c", 8, "unknown row 'RHS'")]
    [InlineData("RHS| c $5", 8, "expected a set's name")]
    [InlineData("RHS| r c -1e30", 8, "never hold")]
    [InlineData("BOUNDS| UP b x 1| UP b 1", 9, "missing")]
    [InlineData("BOUNDS| UP b x 1| FR b", 9, "column's name is missing")]
    [InlineData("BOUNDS| UP b x", 8, "number is missing")]
    [InlineData("BOUNDS| XX b x 1", 8, "'XX'")]
    [InlineData("BOUNDS| UP b x 1| UP b x 2", 9, "another upper bound")]
    [InlineData("BOUNDS| LO b x Inf", 8, "lower limit")]
    [InlineData("OBJSENSE| UP", 8, "MAX")]
    [InlineData("BOUNSD", 7, "BOUNSD")]
    [InlineData("CSECTION k 0.0 QUAD| x| y", 9, "unknown column 'y'")]
    [InlineData("CSECTION k 0.0 RQUAD| x", 7, "too short")]
    [InlineData("ENDATA|ROWS", 8, "one model")]
    public void RefusesWithLineAndCause(string tail, int line, string cause)
    {
        ModelFormatException error = Refusal(Text(Head + tail));
        Assert.Equal(("InvalidModel", line), (error.ErrorId, error.Line));
        Assert.Contains(cause, error.Message);
    }

    [Theory]
    [InlineData("SOS| S1 s", "SOS")]
    [InlineData(" S1 s 'MARKER' 'SOSORG'", "SOS")]
    [InlineData("INDICATORS| IF c x 1", "indicator")]
    [InlineData("BOUNDS| SC b x 4", "semi-continuous")]
    [InlineData("CSECTION k 0.0 PEXP", "exponential")]
    [InlineData("CSECTION k 0.5 PPOW", "power")]
    public void RefusesFeaturesByName(string tail, string feature)
    {
        ModelFormatException error = Refusal(Text(Head + tail));
        Assert.Equal("UnsupportedFeature", error.ErrorId);
        Assert.Contains(feature, error.Message);
    }

    [Fact]
    public void NetlibsCompressedFormIsRefusedByName() =>
        Assert.Contains("emps", Refusal("NAME  PLAN\n  3 4 2 7 1 2 0 0\n  0 0 5\n").Message);

    private static string Text(string lines) => (lines + "|ENDATA").Replace('|', '\n');
}
