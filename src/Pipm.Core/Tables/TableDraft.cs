using Pipm.Model;

namespace Pipm.Tables;

/// <summary>A table while its cells are being collected. Its columns are those of all its rows.</summary>
/// <param name="source">What errors call the table, such as <c>-From</c>.</param>
internal sealed class TableDraft(string source)
{
    private readonly List<Column> _columns = [];
    private readonly Dictionary<string, Column> _byHeader = new(KeyComparer.Instance);
    private readonly List<int> _rowNumbers = [];
    private int _rowsSeen, _cellsInRow;
    private bool _rowHasContent;

    /// <summary>Without outer spaces, and without the invisible marks that editors leave at the ends of text.</summary>
    public static string Trim(string text)
    {
        string trimmed = text.Trim();
        return trimmed is ['\uFEFF' or '\u200B', ..] or [.., '\uFEFF' or '\u200B'] ? Trim(trimmed.Trim('\uFEFF', '\u200B')) : trimmed;
    }

    public void BeginRow()
    {
        _rowsSeen++;
        _cellsInRow = 0;
        _rowHasContent = false;
    }

    /// <param name="cell">Text, a number, a date or null. Anything else counts as its text.</param>
    public void Set(string header, object? cell)
    {
        // Rows from one file have the same headers in the same order.
        Column column = _cellsInRow < _columns.Count && _columns[_cellsInRow].Given == header ? _columns[_cellsInRow] : ColumnOf(header);
        _cellsInRow++;
        if (cell is string text)
            cell = Trim(text) is { Length: > 0 } trimmed ? trimmed : null;
        if (cell is null)
            return;

        if (!_rowHasContent)
            _rowNumbers.Add(_rowsSeen);
        _rowHasContent = true;
        if (column.Cells.Count == _rowNumbers.Count)
        {
            column.IsRepeated = true;
            return;
        }

        Pad(column, _rowNumbers.Count - 1);
        column.Cells.Add(cell);
        column.IsPlain &= cell is string or double;
    }

    /// <param name="mayBeEmpty">Whether a table without rows is expected, and no error.</param>
    public Table ToTable(bool mayBeEmpty = false)
    {
        foreach (Column column in _columns)
            Pad(column, _rowNumbers.Count);
        var table = new Table(source, [.. _columns.Select(column => column.ToColumn())], _rowNumbers);
        if (table.Columns is [TableColumn only] && only.Header.AsSpan().ContainsAny(';', '\t'))
            throw HeaderErrors.WrongDelimiter(table, only.Header);
        return table.Rows > 0 || mayBeEmpty
            ? table
            : throw new PipmException(
                "EmptyTable", $"{source} is an empty table: it has no row with a cell in it. If it is meant, add -Expect EmptyTable.");
    }

    private static void Pad(Column column, int count)
    {
        while (column.Cells.Count < count)
            column.Cells.Add(null);
    }

    private Column ColumnOf(string header)
    {
        if (_byHeader.TryGetValue(Trim(header), out Column? column))
            return column;
        column = new Column(header);
        _byHeader.Add(Trim(header), column);
        _columns.Add(column);
        return column;
    }

    private sealed class Column(string given)
    {
        public string Given => given;

        public List<object?> Cells { get; } = [];

        public bool IsRepeated { get; set; }

        public bool IsPlain { get; set; } = true;

        public TableColumn ToColumn() => new(Trim(given), Cells, IsRepeated) { IsPlain = IsPlain };
    }
}
