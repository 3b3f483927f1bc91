using System.Globalization;
using System.Text;

namespace Pipm.Reporting;

/// <summary>Names and numbers as a reader sees them, the same in every culture.</summary>
internal static class PlainText
{
    /// <summary>Replaces what XML cannot hold even when escaped: control characters, lone surrogates and noncharacters.</summary>
    public static string Printable(string text)
    {
        var printable = new StringBuilder(text.Length);
        foreach (Rune rune in text.EnumerateRunes())
            printable.Append((Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? Rune.ReplacementChar : rune).ToString());
        return printable.ToString();
    }

    public static string Count(long count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    public static string Number(double value, string format) =>
        double.IsNaN(value) ? "–"
        : double.IsInfinity(value) ? (value > 0 ? "∞" : "-∞")
        : value.ToString(format, CultureInfo.InvariantCulture);

    /// <summary>Three digits, with an exponent only where the number is very large or very small.</summary>
    public static string Short(double value) => Number(value, Math.Abs(value) switch
    {
        0 => "0",
        < 1e-3 or >= 1e5 => "0.00e0",
        >= 100 => "0",
        >= 10 => "0.0",
        >= 0.9995 => "0.00",
        _ => "G3",
    });

    /// <summary>Joins words as "a, b and c".</summary>
    public static string List(IReadOnlyList<string> words) =>
        words.Count < 2 ? string.Concat(words) : $"{string.Join(", ", words.Take(words.Count - 1))} and {words[^1]}";
}
