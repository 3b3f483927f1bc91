using System.Text;
using System.Text.RegularExpressions;
using Pipm.Formats;
using Pipm.Model;
using static Pipm.Tests.Formats.ModelText;

namespace Pipm.Tests.Formats;

public sealed partial class WriterTests : IDisposable
{
    private static readonly string[] AwkwardNames =
    [
        "a b", "a_b", "a  b c", "a obj 1", "x\nENDATA", "$x", "*x", "'MARKER'", "MARKER", "RHS", "BND", "NAME", "obj", "constant", "end",
            "st", "free", "inf", "NaN", "1", "2", "e1", ".5",
        "x-y", "x:y", "x\\y", "x[1]", "x[", "]x[", "(x", "a≤b", "é", "x\u00A0", "\uD800", "\uFEFFx", "x;", "subject", "to", "max",
        "CSECTION",
        "s[north,New York]", "s['a,b','x]','it''s']", "s['a]", "s[b']", "s[O'Hare]", "s[北 京]", "s[a:b]", "/2", "QUADOBJ",
        "inflow", "nano", "x(", "x)", "x(a-b)", "x(1)", "S1", "SOS", "RNG", "-", "a\"b", "a \" \\u0041", " x ", "😀", "written by Gurobi",
        new string('n', 300), new string('n', 301),
    ];

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("pipm");

    public void Dispose() => _folder.Delete(recursive: true);

    [Theory]
    [InlineData(ModelFormat.Mps)]
    [InlineData(ModelFormat.Lp)]
    public void RandomProgramsComeBackBitForBit(ModelFormat format)
    {
        for (int seed = 0; seed < 500; seed++)
        {
            List<string> warnings = [];
            LinearProgram program = RandomProgram(
                new Random(seed), awkwardNames: false, cones: format == ModelFormat.Mps, rowsInCones: false);
            LinearProgram again = Read(Write(program, format, warnings), warnings);
            AssertSameNumbers(program, again, format);
            Assert.Equal([.. program.RowNames, .. program.ColumnNames], [.. again.RowNames, .. again.ColumnNames]);
            Assert.Empty(warnings);
        }
    }

    [Theory]
    [InlineData(ModelFormat.Mps)]
    [InlineData(ModelFormat.FixedMps)]
    [InlineData(ModelFormat.Lp)]
    public void AwkwardNamesComeBack(ModelFormat format)
    {
        for (int seed = 0; seed < 500; seed++)
        {
            List<string> warnings = [];
            LinearProgram program = RandomProgram(
                new Random(seed), awkwardNames: true, cones: format != ModelFormat.Lp, rowsInCones: false);
            LinearProgram again = Read(Write(program, format, warnings));
            AssertSameNumbers(program, again, format);
            Assert.Equal([.. program.RowNames, .. program.ColumnNames], [.. again.RowNames, .. again.ColumnNames]);
            Assert.InRange(warnings.Count, 0, format == ModelFormat.FixedMps ? 1 : 0);

            // What another reader sees: the same numbers, with no note on names.
            string[] lines = Encoding.UTF8.GetString(Write(program, format)).Split('\n');
            AssertSameNumbers(program, Read(string.Join('\n', lines.Where(line => !NameNote().IsMatch(line)))), format);
        }
    }

    [Theory]
    [InlineData(ModelFormat.Lp, "ship[north,ashby]", "ship(north,ashby)")]
    [InlineData(ModelFormat.Lp, "ship[New York,2031-04]", "ship(New_York,2031_04)")]
    [InlineData(ModelFormat.Lp, "inflow", "_inflow")]
    [InlineData(ModelFormat.Lp, "Nancy", "_Nancy")]
    [InlineData(ModelFormat.Lp, "km/h", "km_h")]
    [InlineData(ModelFormat.Lp, "café", "caf_")]
    [InlineData(ModelFormat.Lp, "a(", "a_")]
    [InlineData(ModelFormat.Mps, "ship[New York,é]", "ship[New_York,é]")]
    [InlineData(ModelFormat.Mps, "RHS", "_RHS")]
    [InlineData(ModelFormat.FixedMps, "a b", "a_b")]
    public void OtherReadersGetNamesThatTheyKnow(ModelFormat format, string name, string written)
    {
        LinearProgram program = new ProgramBuilder("p").AddVariable(name, 2).AddConstraint(name, [(name, 1)], 1).Build();
        string[] lines = Encoding.UTF8.GetString(Write(program, format)).Split('\n');
        LinearProgram seen = Read(string.Join('\n', lines.Where(line => !NameNote().IsMatch(line))));
        Assert.Equal((written, written), (seen.ColumnNames[0], seen.RowNames[0]));
    }

