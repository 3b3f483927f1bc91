using System.Diagnostics;
using System.Globalization;
using System.Text;
using Pipm.Formats;

namespace Pipm.Tests.Formats;

/// <summary>Feeds each reader damaged models. PIPM_FUZZ_SECONDS makes the short seeded run a long one.</summary>
public class ReaderFuzzTests
{
    private const int ShortRunCases = 3000;

    // A reader that takes this long over a few kilobytes has hung.
    private static readonly TimeSpan Hang = TimeSpan.FromMinutes(1);

    // The million variables that a header may declare come to about a third of this.
    private const long RunawayBytes = 512 << 20;

    private static readonly string[] Pieces =
    [
        "\n", " ", "\t", "\r", "\0", "$", "*", "#", "\\", ":", "::", ",", ".", "+", "-", "[", "]", "(", "^", "->", "<=", ">=", "=", "é",
            "\u00A0", "\u2212", "≤", "\uFEFF",
        "0", "1", "-1", "1,000", "1e308", "1e999", "-1e30", "1e30", "2e1", "e1", "inf", "-inf", "NaN", "99999", "399999999", "2000000000",
            "99999999999999999999",
        "NAME", "ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "OBJSENSE", "OBJNAME", "CSECTION", "RQUAD", "ENDATA", "'MARKER'", "SOS", "N",
            "E", "BV", "FX", "UP", "PL",
        "st", "min", "free", "end", "general", "semi", "\\ Pipm: ", "VAR", "CON", "INT", "ACOORD", "BCOORD", "Q", "QR", "F", "L=", "EXP",
        "QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX", "^2", "/", "/ 2", "] / 2", "'", "''", "['", "']", ")", ";", "/*", "//",
        "F-16", "5e-324", "S1", "S2::", "IF", "SC", "INDICATORS", "'SOSORG'", "Weight=", "multi-objectives", "\"", "\\u00",
    ];

    [Fact]
    public void Mps() => Fuzz(ModelFormat.Mps, Samples.FreeMps, Samples.FixedMps, Samples.QuadraticMps, Samples.DiscreteMps);

    [Fact]
    public void Lp() => Fuzz(ModelFormat.Lp, Samples.Lp, Samples.QuadraticLp, Samples.DiscreteLp, Samples.GurobiLp);

    [Fact]
    public void Cbf() => Fuzz(ModelFormat.Cbf, Samples.Cbf);

    /// <summary>A damaged archive is refused, or else the damage missed the text.</summary>
    [Fact]
    public void Archives()
    {
        byte[] xz = File.ReadAllBytes(ModelText.CasePath("packed.mps.xz"));
        LinearProgram program = ModelText.Read(xz);
        byte[] text = ModelText.Write(program, ModelFormat.Mps);
        byte[][] archives = [xz, ModelText.Bzip2(text), ModelText.Zip(("a.mps", text)), ModelText.Gzip(text)];
        Repeat(nameof(Archives), ShortRunCases / 5, random =>
        {
            byte[] file = [.. archives[random.Next(archives.Length)]];
            if (random.Next(2) == 0)
                file[random.Next(file.Length)] ^= (byte)(1 << random.Next(8));
            else
                file = Mutate(file, random);
            return Survives(file, () => TryRead(() => ModelText.Read(file)) is { } read && Same(program, read));
        });

        static bool Same(LinearProgram expected, LinearProgram actual)
        {
            Assert.Equal(ModelText.Show(expected), ModelText.Show(actual));
            return true;
        }
    }

    [Fact]
    public void Prompt()
    {
        string[] samples =
            ["3 F-16 + x^2 + 2 x*y + [ 4 y^2 ] / 2",
                "ramp-up[New York]: ship['a,b','it''s'] + Winston-Salem - X + x^2 <= 4", "1 <= x <= 5"];
        Repeat(nameof(Prompt), ShortRunCases, random =>
        {
            string[] texts = [.. samples];
            for (int left = random.Next(1, 5); left > 0; left--)
            {
                int k = random.Next(texts.Length);
                texts[k] = Encoding.UTF8.GetString(Mutate(Encoding.UTF8.GetBytes(texts[k]), random));
            }

            return Survives(Encoding.UTF8.GetBytes(string.Join('\f', texts)), () =>
            {
                var text = new LpText();
                try
                {
                    text.ReadObjective(texts[0], maximize: false);
                    text.ReadConstraints([texts[1]], "-SubjectTo");
                    text.ReadBounds([texts[2]]);
                    ModelText.AssertSound(text.ToProgram("typed", [], warning => Assert.NotEmpty(warning)));
                    return true;
                }
                catch (ModelFormatException)
                {
                    return false;
                }
            });
        });
    }

