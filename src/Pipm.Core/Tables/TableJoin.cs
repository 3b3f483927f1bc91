using Pipm.Model;
using Pipm.Tables.Binding;
using Pipm.Tables.Slips;
using Pipm.Tables.Syntax;

namespace Pipm.Tables;

/// <summary>Joins the tables of <c>-From</c> on the columns that they share, and keeps the rows for which <c>-Where</c> holds.</summary>
/// <param name="isKey">Whether a column is one on which a join is plainly meant.</param>
internal sealed class TableJoin(FamilyCatalog catalog, Predicate<string> isKey, SlipLog slips, CancellationToken cancellation)
{
    // The median of this many rows' partners foretells the size of a filtered join, and no one odd row can sway it.
    private const int Samples = 15;

    private readonly List<string> _joinedOn = [];

    public RowSet Join(Table[] tables, Expression? condition)
    {
        if (Array.Exists(tables, table => table.Rows == 0))
            return new RowSet(Array.ConvertAll(tables, table => new RowSource(table, [])), 0);

        RowSet rows = RowSet.Of(tables[0]);
        if (tables.Length == 1)
            return condition is null ? rows : Filter(rows, condition);
        for (int next = 1; next < tables.Length; next++)
        {
            bool isLast = next == tables.Length - 1;
            rows = Join(rows, tables[next], isLast, isLast ? condition : null);
        }

        return rows;
    }

    private RowSet Filter(RowSet rows, Expression condition)
    {
        Condition test = Bind(condition, rows, null);
        return rows.Select([.. Enumerable.Range(0, rows.Count).Where(Holds)]);

        bool Holds(int row)
        {
            cancellation.ThrowIfCancellationRequested();
            return test.Holds(row, 0);
        }
    }

    /// <summary>The new table's rows take the place of a family's members, so that a condition on both sides is looked up.</summary>
    private RowSet Join(RowSet left, Table right, bool isLast, Expression? condition)
    {
        KeyGroups groups = Match(left, right, out int[] groupOfRow);
        if (isLast)
            WarnOfLoneRows(left, right, groups, groupOfRow);
        var lookup = new MemberLookup(groups, condition is null ? null : Bind(condition, left, right), cancellation);

        List<int> leftRows = [], rightRows = [], partners = [];
        double pairs = groupOfRow.Sum(group => group == KeyColumn.Absent ? 0.0 : groups[group].Length);
        if (pairs == 0 && !slips.Expects(Slip.EmptyTable))
            throw new PipmException("EmptyTable", $"No row of {right.Source} has a partner with the same {Listing.Quoted(_joinedOn)}.");
        if (pairs > SizeLimits.MostRows)
            RequireRoom(condition is null ? pairs : (double)MedianPartners() * left.Count);
        for (int row = 0; row < left.Count; row++)
        {
            FindPartners(row);
            RequireRoom(rightRows.Count + partners.Count);
            partners.Sort();
            rightRows.AddRange(partners);
            leftRows.AddRange(Enumerable.Repeat(row, partners.Count));
        }

        return new RowSet([.. left.Select(leftRows).Sources, new RowSource(right, [.. rightRows])], rightRows.Count);

        int MedianPartners() =>
            Enumerable.Range(0, Samples).Select(k => FindPartners((int)((long)k * left.Count / Samples))).Order().ElementAt(Samples / 2);

        int FindPartners(int row)
        {
            cancellation.ThrowIfCancellationRequested();
            partners.Clear();
            if (groupOfRow[row] != KeyColumn.Absent)
                lookup.Collect(groupOfRow[row], row, partners);
            return partners.Count;
        }

        void RequireRoom(double rows)
        {
            if (rows <= SizeLimits.MostRows)
                return;
            string advice = "Tables that share no column give every pair of rows; check their headers, or keep fewer rows with -Where.";
            throw SizeLimits.TooLarge($"The join with {right.Source} is too large: it has some", rows, "rows", SizeLimits.MostRows, advice);
        }
    }

