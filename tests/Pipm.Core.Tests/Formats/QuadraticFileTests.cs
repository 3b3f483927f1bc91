using System.Text;
using static Pipm.Tests.Formats.ModelText;

namespace Pipm.Tests.Formats;

/// <summary>Quadratic terms in MPS and LP. A | stands for a line's end.</summary>
public class QuadraticFileTests
{
    private const string Objective = "objective 1x*x -1x*y 2y*y", Row = "c 2x*x -2x*y 4y*y";

    [Theory]
    [InlineData("QUADOBJ| x x 2| x y -1| y y 4", Objective)]
    [InlineData("quadobj|x x 2|y x -1 y 4 $ a remark", Objective)]
    [InlineData("QSECTION obj| x x 2| y x -1| y y 4", Objective)]
    [InlineData(" QSECTION obj| x x 2| y x -1| y y 4", Objective)]
    [InlineData("QMATRIX| x x 2| x y -1| y x -1| y y 4", Objective)]
    [InlineData("QCMATRIX c| x x 2| x y -1| y x -1| y y 4|RHS| c 1", Row)]
    [InlineData("QSECTION c| x x 4| x y -2| y y 8|RHS| c 1", Row)]
    [InlineData("QUADOBJ| x x 2| x y -1| y x -1| y y 4", Objective)]
    [InlineData("QCMATRIX spare| x x -1|QUADOBJ|QMATRIX| x x 2", "[-inf,0]; objective 1x*x")]
    public void MpsHalvesAllButQcmatrix(string tail, string expected) => Assert.EndsWith(expected, Show(Read(Mps(tail))));

    [Fact]
    public void BothTrianglesInQuadobjGetAWarning()
    {
        List<string> warnings = [];
        Read(Mps("QUADOBJ| x x 2| x y -1| y x -1| y y 4"), warnings);
        Assert.Contains("every cross term twice", Assert.Single(warnings));
    }

    [Fact]
    public void FixedMpsMayHaveSpacesInTheNames()
    {
        string sections = "QUADOBJ\n    x é       x é                  4\n              y                    1\n"
            + "    y         y                    2\n"
            + "QCMATRIX      lim é 1\n    y         y                    3\nENDATA";
        Assert.EndsWith("objective 2x é*x é 1x é*y 1y*y; lim é 1 3y*y", Show(Read(Samples.FixedMps.Replace("ENDATA", sections))));
    }

    [Theory]
    [InlineData(
        "QMATRIX| x x 2| x y -1| y y 4",
            "line 11: QMATRIX is not symmetric: the entry of 'x' and 'y' is -1, but in the other order it is missing")]
    [InlineData("QMATRIX| x y -1| y x -1.5", "in the other order it is -1.5")]
    [InlineData("QCMATRIX c| x y 1", "QCMATRIX is not symmetric")]
    [InlineData("QUADOBJ| x y 1| y x 2", "both orders")]
    [InlineData(" z c 1|QUADOBJ| x y 1| y x 1| x z 1", "both orders")]
    [InlineData("QUADOBJ| x x 1|QMATRIX| x x 1", "an earlier section")]
    [InlineData("QUADOBJ| x z 1", "unknown column 'z'")]
    [InlineData("QUADOBJ| x 1", "two columns and a number")]
    [InlineData("QUADOBJ| x x inf", "finite")]
    [InlineData("QMATRIX c| x x 1", "is for the objective")]
    [InlineData("QCMATRIX obj| x x 1", "under QMATRIX")]
    [InlineData("QCMATRIX d| x x 1", "unknown row 'd'")]
    [InlineData("ENDATA|NAME|QMATRIX| x x 1", "follow ENDATA")]
    public void MpsIsRefusedWithTheCause(string tail, string cause) => Assert.Contains(cause, Refusal(Mps(tail)).Message);

