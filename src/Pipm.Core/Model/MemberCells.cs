namespace Pipm.Model;

/// <summary>One of the tables that a family was made from. Programs share these lists, so nobody writes to them.</summary>
/// <param name="Columns">A cell is null, text, a double, a <see cref="DateTime"/> or a <see cref="DateTimeOffset"/>.</param>
/// <param name="RowNumbers">Where each row stood among those given, from 1.</param>
/// <param name="RowOfMember">Null when each row made one member, in order.</param>
internal sealed record CellTable(string[] Headers, List<object?>[] Columns, List<int> RowNumbers, int[]? RowOfMember);

/// <summary>
/// What a family of variables remembers of its rows. Members are known by name, so an edit that moves, removes or adds
/// variables leaves this as it is.
/// </summary>
internal sealed class MemberCells
{
    public const int Unknown = -1;

    private readonly (CellTable Table, int Column)[] _columns;
    private readonly Lazy<Dictionary<string, int>> _members;

    /// <param name="tables">Several where tables were joined.</param>
    public MemberCells(string[] names, CellTable[] tables, double[]? initial = null)
    {
        Names = names;
        Tables = tables;
        Initial = initial;
        _columns =
        [
            .. tables.SelectMany(table => Enumerable.Range(0, table.Headers.Length), (table, column) => (Table: table, Column: column))
                .GroupBy(place => place.Table.Headers[place.Column], KeyComparer.Instance)
                .Select(places => places.FirstOrDefault(IsFilled, places.First())),
        ];
        Headers = Array.ConvertAll(_columns, place => place.Table.Headers[place.Column]);
        _members = new(() => names.Index().ToDictionary(member => member.Item, member => member.Index));

        // As in a rule, a column that is all blank yields to that of a later table.
        static bool IsFilled((CellTable Table, int Column) place) => place.Table.Columns[place.Column].Exists(cell => cell is not null);
    }

    /// <summary>The members as they were made.</summary>
    public string[] Names { get; }

    public CellTable[] Tables { get; }

    /// <summary>For each member, the value of the step before it if it is the first; null if none was given.</summary>
    public double[]? Initial { get; }

    /// <summary>Each once, with the keys among them.</summary>
    public string[] Headers { get; }

    /// <summary>The member with this exact name; <see cref="Unknown"/> for one that an edit added.</summary>
    /// <param name="likely">A member to try first, which spares the index of all names.</param>
    public int MemberOf(string name, int likely = Unknown) =>
        likely >= 0 && likely < Names.Length && Names[likely] == name ? likely : _members.Value.GetValueOrDefault(name, Unknown);

    /// <summary>The member's cell under <c>Headers[column]</c>; null when it is blank.</summary>
    public object? Cell(int member, int column)
    {
        (CellTable table, int own) = _columns[column];
        return table.Columns[own][table.RowOfMember?[member] ?? member];
    }
}
