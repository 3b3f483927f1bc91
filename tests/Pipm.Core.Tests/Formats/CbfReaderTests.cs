using static Pipm.Tests.Formats.ModelText;

namespace Pipm.Tests.Formats;

public class CbfReaderTests
{
    // Four lines, with | for a line's end.
    private const string Head = "VER|1|OBJSENSE|MAX|";

    [Fact]
    public void ReadsTheSample()
    {
        List<string> warnings = [];
        Assert.Equal(
            "min 0.25; x1 1.5 [0,inf]; x2 -2 [-inf,inf]; x3 0 [-inf,inf]; x4 0 [-inf,inf]; x5 0 [-inf,inf]; x6 0 [-inf,inf]; "
                + "r1 1x1 [4,4]; r2 2x5 [-inf,inf]; r3 1x6 [-inf,inf]; r4 -1x2 [-inf,-2]; r5 100x4 [0,inf]; QR(x2,x3,x4); Q(r2,r3+0.5)",
            Show(Read(Samples.Cbf, warnings)));
        Assert.Contains("relaxation", Assert.Single(warnings));
    }

    [Fact]
    public void SumsRepeatedEntries()
    {
        List<string> warnings = [];
        string text = Text("VAR|2 2|L- 1|L= 1|CON|1 1|F 1|OBJACOORD|2|0 1|0 2 # again|ACOORD|2|0 1 1|0 1 4");
        Assert.Equal("max 0; x1 3 [-inf,0]; x2 0 [0,0]; r1 5x2 [-inf,inf]", Show(Read(text, warnings)));
        Assert.Contains("2 times, first at line 15", Assert.Single(warnings));
    }

    [Theory]
    [InlineData("VAR|2 1|F 3", "InvalidModel", 6, "hold 3")]
    [InlineData("VAR|1 1|QR 1", "InvalidModel", 7, "too short")]
    [InlineData("VAR|1 1|X 1", "InvalidModel", 7, "'X'")]
    [InlineData("VAR|1 1|F 1|OBJACOORD|1|1 2", "InvalidModel", 10, "out of range")]
    [InlineData("VAR|1 1|F 1|OBJACOORD|1|-1 2", "InvalidModel", 10, "whole number")]
    [InlineData("VAR|1 1|F 1|OBJACOORD|1|0 2|0 3", "InvalidModel", 11, "count")]
    [InlineData("VAR|1 1|F 1|OBJACOORD|300000000|0 2", "InvalidModel", 10, "cut short")]
    [InlineData("VAR|1 1|F 1|VAR", "InvalidModel", 8, "twice")]
    [InlineData("", "InvalidModel", 4, "cut short")]
    [InlineData("VAR|2000000000 1|F 2000000000", "TooLarge", 6, "limit")]
    [InlineData("VAR|300000000 1|Q 300000000", "TooLarge", 6, "limit")]
    [InlineData("VAR|1 1|F 1|CON|1 1|F 1|ACOORD|2000000000", "TooLarge", 12, "limit")]
    [InlineData("VAR|3 1|EXP 3", "UnsupportedFeature", 7, "exponential")]
    [InlineData("VAR|3 1|@0:POW 3", "UnsupportedFeature", 7, "power")]
    [InlineData("POWCONES", "UnsupportedFeature", 5, "power")]
    [InlineData("PSDCON", "UnsupportedFeature", 5, "semidefinite")]
    public void RefusesWithLineAndCauseAndLittleMemory(string tail, string id, int line, string cause)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        ModelFormatException error = Refusal(Text(tail));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 20);
        Assert.Equal((id, line), (error.ErrorId, error.Line));
        Assert.Contains(cause, error.Message);
    }

    private static string Text(string lines) => (Head + lines).Replace('|', '\n');
}
