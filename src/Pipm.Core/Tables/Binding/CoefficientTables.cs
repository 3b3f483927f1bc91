using Pipm.Model;
using Pipm.Tables.Slips;

namespace Pipm.Tables.Binding;

/// <summary>The tables of <c>-With</c>, each joined once for each family that it gives coefficients to.</summary>
/// <param name="rowKeys">Null where rows have no keys. A table is then joined on all the columns that it shares with them.</param>
internal sealed class CoefficientTables(RuleContext context, IReadOnlyList<Table> tables, KeyColumn[]? rowKeys)
{
    private readonly Dictionary<(Table, FamilyMembers?), CoefficientJoin> _joins = [];
    private readonly HashSet<(string Header, FamilyMembers? Members)> _rowCells = [];

    /// <param name="members">Null for a term without a family.</param>
    public Cell? Find(string name, FamilyMembers? members)
    {
        Table[] holders = [.. tables.Where(table => table.Find(name) is not null)];
        if (holders is [Table first, Table second, ..])
            throw new PipmException("AmbiguousColumn", $"'{name}' is a column of both {first.Source} and {second.Source}.");
        if (holders is not [Table holder])
            return null;

        TableColumn column = holder.Find(name)!;
        if (!_joins.TryGetValue((holder, members), out CoefficientJoin? join))
            _joins[(holder, members)] = join = new CoefficientJoin(context, holder, column, members?.Keys ?? [], RowKeysFor(holder));
        return join.CellOf(column);
    }

    /// <summary>A table that was expected to be empty may have any column, and lacks every row of it.</summary>
    public Cell? InEmptyTable(string name)
    {
        if (tables.FirstOrDefault(table => table.Columns.Length == 0) is not Table empty)
            return null;
        return new Cell(empty, new TableColumn(name, [], isRepeated: false), Uses.Join, (row, _) => context.MissingAsZero
            ? KeyColumn.Absent
            : throw new PipmException(
                "MissingCoefficient",
                $"{empty.Source} is empty, but its '{name}' is needed in '{context.NameOf(row)}'. -MissingAsZero counts it as 0."));
    }

    /// <summary>Notes that a term took a cell from the row, which hides any such column of these tables.</summary>
    public void NoteRowCell(string name, FamilyMembers? members) => _rowCells.Add((name, members));

    /// <summary>After all rows.</summary>
    public void WarnOfSlips()
    {
        foreach (Table table in tables.Where(table => table.Rows > 0))
        {
            string[] hidden = [.. _rowCells.Where(read => Hides(table, read.Header, read.Members)).Select(read => read.Header).Distinct()];
            CoefficientJoin[] joins = [.. _joins.Values.Where(join => join.Table == table)];
            if (hidden.Length > 0)
            {
                context.Slips.Warn(
                    Slip.HiddenColumn,
                    $"both -From and {table.Source} have {Listing.Quoted(hidden)}, and the rule takes that of -From. "
                    + "Rename one, or write a dot for the member's own cell.");
            }
            else if (joins.Length == 0)
            {
                context.Slips.Warn(
                    Slip.UnusedTable,
                    $"the rule reads no column of {table.Source}, so that table changes nothing. To sum over only some members, "
                    + "write a condition, as in x[* where .Line = Line].");
            }

            foreach (CoefficientJoin join in joins)
                join.WarnOfSlips(header => _rowCells.Any(read => KeyComparer.Same(read.Header, header)));
        }
    }

    private KeyColumn[] RowKeysFor(Table table) => rowKeys ??
    [
        .. table.Columns.Where(column => !column.IsBlank)
            .Select(column => context.From?.Find(column.Header))
            .OfType<Cell>()
            .Select(cell => context.From!.TextsOf(cell)),
    ];

    /// <summary>Whether the table could have given the term this column, with other values.</summary>
    private bool Hides(Table table, string header, FamilyMembers? members)
    {
        TableColumn? Own(string name) => Array.Find(table.Columns, column => KeyComparer.Same(column.Header, name));
        TableColumn[] links =
            [.. (members?.Keys ?? []).Concat(RowKeysFor(table)).Select(key => Own(key.Name)).OfType<TableColumn>().Distinct()];
        if (Own(header) is not TableColumn hidden || links.Contains(hidden))
            return false;
        var groups = new KeyGroups(Array.ConvertAll(links, link => link.Texts), table.Rows);
        if (!groups.FirstRepeat().IsEmpty)
            return false;

        RowSet from = context.From!;
        Cell?[] cells = Array.ConvertAll(links, link => from.Find(link.Header));
        Cell taken = from.Find(header)!;
        return cells.Contains(null) || Enumerable.Range(0, from.Count).Any(Differs);

        bool Differs(int row)
        {
            int group = groups.Find([.. cells.Select((cell, k) => links[k].Texts.IdOf(cell!.Column.TextOf(cell.RowAt(row, 0))))]);
            return group != KeyColumn.Absent
                && !KeyComparer.Same(hidden.TextOf(groups[group][0]), taken.Column.TextOf(taken.RowAt(row, 0)));
        }
    }
}
