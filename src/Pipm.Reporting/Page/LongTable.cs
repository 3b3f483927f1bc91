namespace Pipm.Reporting.Page;

/// <summary>Cuts a table to what a browser shows at once.</summary>
internal static class LongTable
{
    /// <summary>A page with a few tables this long still opens in a moment, and fits in a mail.</summary>
    public const int MostRows = 2000;

    /// <summary>A list longer than a screen is folded away where a shorter form stands above it.</summary>
    public const int ScreenRows = 25;

    /// <summary>All the entries in their own order if they are few or all are wanted; else the largest, after a note.</summary>
    /// <param name="largest">What the note calls those that are shown, such as "heaviest".</param>
    public static IEnumerable<T> Cut<T>(HtmlPage page, IReadOnlyList<T> entries, Func<T, double> size, string largest)
    {
        if (entries.Count <= MostRows || page.ShowsAll)
            return entries;
        page.Paragraph(
            $"Here are the {PlainText.Number(MostRows, "N0")} {largest}; {PlainText.Number(entries.Count - MostRows, "N0")} more are "
            + "left out. Export-PipmReport -All shows them all, and so does a workbook.",
            "warning");
        return entries.OrderByDescending(size).Take(MostRows);
    }
}
