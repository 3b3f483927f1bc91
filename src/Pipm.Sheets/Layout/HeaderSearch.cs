using Pipm.Model;
using Pipm.Tables;

namespace Pipm.Sheets.Layout;

/// <summary>Finds the header below titles, notes and a row of group names: it is the first row that no lower one displaces.</summary>
/// <param name="isGrid">Whether the header is expected to hold keys, which may be any numbers.</param>
internal sealed class HeaderSearch(List<SheetRow> rows, bool isGrid)
{
    // People put a title and some notes above a table, and an export a page of details at most.
    private const int RowsSearched = 40;

    // So many rows show the shape of the table.
    private const int RowsSampled = 50;

    // Two numbers are always evenly spaced.
    private const int ShortestSeries = 3;

    /// <summary>The header's position among the rows.</summary>
    public int Find() => Enumerable.Range(0, Math.Min(rows.Count, RowsSearched)).FirstOrDefault(row => !IsDisplaced(row));

    /// <summary>Whether the row is all words, and the next has a number under one of them.</summary>
    public bool HeadsNumbers(int row) =>
        row + 1 < rows.Count && IsWords(rows[row])
        && Enumerable.Range(0, rows[row].Width).Any(column => rows[row][column] is not null && IsNumber(rows[row + 1][column]));

    private static bool IsNumber(object? cell) => FormattedNumber.Of(cell).IsNumber;

    private static bool IsWords(SheetRow row) => !row.Content.Any(cell => IsNumber(cell) || DateCells.IsDate(cell));

    /// <summary>Whether the row's numbers or dates look like periods.</summary>
    private static bool IsSeries(SheetRow row)
    {
        double[] numbers = [.. row.Content.Where(IsNumber).Select(cell => FormattedNumber.Of(cell).Value)];
        double[] steps = [.. numbers.Zip(numbers.Skip(1), (before, after) => after - before).Distinct()];
        return numbers.Length == 0 ? row.Content.Count(DateCells.IsDate) > 1 : numbers.Length >= ShortestSeries && steps is [> 0];
    }

    private static bool HasRepeats(SheetRow row) => row.Content.Select(SheetRow.TextOf).Distinct(KeyComparer.Instance).Count() < row.Filled;

    private bool IsDisplaced(int position)
    {
        SheetRow row = rows[position];
        int[] lower = [.. Enumerable.Range(position + 1, Math.Min(rows.Count - position - 1, RowsSearched))];
        if (lower.Length == 0)
            return false;
        if (Notes.IsMarked(row) && (row.Filled == 1 || (!HeadsNumbers(position) && lower.Any(CouldHead) && Notes.HasColon(row))))
            return true;
        if (row.Filled == 1)
            return IsTitle(position, lower);

        // A row that heads numbers yields only to the second line of its header, or to a further table.
        bool IsInReach(int other) => !HeadsNumbers(position) || other == position + 1 || (rows[other].FollowsGap && other + 1 < rows.Count);
        foreach (int other in lower.Where(other => rows[other].Filled > 1))
        {
            if (IsInReach(other) && CouldHead(other) && !rows[other].Repeats(row) && (IsWiderThan(other, row) || Outranks(other, position)))
                return true;
            if (rows[other].Filled > row.Filled)
                break;
        }

        return false;
    }

    private bool CouldHead(int row) => IsWords(rows[row]) || IsSeries(rows[row]) || (isGrid && rows[row].FollowsGap);

    /// <summary>Whether a row of one cell stands above the table, and is not the header of its only column.</summary>
    private bool IsTitle(int position, int[] lower)
    {
        int wide = lower.FirstOrDefault(other => rows[other].Filled > 1, -1), next = position + 1;
        if (wide < 0)
            return lower.Length > 1 && rows[next].FollowsGap && IsWords(rows[next]);

        // A grid of one column may have a blank corner.
        if (wide == next && !rows[wide].FollowsGap && rows[wide].Last == rows[position].First && HeadsNumbers(position))
            return false;
        bool startsWithWord = !IsNumber(rows[wide][rows[wide].First]);
        return rows[wide].FollowsGap || ((isGrid || startsWithWord || CouldHead(wide)) && MostBelow(wide, row => row.Filled > 1));
    }

    /// <summary>Whether the other row and the table below it have cells where this row has none.</summary>
    private bool IsWiderThan(int other, SheetRow row)
    {
        // The corner of a grid may be blank.
        int corner = rows[other].First;
        bool Exceeds(SheetRow lower) =>
            Enumerable.Range(0, lower.Width).Any(column => column != corner && lower[column] is not null && row[column] is null);
        return rows[other].Filled >= row.Filled && Exceeds(rows[other]) && MostBelow(other, Exceeds);
    }

    /// <summary>Of two rows as wide as the table, whether the lower is the header, and the upper a remark or a row of groups.</summary>
    private bool Outranks(int other, int position)
    {
        SheetRow row = rows[position];
        bool isRemark = Notes.IsMarked(row) || (row.IsSpaced && !rows[other].IsSpaced) || (row.Filled == 2 && !IsWords(row) && !isGrid);
        if (other == position + 1 && HasRepeats(row) && !HasRepeats(rows[other]))
            return IsSeries(rows[other]) || HeadsNumbers(other);
        if (!HeadsNumbers(other))
            return false;
        return isRemark ? !HeadsNumbers(position) || rows[other].FollowsGap
            : rows[other].FollowsGap && rows[other].Filled >= row.Filled && rows[(position + 1)..other].TrueForAll(IsWords);
    }

    private bool MostBelow(int position, Func<SheetRow, bool> holds)
    {
        SheetRow[] below = [.. rows.Skip(position + 1).Take(RowsSampled)];
        return 2 * below.Count(holds) >= below.Length;
    }
}
