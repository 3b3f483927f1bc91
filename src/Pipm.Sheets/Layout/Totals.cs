using Pipm.Model;
using Pipm.Tables;

namespace Pipm.Sheets.Layout;

/// <summary>Leaves out the rows, and a grid's columns, that are called a total and hold the sum of the others.</summary>
internal static class Totals
{
    /// <summary>A file holds its numbers as they were shown, so three times 33.3 may have the total 100.</summary>
    private const double RoundingShare = 0.002;

    public static void RemoveRows(SheetTable table, Action<string> warn)
    {
        List<SheetRow> rows = table.Rows;
        int[] named = [.. Enumerable.Range(0, rows.Count).Where(row => IsNamedTotal(rows[row]))];
        if (named.Length == 0)
            return;

        bool Sums(int total, List<SheetRow> parts) =>
            table.Columns.Exists(column => IsSum(rows[total][column.Position], parts.Select(row => row[column.Position])));

        // A supplier called Total now and then matches the rows before it. Subtotals do so as a rule.
        List<SheetRow> GroupAbove(int k) => rows[(k == 0 ? 0 : named[k - 1] + 1)..named[k]];
        int[] closing = [.. Enumerable.Range(0, named.Length).Where(k => Sums(named[k], GroupAbove(k)))];
        bool hasSubtotals = 2 * closing.Length > named.Length && closing.Any(k => GroupAbove(k).Count > 1);
        List<SheetRow> plain = rows.FindAll(row => !IsNamedTotal(row));
        IEnumerable<int> grand = new[] { named[0], named[^1] }.Where(total => Sums(total, plain));
        HashSet<SheetRow> totals = [.. grand.Concat(hasSubtotals ? closing.Select(k => named[k]) : []).Select(row => rows[row])];
        if (totals.MinBy(row => row.Number) is not SheetRow first)
            return;

        string others = totals.Count > 1 ? $" (totals in all: {totals.Count})" : "";
        warn($"{table.Sheet.PlaceOf(first)}, '{first}', is a total of other rows, and is left out{others}. To keep it, rename it.");
        rows.RemoveAll(totals.Contains);
    }

    /// <param name="columns">The columns of a grid that hold its values.</param>
    public static void RemoveColumns(SheetTable table, List<SheetColumn> columns, Action<string> warn)
    {
        List<SheetColumn> parts = columns.FindAll(column => !IsTotalWord(column.Name));
        foreach (SheetColumn total in columns.Except(parts).ToArray())
        {
            SheetRow[] filled = [.. table.Rows.Where(row => FormattedNumber.Of(row[total.Position]) is { IsNumber: true, Value: not 0 })];
            if (2 * filled.Count(row => IsSum(row[total.Position], parts.Select(part => row[part.Position]))) > filled.Length)
            {
                warn($"{table.Sheet.Source}, column '{Listing.Excerpt(total.Name)}', is a total of the other columns, and is left out.");
                columns.Remove(total);
            }
        }
    }

    private static bool IsNamedTotal(SheetRow row)
    {
        for (int position = 0; position < row.Width; position++)
        {
            if (row[position] is string text && IsTotalWord(text))
                return true;
        }

        return false;
    }

    /// <summary>Whether the text is a word for a total, or starts or ends with one, as "North Total" does.</summary>
    private static bool IsTotalWord(string text) => text.IndexOf(' ') is >= 0 and int space
        ? TotalRows.IsTotalWord(text[..space]) || TotalRows.IsTotalWord(text[(text.LastIndexOf(' ') + 1)..])
        : !char.IsAsciiDigit(text[^1]) && TotalRows.IsTotalWord(text);

    private static bool IsSum(object? cell, IEnumerable<object?> parts)
    {
        if (FormattedNumber.Of(cell) is not { IsNumber: true, Value: not 0 } total)
            return false;
        FormattedNumber[] numbers = [.. parts.Select(FormattedNumber.Of).Where(number => number.IsNumber)];
        static bool Agree(double shown, double sum) => Math.Abs(shown - sum) < RoundingShare * Math.Abs(shown);
        return Agree(total.WithPoint, numbers.Sum(part => part.WithPoint)) || Agree(total.WithComma, numbers.Sum(part => part.WithComma));
    }
}
