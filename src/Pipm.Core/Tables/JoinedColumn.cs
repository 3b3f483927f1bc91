using Pipm.Model;

namespace Pipm.Tables;

/// <summary>
/// A column of a table of coefficients, joined on the table's columns that are named as a member's keys or else as the
/// constraint's.
/// </summary>
internal sealed class JoinedColumn
{
    private readonly Link[] _links;
    private readonly KeyGroups _rows;
    private readonly int[] _ids;

    /// <param name="memberKeys">None for a term without a family.</param>
    public JoinedColumn(Table table, TableColumn column, KeyColumn[] memberKeys, KeyColumn[] constraintKeys)
    {
        Table = table;
        Column = column;
        KeyColumn[] named = [.. memberKeys.Concat(constraintKeys).Where(key => key.Name.Length > 0)];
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
            throw Table.UnknownColumn(
                [table], candidates.FirstOrDefault(""), $"Nothing says which row of {table.Source} gives '{column.Header}': {need}.");
        }

        string advice = $"So '{column.Header}' has two values. The join is on those of {Listing.Quoted(candidates)} that are its columns.";
        _rows = table.IndexBy(Array.ConvertAll(_links, link => link.Own), advice);
    }

    public Table Table { get; }

    public TableColumn Column { get; }

    /// <summary>Whether a row was ever sought in vain.</summary>
    public bool HasMissed { get; private set; }

    /// <summary>The table's row for a constraint's row and a member, or <see cref="KeyColumn.Absent"/>.</summary>
    public int RowFor(int row, int member)
    {
        for (int k = 0; k < _links.Length; k++)
            _ids[k] = _links[k].OwnIds[_links[k].Other.Ids[_links[k].OfMember ? member : row]];
        int group = _rows.Find(_ids);
        HasMissed |= group == KeyColumn.Absent;
        return group == KeyColumn.Absent ? KeyColumn.Absent : _rows[group][0];
    }

    /// <summary>The error for a row that <see cref="RowFor"/> did not find.</summary>
    public PipmException Missing(int row, int member, string constraint)
    {
        string keys = string.Join(", ", _links.Select(link => $"{link.Own.Name} '{link.Other[link.OfMember ? member : row]}'"));
        string strays = UnknownKeys() is { Count: > 0 } unknown ? $" It has keys that match nothing: {Listing.Quoted(unknown)}." : "";
        return new PipmException(
            "MissingCoefficient",
            $"{Table.Source} has no row with {keys}, whose '{Column.Header}' is needed in '{constraint}'.{strays} "
            + "-MissingAsZero counts such coefficients as 0.");
    }

    /// <summary>The table's keys that no member or constraint has.</summary>
    public List<string> UnknownKeys() =>
        [.. _links.SelectMany(link => link.Own.Values.Where(key => link.Other.IdOf(key) == KeyColumn.Absent))];

    /// <param name="OwnIds">The number in <paramref name="Own"/> of each value of <paramref name="Other"/>.</param>
    private sealed record Link(KeyColumn Own, KeyColumn Other, bool OfMember, int[] OwnIds);
}