    [Theory]
    [InlineData(ModelFormat.Mps)]
    [InlineData(ModelFormat.Lp)]
    public void OtherReadersGetTheConstantAsAVariable(ModelFormat format)
    {
        string[] lines = Encoding.UTF8.GetString(Write(Read("min\n x - 7\nend"), format)).Split('\n');
        Assert.Equal(
            "min 0; x 1 [0,inf]; constant -7 [1,1]", Show(Read(string.Join('\n', lines.Where(line => !line.Contains("Pipm:"))))));
    }

    [Fact]
    public void AnOldNameThatAnEditHasTakenIsNotRestored() =>
        Assert.Equal(["x(1)", "x[1]"], Read("min\n x(1) + x[1]\n\\ Pipm: column x(1) \"x[1]\"\nend").ColumnNames);

    [Fact]
    public void AProgramFromCbfComesBackBitForBit()
    {
        for (int seed = 0; seed < 500; seed++)
        {
            List<string> warnings = [];
            LinearProgram program = Read(
                Write(RandomProgram(new Random(seed), awkwardNames: false, cones: true, rowsInCones: true), ModelFormat.Cbf));
            Assert.Equal(Show(program), Show(Read(Write(program, ModelFormat.Cbf, warnings))));
            Assert.Empty(warnings);
        }
    }

    [Fact]
    public void CbfGetsFurtherRowsForWhatItCannotPlace()
    {
        LinearProgram program = new ProgramBuilder("p").AddVariable("t", 1).AddVariable("x", 0, 2, 3).AddConstraint("c",
            [("t", 1), ("x", 2)], 4, 5).AddCone("t", "c").Build();
        Assert.Equal(
            "min 0; x1 1 [0,inf]; x2 0 [-inf,inf]; r1 1x1 2x2 [4,inf]; r2 1x1 2x2 [-inf,5]; r3 1x2 [2,inf]; r4 1x2 [-inf,3]; r5 1x1 [-inf,inf]; r6 1x1 2x2 [-inf,inf]; Q(r5,r6)",
            Show(Read(Write(program, ModelFormat.Cbf))));
    }

    [Fact]
    public void MpsGetsAVariableForEachRowInACone()
    {
        List<string> warnings = [];
        Assert.EndsWith(
            "sr2 0 [-inf,inf]; sr3 0 [-inf,inf]; r1 1x1 [4,4]; r2 2x5 -1sr2 [0,0]; r3 1x6 -1sr3 [-0.5,-0.5]; r4 -1x2 [-inf,-2]; r5 100x4 [0,inf]; QR(x2,x3,x4); Q(sr2,sr3)",
            Show(Read(Write(Read(Samples.Cbf), ModelFormat.Mps, warnings))));
        Assert.Contains("2 variables were added", Assert.Single(warnings));

        LinearProgram limited = new ProgramBuilder("p").AddVariable("t").AddConstraint("c", [("t", 2)], upper: 5).AddCone("t", "c").Build();
        Assert.EndsWith("c 2t [-inf,5]; sc 2t -1sc [0,0]; Q(t,sc)", Show(Read(Write(limited, ModelFormat.Mps))));
    }

