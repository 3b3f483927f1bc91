using System.Formats.Tar;
using System.Text;
using Pipm.Formats;
using static Pipm.Tests.Formats.ModelText;

namespace Pipm.Tests.Formats;

public class ArchiveTests
{
    // The library does not write xz. These streams hold "min" with a dictionary of 64 MiB; 2²⁰ lines of "+ x"; "+ y" and "end"
    // under SHA-256; and a whole model whose header asks for a dictionary of 1 GiB.
    private const string XzHead =
        "/Td6WFoAAATm1rRGAgAhARwAAAAQz1jMAQADbWluCgDMphEWDsMK7QABHARvLJzBH7bzfQEAAAAABFla";

    private const string XzTerms =
        "/Td6WFoAAATm1rRGAgAhAQwAAACPmEGc//8UAXFdABWIC4Dr9A88XBBteah/ZON4lSgGmr035fPV8BWreSg2ui9nHLdMThgKiTEx/OFsY19EwVPhTHlSRo7n"
        + "YduTPzpsy3c7SypIpZXtaRpqVGDy0QO0Rgq7syp18tJgZixL/1omrHIMFpKnvjmPJOFwnqcjX+woy4XRlZiKfiqR8id19xnABphNmP3Yr9WQD8QlU/j1kTYx"
        + "BaWw7m/BcE1HDNGREaqtYB26zrEnGFxZhulmUli+6XasWeTlWwUI+cfarfz7Uit0zR5bIEL53VM9+ClkCTuAyyps37U78MS9Ll+qDz5LZkKQEw7/EJP4cXhZ"
        + "+AvN/5UoRg+p/Hze+5owLlbAj4Xzg4HAZcQlU/j1kTYxBaWw7m/BcE1HDNGREaqtYB26zrEnGFxZhulmUli+6XasWeTlWwUI+cfarfz7Uit0zR5bIEL53VM9"
        + "+ClkCTuAyyps37U78MS9Ll+qDz5LZkKQEw7/EJP4cXhZ+AvNfcmV5Z//EAErAOxzU6f9vq58MRqft40xbnCepyNf7CjLhdGVmIp+KpHyJ3X3GcAGmE2Y/div"
        + "1ZAPxCVT+PWRNjEFpbDub8FwTUcM0ZERqq1gHbrOsScYXFmG6WZSWL7pdqxZ5OVbBQj5x9qt/PtSK3TNHlsgQvndUz34KWQJO4DLKmzftTvwxL0uX6oPPktm"
        + "QpATDv8Qk/hxeFn4C83/lShGD6n8fN77mjAuVsCPhfODgcBlxCVT+PWRNjEFpbDub8FwTUcM0ZERqq1gHbrOsScYXFmG6WZSWL7pdqxZ5OVbBQj5x9qt/PtS"
        + "K3TNHlsgQvndUz34KWQJO4DLKmzftTvwxL0uX6oPPktmQpATDv8Qk/hxeFn4C83/lShGD6n8fN77mjAuVsCPhfODgcBlxCVRDz+ygAHZAAUAQcjkFQAAAAAA"
        + "zKnrMp9a+2YAAckFgICAAg1As+SxxGf7AgAAAAAEWVo=";

    private const string XzEnd =
        "/Td6WFoAAArh+wyhAgAhARYAAAB0L+WjAQAHKyB5CmVuZAoAfNp/xjH0NpKZAkGQb876vFmdJDqHsH+iFmAkOctPvtkAATgI4oHCORibS5oBAAAAAApZWg==";

    private const string XzGreedy =
        "/Td6WFoAAATm1rRGAgAhASQAAABeH8f5AQAKbWluCiB4CmVuZAoAAAjjkTt6ruIZAAEjC8Ib/QkftvN9AQAAAAAEWVo=";

    // The same 2²⁰ lines, which the library takes minutes to pack.
    private const string Bzip2Terms =
        "QlpoOTFBWSZTWf2k/xQDbuNQgAAQQAgAQCAAUGaaCaqPTFQhE1KEInyoQiYqEInGKCskymshobv+IG3cahAAAggBAAgEAAoM00E1UemKhCJioQibFQhE8VCE"
        + "TjFBWSZTWbkNO+sFJlTQgAAQQAgAQCAAUGaaCaqbUxUIRMVCETioQidioQifMUFZJlNZtF5kEgG3cdCAABBACABAIABQZpoJqk9TFQhE7FQhE4qEImKhCJ8x"
        + "QVkmU1k3EINXA2asUIAAEEAIAEAgAFBmmgUqPTUVCEaioQj9FQhGoqEI4XckU4UJAJuaobA=";

    private static readonly byte[] Model = Encoding.UTF8.GetBytes(Samples.Cbf);

    public static TheoryData<string> Packings => ["bzip2", "xz", "zip"];

    [Theory]
    [MemberData(nameof(Packings))]
    public void ExtremePackingIsReadBelowTheLimit(string packing) =>
        Assert.Equal([1 << 20, 1], Read(Repetitive(packing, pieces: 1)).Data.Cost);

