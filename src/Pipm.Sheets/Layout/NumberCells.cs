using System.Globalization;
using Pipm.Tables;

namespace Pipm.Sheets.Layout;

/// <summary>
/// Deals with numbers that have two readings, such as 1.250. All others stay text, as keys must, until a model reads them.
/// </summary>
internal static class NumberCells
{
    public static void Settle(SheetTable table, CultureInfo culture)
    {
        bool hasComma = culture.NumberFormat.NumberDecimalSeparator == ",";
        foreach (SheetRow row in table.Rows)
        {
            foreach (SheetColumn column in table.Columns)
            {
                if (FormattedNumber.Of(row[column.Position]) is { HasTwoMeanings: true } number)
                    row[column.Position] = hasComma ? number.WithComma : number.WithPoint;
            }
        }
    }

    /// <summary>
    /// A model takes a year or a code of four digits to show that thousands are not separated. In a file that avoids the comma as
    /// its separator, that is too little.
    /// </summary>
    public static void WarnOfPoints(SheetTable table, Action<string> warn)
    {
        if (table.Sheet.Separator is null or ',')
            return;
        static bool IsDoubtful(object? cell) => cell is string and [.., '.', _, _, _] && FormattedNumber.Of(cell).HasTwoMeanings;
        if (!table.Columns.Exists(column => table.CellsOf(column).Any(IsDoubtful)))
            return;

        DecimalMarks[] marks = [.. table.Columns.Select(column => DecimalMarkSurvey.Of(table.CellsOf(column)))];
        if (marks.Aggregate((all, own) => all | own) != DecimalMarks.Ungrouped)
            return;
        foreach (SheetColumn column in table.Columns.Where((_, k) => marks[k] == DecimalMarks.None))
        {
            if (table.Rows.Find(row => IsDoubtful(row[column.Position])) is not SheetRow row)
                continue;
            var number = FormattedNumber.Of(row[column.Position]);
            warn($"{table.Sheet.PlaceOf(row)}, column '{column.Name}' is '{row[column.Position]}', which a model reads as "
                + $"{SheetRow.TextOf(number.WithPoint)} but could be {SheetRow.TextOf(number.WithComma)}. "
                + "Say which with -Culture, as in -Culture en-US or -Culture de-DE.");
            return;
        }
    }
}
