using Pipm.Model;
using Pipm.Tables.Slips;

namespace Pipm.Tables.Binding;

/// <summary>A table of coefficients, joined on its columns that are named as a member's keys or else as the constraint's.</summary>
internal sealed class CoefficientJoin
{
    private readonly RuleContext _context;
    private readonly Link[] _links;
    private readonly KeyGroups _rows;
    private readonly int[] _ids;
    private readonly SharedColumn[] _shared;
    private bool _hasMissed;

    /// <param name="wanted">The column that errors speak of.</param>
    /// <param name="memberKeys">None for a term without a family.</param>
    public CoefficientJoin(RuleContext context, Table table, TableColumn wanted, KeyColumn[] memberKeys, KeyColumn[] rowKeys)
    {
        _context = context;
        Table = table;
        KeyColumn[] named = [.. memberKeys.Concat(rowKeys).Where(key => key.Name.Length > 0)];
        List<Link> links = [];
        foreach (KeyColumn key in named)
        {
            if (table.Find(key.Name) is TableColumn found && !links.Exists(link => link.Own == found.Keys))
                links.Add(new Link(table.KeysOf(found), key, memberKeys.Contains(key), key.IdsIn(table.KeysOf(found))));
        }

        _links = [.. links];
        _ids = new int[_links.Length];
        string[] candidates = [.. named.Select(key => key.Name).Distinct(KeyComparer.Instance)];
        if (_links.Length == 0 && table.Rows > 1)
        {
            string need = candidates.Length > 0
                ? $"it needs a column called as one of the keys {Listing.Quoted(candidates)}"
                : "the term has no named key";
            throw HeaderErrors.UnknownColumn(
                [table], candidates.FirstOrDefault(""), $"Nothing says which row of {table.Source} gives '{wanted.Header}': {need}.");
        }

        string advice = $"So '{wanted.Header}' has two values. The join is on those of {Listing.Quoted(candidates)} that are its columns.";
        _rows = table.IndexBy(Array.ConvertAll(_links, link => link.Own), advice);
        _shared = SharedColumn.Among(table.Columns.Where(column => !links.Exists(link => link.Own == column.Keys)), context.From);
    }

    public Table Table { get; }

    public Cell CellOf(TableColumn column)
    {
        Uses uses = _links.Aggregate(Uses.Join, (all, link) => all | (link.OfMember ? Uses.Member : Uses.Row));
        return new Cell(Table, column, uses, RowAt);

        int RowAt(int row, int member)
        {
            int found = Find(row, member);
            if (found == KeyColumn.Absent)
                return _context.MissingAsZero ? found : throw Missing(column, row, member);
            foreach (SharedColumn shared in _shared)
                shared.Compare(row, found);
            return found;
        }
    }

    /// <param name="isRead">Whether the rule takes the number in a column of the row, which is then no key.</param>
    public void WarnOfSlips(Predicate<string> isRead)
    {
        foreach (SharedColumn shared in _shared.Where(shared => !isRead(shared.Header)))
            shared.Warn(Table, _context.Slips);

        // A misspelt key would otherwise turn its coefficient into 0 unseen.
        if (_hasMissed && UnknownKeys() is { Count: > 0 } unknown)
        {
            _context.Slips.Warn(
                Slip.UnmatchedKey, $"{Table.Source} has keys that match nothing, and so count as 0: {Listing.Quoted(unknown)}.{Twins()}");
        }
    }

    private int Find(int row, int member)
    {
        for (int k = 0; k < _links.Length; k++)
            _ids[k] = _links[k].OwnIds[_links[k].Other.Ids[_links[k].OfMember ? member : row]];
        int group = Table.Rows == 0 ? KeyColumn.Absent : _rows.Find(_ids);
        _hasMissed |= group == KeyColumn.Absent;
        return group == KeyColumn.Absent ? KeyColumn.Absent : _rows[group][0];
    }

    private PipmException Missing(TableColumn column, int row, int member)
    {
        string keys = string.Join(", ", _links.Select(link => $"{link.Own.Name} '{link.Other[link.OfMember ? member : row]}'"));
        string strays = UnknownKeys() is { Count: > 0 } unknown ? $" It has keys that match nothing: {Listing.Quoted(unknown)}." : "";
        return new PipmException(
            "MissingCoefficient",
            $"{Table.Source} has no row with {keys}, whose '{column.Header}' is needed in '{_context.NameOf(row)}'.{strays}{Twins()} "
            + "-MissingAsZero counts such coefficients as 0.");
    }

    /// <summary>The table's keys that no member or constraint has. Those of rows that -Where left out are known all the same.</summary>
    private List<string> UnknownKeys() =>
    [
        .. _links.SelectMany(link =>
        {
            KeyColumn known = link.OfMember ? link.Other : _context.From!.Find(link.Other.Name)!.Column.Texts;
            return link.Own.Values.Where((_, id) => link.Own.IdsIn(known)[id] == KeyColumn.Absent);
        }),
    ];

    private string Twins() => string.Concat(_links.Select(link => KeySpellings.Hint(link.Own, link.Other)));

    /// <param name="OwnIds">The number in <paramref name="Own"/> of each value of <paramref name="Other"/>.</param>
    private sealed record Link(KeyColumn Own, KeyColumn Other, bool OfMember, int[] OwnIds);
}
