using System.Text;
using Pipm.Model;
using static Pipm.Tests.Formats.ModelText;

namespace Pipm.Tests.Formats;

/// <summary>Integers, lots, indicators and ordered sets, in and out. A | stands for a line's end.</summary>
public class DiscreteFileTests
{
    private const string Lp = "min| x + y + z|st| c: x + y + z >= 1|";
    private const string Mps = "NAME|ROWS| N o| G c|COLUMNS| x c 1| y c 1| z c 1|";

    [Theory]
    [InlineData(Samples.DiscreteLp)]
    [InlineData(Samples.DiscreteMps)]
    public void ReadsTheSample(string sample) => Assert.Equal(
        "min 0; open 9 [0,1]; trucks 2 [0,inf]; road 0 [0,inf]; rail 0 [0,7]; need 3trucks 1road 1rail [6,inf]; shut 1road [-inf,0]; "
        + "int open; int trucks; lot rail 2; shut if open=0; route S2(trucks,road,rail); late min 4 -1rail gap 0.25",
        Show(ReadWhole(sample)));

    [Theory]
    [InlineData(Lp + "gen| x|bin| z|end", "x 1 [0,inf]; y 1 [0,inf]; z 1 [0,1]; c 1x 1y 1z [1,inf]; int x; int z")]
    [InlineData(Lp + "x=1->y-z=2|bin x|end", "r2 1y -1z [2,2]; int x; r2 if x=1")]
    [InlineData(Lp + "d: x = 0|-> 1 <= y <= 2|bounds| x <= 1|gen x|end", "d 1y [1,2]; int x; d if x=0")]
    [InlineData(Lp + "bounds| x >= 2| -1 <= y <= 1| -5 <= z <= -3|semis| x y z|end",
        "x 1 [0,inf]; y 1 [-1,1]; z 1 [-5,0]; c 1x 1y 1z [1,inf]; lot x 2; lot z -3")]
    [InlineData(Lp + "bounds| 2 <= x <= 4|semi-integer| x|end", "int x; lot x 2")]
    [InlineData(Lp + "sos| S1:: x:2 y:-1| S2:: x : 1 y : 2 z : 1.5|end", "set1 S1(y,x); set2 S2(x,z,y)")]
    [InlineData(Lp + " s: S1:: x:1| y:2| z: 3 x >= 1|end", "z 3x [1,inf]; s S1(x,y)")]
    [InlineData(Lp + " S1:: 1 <= x <= 2|end", "S1 1x [1,2]")]
    [InlineData(Mps + "BOUNDS| BV b x| LI b y 2| UI b z 3|ENDATA",
        "x 0 [0,1]; y 0 [2,inf]; z 0 [0,3]; c 1x 1y 1z [0,inf]; int x; int y; int z")]
    [InlineData(Mps + " m 'MARKER' 'INTORG'| a c 1| b c 1| m 'MARKER' 'INTEND'|BOUNDS| LO s b 0|ENDATA",
        "a 0 [0,1]; b 0 [0,inf]; c 1x 1y 1z 1a 1b [0,inf]; int a; int b")]
    [InlineData(Mps + "BOUNDS| SI b x 5| LO b x 2| LO b y 3| SC b y|ENDATA",
        "x 0 [0,5]; y 0 [0,inf]; z 0 [0,inf]; c 1x 1y 1z [0,inf]; int x; lot x 2; lot y 3")]
    [InlineData(Mps + "SOS| S1|  y|  x| S2 SOS s 1|  s z 1|  s x 2| S1 t|  z:2|  y:1|ENDATA", "set1 S1(y,x); s S2(z,x); t S1(y,z)")]
    [InlineData(Mps + " S1 c 1|SOS| S1 s|    S1 2|    x 1|ENDATA", "s S1(x,S1)")]
    [InlineData(Mps + " S2 s 'MARKER' 'SOSORG'| a c 1| a o 1| b c 1| s 'MARKER' 'SOSEND'| d c 1|ENDATA", "s S2(a,b)")]
    [InlineData("VER|3|OBJSENSE|MIN|VAR|2 1|L+ 2|INT|1|1", "x2 0 [0,inf]; int x2")]
    public void Reads(string text, string expected)
    {
        List<string> warnings = [];
        Assert.EndsWith(expected, Show(ReadWhole(text, warnings)));
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData(Lp + "x = 1 -> y <= 1|end", "'x' is not binary")]
    [InlineData(Lp + "x = 1 -> y <= 1|gen x|end", "'x' is not binary")]
    [InlineData(Lp + "x = 2 -> y <= 1|bin x|end", "before the arrow")]
    [InlineData(Lp + "x + z = 1 -> y <= 1|bin x|end", "before the arrow")]
    [InlineData(Lp + "x = 1 -> [ y^2 ] <= 1|bin x|end", "must be linear")]
    [InlineData(Lp + "sos| s: S3:: x:1|end", "expected a set")]
    [InlineData(Lp + "sos| s: S1:: x y|end", "its weight")]
    [InlineData(Lp + "sos| s: S1:: x:1 x:2|end", "already a member")]
    [InlineData(Lp + "sos| s: S2:: x:1 y:1 z:2|end", "same weight")]
    [InlineData(Mps + "SOS|  x 1|ENDATA", "S1 or S2")]
    [InlineData(Mps + "SOS| S1 s|  x 1|  y|ENDATA", "every member")]
    [InlineData(Mps + "SOS| S1 s|  w 1|ENDATA", "unknown column 'w'")]
    [InlineData(Mps + "BOUNDS| BV b x|INDICATORS| IF c x 1| IF c x 0|ENDATA", "already has an indicator")]
    [InlineData(Mps + "BOUNDS| BV b x|INDICATORS| IF o x 1|ENDATA", "holds a constraint")]
    public void RefusesWithTheCause(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<ModelFormatException>(() => ReadWhole(text)).Message);

