using static Pipm.Tests.Formats.ModelText;

namespace Pipm.Tests.Formats;

/// <summary>Labels, names and rows as other programs write them. A | stands for a line's end.</summary>
public class LpLabelTests
{
    [Theory]
    [InlineData("0_cap")]
    [InlineData("1")]
    [InlineData("1e5")]
    [InlineData("-1")]
    [InlineData("ramp-up")]
    [InlineData("a+b")]
    [InlineData("C1*_cap[A,B]")]
    [InlineData("cap[San Remo,1]")]
    [InlineData("cap[08:00,a<=b]")]
    [InlineData("shift(08:00)")]
    [InlineData("cap['x]: ','it''s']")]
    [InlineData("cap['s-Hertogenbosch]")]
    [InlineData("[1]")]
    [InlineData("min demand")]
    [InlineData("end of day")]
    [InlineData("a -> b c")]
    [InlineData("load<=5")]
    [InlineData("x^2")]
    public void ALabelIsWhatStandsBeforeTheColon(string label)
    {
        List<string> warnings = [];
        LinearProgram program = Read(Lines($"min| {label}: x|st| x >= 1| {label}: x + y <= 4| {label}b :|- y >= -2|end"), warnings);
        Assert.Equal($"min 0; x 1 [0,inf]; y 0 [0,inf]; r1 1x [1,inf]; {label} 1x 1y [-inf,4]; {label}b -1y [-2,inf]", Show(program));
        Assert.Equal(label, program.ObjectiveName);
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("band:: 1 <= x + y <= 4", "band 1x 1y [1,4]")]
    [InlineData("0 band :: -infinity <= x|+ y <= 4", "0 band 1x 1y [-inf,4]")]
    [InlineData(": x <= 4| : y <= 3", "r1 1x [-inf,4]; r2 1y [-inf,3]")]
    [InlineData(">= -3| = 0| c: <= 2", "r1 [-3,inf]; r2 [0,0]; c [-inf,2]")]
    [InlineData("c: 0 >= -1| - x >= -2", "c [-1,inf]; r2 -1x [-2,inf]")]
    [InlineData("c: 0 <= 3| x + y <= 5| 0 >= -1| >= -2", "c [-inf,3]; r2 1x 1y [-inf,5]; r3 [-1,inf]; r4 [-2,inf]")]
    [InlineData("x <= 1 \\ note: none", "r1 1x [-inf,1]")]
    [InlineData("f[San Remo,1] + 2 f[a + b] <= 1|bounds| f[San Remo,1] free", "r1 1f[San Remo,1] 2f[a + b] [-inf,1]")]
    public void Reads(string rows, string expected) => Assert.EndsWith(expected, Show(Read(Lines($"min| x + y|st|{rows}|end"))));

    [Fact]
    public void AModelOnOneLineHasNoLongLabel() =>
        Assert.Equal("max 0; x 1 [0,inf]; c 1x [-inf,1]", Show(Read("max x subject to c: x <= 1 end")));

    [Fact]
    public void AConstraintBeforeALabelIsReadWithAWarning()
    {
        List<string> warnings = [];
        Assert.Equal(["r1", "tons"], Read(Lines("min| x|st| limit <= 5 tons: x <= 5|end"), warnings).RowNames);
        Assert.Contains("not as part of the label", Assert.Single(warnings));
    }

    [Fact]
    public void RowsThatShareALabelAllStay()
    {
        List<string> warnings = [];
        LinearProgram program = Read(Lines("min| x|st| c: x >= 1| c: x >= 2| c_2: x >= 3| c: x >= 4| x >= 5|end"), warnings);
        Assert.Equal(["c", "c_3", "c_2", "c_4", "r5"], program.RowNames);
        Assert.Equal([1, 2, 3, 4, 5], program.Data.RowLower);
        Assert.Contains("share a label", Assert.Single(warnings));
    }

    [Fact]
    public void ManyRowsMayShareALabel() =>
        Assert.Equal("c_100000", Read("min\n x\nst\n" + string.Concat(Enumerable.Repeat("c: x >= 1\n", 100_000)) + "end").RowNames[^1]);

    [Theory]
    [InlineData("x[1 + y <= 4", "not closed")]
    [InlineData("x[a:b <= 4", "not closed")]
    [InlineData("a:b: x <= 4", "first colon")]
    [InlineData("x + y <= 4, c: x <= 1", "comma")]
    [InlineData("x <= y c: x <= 1", "variables belong on the left")]
    [InlineData("x / 2 <= 1", "no division")]
    public void RefusesWithTheRealCause(string rows, string cause) =>
        Assert.Contains(cause, Refusal(Lines($"min| x|st|{rows}|end")).Message);

    [Theory]
    [InlineData("max: 3 x + 2 y;|c: x + y <= 4;")]
    [InlineData("/* a <plan>|over lines */||min: ;|x >= 1;")]
    [InlineData("// plan|MAXIMISE: 3x|+2y;|-5 <= x <= 5;|int x;")]
    public void LpSolveIsRefusedByName(string text)
    {
        ModelFormatException error = Refusal(Lines(text));
        Assert.Equal("UnsupportedFeature", error.ErrorId);
        Assert.Contains("lp_solve's own", error.Message);
    }

    [Theory]
    [InlineData("/* model */|var x >= 0;|maximize z: x;")]
    [InlineData("max: x|st|x + <= 1|end")]
    public void OtherTextIsNotTakenForLpSolve(string text) => Assert.DoesNotContain("lp_solve", Refusal(Lines(text)).Message);

    private static string Lines(string text) => text.Replace('|', '\n');
}