    [Theory]
    [InlineData(1.0 / 3, ".33333333333", false)]
    [InlineData(-0.1234567891, "-.1234567891", true)]
    [InlineData(1.23456789e-7, "12345679e-14", false)]
    [InlineData(123456789000000, "123456789e6", true)]
    [InlineData(0.99999999999999, "1", false)]
    public void FixedMpsKeepsAsManyDigitsAsFitAndWarns(double value, string text, bool exact)
    {
        List<string> warnings = [];
        byte[] file = Write(new ProgramBuilder("p").AddVariable("x", value).Build(), ModelFormat.FixedMps, warnings);
        Assert.Equal(NumberReader.Parse(text), Read(file, format: ModelFormat.FixedMps).Data.Cost[0]);
        Assert.Equal(exact ? 0 : 1, warnings.Count);
    }

    [Theory]
    [InlineData("a.MPS")]
    [InlineData("a.lp.gz")]
    [InlineData("a.cbf.gz")]
    public void TheNameChoosesFormatAndPacking(string name)
    {
        string path = Path.Combine(_folder.FullName, name);
        LinearProgram program = new ProgramBuilder("p", maximize: true).AddVariable("x1", 2).AddConstraint(
            "r1", [("x1", 3)], upper: 4).Build();
        ModelFile.Write(program, path, cancellation: TestContext.Current.CancellationToken);
        LinearProgram again = ModelFile.Read(path, FormatDetection.FromName(path), cancellation: TestContext.Current.CancellationToken);
        Assert.Equal((Show(program), "a"), (Show(again), again.Name));
        Assert.Equal(name.EndsWith(".gz", StringComparison.Ordinal), File.ReadAllBytes(path)[0] == 0x1F);
    }

    [Theory]
    [InlineData("old.lp.xz", "only with gzip")]
    [InlineData("old.mps", "cross")]
    [InlineData("old.txt", "no format")]
    public void ARefusedWriteLeavesTheOldFile(string name, string cause)
    {
        string path = Path.Combine(_folder.FullName, name);
        File.WriteAllText(path, "old");
        LinearProgram program =
            new ProgramBuilder("p").AddVariable("t").AddVariable("x").AddConstraint("c", [("x", 1)], 2, 1).AddCone("t", "x").Build();
        Assert.Contains(cause, Assert.Throws<PipmException>(
            () => ModelFile.Write(program, path, cancellation: TestContext.Current.CancellationToken)).Message);
        Assert.Equal("old", File.ReadAllText(Assert.Single(_folder.GetFiles()).FullName));
    }

