using System.Globalization;
using Pipm.Model;
using Pipm.Tables;

namespace Pipm.Sheets.Layout;

/// <summary>Finds the table in a sheet: its header, its columns and its rows.</summary>
internal static class TableLayout
{
    /// <param name="headerRow">The header's number, where the user gave it.</param>
    public static SheetTable Find(Sheet sheet, int? headerRow, bool isGrid, Action<string> warn, CancellationToken cancellation)
    {
        if (sheet.Rows.Count == 0)
            throw new PipmException("EmptyTable", $"{sheet.Source} is empty: it has not even a header.");

        MergedCells.FillDown(sheet, cancellation);
        int position = headerRow is int number ? PositionOf(number, sheet) : sheet.StartsWithHeader ? 0 : Search(sheet, isGrid, warn);
        SheetRow header = sheet.Rows[position];
        List<SheetRow> rows = sheet.Rows[(position + 1)..];
        if (!sheet.StartsWithHeader)
            Notes.Remove(sheet, header, rows, warn);
        if (rows is [SheetRow units, SheetRow first, ..] && HoldsUnits(units, first, header.First))
        {
            warn($"{sheet.PlaceOf(units)}, '{units}', has no key and no number, and is left out as a row of units.");
            rows.RemoveAt(0);
        }

        SheetRow? groups = position > 0 && !header.FollowsGap && sheet.Rows[position - 1].Filled > 1 ? sheet.Rows[position - 1] : null;
        CheckWidths(sheet, header, Math.Max(header.Last, LastUnder(groups, header)), rows, warn);
        var table = new SheetTable(sheet, header, ColumnsOf(sheet, header, groups, rows), rows);
        MergedCells.FillAcross(table, warn, cancellation);
        return table;
    }

    private static int PositionOf(int number, Sheet sheet) => sheet.Rows.FindIndex(row => row.Number == number) is >= 0 and int position
        ? position
        : throw new PipmException("InvalidTable", $"-HeaderRow is {number}, but {sheet.Source} has nothing there.");

    private static int Search(Sheet sheet, bool isGrid, Action<string> warn)
    {
        var search = new HeaderSearch(sheet.Rows, isGrid);
        int position = search.Find();
        foreach (int above in Enumerable.Range(0, Math.Max(position - 1, 0)))
        {
            SheetRow rival = sheet.Rows[above], header = sheet.Rows[position];
            if (rival.Filled > 1 && !Notes.IsMarked(rival) && search.HeadsNumbers(above))
            {
                warn($"{sheet.PlaceOf(header)}, '{header}', is taken as the header, but {sheet.NameOf(rival)}, '{rival}', "
                    + "could be one too. Say which with -HeaderRow, and keep one table to a sheet.");
                break;
            }
        }

        return position;
    }

    /// <summary>Whether the row has nothing but words, and those only over numbers.</summary>
    private static bool HoldsUnits(SheetRow row, SheetRow below, int keyColumn)
    {
        static bool IsWord(object? cell) => cell is string and not ['#', ..] && !FormattedNumber.Of(cell).IsNumber;
        bool IsBlankOrUnit(int column) => row[column] is null || (IsWord(row[column]) && FormattedNumber.Of(below[column]).IsNumber);
        return row[keyColumn] is null && below[keyColumn] is not null && Enumerable.Range(0, row.Width).All(IsBlankOrUnit);
    }

    /// <summary>A header of two rows may name its last columns in the upper one alone.</summary>
    private static int LastUnder(SheetRow? groups, SheetRow header) => groups is not null && header.First > groups.First ? groups.Last : -1;

    private static void CheckWidths(Sheet sheet, SheetRow header, int last, List<SheetRow> rows, Action<string> warn)
    {
        SheetRow? padded = null;
        foreach (SheetRow row in rows.Where(row => row.Width > last + 1))
        {
            if (row.Last > last)
            {
                string advice = sheet.Separator is char separator
                    ? $"A cell that holds '{separator}' needs quotes. -Delimiter picks another separator, and -HeaderRow another header"
                    : $"Give column {CellBlock.ColumnName(row.Last)} a header, or give -Sheet a named table. -HeaderRow picks a header";
                throw new PipmException(
                    "InvalidTable",
                    $"{sheet.PlaceOf(row)}, '{row}', has more cells than the header in {sheet.NameOf(header)}, '{header}'. {advice}.");
            }

            padded ??= row.Width > header.Width && row.Last == last ? row : null;
        }

        // An unquoted 1,250 moves a row's cells to the right, and one whose last cell is blank then just fits.
        if (padded is not null && sheet.Separator is not null && rows.Exists(row => row.Width < padded.Width && row.Last < last))
        {
            warn($"{sheet.PlaceOf(padded)}, '{padded}', has a separator more than the header. It is read as ending in an empty cell; "
                + "if one of its cells holds a separator, put that cell in quotes.");
        }
    }

    private static List<SheetColumn> ColumnsOf(Sheet sheet, SheetRow header, SheetRow? groups, List<SheetRow> rows)
    {
        List<SheetColumn> columns = [];
        var positions = new Dictionary<string, int>(KeyComparer.Instance);
        for (int position = 0; position <= Math.Max(header.Last, LastUnder(groups, header)); position++)
        {
            if (header[position] is null && !rows.Exists(row => row[position] is not null))
                continue;
            header[position] ??= groups?[position];
            string name = NameOf(header[position], position);
            if (!positions.TryAdd(name, position))
            {
                throw new PipmException(
                    "AmbiguousColumn",
                    $"{sheet.PlaceOf(header)}, has '{Listing.Excerpt(name)}' over columns {CellBlock.ColumnName(positions[name])} and "
                    + $"{CellBlock.ColumnName(position)}. Rename one; or, if that is not the header, give -HeaderRow.");
            }

            columns.Add(new SheetColumn(position, name));
        }

        return columns;
    }

    /// <summary>A header that is wrapped in its cell is one line.</summary>
    private static string NameOf(object? heading, int position) => heading is null
        ? string.Create(CultureInfo.InvariantCulture, $"Column{position + 1}")
        : string.Join(' ', SheetRow.TextOf(heading).Split('\r', '\n').Select(line => line.Trim()).Where(line => line.Length > 0));
}
