namespace Pipm.Formats;

/// <summary>What the first bytes and the name of a file say about how it is packed.</summary>
internal static class Packing
{
    /// <summary>Enough for every signature; tar's lies furthest in.</summary>
    public const int HeadBytes = 512;

    public const string Readable = "Pipm reads a model as plain text, or packed once by gzip, bzip2, xz or zip";

    private const int TarSignatureAt = 257;

    public static readonly string[] Endings = [".gz", ".bz2", ".xz", ".zip"];

    /// <summary>The packing that Pipm can undo, or null.</summary>
    public static string? Of(ReadOnlySpan<byte> head) => head switch
    {
        [0x1F, 0x8B, ..] => "gzip",
        [(byte)'B', (byte)'Z', (byte)'h', >= (byte)'1' and <= (byte)'9', ..] => "bzip2",
        [0xFD, (byte)'7', (byte)'z', (byte)'X', (byte)'Z', 0, ..] => "xz",
        [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..] or [(byte)'P', (byte)'K', 7, 8, ..] => "zip",
        _ => null,
    };

    /// <summary>What the data is, if it is a known kind that is not text.</summary>
    public static string? Describe(ReadOnlySpan<byte> head) => head switch
    {
        _ when Of(head) is string packing => $"{packing} data",
        [(byte)'7', (byte)'z', 0xBC, 0xAF, ..] => "a 7z archive",
        [(byte)'R', (byte)'a', (byte)'r', (byte)'!', 0x1A, ..] => "a RAR archive",
        [0x28, 0xB5, 0x2F, 0xFD, ..] => "Zstandard (zstd) data",
        [0x04, 0x22, 0x4D, 0x18, ..] => "LZ4 data",
        [(byte)'L', (byte)'Z', (byte)'I', (byte)'P', <= 1, ..] => "lzip data",
        [0x5D, 0, 0, ..] => "LZMA data",
        [0x1F, 0x9D, ..] => "Unix compress (.Z) data",
        [(byte)'M', (byte)'S', (byte)'C', (byte)'F', 0, ..] => "a cabinet (.cab) archive",
        [0xD0, 0xCF, 0x11, 0xE0, ..] => "an Excel or Word document",
        _ when head.StartsWith("%PDF-"u8) => "a PDF document",
        _ when head.StartsWith("MATLAB "u8) => "a MATLAB data file",
        _ when head.Length > TarSignatureAt && head[TarSignatureAt..].StartsWith("ustar"u8) && head.Contains((byte)0) => "a tar archive",
        _ => null,
    };

    /// <summary>The ending of a packed file's name, in small letters; empty if it has none.</summary>
    public static string EndingOf(string path) =>
        Array.Find(Endings, ending => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase)) ?? "";
}