    [Fact]
    public void ReplacingAFileKeepsItsLinkAndMode()
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("Links and modes are Unix's.");
            return;
        }

        string real = Path.Combine(_folder.FullName, "real"), link = Path.Combine(_folder.FullName, "link");
        File.WriteAllText(real, "old");
        File.SetUnixFileMode(real, UnixFileMode.UserRead | UnixFileMode.UserWrite);
        File.CreateSymbolicLink(link, "real");
        AtomicFile.Write(link, file => file.Write("new"u8), cancellation: TestContext.Current.CancellationToken);
        Assert.Equal(("new", UnixFileMode.UserRead | UnixFileMode.UserWrite), (File.ReadAllText(real), File.GetUnixFileMode(real)));
    }

    [GeneratedRegex(@"^[*\\] Pipm: (row|column|and) ")]
    private static partial Regex NameNote();

    /// <summary>Bit for bit, but for the far limit of an MPS range.</summary>
    internal static void AssertSameNumbers(LinearProgram program, LinearProgram again, ModelFormat format)
    {
        ProgramData expected = program.Data, actual = again.Data;
        Assert.Equal((expected.Rows, expected.Maximize), (actual.Rows, actual.Maximize));
        Assert.True(expected.Matrix.Start.SequenceEqual(actual.Matrix.Start) && expected.Matrix.Index.SequenceEqual(actual.Matrix.Index));
        Assert.True(Bits(expected).SequenceEqual(Bits(actual)));
        Assert.True(QuadraticSum.TermsOf(expected.Quadratic).SequenceEqual(QuadraticSum.TermsOf(actual.Quadratic)));
        Assert.Equal(expected.QuadraticRows.Select(row => row.Row), actual.QuadraticRows.Select(row => row.Row));
        Assert.True(expected.QuadraticRows.SelectMany(row => row.Terms).SequenceEqual(actual.QuadraticRows.SelectMany(row => row.Terms)));
        Assert.Equal(
            expected.Cones.Select(cone => (cone.Kind, cone.Members.Length)), actual.Cones.Select(cone => (cone.Kind, cone.Members.Length)));
        Assert.True(expected.Cones.SelectMany(cone => cone.Members).SequenceEqual(actual.Cones.SelectMany(cone => cone.Members)));
        for (int i = 0; i < expected.Rows; i++)
        {
            double lower = expected.RowLower[i], upper = expected.RowUpper[i];
            if ((lower, upper) == (actual.RowLower[i], actual.RowUpper[i]))
                continue;
            Assert.True(format == ModelFormat.Mps && double.IsFinite(upper - lower)
                && (lower == actual.RowLower[i] || upper == actual.RowUpper[i]));
            Assert.InRange(Math.Abs(lower - actual.RowLower[i]) + Math.Abs(upper - actual.RowUpper[i]), 0, 1e-15 * (upper - lower));
        }

        static IEnumerable<long> Bits(ProgramData data) =>
            data.Matrix.Value.Concat(data.Cost).Concat(data.ColumnLower).Concat(data.ColumnUpper).Append(data.Offset).Select(
                BitConverter.DoubleToInt64Bits);
    }

    // With awkward names the numbers are small and whole, so that fixed MPS holds them too.
    private static LinearProgram RandomProgram(Random random, bool awkwardNames, bool cones, bool rowsInCones)
    {
        var builder = new ProgramBuilder("a\nENDATA", maximize: random.Next(2) == 0);
        string[] columns = Names("x", random.Next(8)), rows = Names("c", random.Next(6));
        foreach (string column in columns)
            builder.AddVariable(column, Number(), Limit(-1), Limit(1));
        foreach (string row in rows)
        {
            double first = Limit(-1), second = Limit(1);
            builder.AddConstraint(row, columns.Select(column => (column, Number())), Math.Min(first, second), Math.Max(first, second));
        }

        string[] members = rowsInCones ? [.. columns, .. rows] : columns;
        for (int left = cones && members.Length > 0 ? random.Next(3) : 0; left > 0; left--)
            _ = random.Next(2) == 0 ? builder.AddCone(random.GetItems(members, 2)) : builder.AddRotatedCone(random.GetItems(members, 4));
        LinearProgram program = builder.Build();
        ProgramDraft draft = ProgramDraft.From(program.Data);
        draft.Offset = Number();
        if (!rowsInCones && columns.Length > 0 && random.Next(2) == 0)
            AddQuadraticTerms();
        return program.WithData(draft.ToData());

        // Sums of squares, with the sign that keeps the program convex.
        void AddQuadraticTerms()
        {
            AddSquare(draft.Quadratic, draft.Maximize ? -1 : 1);
            for (int i = 0; i < rows.Length; i++)
            {
                if (double.IsFinite(draft.RowLower[i]) != double.IsFinite(draft.RowUpper[i]))
                    AddSquare(draft.QuadraticOf(i), double.IsFinite(draft.RowLower[i]) ? -1 : 1);
            }
        }

        void AddSquare(QuadraticSum sum, int sign)
        {
            int first = random.Next(columns.Length), second = random.Next(columns.Length);
            double size = sign * Math.Abs(Number());
            sum.Add(first, first, size);
            sum.Add(second, second, 2 * size);
            sum.Add(first, second, -size);
        }

        string[] Names(string stem, int count) =>
            awkwardNames ? [.. random.GetItems(AwkwardNames, count).Distinct()] : [.. Enumerable.Range(0, count).Select(k => stem + k)];

        double Number() => random.Next(3) == 0 ? 0 : awkwardNames
            || random.Next(2) == 0 ? random.Next(-2, 3) : (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-30, 19));

        double Limit(int side) => random.Next(3) == 0 ? side * double.PositiveInfinity : Number();
    }
}
