using Pipm.Model;

namespace Pipm.Tables;

/// <summary>The errors for a column that a table lacks, with what its headers tell of the cause.</summary>
internal static class HeaderErrors
{
    // A title, a date and a blank line or two are all that people put above a header.
    private const int RowsSearchedForHeader = 10;

    /// <param name="complaint">The first sentence.</param>
    public static PipmException UnknownColumn(IReadOnlyList<Table> tables, string name, string complaint)
    {
        foreach (Table table in tables)
        {
            if (UnsplitHeader(table, name) is string header)
                return WrongDelimiter(table, header);
        }

        return new PipmException("UnknownColumn", string.Join(' ', tables.Select(table => Describe(table, name)).Prepend(complaint)));
    }

    public static PipmException WrongDelimiter(Table table, string header)
    {
        char separator = ";\t|,".First(header.Contains);
        string advice = $"Read the file with Import-PipmTable, or with Import-Csv -Delimiter {AsArgument(separator)}";
        if (header.StartsWith("sep=", StringComparison.OrdinalIgnoreCase))
            advice += ", and without its first line";
        return new PipmException(
            "WrongDelimiter", $"{table.Source} was not split into its columns: it has the header '{Listing.Excerpt(header)}'. {advice}.");
    }

    /// <summary>A separator as it is typed in the shell.</summary>
    public static string AsArgument(char separator) => separator == '\t' ? "\"`t\"" : $"'{separator}'";

    /// <summary>A header that holds the name among others, with a separator between them.</summary>
    private static string? UnsplitHeader(Table table, string name)
    {
        char[] separators = table.Columns.Length == 1 ? [',', '|'] : [';', '\t'];
        return table.Columns.Select(column => column.Header).FirstOrDefault(
            header => header.Split(separators) is { Length: > 1 } parts && parts.Any(part => KeyComparer.Same(part.Trim(' ', '"'), name)));
    }

    private static string Describe(Table table, string wanted)
    {
        const int Shown = 12;
        TableColumn[] columns = table.Columns;
        string listed = Listing.Quoted([.. columns.Select(column => column.Header)], Shown);
        string headers = $"{table.Source} has the column{(columns.Length > 1 ? "s" : "")} {listed}.";

        // A table that has the key that was asked for has its header in the right place.
        if (columns.Any(column => column.Keys is not null))
            return headers;
        bool headerIsBelow = Enumerable.Range(0, Math.Min(table.Rows, RowsSearchedForHeader))
            .Any(row => columns.Any(column => KeyComparer.Same(column.TextOf(row), wanted)));
        bool looksLikeTitle = columns is [{ Header: var only }] ? only.Contains(' ') : columns.Any(column => column.Header == "H1");
        if (!headerIsBelow && !looksLikeTitle)
            return headers;
        return $"{headers} {(headerIsBelow ? "A title row seems to stand" : "Perhaps a title row stands")} above its header; "
            + "Import-PipmTable finds the header below it.";
    }
}
