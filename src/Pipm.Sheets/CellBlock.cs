using System.Globalization;
using System.Text.RegularExpressions;

namespace Pipm.Sheets;

/// <summary>A rectangle of cells, such as B2:D9. Rows count from 1 and columns from 0, and the ends are included.</summary>
internal readonly partial record struct CellBlock(int Top, int Left, int Bottom, int Right)
{
    /// <summary>The size of a worksheet.</summary>
    public const int MostRows = 1 << 20, MostColumns = 1 << 14;

    private const int Letters = 26;

    public static CellBlock WholeSheet => new(1, 0, MostRows, MostColumns - 1);

    /// <summary>Null for anything but one cell, a rectangle or whole columns.</summary>
    public static CellBlock? Parse(string? reference)
    {
        if (Corners().Match(reference?.Replace("$", "") ?? "") is not { Success: true } match)
            return null;
        CaptureCollection columns = match.Groups["column"].Captures, rows = match.Groups["row"].Captures;
        int Row(Index end, int open) => rows.Count == 0 ? open : int.Parse(rows[end].ValueSpan, CultureInfo.InvariantCulture);
        return new(Row(0, 1), ColumnOf(columns[0].Value), Row(^1, MostRows), ColumnOf(columns[^1].Value));
    }

    /// <summary>The column of a reference such as AB12.</summary>
    public static int ColumnOf(string reference)
    {
        int column = 0;
        for (int k = 0; k < reference.Length && char.IsAsciiLetterUpper(reference[k]) && column <= MostColumns; k++)
            column = (Letters * column) + (reference[k] - 'A') + 1;
        return column - 1;
    }

    public static string ColumnName(int column) =>
        (column < Letters ? "" : ColumnName((column / Letters) - 1)) + (char)('A' + (column % Letters));

    public static string CellName(int row, int column) => ColumnName(column) + row.ToString(CultureInfo.InvariantCulture);

    public override string ToString() => $"{CellName(Top, Left)}:{CellName(Bottom, Right)}";

    [GeneratedRegex("^(?<column>[A-Z]{1,3})(?<row>[0-9]{1,7})?(:(?<column>[A-Z]{1,3})(?<row>[0-9]{1,7})?)?$")]
    private static partial Regex Corners();
}