    [Theory]
    [MemberData(nameof(Packings))]
    public void ExtremePackingIsRefusedPastTheLimitWithLittleMemory(string packing)
    {
        byte[] file = Repetitive(packing, pieces: 17);
        long before = GC.GetAllocatedBytesForCurrentThread();
        var refusal = Assert.Throws<ModelFormatException>(() => Read(file));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 128 << 20);
        Assert.Equal("TooLarge", refusal.ErrorId);
        Assert.Contains("unpacks", refusal.Message);
    }

    [Fact]
    public void AFloodOfEmptyStreamsIsRefused()
    {
        byte[] file = [.. Enumerable.Repeat(Bzip2([]), 1000).SelectMany(stream => stream)];
        Assert.Contains("streams with little text", Assert.Throws<ModelFormatException>(() => Read(file)).Message);
    }

    [Fact]
    public void AHugeXzDictionaryIsRefusedInAnyStream()
    {
        byte[] greedy = Convert.FromBase64String(XzGreedy);
        foreach (byte[] file in new[] { greedy, [.. Convert.FromBase64String(XzHead), .. greedy] })
        {
            var refusal = Assert.Throws<ModelFormatException>(() => Read(file));
            Assert.Equal("TooLarge", refusal.ErrorId);
            Assert.Contains("dictionary", refusal.Message);
        }
    }

    [Theory]
    [MemberData(nameof(Packings))]
    public void AnArchiveCutShortIsRefusedAsThat(string packing)
    {
        const int LongestSignature = 6;
        byte[] file = File.ReadAllBytes(
            CasePath(packing switch { "bzip2" => "packed.mps.bz2", "xz" => "packed.mps.xz", _ => "packed.lp.zip" }));
        for (int length = LongestSignature; length < file.Length; length++)
            Assert.Contains(
                $"the {packing} data is damaged or cut short", Assert.Throws<ModelFormatException>(() => Read(file[..length])).Message);
    }

    [Fact]
    public void DamageIsNamedEvenWhenTheTextFailsFirst()
    {
        byte[] file = Zip(("a.lp", Encoding.UTF8.GetBytes("min\n x x\n" + new string('\n', 100_000))));
        const int CrcInDirectory = 16;
        file[file.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + CrcInDirectory] ^= 1;
        Assert.Contains("zip data is damaged", Assert.Throws<ModelFormatException>(() => Read(file)).Message);
    }

    [Fact]
    public void AZipMayHoldFoldersAndTheFindersEntries() =>
        Assert.Equal(Show(Read(Model)), Show(Read(Zip(("d/", []), ("d/a.txt", Model), ("__MACOSX/d/._a.txt", [0, 5])))));

    [Fact]
    public void OtherArchivesAreRefusedByName()
    {
        using var tar = new MemoryStream();
        using (var writer = new TarWriter(tar, leaveOpen: true))
            writer.WriteEntry(new PaxTarEntry(TarEntryType.RegularFile, "a.cbf") { DataStream = new MemoryStream(Model) });
        (byte[] File, string Cause)[] cases =
        [
            (tar.ToArray(), "the file is a tar archive"),
            (Gzip(tar.ToArray()), "the gzip data holds a tar archive"),
            (Zip(("a.gz", Gzip(Model))), "the zip data holds gzip data"),
            (Zip(("a.lp", Model), ("b.lp", Model)), "holds 2 files ('a.lp', 'b.lp')"),
            (Zip(), "holds no file"),
            (Zip(("[Content_Types].xml", Model), ("xl/workbook.xml", Model)), "Excel workbook"),
            ([(byte)'7', (byte)'z', 0xBC, 0xAF, 0x27, 0x1C], "7z"),
            ([.. "Rar!"u8, 0x1A, 7, 0], "RAR"),
            ([0x28, 0xB5, 0x2F, 0xFD, 0], "zstd"),
            ([.. "min\n"u8, .. Encoding.Unicode.GetBytes("x\nend")], "UTF-16 was appended"),
        ];
        Assert.All(cases, item => Assert.Contains(item.Cause, Assert.Throws<ModelFormatException>(() => Read(item.File)).Message));
    }

    [Theory]
    [InlineData("a.mps.bz2")]
    [InlineData("a.QPS.XZ")]
    [InlineData("a.mps.zip")]
    public void TheNameLosesThePackingsEnding(string path) =>
        Assert.Equal(("a", ModelFormat.Mps), (FormatDetection.ProgramName(path), FormatDetection.FromName(path)));

    // A piece is 4 MiB of text. For bzip2 and xz each is a stream of its own.
    private static byte[] Repetitive(string packing, int pieces)
    {
        byte[] head = "min\n"u8.ToArray(), end = "+ y\nend"u8.ToArray();
        byte[] terms = Encoding.ASCII.GetBytes(string.Concat(Enumerable.Repeat("+ x\n", 1 << 20)));
        return packing switch
        {
            "bzip2" => Join(Bzip2(head), Convert.FromBase64String(Bzip2Terms), Bzip2(end)),
            "xz" => Join(
            [.. Convert.FromBase64String(XzHead), 0, 0, 0, 0], Convert.FromBase64String(XzTerms), Convert.FromBase64String(XzEnd)),
            _ => Zip(("a.lp", Join(head, terms, end))),
        };

        byte[] Join(byte[] first, byte[] repeated, byte[] last)
        {
            using var joined = new MemoryStream();
            foreach (byte[] part in Enumerable.Repeat(repeated, pieces).Prepend(first).Append(last))
                joined.Write(part);
            return joined.ToArray();
        }
    }
}
