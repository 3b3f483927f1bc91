using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Pipm.Formats;
using static Pipm.Tests.Formats.ModelText;

namespace Pipm.Tests.Formats;

public partial class TextSourceTests
{
    [Theory]
    [MemberData(nameof(Samples.Names), MemberType = typeof(Samples))]
    public void EveryEncodingAndLineEndingGivesTheSameProgram(string sample)
    {
        string clean = Samples.Named(sample), expected = Show(Read(clean));
        Encoding[] encodings =
            [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, CodePagesEncodingProvider.Instance.GetEncoding(1252)!];
        string[] texts =
        [
            clean, clean.Replace("\n", "\r\n"), clean.Replace('\n', '\r'), clean.Replace("\n", " \t\n\n"), clean.TrimEnd(), clean + "\x1A",
            clean.Replace(' ', '\u00A0'), clean.ToLowerInvariant(), sample == nameof(Samples.FixedMps) ? clean : clean.Replace(' ', '\t'),
            DecimalPoint().Replace(clean, ","),
        ];
        foreach (string text in texts)
        {
            foreach (Encoding encoding in encodings)
            {
                byte[] bytes = encoding.GetBytes(text), marked = [.. encoding.GetPreamble(), .. bytes];
                Assert.All([bytes, marked, Gzip(marked)], file => Assert.Equal(expected, Show(Read(file))));
            }
        }
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("fr-FR")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    public void CultureChangesNothing(string culture)
    {
        string[] samples = [Samples.FreeMps, Samples.FixedMps, Samples.Lp, Samples.Cbf];
        string[] Outcomes() => [.. samples.Select(sample => Read(sample.ToLowerInvariant())).SelectMany(program => new[]
        {
            Show(program),
            Encoding.UTF8.GetString(
                [.. Write(program, ModelFormat.Mps), .. Write(program, ModelFormat.FixedMps), .. Write(program, ModelFormat.Cbf)]),
            program.Cones > 0 ? "" : Encoding.UTF8.GetString(Write(program, ModelFormat.Lp)),
        })];

        CultureInfo before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            string[] expected = Outcomes();
            CultureInfo.CurrentCulture = new CultureInfo(culture);
            Assert.Equal(expected, Outcomes());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void AGivenEncodingIsUsedAndChecked()
    {
        Encoding cyrillic = CodePagesEncodingProvider.Instance.GetEncoding(1251)!;
        byte[] file = cyrillic.GetBytes("min\n хлеб\nend");
        Assert.Equal(["хлеб"], Read(file, encoding: cyrillic).ColumnNames);
        Assert.Contains("encoding", Assert.Throws<ModelFormatException>(() => Read(file, encoding: Encoding.UTF8)).Message);
    }

    [Fact]
    public void LinesAreCountedAcrossBuffers()
    {
        string padding = string.Concat(Enumerable.Repeat("\\ éé\r\n", 50_000));
        foreach (Encoding encoding in new[] { Encoding.UTF8, Encoding.Unicode })
            Assert.Equal(50_003, Assert.Throws<ModelFormatException>(() => Read(encoding.GetBytes($"min\r\n{padding}x\r\ny\r\nend"))).Line);
    }

    [Theory]
    [InlineData("1.", 1.0)]
    [InlineData(".5", 0.5)]
    [InlineData("+1e3", 1e3)]
    [InlineData("1D3", 1e3)]
    [InlineData("-2.5d-1", -0.25)]
    [InlineData("\u22123", -3.0)]
    [InlineData("0,125", 0.125)]
    [InlineData("1,5", 1.5)]
    [InlineData("-Inf", double.NegativeInfinity)]
    [InlineData("1,000", null)]
    [InlineData("1,234.5", null)]
    [InlineData("NaN", null)]
    [InlineData("1e", null)]
    [InlineData("--1", null)]
    [InlineData("\u2212-1", null)]
    [InlineData("0x10", null)]
    [InlineData(".", null)]
    public void NumbersAreRead(string text, double? expected) => Assert.Equal(expected, NumberReader.Parse(text));

    [Fact]
    public void NumbersAreCorrectlyRounded()
    {
        var random = new Random(3);
        for (int k = 0; k < 20_000; k++)
        {
            string digits = string.Concat(Enumerable.Range(0, random.Next(1, 20)).Select(_ => (char)random.Next('0', '9' + 1)));
            string text = digits.Insert(random.Next(digits.Length + 1), ".");
            Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), NumberReader.Parse(text));
        }
    }

