using System.IO.Enumeration;

namespace Pipm.Model;

/// <summary>Narrows a list of texts to those that may fit a wildcard, by the letters that it starts or ends with.</summary>
internal sealed class WildcardSearch(string[] texts)
{
    // A few scans of the texts are quicker than sorting them.
    private const int ScansBeforeSorting = 8;

    private PrefixIndex? _starts, _ends;
    private int _scans;

    /// <summary>A test of texts against a pattern in which only * and ? are wildcards.</summary>
    public static Func<string, bool> Matcher(string pattern, bool ignoreCase)
    {
        // Looking for the longest plain part rejects most texts far sooner than the matcher, which takes a backslash as an escape.
        string part = pattern.Split('*', '?').MaxBy(plain => plain.Length)!, escaped = pattern.Replace(@"\", @"\\");
        return text =>
            text.Contains(part, StringComparison.OrdinalIgnoreCase) && FileSystemName.MatchesSimpleExpression(escaped, text, ignoreCase);
    }

    /// <summary>Positions, in no order, among which are all that fit in any letter case.</summary>
    public IEnumerable<int> Candidates(string pattern)
    {
        string[] parts = pattern.Split('*', '?');
        if (parts[0].Length + parts[^1].Length == 0 || _scans++ < ScansBeforeSorting)
            return Enumerable.Range(0, texts.Length);
        ArraySegment<int> byStart = (_starts ??= new PrefixIndex(texts)).StartingWith(parts[0]);
        if (parts.Length == 1 || parts[^1].Length == 0 || parts[^1].Any(char.IsSurrogate))
            return byStart;
        ArraySegment<int> byEnd = (_ends ??= new PrefixIndex(texts.Select(Reversed))).StartingWith(Reversed(parts[^1]));
        return byStart.Count <= byEnd.Count ? byStart : byEnd;
    }

    private static string Reversed(string text) => string.Create(text.Length, text, (letters, source) =>
    {
        source.CopyTo(letters);
        letters.Reverse();
    });
}
