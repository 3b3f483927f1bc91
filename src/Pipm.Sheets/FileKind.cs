using System.Text;

namespace Pipm.Sheets;

/// <summary>Tells a workbook from text by its content, and names what is neither.</summary>
internal static class FileKind
{
    private const string SaveAs = "Save it as an Excel workbook (.xlsx) or as CSV";

    // What tells markup from text stands in a file's first line.
    private const int HeadBytes = 256;

    public static bool IsWorkbook(ReadOnlySpan<byte> content, string source) => content switch
    {
        [(byte)'P', (byte)'K', 3, 4, ..] => true,
        [0xD0, 0xCF, 0x11, 0xE0, ..] when content.IndexOf(Encoding.Unicode.GetBytes("EncryptedPackage")) >= 0 =>
            throw Unsupported(source, "encrypted", "Save a copy without a password"),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => throw Unsupported(source, "a workbook of the old xls kind, or another old Office file"),
        [0x1F, 0x8B, ..] or [0xFD, (byte)'7', (byte)'z', ..] or [(byte)'7', (byte)'z', 0xBC, ..] =>
            throw Unsupported(source, "packed", "Unpack it first"),
        _ when content.StartsWith("%PDF-"u8) => throw Unsupported(source, "a PDF document", "Export its table as a workbook or as CSV"),
        _ => StartOf(content) switch
        {
            string start when start.StartsWith("<?xml", StringComparison.Ordinal) || start.StartsWith("<html", StringComparison.Ordinal)
                || start.StartsWith("<!doctype", StringComparison.Ordinal) || start.StartsWith("<table", StringComparison.Ordinal) =>
                throw Unsupported(source, "XML or a web page"),
            ['[', '{', ..] or ['{', '"', ..] => throw Unsupported(source, "JSON", "Read it with Get-Content -Raw and ConvertFrom-Json"),
            _ => false,
        },
    };

    public static PipmException Unsupported(string source, string kind, string advice = SaveAs) =>
        new("UnsupportedTable", $"{source} is {kind}, which Import-PipmTable does not read. {advice}.");

    private static string StartOf(ReadOnlySpan<byte> content) => string.Concat(Encoding.UTF8
        .GetString(content[..Math.Min(content.Length, HeadBytes)])
        .Where(c => char.IsAscii(c) && c > ' ')
        .Select(char.ToLowerInvariant));
}
