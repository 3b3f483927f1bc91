using System.Collections;
using System.Data;
using System.Management.Automation;
using Pipm.Tables;

namespace Pipm.PowerShell.Arguments;

/// <summary>Reads rows from the shell into tables. A property may run a script, so this belongs on the pipeline's thread.</summary>
internal static class ShellTables
{
    // Listing an object's properties costs fifteen times as much as asking for them by name. A table this long was not typed, so
    // its later objects are listed only when they lack a known property.
    private const int RowsAlwaysListed = 1000;

    /// <param name="rows">Objects or dictionaries.</param>
    /// <param name="source">What errors call the table.</param>
    public static Table Read(object? rows, string source, CancellationToken cancellation)
    {
        var draft = new TableDraft(source);
        var known = new OrderedDictionary<string, object?>(StringComparer.OrdinalIgnoreCase);
        foreach ((int position, object? row) in RowsOf(rows).Index())
        {
            cancellation.ThrowIfCancellationRequested();
            draft.BeginRow();
            if (position >= RowsAlwaysListed && TryLookUp(row, known))
            {
                foreach ((string header, object? cell) in known)
                    draft.Set(header, Plain(cell));
                continue;
            }

            foreach ((string header, object? cell) in CellsOf(row, source))
            {
                known.TryAdd(header, null);
                draft.Set(header, Plain(cell));
            }
        }

        return draft.ToTable();
    }

    /// <summary>A list of rows is one table, and a list of lists is several.</summary>
    public static Table[] ReadSeveral(object? value, string parameter, CancellationToken cancellation)
    {
        List<object?> items = RowsOf(value);
        bool several = items.Exists(item => ShellValues.IsList(item) || ShellValues.Unwrap(item) is DataTable)
            || AreLoneRows(items, parameter);
        if (!several || items.Count == 1)
            return [Read(several ? items[0] : items, parameter, cancellation)];
        return [.. items.Select((table, k) => Read(table, $"{parameter} table {k + 1}", cancellation))];
    }

    /// <summary>The headers of the first row.</summary>
    public static IEnumerable<string> HeadersOf(object? rows) => HeadersOfRow(RowsOf(rows).FirstOrDefault(), "");

    private static object? Plain(object? cell) => ShellValues.Unwrap(cell) is not DBNull and var plain ? plain : null;

    /// <summary>Fills in the row's cell for each header, unless it lacks one.</summary>
    private static bool TryLookUp(object? row, OrderedDictionary<string, object?> cells)
    {
        if (row is not PSObject { BaseObject: PSCustomObject } custom)
            return false;
        for (int k = 0; k < cells.Count; k++)
        {
            if (cells.GetAt(k).Key is not { Length: > 0 } header || custom.Properties[header] is not PSNoteProperty property)
                return false;
            cells.SetAt(k, property.Value);
        }

        return cells.Count > 0;
    }

    private static IEnumerable<string> HeadersOfRow(object? row, string source) => CellsOf(row, source).Select(cell => cell.Header.Trim());

    private static List<object?> RowsOf(object? value) =>
        ShellValues.Items(ShellValues.Unwrap(value) is DataTable table ? table.Rows : value);

    /// <summary>The shell gives a table of one row as that row, so only their headers tell two such tables from one of two rows.</summary>
    private static bool AreLoneRows(List<object?> rows, string parameter)
    {
        List<HashSet<string>> seen = [];
        foreach (object? row in rows)
        {
            var headers = new HashSet<string>(HeadersOfRow(row, parameter), StringComparer.OrdinalIgnoreCase);
            if (seen.Exists(other => other.IsSubsetOf(headers) || other.IsSupersetOf(headers)))
                return false;
            seen.Add(headers);
        }

        return rows.Count > 1;
    }

    private static IEnumerable<(string Header, object? Cell)> CellsOf(object? row, string source) => ShellValues.Unwrap(row) switch
    {
        null => [],
        PSCustomObject => PropertiesOf(row!),
        IDictionary map => map.Keys.Cast<object>().Select(key => (ShellValues.Name(key), map[key])),
        DataRow data => data.Table.Columns.Cast<DataColumn>().Select(column => (column.ColumnName, (object?)data[column])),
        string or FileInfo => throw NotRows(source, $"'{row}'", "Read a file with Import-Csv first"),
        IConvertible => throw NotRows(source, $"the value {row}", "Give each a column, as in 1..52 | ForEach-Object { @{ Week = $_ } }"),
        IEnumerable => throw NotRows(source, "a list of lists", "Join two tables with +, not with a comma"),
        _ => PropertiesOf(row!),
    };

    private static IEnumerable<(string Header, object? Cell)> PropertiesOf(object row)
    {
        foreach (PSPropertyInfo property in PSObject.AsPSObject(row).Properties)
        {
            if (property.IsGettable)
                yield return (property.Name, ValueOf(property));
        }
    }

    /// <summary>A property that fails is harmless until its column is used, and is then no number.</summary>
    private static object? ValueOf(PSPropertyInfo property)
    {
        try
        {
            return property.Value;
        }
        catch (GetValueException failure)
        {
            return failure.Message;
        }
    }

    private static PipmException NotRows(string source, string found, string advice) =>
        new("InvalidArgument", $"{source} needs rows, as objects or dictionaries, but has {found}. {advice}.");
}
