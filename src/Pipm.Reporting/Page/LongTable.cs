namespace Pipm.Reporting.Page;

/// <summary>Cuts a table to what a reader will look through.</summary>
internal static class LongTable
{
    /// <summary>A table up to this long is still read as a whole. A longer one is only a sample, and that may be short.</summary>
    private const int LongestWhole = 100, SampleRows = 40;

    /// <summary>All the entries in their own order if they are few; else the largest, after a note that counts the rest.</summary>
    /// <param name="largest">What the note calls those that are shown, such as "heaviest".</param>
    /// <param name="source">What lists them all.</param>
    public static IEnumerable<T> Cut<T>(HtmlPage page, IReadOnlyList<T> entries, Func<T, double> size, string largest, string source)
    {
        if (entries.Count <= LongestWhole)
            return entries;
        string rest = PlainText.Number(entries.Count - SampleRows, "N0");
        page.Paragraph($"Here are the {SampleRows} {largest}; {rest} more are left out. {source} lists them all.", "note");
        return entries.OrderByDescending(size).Take(SampleRows);
    }
}