    /// <param name="title">What the report calls the run.</param>
    /// <param name="attempt">Makes and tries one input, and says whether it was read.</param>
    private static void Repeat(string title, int leastCases, Func<Random, bool> attempt)
    {
        int cases = 0, accepted = 0;
        double seconds = double.Parse(Environment.GetEnvironmentVariable("PIPM_FUZZ_SECONDS") ?? "0", CultureInfo.InvariantCulture);
        var random = new Random(1);
        for (var clock = Stopwatch.StartNew(); cases < leastCases || clock.Elapsed.TotalSeconds < seconds; cases++)
            accepted += attempt(random) ? 1 : 0;
        TestContext.Current.SendDiagnosticMessage($"{title}: {cases} inputs, {accepted} read, the rest refused");
        Assert.InRange(accepted, 1, cases - 1);
    }

    private static void Fuzz(ModelFormat format, params string[] samples)
    {
        List<byte[]> corpus =
            [.. samples.Select(Encoding.UTF8.GetBytes), .. samples.Select(sample => Rewritten(sample))];
        int seeds = corpus.Count;
        Repeat(format.ToString(), ShortRunCases, random =>
        {
            byte[] text = corpus[random.Next(random.Next(2) == 0 ? seeds : corpus.Count)];
            for (int left = random.Next(1, 4); left > 0; left--)
                text = Mutate(text, random);
            byte[] file = random.Next(20) switch
            {
                0 => Mutate(ModelText.Gzip(text), random),
                1 => Mutate([0xFF, 0xFE, .. Encoding.Unicode.GetBytes(Encoding.UTF8.GetString(text))], random),
                _ => text,
            };
            ModelFormat readAs = random.Next(4) == 0 ? ModelFormat.Auto : format;
            if (!Survives(file, () => ReadAndCheck(file, readAs, format)))
                return false;

            // Mutants that still read breed on, which reaches states far from the samples.
            if (corpus.Count < 500)
                corpus.Add(text);
            else if (text.Length < 4000)
                corpus[random.Next(seeds, corpus.Count)] = text;
            return true;
        });

        byte[] Rewritten(string sample) => ModelText.Write(ModelText.ReadWhole(sample), format);
    }

    private static bool Survives(byte[] file, Func<bool> read)
    {
        Task<bool> attempt = Task.Run(read);
        bool ended = Task.WaitAny([attempt], Hang) == 0;
        if (!ended || attempt.IsFaulted)
            Assert.Fail($"{(ended ? attempt.Exception : "A hang")}\nThe file in base 64: {Convert.ToBase64String(file)}");
        return attempt.Result;
    }

    private static LinearProgram? TryRead(Func<LinearProgram> read)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        LinearProgram? program = null;
        try
        {
            program = read();
        }
        catch (ModelFormatException refusal)
        {
            Assert.StartsWith($"model, line {refusal.Line}", refusal.Message);
        }
        catch (PipmException refusal) when (refusal.ErrorId == "NotConvex")
        {
            Assert.StartsWith("model: ", refusal.Message);
        }

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, RunawayBytes);
        return program;
    }

    private static bool ReadAndCheck(byte[] file, ModelFormat readAs, ModelFormat writeAs)
    {
        if (TryRead(() => ModelText.Read(file, format: readAs, integer: true)) is not { } program)
            return false;

        ModelText.AssertSound(program);
        LinearProgram again = ModelText.Read(ModelText.Write(program, writeAs), integer: true);
        Assert.Equal(
            (program.Rows, program.Columns, program.Nonzeros, program.Cones), (again.Rows, again.Columns, again.Nonzeros, again.Cones));
        Assert.Equal((program.QuadraticNonzeros, program.Integers), (again.QuadraticNonzeros, again.Integers));
        return true;
    }

    private static byte[] Mutate(byte[] text, Random random)
    {
        int at = random.Next(text.Length + 1);
        byte[] piece = Encoding.UTF8.GetBytes(Pieces[random.Next(Pieces.Length)]);
        Range line = Around(text, at, "\n"u8), word = Around(text, at, " \n"u8);
        int other = random.Next(text.Length + 1);
        return random.Next(10) switch
        {
            0 => text[..at],
            1 => [.. text[..at], (byte)random.Next(256), .. text[Math.Min(at + 1, text.Length)..]],
            2 => [.. text[..at], .. text[Math.Min(at + random.Next(1, 9), text.Length)..]],
            3 => [.. text[..at], .. piece, .. text[at..]],
            4 => [.. text[..line.Start], .. text[line.End..]],
            5 => [.. text[..line.Start], .. text[Around(text, other, "\n"u8)], (byte)'\n', .. text[line.Start..]],
            6 => [.. text[..line.Start], .. piece, (byte)'\n', .. text[line.Start..]],
            7 => [.. text[..word.Start], .. text[Around(text, other, " \n"u8)], .. text[word.End..]],
            _ => [.. text[..word.Start], .. piece, .. text[word.End..]],
        };
    }

    private static Range Around(byte[] text, int at, ReadOnlySpan<byte> separators)
    {
        int after = text.AsSpan(at).IndexOfAny(separators);
        return (text.AsSpan(0, at).LastIndexOfAny(separators) + 1)..(after < 0 ? text.Length : at + after);
    }
}
