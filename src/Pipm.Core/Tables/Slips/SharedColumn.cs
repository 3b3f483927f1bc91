using Pipm.Model;

namespace Pipm.Tables.Slips;

/// <summary>A column of both <c>-From</c> and a table of coefficients that looks like a key, though they are not joined on it.</summary>
internal sealed class SharedColumn
{
    private readonly Cell _ofRow;
    private readonly TableColumn _own;
    private readonly int[] _idsInOwn;
    private (string OfRow, string Own)? _mismatch;

    private SharedColumn(Cell ofRow, TableColumn own)
    {
        _ofRow = ofRow;
        _own = own;
        _idsInOwn = ofRow.Column.Texts.IdsIn(own.Texts);
    }

    public string Header => _own.Header;

    /// <param name="columns">Those on which the table is not joined.</param>
    public static SharedColumn[] Among(IEnumerable<TableColumn> columns, RowSet? rows) =>
    [
        .. from own in columns
           where !own.IsRepeated && rows?.Tables.Any(table => table.Columns.Any(other => IsTwin(other, own))) == true
           let shared = new SharedColumn(rows!.Find(own.Header)!, own)
           where shared.LooksLikeKey()
           select shared,
    ];

    /// <summary>Notes a row of the rule that took a coefficient from a row of the table.</summary>
    public void Compare(int row, int ownRow)
    {
        int id = _ofRow.Column.Texts.Ids[_ofRow.RowAt(row, 0)];
        if (_mismatch is null && _idsInOwn[id] != _own.Texts.Ids[ownRow] && _own.Cells[ownRow] is not null && !_ofRow.IsBlank(row, 0))
            _mismatch = (_ofRow.Column.Texts.Values[id], _own.Texts[ownRow]);
    }

    public void Warn(Table table, SlipLog slips)
    {
        if (_mismatch is not (string ofRow, string own))
            return;
        slips.Warn(
            Slip.SharedColumn,
            $"-From and {table.Source} share the column '{Header}' but are not joined on it, "
            + $"so a row with '{Listing.Excerpt(ofRow)}' takes a coefficient of '{Listing.Excerpt(own)}'. "
            + "To join on it, add it to -Key and give -MissingAsZero.");
    }

    private static bool IsTwin(TableColumn other, TableColumn own) => !other.IsRepeated && KeyComparer.Same(other.Header, own.Header);

    /// <summary>Notes and costs share a value by chance. Keys share most texts, or all the whole numbers of one side.</summary>
    private bool LooksLikeKey()
    {
        List<string> texts = _ofRow.Column.Texts.Values;
        int common = texts.Where((text, id) => text.Length > 0 && _idsInOwn[id] != KeyColumn.Absent).Count();
        int fewest = Math.Min(texts.Count(text => text.Length > 0), _own.Texts.Values.Count(text => text.Length > 0));
        if (_own.Kind != CellKind.Number)
            return common > 0 && 2 * common >= fewest;
        return common > 1 && common == fewest && _own.Texts.Values.TrueForAll(text => !text.AsSpan().ContainsAnyExceptInRange('0', '9'));
    }
}
