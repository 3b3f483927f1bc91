using Pipm.Model;

namespace Pipm.Tables;

/// <summary>The members of a family, with their keys and the cells that they remember.</summary>
internal sealed class FamilyMembers
{
    private readonly string[] _names;
    private readonly Dictionary<string, KeyGroups> _groups = [];
    private readonly Dictionary<KeyColumn, Table> _keyTables = [];
    private Table[]? _tables;
    private int[]? _remembered;

    public FamilyMembers(LinearProgram program, Family family, CancellationToken cancellation)
    {
        Family = family;
        _names = family.OfRows ? program.RowNames : program.ColumnNames;
        Keys = [.. family.KeyNames.Select((name, k) => new KeyColumn(name) { Times = family.Times?[k] })];
        int first = family.Original?.StartAmong(_names) ?? -1;
        if (first < 0)
        {
            AddByName(0, _names.Length, cancellation);
        }
        else
        {
            AddByName(0, first, cancellation);
            AddOriginal(first, family.Original!);
            AddByName(first + family.Original!.Names.Length, _names.Length, cancellation);
        }

        // A join or a filter may drop the first product's Monday, which must not put Monday last.
        if (family.Cells is { Tables: [{ RowOfMember: not null }, ..] })
            Keys = Array.ConvertAll(Keys, key => FindColumn(key.Name) is (_, TableColumn column) ? key.InOrderOf(column.Texts) : key);
    }

    public Family Family { get; }

    public KeyColumn[] Keys { get; }

    /// <summary>Each member's place in the program.</summary>
    public List<int> Positions { get; } = [];

    public int Count => Positions.Count;

    /// <summary>The names of its keys and cells.</summary>
    public string[] Headers => [.. Family.KeyNames.Union(Family.Cells?.Headers ?? [], KeyComparer.Instance).Where(name => name.Length > 0)];

    /// <summary>The tables that it remembers.</summary>
    public Table[] Tables => _tables ??= [.. (Family.Cells?.Tables ?? []).Select(cells => Table.Of(cells, Source, Family.KeyNames))];

    /// <summary>Those of <see cref="Tables"/> that have been looked into.</summary>
    public IEnumerable<Table> OpenedTables => _tables ?? [];

    private string Source => $"The table of '{Family.Name}'";

    /// <summary>Each member's place among those that the family was made with.</summary>
    private int[] Remembered =>
        _remembered ??= [.. Enumerable.Range(0, Count).Select(member => Family.Cells!.MemberOf(NameOf(member), likely: member))];

    public string NameOf(int member) => _names[Positions[member]];

    public KeyGroups GroupsBy(IEnumerable<KeyColumn> keys)
    {
        KeyColumn[] chosen = [.. keys];
        string choice = string.Join(',', chosen.Select(key => Array.IndexOf(Keys, key)));
        return _groups.TryGetValue(choice, out KeyGroups? groups) ? groups : _groups[choice] = new KeyGroups(chosen, Count);
    }

    /// <summary>The value of the step before the member, if it is the first along a key.</summary>
    public double InitialOf(int member) => Remembered[member] is >= 0 and int own ? Family.Cells!.Initial![own] : 0;

    /// <summary>The members' own key or cell of this name, or null.</summary>
    /// <param name="missingAsZero">Whether a member that an edit added, and that has no cells, is no error.</param>
    public Cell? FindCell(string name, bool missingAsZero)
    {
        if (Array.Find(Keys, key => KeyComparer.Same(key.Name, name)) is KeyColumn key)
        {
            if (!_keyTables.TryGetValue(key, out Table? values))
                _keyTables[key] = values = Table.OfCells($"The key of '{Family.Name}'", key.Name, [.. key.Values], key.Times);
            return new Cell(values, values.Columns[0], Uses.Member, (_, member) => key.Ids[member]) { Key = key };
        }

        if (FindColumn(name) is not (int source, TableColumn column))
            return null;
        int[] remembered = Remembered;
        int[]? rows = Family.Cells!.Tables[source].RowOfMember;
        return new Cell(Tables[source], column, Uses.Member, RowAt);

        int RowAt(int row, int member) => remembered[member] switch
        {
            >= 0 and int own => rows?[own] ?? own,
            _ when missingAsZero => KeyColumn.Absent,
            _ => throw new PipmException(
                "MissingCoefficient",
                $"'{NameOf(member)}' was added by an edit, so it has no cell '{column.Header}'. -MissingAsZero counts such cells as 0."),
        };
    }

    private void AddOriginal(int first, OriginalMembers original)
    {
        Positions.AddRange(Enumerable.Range(first, original.Names.Length));
        for (int k = 0; k < Keys.Length; k++)
            Keys[k].AddAll(original.Keys[k].Values, original.Keys[k].Ids);
    }

    private void AddByName(int start, int end, CancellationToken cancellation)
    {
        for (int position = start; position < end; position++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (Family.KeysOf(_names[position]) is not string[] keys)
                continue;
            Positions.Add(position);
            for (int k = 0; k < keys.Length; k++)
                Keys[k].Add(keys[k]);
        }
    }

    private (int Source, TableColumn Column)? FindColumn(string name)
    {
        (int Source, TableColumn Column)? found = null;
        for (int source = 0; source < Tables.Length; source++)
        {
            if (Tables[source].Find(name) is TableColumn column && found is null or { Column.IsBlank: true })
                found = (source, column);
        }

        return found;
    }
}