    /// <summary>Groups the new table's rows by the shared columns, and finds the group for each row so far.</summary>
    private KeyGroups Match(RowSet left, Table right, out int[] groupOfRow)
    {
        List<(KeyColumn Left, KeyColumn Right)> shared = [];
        foreach (TableColumn column in right.Columns.Where(column => !column.IsBlank))
        {
            if (left.Find(column.Header) is not { Column.IsBlank: false } cell)
                continue;
            shared.Add((left.TextsOf(cell), column.Texts));
            _joinedOn.Add(column.Header);
            KeySpellings.WarnAcross(cell.Column.Texts, column.Texts, slips);
            if (!isKey(column.Header) && column.Kind == CellKind.Number && cell.Column.Kind == CellKind.Number)
            {
                slips.Warn(
                    Slip.NumberJoin,
                    $"{right.Source} is joined on '{column.Header}', a column of numbers outside -Key, so only rows with the same number "
                    + "are paired. Rename it in one table if they mean different things.");
            }
        }

        var groups = new KeyGroups([.. shared.Select(pair => pair.Right)], right.Rows);
        int[][] idsInRight = [.. shared.Select(pair => pair.Left.IdsIn(pair.Right))];
        var ids = new int[shared.Count];
        groupOfRow = new int[left.Count];
        for (int row = 0; row < left.Count; row++)
        {
            for (int k = 0; k < ids.Length; k++)
                ids[k] = idsInRight[k][shared[k].Left.Ids[row]];
            groupOfRow[row] = groups.Find(ids);
        }

        return groups;
    }

    private void WarnOfLoneRows(RowSet left, Table right, KeyGroups groups, int[] groupOfRow)
    {
        if (_joinedOn.Count == 0)
            return;
        IEnumerable<int> paired = Enumerable.Range(0, left.Count).Where(row => groupOfRow[row] != KeyColumn.Absent);
        foreach (RowSource source in left.Sources)
            WarnOfLoneRows(source.Table, paired.Select(row => source[row]));
        WarnOfLoneRows(right, paired.Select(row => groupOfRow[row]).Distinct().SelectMany(group => groups[group].ToArray()));
    }

    private void WarnOfLoneRows(Table table, IEnumerable<int> pairedRows)
    {
        var isPaired = new bool[table.Rows];
        foreach (int row in pairedRows)
            isPaired[row] = true;
        TableColumn[] columns = [.. _joinedOn.Select(table.Find).OfType<TableColumn>().Distinct()];
        string[] lone =
        [
            .. Enumerable.Range(0, table.Rows)
                .Where(row => !isPaired[row])
                .Select(row => string.Join(',', columns.Select(column => column.TextOf(row))))
                .Distinct(),
        ];
        if (lone.Length > 0 && columns.Length > 0)
        {
            string headers = string.Join(',', columns.Select(column => column.Header));
            slips.Warn(
                Slip.NoPartner, $"{table.Source} has rows that find no partner, and are left out: {headers} {Listing.Quoted(lone)}.");
        }
    }

    private Condition Bind(Expression condition, RowSet left, Table? right)
    {
        Table[] tables = right is null ? left.Tables : [.. left.Tables, right];
        return new ConditionBinder("-Where", Find, catalog, slips).Bind(condition);

        Cell? Find(Word word)
        {
            if (word.IsOwn)
                throw new PipmException("InvalidRule", $"-Where has '{word.Text}', but it tests rows, whose columns take no dot.");
            Cell? cell = left.Find(word.Name);
            if (cell is not { Column.IsBlank: false } && right?.Find(word.Name) is TableColumn column)
                return new Cell(right, column, Uses.Member, (_, row) => row);
            if (cell is not null || word.SpellsInfinity)
                return cell;
            throw HeaderErrors.UnknownColumn(tables, word.Name, $"-Where names the unknown column '{word.Name}'. Text stands in quotes.");
        }
    }
}
