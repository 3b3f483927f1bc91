using Pipm.Model;
using Pipm.Tables;

namespace Pipm.PowerShell.Arguments;

/// <summary>
/// Reads a parameter that takes one table or several. The shell gives a table of one row as that row, so in a flat list only the
/// rows' columns tell two such tables from one of two rows.
/// </summary>
/// <param name="mayBeEmpty">Whether a table without rows is expected, and no error.</param>
internal sealed class TableLists(bool mayBeEmpty, CancellationToken cancellation)
{
    /// <summary>A flat list is one table, unless that has no such keys and no two of its rows have the same columns.</summary>
    public Table[] ReadRows(object? value, string[] keys)
    {
        const string Parameter = "-From";
        List<object?> items = ShellTables.RowsOf(value, Parameter);
        if (items.Exists(ShellTables.IsWholeTable))
            return ReadEach(items, Parameter);

        Table whole = ShellTables.Read(items, Parameter, cancellation, mayBeEmpty);
        bool areTablesOfOneRow = keys.Length == 0
            ? AreUnlike(items, Parameter, OneHoldsTheOther)
            : whole.Rows == items.Count && AreUnlike(items, Parameter, (first, second) => first.SetEquals(second)) && !HasKeys(whole, keys);
        return areTablesOfOneRow ? ReadEach(items, Parameter) : [whole];
    }

    public Table[] ReadCoefficients(object? value)
    {
        const string Parameter = "-With";
        List<object?> items = ShellTables.RowsOf(value, Parameter);
        return items.Exists(ShellTables.IsWholeTable) || AreUnlike(items, Parameter, OneHoldsTheOther)
            ? ReadEach(items, Parameter)
            : [ShellTables.Read(items, Parameter, cancellation, mayBeEmpty)];
    }

    private static bool OneHoldsTheOther(HashSet<string> first, HashSet<string> second) =>
        first.IsSubsetOf(second) || first.IsSupersetOf(second);

    /// <summary>Whether there are several rows, and no two have columns that are alike.</summary>
    private static bool AreUnlike(List<object?> rows, string parameter, Func<HashSet<string>, HashSet<string>, bool> areAlike)
    {
        List<HashSet<string>> seen = [];
        foreach (object? row in rows)
        {
            var headers = new HashSet<string>(ShellTables.HeadersOfRow(row, parameter), KeyComparer.Instance);
            if (seen.Exists(other => areAlike(other, headers)))
                return false;
            seen.Add(headers);
        }

        return rows.Count > 1;
    }

    private static bool HasKeys(Table table, string[] keys)
    {
        KeyColumn[] columns = [.. keys.Select(table.Find).OfType<TableColumn>().Select(column => column.Texts)];
        return columns.All(column => column.IdOf("") == KeyColumn.Absent) && new KeyGroups(columns, table.Rows).FirstRepeat().IsEmpty;
    }

    private Table[] ReadEach(List<object?> tables, string parameter) =>
    [
        .. tables.Select((table, k) =>
            ShellTables.Read(table, tables.Count == 1 ? parameter : $"{parameter} table {k + 1}", cancellation, mayBeEmpty)),
    ];
}