    [Theory]
    [InlineData("min| x + y + [ 2 x ^ 2 - 2 x * y + 4 y ^2 ] / 2", Objective)]
    [InlineData("min| o: [2x^2-y*x-x*y+4y^2]/2 + x", Objective)]
    [InlineData("min|o:|+ [|+2 x ^ 2|-2 x|* y|]|/ 2|- [ -4 y^2 ] /2", Objective)]
    [InlineData("min| x|st| c: [ 2 x^2 - 2 x * y + 4 y * y ] <= 1", Row)]
    [InlineData("min| x|st| c: [ 4 x^2 - 4 x * y + 8 y ^ 2 ]/2 <= 1", Row)]
    [InlineData("min| x|st| c: 1 >= x - [ -2 x^2 + 2 x * y ] + [ 4 y^2 ]", Row)]
    [InlineData("min| x|st| x >= 1|[ v[a b]^2 + v[1] * v[1]] <= 1", "r2 1v[a b]*v[a b] 1v[1]*v[1]")]
    [InlineData("min| x + [ ] / 2 + [ x^2 - x^2 ] / 2", "min 0; x 1 [0,inf]")]
    public void LpReadsBrackets(string text, string expected) => Assert.EndsWith(expected, Show(Read(Lines(text + "|end"))));

    [Theory]
    [InlineData("min| [ x^2 ]", "expected / 2")]
    [InlineData("min| [ x^2 ] / 3", "2 after the /")]
    [InlineData("min| x^2", "stand in square brackets")]
    [InlineData("min| x * 2", "coefficient before its variable")]
    [InlineData("min| [ x^2 + y ] / 2", "linear terms belong outside")]
    [InlineData("min| [ x^2 + 1 ] / 2", "hold only terms")]
    [InlineData("min| 2 [ x^2 ] / 2", "cannot multiply")]
    [InlineData("min| x|st| [ x^2 <= 1", "expected +, - or ]")]
    [InlineData("min| x|st| [ 1e308 x^2 + 1e308 x^2 ] <= 1", "largest finite")]
    public void LpIsRefusedWithTheCause(string text, string cause) => Assert.Contains(cause, Refusal(Lines(text + "|end")).Message);

    [Theory]
    [InlineData("min| [ x^2 - y^2 ] / 2")]
    [InlineData("max| [ y^2 ] / 2")]
    [InlineData("min| x|st| c: [ x^2 + y^2 ] >= 1")]
    [InlineData("min| x|st| c: [ x^2 + y^2 ] = 1")]
    public void ANonconvexFileIsRefused(string text)
    {
        var refusal = Assert.Throws<PipmException>(() => Read(Lines(text + "|end")));
        Assert.Equal("NotConvex", refusal.ErrorId);
        Assert.StartsWith("model: ", refusal.Message);
    }

    [Fact]
    public void CurvatureWithinRoundingIsAWarning()
    {
        List<string> warnings = [];
        Read("min\n [ x^2 + 0.6666667 x * y + 0.1111111 y^2 ] / 2\nend", warnings);
        Assert.StartsWith("model: ", Assert.Single(warnings));
    }

    [Fact]
    public void CbfTakesNoQuadraticTerms()
    {
        foreach (string text in new[] { Mps("QUADOBJ| x x 1"), Mps("QCMATRIX c| x x 1") })
            Assert.Contains("CBF has no quadratic terms", Assert.Throws<PipmException>(() => Write(Read(text), ModelFormat.Cbf)).Message);
    }

    [Fact]
    public void ConesGoToLpAsQuadraticRows()
    {
        List<string> warnings = [];
        LinearProgram program = new ProgramBuilder("p")
            .AddVariable("t", 1, double.NegativeInfinity).AddVariable("u", 1, 2).AddVariable("x", 0, -1)
            .AddCone("t", "x").AddRotatedCone("t", "u", "u").Build();
        Assert.Equal(
            "min 0; t 1 [0,inf]; u 1 [2,inf]; x 0 [-1,inf]; su 0 [-inf,inf]; su 1u -1su [0,0]; cone1 [-inf,0]; cone2 [-inf,0]; "
            + "cone1 -1t*t 1x*x; cone2 -2t*u 1su*su",
            Show(Read(Write(program, ModelFormat.Lp, warnings))));
        Assert.Contains("quadratic rows", warnings[^1]);
    }

    [Fact]
    public void LongNamesKeepLpLinesShort()
    {
        string x = new('x', 100), y = new('y', 1000);
        byte[] file = Write(Read($"min\n [ {x}^2 + {x} * {y} + {y}^2 ] / 2\nend"), ModelFormat.Lp);
        Assert.InRange(Encoding.UTF8.GetString(file).Split('\n').Max(line => line.Length), 100, 510);
    }

    private static string Mps(string tail) => Lines($"NAME|ROWS| N obj| L c| N spare|COLUMNS| x obj 1 c 2| y c 1|{tail}|ENDATA");

    private static string Lines(string text) => text.Replace('|', '\n');
}
