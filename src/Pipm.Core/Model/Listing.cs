namespace Pipm.Model;

/// <summary>Keeps users' text short enough for a message.</summary>
internal static class Listing
{
    private const int LongestExcerpt = 100;

    public static string Excerpt(string text) => text.Length <= LongestExcerpt ? text : text[..LongestExcerpt] + "...";

    /// <summary>The first few in quotes, and how many more there are.</summary>
    public static string Quoted(IReadOnlyList<string> items, int shown = 5)
    {
        string first = string.Join(", ", items.Take(shown).Select(item => $"'{Excerpt(item)}'"));
        return items.Count > shown ? $"{first} and {items.Count - shown} more" : first;
    }
}
