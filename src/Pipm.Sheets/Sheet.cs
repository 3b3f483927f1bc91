namespace Pipm.Sheets;

/// <summary>The cells of a text file or a worksheet, before the table in them has been found.</summary>
/// <param name="Source">What messages call it.</param>
/// <param name="Rows">Without the empty ones.</param>
internal sealed record Sheet(string Source, List<SheetRow> Rows)
{
    /// <summary>That of a text file; null for a worksheet.</summary>
    public char? Separator { get; init; }

    /// <summary>Whether the first row is known to be the header, as a named table's is.</summary>
    public bool StartsWithHeader { get; init; }

    public IReadOnlyList<CellBlock> Merged { get; init; } = [];

    public string NameOf(SheetRow row) => $"{(Separator is null ? "row" : "line")} {row.Number}";

    public string PlaceOf(SheetRow row) => $"{Source}, {NameOf(row)}";
}
