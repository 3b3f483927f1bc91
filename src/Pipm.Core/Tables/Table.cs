using Pipm.Model;

namespace Pipm.Tables;

/// <summary>Rows of cells under headers, without the rows that were wholly empty. It words the errors about cells.</summary>
internal sealed class Table
{
    private readonly List<int> _rowNumbers;

    /// <param name="rowNumbers">Where each row stood among those given, from 1.</param>
    public Table(string source, TableColumn[] columns, List<int> rowNumbers)
    {
        Source = source;
        Columns = columns;
        _rowNumbers = rowNumbers;
        Numbers = new TableNumbers(this);
    }

    /// <summary>What errors call the table, such as <c>-From</c>.</summary>
    public string Source { get; }

    public TableColumn[] Columns { get; }

    public int Rows => _rowNumbers.Count;

    public TableNumbers Numbers { get; }

    /// <summary>A table that a family remembers.</summary>
    public static Table Of(CellTable cells, string source, string[] keyNames)
    {
        TableColumn[] columns = [.. cells.Headers.Zip(cells.Columns, (header, own) => new TableColumn(header, own, isRepeated: false))];
        foreach (TableColumn column in columns.Where(column => keyNames.Contains(column.Header, KeyComparer.Instance)))
            column.Keys = column.Texts;
        return new Table(source, columns, cells.RowNumbers);
    }

    /// <summary>A table of one column that nobody gave as such: the values of a key, or a literal.</summary>
    /// <param name="times">The cells that stand for typed dates or times.</param>
    public static Table OfCells(string source, string header, List<object?> cells, TimeKeys? times = null)
    {
        var column = new TableColumn(header, cells, isRepeated: false);
        column.Texts.Times = times;
        return new Table(source, [column], [.. Enumerable.Range(1, cells.Count)]);
    }

    public TableColumn? Find(string name)
    {
        string wanted = TableDraft.Trim(name);
        TableColumn? found = Array.Find(Columns, column => KeyComparer.Same(column.Header, wanted));
        return found is { IsRepeated: true }
            ? throw new PipmException(
                "AmbiguousColumn", $"{Source} has two columns called '{found.Header}', apart from letter case and spaces.")
            : found;
    }

    public KeyColumn KeysOf(TableColumn column)
    {
        if (column.Keys is not null)
            return column.Keys;
        if (column.Texts.IdOf("") is >= 0 and int blank)
            throw InvalidCell(column.Texts.Ids.IndexOf(blank), column, "expected a key");
        return column.Keys = column.Texts;
    }

    /// <summary>A join reads one cell for many rows, so each is parsed once.</summary>
    public double NumberAt(int row, TableColumn column, bool mustBeFinite)
    {
        if (column.Numbers is null)
            Array.Fill(column.Numbers = new double[Rows], double.NaN);
        ref double number = ref column.Numbers[row];
        if (!double.IsFinite(number))
            number = mustBeFinite ? Numbers.ReadFinite(row, column) : Numbers.Read(row, column);
        return number;
    }

    /// <summary>Groups the rows by their keys, and refuses two rows with the same.</summary>
    /// <param name="advice">The end of that error.</param>
    public KeyGroups IndexBy(KeyColumn[] keys, string advice)
    {
        var groups = new KeyGroups(keys, Rows);
        return groups.FirstRepeat() is [int first, int second, ..]
            ? throw RepeatedKey(first, second, keys.Select(key => (key.Name, key[first])), advice)
            : groups;
    }

    public PipmException RepeatedKey(int first, int second, IEnumerable<(string Name, string Value)> keys, string advice)
    {
        string shared = string.Join(", ", keys.Select(key => $"{key.Name} '{key.Value}'"));
        return new PipmException(
            "DuplicateKey", $"{Source}, row {_rowNumbers[second]}, repeats the key of row {_rowNumbers[first]}: {shared}. {advice}");
    }

    /// <param name="rowOfMember">Null when each row made one member, in order.</param>
    public CellTable ToCells(int[]? rowOfMember)
    {
        TableColumn[] kept = Array.FindAll(Columns, column => !column.IsRepeated);
        string[] headers = Array.ConvertAll(kept, column => column.Header);
        return new CellTable(headers, Array.ConvertAll(kept, column => column.PlainCells()), _rowNumbers, rowOfMember);
    }

    public string PlaceOf(int row)
    {
        string keys = string.Join(
            ", ", Columns.Where(column => column.Keys is not null).Select(column => Listing.Excerpt(column.TextOf(row))));
        return $"{Source}, row {_rowNumbers[row]}{(keys.Length > 0 ? $" ({keys})" : "")}";
    }

    public PipmException InvalidCell(int row, TableColumn column, string cause) => new("InvalidCell", Describe(row, column, cause));

    /// <summary>A sentence on a cell: its place, its content, and the remark.</summary>
    public string Describe(int row, TableColumn column, string remark)
    {
        string content = column.TextOf(row) is { Length: > 0 } text ? $"'{Listing.Excerpt(text)}'" : "blank";
        return $"{PlaceOf(row)}, column '{column.Header}' is {content}; {remark}.";
    }
}
