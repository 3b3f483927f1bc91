using System.Text.RegularExpressions;
using Pipm.Tables;

namespace Pipm.Sheets.Layout;

/// <summary>
/// Takes notes out of a table's rows. A row with only a key looks like a short note, so what is not plainly a note either stays or
/// is left out with a warning.
/// </summary>
internal static partial class Notes
{
    /// <summary>Whether the row opens as a comment, a footnote or a labelled remark does.</summary>
    public static bool IsMarked(SheetRow row) => row[row.First] is string text && Mark().IsMatch(text);

    public static bool HasColon(SheetRow row) => row.Content.Any(cell => cell is string text && text.Contains(':'));

    public static void Remove(Sheet sheet, SheetRow header, List<SheetRow> rows, Action<string> warn)
    {
        // Files that were pasted together repeat their header.
        bool isWide = header.Filled > 1 || (header.First > 0 && rows.Exists(row => row.Filled > 1));
        rows.RemoveAll(row => isWide && (row.Repeats(header) || (row.Filled == 1 && IsComment(row))));

        int end = rows.Count;
        while (end > 0 && CouldBeNote(rows[end - 1], header))
            end--;
        bool keysStandAlone = !isWide || end == 0 || rows.Take(end).Any(row => row.Filled == 1);
        bool IsMarkedNote(SheetRow row) => IsMarked(row) && (isWide || row.FollowsGap) && !IsLikeKeys(row, rows, end);
        bool IsPlainNote(SheetRow row) => !keysStandAlone && (row.FollowsGap || IsSentence(row));
        int first = rows.FindIndex(end, row => IsMarkedNote(row) || IsPlainNote(row));
        if (first < 0)
            return;

        if (rows.Skip(first).FirstOrDefault(row => !IsMarked(row) && !IsSentence(row)) is SheetRow doubtful)
        {
            warn($"{sheet.PlaceOf(doubtful)}, '{doubtful}', is left out as a note below the table. "
                + "If it is a row of the table, fill one more of its cells.");
        }

        rows.RemoveRange(first, rows.Count - first);
    }

    /// <summary>Whether the row is one text, even if its commas have split it, or a remark that does not fill the table.</summary>
    private static bool CouldBeNote(SheetRow row, SheetRow header)
    {
        bool isProse = row.IsSpaced && !header.IsSpaced;
        return IsMarked(row) ? isProse || row.Filled == 1 || row.Filled < header.Filled
            : (row.Filled == 1 || (isProse && row.FollowsGap)) && row.Content.All(cell => !FormattedNumber.Of(cell).IsNumber);
    }

    private static bool IsComment(SheetRow row) => row[row.First] is string and ['#', ' ', ..];

    private static bool IsSentence(SheetRow row) => Sentence().IsMatch(row.ToString());

    /// <summary>Keys such as "Mon: early" open like a remark.</summary>
    private static bool IsLikeKeys(SheetRow row, List<SheetRow> rows, int end) => !row.FollowsGap && IsMarked(rows[Math.Max(end - 1, 0)]);

    [GeneratedRegex(@"^(#+ |#TYPE |\*+ |```|\p{L}[\p{L} ]{0,30}:( |$))")]
    private static partial Regex Mark();

    /// <summary>Five words, or three and a full stop.</summary>
    [GeneratedRegex(@"^(\S+ ){4}\S|^(\S+ ){2}.*[.!]$")]
    private static partial Regex Sentence();
}
