using System.Collections;
using System.Data;
using System.Management.Automation;
using Pipm.Model;
using Pipm.Tables;

namespace Pipm.PowerShell.Arguments;

/// <summary>Reads rows from the shell into tables. A property may run a script, so this belongs on the pipeline's thread.</summary>
internal static class ShellTables
{
    // Listing an object's properties costs fifteen times as much as asking for them by name. A table this long was not typed, so
    // its later objects are listed only when they lack a known property.
    private const int RowsAlwaysListed = 1000;

    /// <param name="rows">Objects or dictionaries, or a dictionary of one list.</param>
    /// <param name="source">What errors call the table.</param>
    /// <param name="mayBeEmpty">Whether a table without rows is expected, and no error.</param>
    public static Table Read(object? rows, string source, CancellationToken cancellation, bool mayBeEmpty = false)
    {
        var draft = new TableDraft(source);
        if (OnlyListOf(rows) is (string only, { } values))
            return ReadColumn(draft, only, values, source, cancellation).ToTable(mayBeEmpty);

        var known = new OrderedDictionary<string, object?>(StringComparer.OrdinalIgnoreCase);
        foreach ((int position, object? row) in RowsOf(rows, source).Index())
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

        return draft.ToTable(mayBeEmpty);
    }

    /// <summary>Whether an item of a list is a table, and no row.</summary>
    public static bool IsWholeTable(object? item) => ShellValues.Unwrap(item) switch
    {
        PSCustomObject => false,
        DataTable or IEnumerator => true,
        _ => ShellValues.IsList(item) || OnlyListOf(item) is not null,
    };

    /// <summary>The headers of the first row of each table.</summary>
    public static IEnumerable<string> HeadersOf(object? value)
    {
        List<object?> items = RowsOf(value, "");
        IEnumerable<object?> rows = items.Exists(IsWholeTable) ? items.Select(table => RowsOf(table, "").FirstOrDefault()) : items.Take(1);
        return rows.SelectMany(row => HeadersOfRow(row, "")).Distinct(StringComparer.OrdinalIgnoreCase);
    }

    public static IEnumerable<string> HeadersOfRow(object? row, string source) => CellsOf(row, source).Select(cell => cell.Header.Trim());

    public static List<object?> RowsOf(object? value, string source) => ShellValues.Unwrap(value) switch
    {
        DataTable table => ShellValues.Items(table.Rows),
        IEnumerator entries and not IEnumerable => Entries(entries),
        IDictionary { Count: > 1 } map when map.Values.Cast<object?>().All(ShellValues.IsList) =>
            throw NotRows(source, "a dictionary of several lists", "Give each a dictionary of its own: @{ A = $a }, @{ B = $b }"),
        _ => ShellValues.Items(value),
    };

    private static (string Header, object List)? OnlyListOf(object? value) =>
        ShellValues.Unwrap(value) is IDictionary { Count: 1 } map
        && map.Keys.Cast<object>().Single() is var key && ShellValues.IsList(map[key])
            ? (ShellValues.Name(key), map[key]!)
            : null;

    /// <summary>Each value once.</summary>
    private static TableDraft ReadColumn(TableDraft draft, string header, object values, string source, CancellationToken cancellation)
    {
        HashSet<Moment> typed = [];
        HashSet<string> texts = new(KeyComparer.Instance);
        foreach (object cell in ShellValues.Items(values).Select(Plain).OfType<object>())
        {
            cancellation.ThrowIfCancellationRequested();
            if (cell is PSCustomObject or IDictionary || ShellValues.IsList(cell))
                throw NotRows(source, $"rows or lists under '{header}'", $"Give it values, as in @{{ {header} = $rows.{header} }}");
            if (Moment.OfTyped(cell) is Moment moment ? typed.Add(moment) : texts.Add(TableDraft.Trim(ShellValues.Name(cell))))
            {
                draft.BeginRow();
                draft.Set(header, cell);
            }
        }

        return draft;
    }

    /// <summary>What a dictionary's GetEnumerator() has left, after which it is wound back, so that it serves another cmdlet.</summary>
    private static List<object?> Entries(IEnumerator entries)
    {
        List<object?> rows = [];
        while (entries.MoveNext())
        {
            rows.Add(entries is IDictionaryEnumerator entry
                ? new OrderedDictionary<string, object?> { ["Key"] = entry.Key, ["Value"] = entry.Value }
                : entries.Current);
        }

        if (entries is IDictionaryEnumerator)
            entries.Reset();
        return rows;
    }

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

    private static IEnumerable<(string Header, object? Cell)> CellsOf(object? row, string source) => ShellValues.Unwrap(row) switch
    {
        null => [],
        PSCustomObject => PropertiesOf(row!),
        IDictionary map => map.Keys.Cast<object>().Select(key => (ShellValues.Name(key), map[key])),
        DataRow data => data.Table.Columns.Cast<DataColumn>().Select(column => (column.ColumnName, (object?)data[column])),
        string or FileInfo => throw NotRows(source, $"'{row}'", "Read a file with Import-PipmTable or Import-Csv first"),
        IConvertible => throw NotRows(source, $"the value {row}", "Give each a column, as in @{ Week = 1..52 }"),
        IEnumerable => throw NotRows(source, "a list of lists", "A comma joins tables, and + gives the rows of both"),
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
