namespace Pipm.Sheets;

/// <param name="Position">Where its cell stands in a row.</param>
/// <param name="Name">Unique in the table, whatever its letter case.</param>
internal sealed record SheetColumn(int Position, string Name);

/// <summary>The table that a sheet holds: its header, its columns, and its rows without titles and notes.</summary>
internal sealed record SheetTable(Sheet Sheet, SheetRow Header, List<SheetColumn> Columns, List<SheetRow> Rows)
{
    public IEnumerable<object?> CellsOf(SheetColumn column) => Rows.Select(row => row[column.Position]);
}
