using Pipm.Model;

namespace Pipm.Sheets.Layout;

/// <summary>Says how a table with a key across its header becomes rows.</summary>
/// <param name="Across">The name of that key.</param>
/// <param name="Value">The name of the column for the cells.</param>
/// <param name="Keep">The columns that every row repeats; the first when this is empty.</param>
/// <param name="Blank">The value of an empty cell; with null, such a cell is no row.</param>
internal sealed record Grid(string Across, string Value, IReadOnlyList<string> Keep, object? Blank)
{
    /// <summary>Far more than a model can use. Only -Blank on a huge, sparse grid gets there.</summary>
    private const long MostRows = 50_000_000;

    public SheetTable ToRows(SheetTable table, Action<string> warn, CancellationToken cancellation)
    {
        List<SheetColumn> kept = Keep.Count == 0 ? [table.Columns[0]] : [.. Keep.Select(name => Find(table, name)).Distinct()];
        List<SheetColumn> across = table.Columns.FindAll(column => !kept.Exists(other => other.Position == column.Position));
        string[] names = [.. kept.Select(column => column.Name), Across.Trim(), Value.Trim()];
        Check(table, across, names);
        Totals.RemoveColumns(table, across, warn);

        List<SheetRow> rows = [];
        foreach (SheetRow row in table.Rows)
        {
            cancellation.ThrowIfCancellationRequested();
            object?[] shared = [.. kept.Select(column => row[column.Position])];
            foreach (SheetColumn column in across)
            {
                if ((row[column.Position] ?? Blank) is object value)
                    rows.Add(new SheetRow(row.Number, [.. shared, table.Header[column.Position], value]));
            }
        }

        return table with { Columns = [.. names.Select((name, position) => new SheetColumn(position, name))], Rows = rows };
    }

    /// <summary>A grid's corner is often blank, and then the first name of -Keep names it.</summary>
    private SheetColumn Find(SheetTable table, string name) =>
        table.Columns.Find(column => KeyComparer.Same(column.Name, name.Trim()))
        ?? (name == Keep[0] && table.Header[table.Columns[0].Position] is null ? table.Columns[0] with { Name = name.Trim() } : null)
        ?? throw new PipmException(
            "UnknownColumn",
            $"-Keep names the unknown column '{name}'. {table.Sheet.Source} has {Listing.Quoted([.. table.Columns.Select(c => c.Name)])}.");

    private void Check(SheetTable table, List<SheetColumn> across, string[] names)
    {
        string source = table.Sheet.Source;
        if (names.CountBy(name => name, KeyComparer.Instance).FirstOrDefault(name => name.Value > 1 || name.Key == "").Key is string twice)
        {
            throw new PipmException(
                "InvalidArgument", $"-Across, -Value and the kept columns each need a name of their own, not '{twice}'.");
        }

        if (across.Count == 0)
            throw new PipmException("InvalidTable", $"{source} is no grid: it has no column beside those that are kept.");
        if (across.Find(column => table.Header[column.Position] is null) is SheetColumn nameless)
        {
            throw new PipmException(
                "InvalidTable",
                $"{table.Sheet.PlaceOf(table.Header)}, has no {Across} over column {CellBlock.ColumnName(nameless.Position)}. "
                + $"Give it one, or add {nameless.Name} to -Keep.");
        }

        if (Blank is not null && (long)across.Count * table.Rows.Count > MostRows)
            throw new PipmException("TooLarge", $"With -Blank, {source} gives more than the limit of 50 million rows.");
    }
}
