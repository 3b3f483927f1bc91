namespace Pipm.Tables;

/// <summary>What a value varies with.</summary>
[Flags]
internal enum Uses
{
    Nothing = 0,
    Row = 1,
    Member = 2,

    /// <summary>It is looked up in a table of coefficients, which may lack it.</summary>
    Join = 4,
}

/// <summary>A column as a rule sees it: one cell for a row of the rule and a member of a family.</summary>
/// <param name="rowAt">The table's row for a row and a member; absent where a missing one counts as 0.</param>
internal sealed class Cell(Table table, TableColumn column, Uses uses, Func<int, int, int> rowAt)
{
    public Table Table => table;

    public TableColumn Column => column;

    public Uses Uses => uses;

    /// <summary>The family's key that it is, which gives its text an order; else null.</summary>
    public KeyColumn? Key { get; init; }

    /// <summary>Whether there are cells, and all are blank in this row.</summary>
    public static bool AreBlank(Cell[] cells, int row)
    {
        foreach (Cell cell in cells)
        {
            if (!cell.IsBlank(row, 0))
                return false;
        }

        return cells.Length > 0;
    }

    public int RowAt(int row, int member) => rowAt(row, member);

    public bool IsBlank(int row, int member) => rowAt(row, member) is >= 0 and int own && column.Cells[own] is null;
}
