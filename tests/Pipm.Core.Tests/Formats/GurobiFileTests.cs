using static Pipm.Tests.Formats.ModelText;

namespace Pipm.Tests.Formats;

/// <summary>Gurobi's words, and its forms for several objectives. A | stands for a line's end.</summary>
public class GurobiFileTests
{
    private const string Signature = "\\ LP format - for model browsing. Use MPS format to capture full model detail.|";

    [Fact]
    public void OnlyBlanksSeparateWords() => Assert.Equal(
        @"min 0; 1,2 4 [-inf,5]; send_2031-04 -1 [0,inf]; C\alpha 1E-05 [0,3]; 2d3 0 [0,inf]; t_08:00 0 [0,inf]; x[San Remo,1] 0 [0,inf]; "
        + @"1st 0 [0,1]; at_08:00 11,2 1t_08:00 1x[San Remo,1] [-1.5,inf]; sum_\le_cap 1send_2031-04 [-inf,9]; "
        + @"objective 11,2*1,2 0.51,2*2d3 0.52d3*2d3; int 1st; lot C\alpha 2; sum_\le_cap if 1st=1; s0 S1(t_08:00,1,2)",
        Show(ReadWhole(Samples.GurobiLp)));

    [Theory]
    [InlineData(Signature + "min| x-y|end", "x-y")]
    [InlineData("\\ LP format – for model browsing.|min| x-y|end", "x-y")]
    [InlineData("\\ Written by Gurobi 12|min| x-y|end", "x-y")]
    [InlineData("\\ to be solved with Gurobi|min| x-y|end", "x y")]
    [InlineData("min|" + Signature + " x-y|end", "x y")]
    [InlineData(Signature + "min| x \\ + y|\\z|end", "x")]
    public void TheCommentAtTheHeadDecides(string text, string names) => Assert.Equal(names, string.Join(' ', ReadWhole(text).ColumnNames));

    [Theory]
    [InlineData("min multi-objectives| a: Priority=1| x| b: Priority=5| y", "min 0; x 1 [0,inf]; y 0 [0,inf]; b min 0 1y gap 0", "a")]
    [InlineData("max multi-objectives| a: Weight=2| x + 1| b: Weight = -3| x - y", "max 2; x -1 [0,inf]; y 3 [0,inf]", "a+b")]
    [InlineData("min multi-objectives| a: Priority=1 Weight=-2 AbsTol=1e-06| x| b:| y", "a max 0 2x gap 0", "b")]
    [InlineData("min multi-objectives| OBJ0: Priority=0|| a: Priority=3| x| OBJ2: Priority=0|", "min 0; x 1 [0,inf]", "a")]
    public void ObjectivesAreRankedAndBlended(string text, string expected, string costs) => Assert.All(["", Signature], head =>
    {
        LinearProgram program = ReadWhole(head + text + "|st|end");
        Assert.EndsWith(expected, Show(program));
        Assert.Equal(costs, program.ObjectiveName);
    });

    [Theory]
    [InlineData(Signature + "min| x|st| \\alpha: x >= 1|end", "a name or a comment")]
    [InlineData("min multi-objectives| a: Priority=1 AbsTol=2| x| b:| y|end", "AbsTol")]
    [InlineData("min multi-objectives| a: Priority=1 RelTol=-1| x| b:| y|end", "negative")]
    [InlineData("min multi-objectives| a:| [ x^2 ] / 2|end", "must all be linear")]
    [InlineData("min multi-objectives| x|end", "an objective's name")]
    [InlineData("NAME|ROWS| N a 1 1 0 0| N b|COLUMNS| x a 1|ENDATA", "every N row")]
    [InlineData("NAME|ROWS| N a 1 1 0 0|COLUMNS| x a 1|QUADOBJ| x x 1|ENDATA", "must all be linear")]
    public void RefusesWithTheCause(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<ModelFormatException>(() => ReadWhole(text)).Message);

    [Fact]
    public void AFormatThatCannotHoldTheObjectivesRefuses()
    {
        LinearProgram linear = ReadWhole("min multi-objectives| a: Priority=1| x| b:| y|end");
        LinearProgram curved = linear.WithData(linear.Data.WithObjectives([linear.Data.Objectives[0] with { Products = [new(0, 0, 1)] }]));
        Assert.All(
            [(linear, ModelFormat.Cbf), (curved, ModelFormat.Lp), (curved, ModelFormat.Mps)],
            test => Assert.Equal("UnsupportedByFormat", Assert.Throws<PipmException>(() => Write(test.Item1, test.Item2)).ErrorId));
    }
}