    [Theory]
    [InlineData(Lp + "x = 1 -> y <= 1|bin x|end")]
    [InlineData(Lp + "sos| s: S1:: x:1|end")]
    [InlineData(Lp + "semi| x|end")]
    [InlineData(Mps + "SOS| S1 s|ENDATA")]
    [InlineData(Mps + "BOUNDS| SC b x 4|ENDATA")]
    [InlineData(Mps + "INDICATORS| IF c x 1|ENDATA")]
    public void LogicNeedsTheSwitch(string text)
    {
        ModelFormatException error = Refusal(text.Replace('|', '\n'));
        Assert.Equal("UnsupportedFeature", error.ErrorId);
        Assert.Contains("-Integer", error.Message);
    }

    [Fact]
    public void TheRelaxationCountsEachColumnOnce()
    {
        List<string> warnings = [];
        string text = Mps + " m 'MARKER' 'INTORG'| a c 1| a o 1| b c 1| m 'MARKER' 'INTEND'|BOUNDS| BV s a| UI s b 4|ENDATA";
        Assert.Null(Read(text.Replace('|', '\n'), warnings).Data.Discrete);
        Assert.Matches(@"without -Integer.*\(2 times", Assert.Single(warnings));
    }

    [Theory]
    [InlineData(ModelFormat.Mps)]
    [InlineData(ModelFormat.FixedMps)]
    [InlineData(ModelFormat.Lp)]
    public void RandomProgramsComeBack(ModelFormat format)
    {
        for (int seed = 0; seed < 500; seed++)
        {
            LinearProgram program = RandomProgram(new Random(seed));
            Assert.Equal(Show(program), Show(Read(Write(program, format), format: format, integer: true)));
        }
    }

    [Theory]
    [InlineData(ModelFormat.Mps, "LO BND x 0|PL BND x")]
    [InlineData(ModelFormat.Lp, "0 <= x <= +inf")]
    public void AnIntegerIsWrittenWithBothBounds(ModelFormat format, string expected)
    {
        string[] lines = Encoding.UTF8.GetString(Write(ReadWhole(Lp + "gen x|end"), format)).Split('\n');
        IEnumerable<string[]> words = lines.Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        Assert.Contains(expected, string.Join('|', words.Select(line => string.Join(' ', line))));
    }

