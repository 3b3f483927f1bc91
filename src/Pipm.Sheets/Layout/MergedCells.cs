namespace Pipm.Sheets.Layout;

/// <summary>Gives each cell of a merged block the value that the block shows.</summary>
internal static class MergedCells
{
    /// <summary>Downwards first, so that a row is whole before it is judged, and a title across the sheet stays one cell.</summary>
    public static void FillDown(Sheet sheet, CancellationToken cancellation)
    {
        foreach (CellBlock block in sheet.Merged)
        {
            cancellation.ThrowIfCancellationRequested();
            List<SheetRow> rows = RowsOf(block, sheet.Rows);
            if (rows.Count > 1 && rows[0].Number == block.Top && rows[0][block.Left] is object shown)
                rows.ForEach(row => row[block.Left] = shown);
        }
    }

    public static void FillAcross(SheetTable table, Action<string> warn, CancellationToken cancellation)
    {
        HashSet<int> mergedColumns = [.. table.Sheet.Merged.Where(block => block.Top > table.Header.Number).Select(block => block.Left)];
        int firstPlain = table.Columns.Find(column => !mergedColumns.Contains(column.Position))?.Position ?? int.MaxValue;
        CellBlock? sharedAmount = null;
        foreach (CellBlock block in table.Sheet.Merged)
        {
            cancellation.ThrowIfCancellationRequested();
            List<SheetRow> rows = RowsOf(block, table.Rows);
            List<SheetColumn> columns = table.Columns.FindAll(column => column.Position >= block.Left && column.Position <= block.Right);
            foreach (SheetRow row in rows)
                columns.ForEach(column => row[column.Position] = row[block.Left]);

            // Keys stand on the left. A number further right may be one amount for all its rows.
            if (rows.Count * columns.Count > 1 && rows[0][block.Left] is double && block.Left > firstPlain)
                sharedAmount ??= block;
        }

        if (sharedAmount is not null)
        {
            warn($"{table.Sheet.Source}: the number in the merged cells {sharedAmount} is given to each of them. "
                + "If it is an amount that they share, unmerge them and give each its part.");
        }
    }

    private static List<SheetRow> RowsOf(CellBlock block, List<SheetRow> rows)
    {
        int start = PositionOf(block.Top, rows);
        return rows[start..Math.Max(start, PositionOf(block.Bottom + 1, rows))];
    }

    /// <summary>That of the first row with this number or a higher one.</summary>
    private static int PositionOf(int number, List<SheetRow> rows)
    {
        int found = rows.BinarySearch(new SheetRow(number, []), Comparer<SheetRow>.Create((a, b) => a.Number.CompareTo(b.Number)));
        return found < 0 ? ~found : found;
    }
}
