namespace Pipm.Reporting.Page;

/// <summary>Cuts a table to what a reader will look through.</summary>
internal static class LongTable
{
    public const int MostRows = 100;

    /// <summary>All the entries in their own order if they are few, and else the largest, largest first.</summary>
    public static List<int> Shown(IReadOnlyList<int> entries, Func<int, double> size) =>
        entries.Count <= MostRows ? [.. entries] : [.. entries.OrderByDescending(size).Take(MostRows)];

    /// <param name="largest">What the entries that are shown have most of, such as "largest".</param>
    /// <param name="cmdlet">What lists them all.</param>
    public static void NoteRest(HtmlPage page, int count, string largest, string cmdlet)
    {
        if (count > MostRows)
            page.Paragraph($"These are the {MostRows} {largest}; {PlainText.Number(count - MostRows, "N0")} more are left out. {cmdlet} lists them all.", "note");
    }
}
