using Pipm.Model;

namespace Pipm.Tables;

/// <summary>A table, and which of its rows each row of a join or a selection has.</summary>
/// <param name="Rows">Null for all its rows, in order.</param>
internal sealed record RowSource(Table Table, int[]? Rows)
{
    public int this[int row] => Rows?[row] ?? row;

    public RowSource Select(List<int> rows) => this with { Rows = [.. rows.Select(row => this[row])] };
}

/// <summary>
/// The rows of <c>-From</c>, joined and filtered. No cell is copied, so each is read, and named in an error, within its own table.
/// </summary>
internal sealed class RowSet(RowSource[] sources, int count)
{
    private readonly Dictionary<TableColumn, KeyColumn> _keys = [];

    public RowSource[] Sources => sources;

    public int Count => count;

    public Table[] Tables { get; } = Array.ConvertAll(sources, source => source.Table);

    /// <summary>Whether a table is so empty that nothing tells which columns it would have.</summary>
    public bool LacksHeaders => Array.Exists(Tables, table => table.Columns.Length == 0);

    public static RowSet Of(Table table) => new([new RowSource(table, null)], table.Rows);

    public RowSet Select(List<int> rows) => new(Array.ConvertAll(sources, source => source.Select(rows)), rows.Count);

    /// <summary>The column of the first table that has it, unless it is all blank there and a later one fills it.</summary>
    public Cell? Find(string name)
    {
        Cell? found = null;
        foreach (RowSource source in sources)
        {
            if (source.Table.Find(name) is TableColumn column && (found is null || found.Column.IsBlank))
                found = new Cell(source.Table, column, Uses.Row, (row, _) => source[row]);
        }

        return found;
    }

    /// <param name="asker">The parameter that names the column.</param>
    public Cell Require(string name, string asker) =>
        Find(name) ?? throw HeaderErrors.UnknownColumn(Tables, name, $"{asker} names the unknown column '{name}'.");

    /// <summary>The column's text in each row, where none may be blank.</summary>
    public KeyColumn KeysOf(Cell cell)
    {
        if (SourceOf(cell).Rows is not int[] rows)
            return cell.Table.KeysOf(cell.Column);
        if (!_keys.TryGetValue(cell.Column, out KeyColumn? keys))
        {
            keys = cell.Column.Texts.Select(rows);
            if (keys.IdOf("") is >= 0 and int blank)
                throw cell.Table.InvalidCell(rows[keys.Ids.IndexOf(blank)], cell.Column, "expected a key");
            cell.Column.Keys = cell.Column.Texts;
            _keys.Add(cell.Column, keys);
        }

        return keys;
    }

    /// <summary>The column's text in each row; empty where it is blank.</summary>
    public KeyColumn TextsOf(Cell cell) => SourceOf(cell).Rows is int[] rows ? cell.Column.Texts.Select(rows) : cell.Column.Texts;

    /// <param name="advice">The end of the error for two rows with the same keys.</param>
    public void RequireDistinct(KeyColumn[] keys, string advice)
    {
        if (new KeyGroups(keys, count).FirstRepeat() is not [int first, int second, ..])
            return;
        RowSource differing = Array.Find(sources, source => source[first] != source[second])!;
        throw differing.Table.RepeatedKey(differing[first], differing[second], keys.Select(key => (key.Name, key[first])), advice);
    }

    public string PlaceOf(int row) => string.Join(" with ", sources.Select(source => source.Table.PlaceOf(source[row])));

    public CellTable[] ToCells() => Array.ConvertAll(sources, source => source.Table.ToCells(source.Rows));

    private RowSource SourceOf(Cell cell) => Array.Find(sources, source => source.Table == cell.Table)!;
}
