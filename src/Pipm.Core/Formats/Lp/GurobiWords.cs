using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Pipm.Formats;

/// <summary>
/// Gurobi writes a name as the user gave it, and separates words by blanks alone: <c>send_2031-04</c>, <c>1,2</c> and <c>C\alpha</c>
/// are names in its files.
/// </summary>
internal static partial class GurobiWords
{
    private static readonly SearchValues<byte> NumberBytes = SearchValues.Create("0123456789.eE+-"u8);

    /// <summary>Whether a comment at the head of a file says that Gurobi wrote it.</summary>
    public static bool IsSignature(ReadOnlySpan<byte> comment) => Signature().IsMatch(Encoding.UTF8.GetString(comment));

    /// <summary>The length of the word that opens the text. An index in square brackets may hold blanks.</summary>
    public static int WordLength(ReadOnlySpan<byte> text)
    {
        int p = 0;
        for (bool bracketsClose = true; p < text.Length && text[p] > ' '; p++)
        {
            if (text[p] != '[' || !bracketsClose)
                continue;
            int close = LpNames.IndexEnd(text[..Math.Min(text.Length, p + LpNames.LongestName)], p);
            bracketsClose = close >= 0;
            p = Math.Max(p, close);
        }

        return p;
    }

    public static bool IsNumber(ReadOnlySpan<byte> word) =>
        !word.ContainsAnyExcept(NumberBytes) && double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out _);

    /// <summary>The position of the colon that ends a statement's label, or −1. A colon inside a word is part of a name.</summary>
    public static int LabelEnd(ReadOnlySpan<byte> text)
    {
        for (int p = 0; p < text.Length && text[p] != '\\';)
        {
            int end = p + WordLength(text[p..]);
            if (end > p && text[end - 1] == ':')
                return end - 1;
            p = end + 1;
        }

        return -1;
    }

    [GeneratedRegex(
        @"LP format . for model browsing|\b(written|generated|created|exported|produced|saved) (by|with|from) gurobi",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Signature();
}
