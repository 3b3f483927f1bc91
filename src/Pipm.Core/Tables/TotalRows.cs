using Pipm.Model;
using Pipm.Tables.Slips;

namespace Pipm.Tables;

/// <summary>Recognises the row in which a spreadsheet sums up the others.</summary>
internal static class TotalRows
{
    // A sum of two numbers, or of three, is often met by chance. Three additions that come out right are not.
    private const int AdditionsThatShowATotal = 3;

    // Totals are shown rounded, as their terms are.
    private const double RelativeRounding = 1e-4;

    private static readonly HashSet<string> Words = new(
        ["total", "totals", "grand total", "subtotal", "sub-total", "sum", "summe", "gesamt", "gesamtergebnis", "totaal", "totale", "Σ"],
        KeyComparer.Instance);

    private static readonly HashSet<string> Hints = new(["all", "overall", "together", "combined"], KeyComparer.Instance);

    /// <summary>Whether a key is a word for a total, such as <c>Total</c> or <c>Sum:</c>.</summary>
    public static bool IsTotalWord(string key) => Words.Contains(key.TrimEnd(':', ' '));

    /// <summary>Warns of a row, among those in use, whose key or numbers show it to be a total.</summary>
    /// <param name="keyNames">Null where rows have no keys, and each table's first column labels them.</param>
    public static void Warn(RowSet rows, IReadOnlyList<string>? keyNames, SlipLog slips)
    {
        foreach (RowSource source in rows.Sources.Where(source => source.Table.Rows > 1))
        {
            Table table = source.Table;
            TableColumn[] keys = keyNames is null ? table.Columns[..1] : [.. keyNames.Select(table.Find).OfType<TableColumn>()];
            bool IsUsed(int row) => source.Rows?.Contains(row) != false;
            int[] ends = [table.Rows - 1, 0];
            if (keys.SelectMany(RowsCalledTotal).FirstOrDefault(IsUsed, -1) is >= 0 and int called)
                slips.Warn(Slip.TotalRow, $"{table.PlaceOf(called)} is called a total, but counts as one more row. Leave it out.");
            else if (ends.FirstOrDefault(row => SumsTheOthers(table, keys, row) && IsUsed(row), -1) is >= 0 and int sum)
                slips.Warn(Slip.TotalRow, $"{table.PlaceOf(sum)} holds the total of the others, but counts as one more row. Leave it out.");
        }
    }

    private static IEnumerable<int> RowsCalledTotal(TableColumn column)
    {
        KeyColumn key = column.Texts;
        HashSet<int> ids = [.. Enumerable.Range(0, key.Values.Count).Where(id => IsTotalWord(key.Values[id]))];
        return ids.Count == 0 ? [] : Enumerable.Range(0, key.Ids.Count).Where(row => ids.Contains(key.Ids[row]));
    }

    private static bool SumsTheOthers(Table table, TableColumn[] keys, int row)
    {
        // Total fat is a nutrient and All a team, so such a word counts only beside numbers that add up.
        string[] labels = Array.ConvertAll(keys, key => key.TextOf(row));
        bool isHinted = labels.SelectMany(label => label.Split(' ')).Any(word => IsTotalWord(word) || Hints.Contains(word));
        if (!isHinted && !labels.Any(label => label.Any(char.IsLetter) && !label.Any(char.IsDigit)))
            return false;

        List<Addition> sums = [];
        foreach (TableColumn column in table.Columns.Except(keys))
        {
            if (FormattedNumber.Of(column.Cells[row]) is not { IsNumber: true, Value: not 0 })
                continue;
            Addition? sum = AdditionOf(column, row, number => number.WithPoint) ?? AdditionOf(column, row, number => number.WithComma);
            if (sum is null)
                return false;
            sums.Add(sum);
        }

        int additions = sums.Sum(sum => sum.Terms - 1);
        return isHinted ? additions > 0 : additions >= AdditionsThatShowATotal && !sums.TrueForAll(sum => sum.IsRun);
    }

    /// <summary>Null unless the row's number is the sum of the others.</summary>
    private static Addition? AdditionOf(TableColumn column, int row, Func<FormattedNumber, double> read)
    {
        double total = read(FormattedNumber.Of(column.Cells[row])), sum = 0, largest = 0;
        int terms = 0;
        for (int other = 0; other < column.Cells.Count; other++)
        {
            double term = other == row || column.Cells[other] is null ? 0 : read(FormattedNumber.Of(column.Cells[other]));
            if (term == 0)
                continue;
            (sum, largest, terms) = (sum + term, Math.Max(largest, Math.Abs(term)), terms + 1);

            // Nearly every row is no total, and shows it within a few terms.
            if (!(Math.Abs(sum) <= 2 * Math.Abs(total)))
                return null;
        }

        bool isRun = terms == 2 && (3 * largest == 2 * Math.Abs(total) || 2 * largest == Math.Abs(total));
        return Math.Abs(sum - total) <= RelativeRounding * Math.Abs(total) ? new Addition(terms, isRun) : null;
    }

    /// <param name="IsRun">Whether the numbers go as 1, 2, 3 or 1, 1, 2, which people type without adding.</param>
    private sealed record Addition(int Terms, bool IsRun);
}
