using System.Formats.Tar;
using System.Text;
using Pipm.Formats;
using static Pipm.Tests.Formats.ModelText;

namespace Pipm.Tests.Formats;

public class ArchiveTests
{
    // The library does not write xz. These streams hold "min" with a dictionary of 64 MiB; 65,536 lines of "+ x"; "+ y" and "end"
    // under SHA-256; and a whole model whose header asks for a dictionary of 1 GiB.
    private const string XzHead =
        "/Td6WFoAAATm1rRGAgAhARwAAAAQz1jMAQADbWluCgDMphEWDsMK7QABHARvLJzBH7bzfQEAAAAABFla";

    private const string XzTerms =
        "/Td6WFoAAATm1rRGAgAhARYAAAB0L+Wj4///AG9dABWIC4Dr9A88XBBteah/ZON4lSgGmr035fPV8BWreSg2ui9nHLdMThgKiTEx/OFsY19EwVPhTHlSRo7n"
        + "YduTPzpsy3c7SypIpZXtaRpqVGDy0QO0Rgq7syp18tJgZixL/1omrHIMFpKnvjlia8PYAAAA5HHthxm69QkAAYsBgIAQAJym7MyxxGf7AgAAAAAEWVo=";

    private const string XzEnd =
        "/Td6WFoAAArh+wyhAgAhARYAAAB0L+WjAQAHKyB5CmVuZAoAfNp/xjH0NpKZAkGQb876vFmdJDqHsH+iFmAkOctPvtkAATgI4oHCORibS5oBAAAAAApZWg==";

    private const string XzGreedy =
        "/Td6WFoAAATm1rRGAgAhASQAAABeH8f5AQAKbWluCiB4CmVuZAoAAAjjkTt6ruIZAAEjC8Ib/QkftvN9AQAAAAAEWVo=";

    private static readonly byte[] Model = Encoding.UTF8.GetBytes(Samples.Cbf);

    public static TheoryData<string> Packings => ["bzip2", "xz", "zip"];

    [Theory]
    [MemberData(nameof(Packings))]
    public void ExtremePackingIsReadBelowTheLimit(string packing) => Assert.Equal([8 << 16, 1], Read(Repetitive(packing, pieces: 8)).Data.Cost);

    [Theory]
    [MemberData(nameof(Packings))]
    public void ExtremePackingIsRefusedPastTheLimitWithLittleMemory(string packing)
    {
        byte[] file = Repetitive(packing, pieces: 280);
        long before = GC.GetAllocatedBytesForCurrentThread();
        var refusal = Assert.Throws<ModelFormatException>(() => Read(file));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 64 << 20);
        Assert.Equal("TooLarge", refusal.ErrorId);
        Assert.Contains("unpacks", refusal.Message);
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
        byte[] file = packing switch { "bzip2" => Bzip2(Model), "zip" => Zip(("a", Model)), _ => File.ReadAllBytes(CasePath("packed.mps.xz")) };
        for (int length = LongestSignature; length < file.Length; length++)
            Assert.Contains($"the {packing} data is damaged or cut short", Assert.Throws<ModelFormatException>(() => Read(file[..length])).Message);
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

    // A piece is 256 KiB of text. For bzip2 and xz each is a stream of its own.
    private static byte[] Repetitive(string packing, int pieces)
    {
        byte[] head = "min\n"u8.ToArray(), terms = Encoding.ASCII.GetBytes(string.Concat(Enumerable.Repeat("+ x\n", 1 << 16))), end = "+ y\nend"u8.ToArray();
        return packing switch
        {
            "bzip2" => Join(Bzip2(head), Bzip2(terms), Bzip2(end)),
            "xz" => Join([.. Convert.FromBase64String(XzHead), 0, 0, 0, 0], Convert.FromBase64String(XzTerms), Convert.FromBase64String(XzEnd)),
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