    [Theory]
    [InlineData(-0.5, 3.5, true, 0, "x 0 [0,3]; int x")]
    [InlineData(0, 9, true, 2.5, "x 0 [0,9]; int x; lot x 3")]
    [InlineData(1, 9, false, 4, "x 0 [4,9]")]
    [InlineData(-5, 9, false, 4, "x 0 [0,9]; lot x 4")]
    [InlineData(0, 3, false, 4, "x 0 [0,0]")]
    [InlineData(-9, 5, false, -4, "x 0 [-9,0]; lot x -4")]
    public void WrittenBoundsAdmitTheSameValues(double lower, double upper, bool isInteger, double lot, string expected)
    {
        var draft = new ProgramDraft();
        draft.AddColumn(0, lower, upper, isInteger);
        if (lot != 0)
            draft.Lots.Add(new Lot(0, lot));
        var program = new LinearProgram("p", draft.ToData(), [], ["x"]);
        Assert.All(
            [ModelFormat.Mps, ModelFormat.Lp], format => Assert.EndsWith(expected, Show(Read(Write(program, format), integer: true))));
    }

    [Fact]
    public void CbfHoldsIntegersAndNoLogic()
    {
        Assert.EndsWith("int x2", Show(Read(Write(ReadWhole(Lp + "gen y|end"), ModelFormat.Cbf), integer: true)));
        LinearProgram logic = ReadWhole(Lp + "sos| S1:: x:1 y:2|end");
        Assert.Equal("UnsupportedByFormat", Assert.Throws<PipmException>(() => Write(logic, ModelFormat.Cbf)).ErrorId);
    }

    [Theory]
    [InlineData(ModelFormat.Mps)]
    [InlineData(ModelFormat.Lp)]
    public void IntegersSurviveTheRewritingOfCones(ModelFormat format)
    {
        ProgramData data = Read(Write(ReadWhole(Samples.Cbf), format), integer: true).Data;
        Assert.Equal([0], Enumerable.Range(0, data.Columns).Where(data.IsInteger));
    }

    private static LinearProgram RandomProgram(Random random)
    {
        string[] names = ["S1", "s2", "IF", "SOS", "end", "bin", "x[a b]", "x:1", "MARKER", "RHS", "y", "z", "Priority"];
        var draft = new ProgramDraft { Maximize = random.Next(2) == 0, Offset = random.Next(-1, 2) };
        int columns = random.Next(1, 8), rows = random.Next(5);
        List<int> binaries = [];
        for (int j = 0; j < columns; j++)
        {
            int kind = random.Next(4);
            (double lower, double upper) =
                kind switch { 0 => (0, 1), 1 => (0, random.Next(2) == 0 ? 9 : double.PositiveInfinity), _ => Range() };
            draft.AddColumn(random.Next(-2, 3), lower, upper, isInteger: kind == 0 || random.Next(2) == 0);
            if (kind == 0)
                binaries.Add(j);
            if (kind == 1)
                draft.Lots.Add(new Lot(j, random.Next(2, 10)));
        }

        for (int i = 0; i < rows; i++)
        {
            (double lower, double upper) = Range();
            draft.AddRow(lower, upper);
            for (int j = 0; j < columns; j++)
                draft.Entries.Add(i, j, random.Next(-1, 2));
            if (binaries.Count > 0 && random.Next(2) == 0)
                draft.Indicators.Add(new Indicator(i, binaries[random.Next(binaries.Count)], random.Next(2) == 0));
        }

        foreach (string name in Shuffled(names)[..random.Next(3)])
            draft.Sets.Add(new(name, random.Next(1, 3), Shuffled([.. Enumerable.Range(0, columns)])[..random.Next(1, columns + 1)]));
        foreach (string name in Shuffled(names)[..(draft.Cost.Exists(cost => cost != 0) ? random.Next(3) : 0)])
            draft.Objectives.Add(new(name, random.Next(2) == 0, [(random.Next(columns), 3)], [], random.Next(-1, 2), random.Next(2) / 8.0));
        return new LinearProgram("p", draft.ToData(), Shuffled(names)[..rows], Shuffled(names)[..columns], "the costs");

        (double, double) Range() => (
            random.Next(3) == 0 ? double.NegativeInfinity : random.Next(-2, 1),
            random.Next(3) == 0 ? double.PositiveInfinity : random.Next(3));

        T[] Shuffled<T>(T[] items) => [.. items.OrderBy(_ => random.Next())];
    }
}