    [Fact]
    public void OtherNumbersSettleADoubtfulComma()
    {
        Assert.Equal([1.25, 0.5], Read("min\n 1,250 x + 0,5 y\nend").Data.Cost);
        Assert.Contains("comma in '1,250'", Refusal("min\n 1,250 x + 5 y\nend").Message);
        Assert.Contains("comma in '1,250'", Refusal("min\n 1,250 x + 0,5 y + 0.5 z\nend").Message);
        Assert.Contains("point in '1.250'", Refusal("min\n 1.250 x + 0,5 y\nend").Message);
    }

    [Theory]
    [MemberData(nameof(Samples.Names), MemberType = typeof(Samples))]
    public void AFileCutShortIsRefused(string sample)
    {
        byte[] text = Encoding.UTF8.GetBytes(Samples.Named(sample).TrimEnd()), packed = Gzip(text);
        for (int length = 0; length < packed.Length; length++)
            Assert.Throws<ModelFormatException>(() => Read(packed[..length]));

        // CBF has no last word, so only a cut inside a section shows.
        int first = sample == nameof(Samples.Cbf) ? text.AsSpan().LastIndexOf("BCOORD"u8) + 1 : 0;
        for (int length = first; length < text.Length; length++)
            Assert.Throws<ModelFormatException>(() => Read(text[..length]));
    }

    [Fact]
    public void GzipMayHaveSeveralMembers()
    {
        byte[] text = Encoding.UTF8.GetBytes(Samples.Cbf);
        Assert.Equal(Show(Read(text)), Show(Read([.. Gzip(text[..50]), .. Gzip(text[50..])])));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(10_000)]
    public void GzipMayBePaddedWithZerosButNotMendedByThem(int count)
    {
        byte[] text = Encoding.UTF8.GetBytes(Samples.Cbf), zeros = new byte[count], packed = Gzip(text);
        Assert.Equal(Show(Read(text)), Show(Read([.. packed, .. zeros])));
        Assert.Equal(Show(Read(text)), Show(Read([.. Gzip(text[..50]), .. Gzip(text[50..]), .. zeros])));
        for (int length = 1; length < packed.Length - sizeof(uint); length++)
            Assert.Throws<ModelFormatException>(() => Read([.. packed[..length], .. zeros]));
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("* only this\n\n", "empty")]
    [InlineData("<html>", "not recognised")]
    [InlineData("\u0001\u0002", "not text")]
    public void WhatIsNoModelIsRefused(string text, string cause) => Assert.Contains(cause, Refusal(text).Message);

    [Fact]
    public void AFileThatPacksTooWellIsRefusedOnlyPastTheLimitAndWithLittleMemory()
    {
        byte[] head = Gzip("min\n"u8.ToArray()), terms = Encoding.ASCII.GetBytes(string.Concat(Enumerable.Repeat("+ x\n", 1 << 14))),
            end = Gzip("end"u8.ToArray());
        Assert.Equal([100 << 14], Read([.. head, .. Gzip(terms, times: 100), .. end]).Data.Cost);

        byte[] tooLarge = [.. head, .. Gzip(terms, times: 1100), .. end];
        long before = GC.GetAllocatedBytesForCurrentThread();
        var refusal = Assert.Throws<ModelFormatException>(() => Read(tooLarge));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 32 << 20);
        Assert.Equal("TooLarge", refusal.ErrorId);
        Assert.Contains("unpacks", refusal.Message);
    }

    [Fact]
    public void AVeryLongLineIsRefused() => Assert.Contains("limit of 32 MiB", Refusal("min\n" + new string(' ', 33 << 20)).Message);

    [Fact]
    public void AVeryLongNameIsRefused() => Assert.Equal("TooLarge", Refusal($"min\n {new string('x', 5000)}\nend").ErrorId);

    [Fact]
    public void ReadingCanBeCancelled() => Assert.Throws<OperationCanceledException>(() =>
        new ModelReader(new ReadOptions()) { Cancellation = new CancellationToken(canceled: true) }.Read(
            new MemoryStream(Encoding.UTF8.GetBytes(Samples.Lp)), "model"));

    [GeneratedRegex(@"\.(?=\d)")]
    private static partial Regex DecimalPoint();
}
