using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using Pipm.Model;

namespace Pipm.Sheets.Text;

/// <summary>Decodes a text file: by its byte-order mark, else as given, else as UTF-16, UTF-8 or Windows-1252, whichever fits.</summary>
internal static partial class TextDecoding
{
    private const int WesternCodePage = 1252;

    // Enough of a file to hold a line's end or a separator, whose zero byte shows UTF-16.
    private const int HeadBytes = 512;

    private static readonly Encoding[] Marked =
        [Encoding.UTF8, Encoding.UTF32, new UTF32Encoding(bigEndian: true, true), Encoding.Unicode, Encoding.BigEndianUnicode];

    public static string Decode(ReadOnlySpan<byte> content, Encoding? given, string source, Action<string> warn)
    {
        foreach (Encoding marked in Marked)
        {
            if (content.StartsWith(marked.Preamble))
                return Strictly(content[marked.Preamble.Length..], marked, source);
        }

        if ((given ?? Unmarked(content)) is Encoding encoding)
            return Strictly(content, encoding, source);

        string text = Strictly(content, CodePagesEncodingProvider.Instance.GetEncoding(WesternCodePage)!, source);
        if (UnlikelyWord().Match(text) is { Success: true } word)
        {
            warn($"{source} is not UTF-8, so it is read as Windows-1252, which gives '{Listing.Excerpt(word.Value)}'. "
                + "If it is in another code page, name that with -Encoding, as in -Encoding windows-1250.");
        }

        return text;
    }

    private static Encoding? Unmarked(ReadOnlySpan<byte> content)
    {
        ReadOnlySpan<byte> head = content[..Math.Min(content.Length, HeadBytes)];
        int zeros = head.Count((byte)0), oddZeros = 0;
        for (int p = 1; p < head.Length; p += 2)
            oddZeros += head[p] == 0 ? 1 : 0;
        if (zeros > head.Length / 8)
            return 2 * oddZeros > zeros ? Encoding.Unicode : Encoding.BigEndianUnicode;
        return Utf8.IsValid(content) ? Encoding.UTF8 : null;
    }

    /// <summary>Replacing what cannot be decoded could make two keys one.</summary>
    private static string Strictly(ReadOnlySpan<byte> content, Encoding encoding, string source)
    {
        var strict = (Encoding)encoding.Clone();
        strict.DecoderFallback = DecoderFallback.ExceptionFallback;
        string text;
        try
        {
            text = strict.GetString(content);
        }
        catch (DecoderFallbackException)
        {
            throw new PipmException("InvalidTable", $"{source} is not valid {encoding.WebName} text. Name its encoding with -Encoding.");
        }

        // DOS ended a file with Ctrl+Z.
        text = text.TrimEnd('\u001A');
        int binary = text.AsSpan().IndexOfAnyInRange('\0', '\b');
        return binary < 0 ? text : throw new PipmException(
            "InvalidTable",
            $"{source} is neither a workbook nor text: line {text.AsSpan(0, binary).Count('\n') + 1} holds a control character. "
            + "It may be damaged, or need -Encoding.");
    }

    /// <summary>Western words have no long run of accents, and no sign among their letters.</summary>
    [GeneratedRegex(@"\p{L}{0,20}([^\0-\x7F]{4}|\p{L}[^\0-\x7F\p{L}\p{Pd}\s’´·]\p{L}|[\x80-\x9F])\p{L}{0,20}")]
    private static partial Regex UnlikelyWord();
}
