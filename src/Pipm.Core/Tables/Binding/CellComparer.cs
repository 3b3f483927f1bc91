using Pipm.Model;
using Pipm.Tables.Slips;
using Pipm.Tables.Syntax;

namespace Pipm.Tables.Binding;

/// <summary>Decides how two columns compare: as numbers, as dates, or as text in the order of a key.</summary>
internal sealed class CellComparer(string parameter, Comparison comparison, FamilyCatalog catalog, SlipLog slips)
{
    // Days are counted from near the present, which leaves their digits to the time of day.
    private static readonly long Epoch = new DateTime(2000, 1, 1).Ticks;

    public static bool HasTimeZones(Cell cell) =>
        cell.Column.Texts.Values.TrueForAll(text => text.Length == 0 || cell.Column.MomentOf(text)?.Utc is not null);

    /// <param name="byInstant">Whether both sides have time zones. Otherwise each date counts as its clock shows it.</param>
    public static CodedCell Days(Cell cell, bool byInstant, double blank)
    {
        return Coded(cell, blank, "expected an ISO date or a time", (text, _) => DaysOf(cell.Column.MomentOf(text)));

        double DaysOf(Moment? time) => time is Moment moment
            ? (double)((byInstant ? moment.Utc!.Value : moment.Clock) - (moment.IsTimeOfDay ? 0 : Epoch)) / TimeSpan.TicksPerDay
            : double.NaN;
    }

    public CellComparison Compare(Cell left, Relation relation, Cell right) =>
        relation is Relation.Equal or Relation.Unequal ? Equate(left, relation, right) : Order(left, relation, right);

    private static CodedCell Coded(Cell cell, double blank, string expected, Func<string, int, double> code) =>
        new(cell, [.. cell.Column.Texts.Values.Select((text, id) => text.Length == 0 ? blank : code(text, id))], expected);

    private static bool IsTime(Cell cell) => cell.Column.Kind is CellKind.Date or CellKind.Period or CellKind.TimeOfDay;

    private static bool Covers(KeyColumn order, Cell cell) =>
        cell.Column.Texts.Values.TrueForAll(text => text.Length == 0 || order.IdOf(text) != KeyColumn.Absent);

    private static CellComparison Equate(Cell left, Relation relation, Cell right)
    {
        // In quotes, 007 is a code and not the number 7.
        bool isCode = new[] { left, right }.Any(cell => cell is { Uses: Uses.Nothing, Column.Cells: [string and ['0', not '.', ..]] });
        if (left.Column.Kind == CellKind.Number && right.Column.Kind == CellKind.Number && !isCode)
            return new CellComparison(new NumberOrBlank(left), relation, new NumberOrBlank(right));
        if (IsTime(left) && IsTime(right))
            return CompareTimes(left, relation, right, CodedCell.Blank);

        int[] idsInLeft = right.Column.Texts.IdsIn(left.Column.Texts);
        return new CellComparison(
            Coded(left, CodedCell.Blank, "", (_, id) => id), relation, Coded(right, CodedCell.Blank, "", (_, id) => idsInLeft[id]))
        {
            KeyPair = relation == Relation.Equal && left.Uses == Uses.Member && right.Uses == Uses.Row ? (left, right) : null,
        };
    }

    private static CellComparison CompareTimes(Cell left, Relation relation, Cell right, double blank)
    {
        bool byInstant = HasTimeZones(left) && HasTimeZones(right);
        return new CellComparison(Days(left, byInstant, blank), relation, Days(right, byInstant, blank));
    }

    private CellComparison Order(Cell left, Relation relation, Cell right)
    {
        bool hasNumbers = HasNumbers(left) || HasNumbers(right), hasTimes = IsTime(left) || IsTime(right);
        bool mixesTimes = IsTime(left) && IsTime(right)
            && (left.Column.Kind == CellKind.TimeOfDay) != (right.Column.Kind == CellKind.TimeOfDay);
        if ((hasNumbers && hasTimes) || mixesTimes)
            throw Invalid("whose sides are not both numbers, both dates or both times of day");
        if (hasNumbers)
            return new CellComparison(new CellValue(left, mustBeFinite: false), relation, new CellValue(right, mustBeFinite: false));
        if (hasTimes)
            return CompareTimes(left, relation, right, double.NaN);

        KeyColumn order = OrderOf(left, right);
        if (CalendarOrder.Doubt(order) is string doubt)
            slips.Warn(Slip.KeyOrder, $"{comparison.Text} compares in the order {Listing.Quoted(order.Values)}, {doubt}.");
        return new CellComparison(PlaceOf(left), relation, PlaceOf(right));

        CodedCell PlaceOf(Cell cell) => Coded(cell, double.NaN, "expected a key", (text, _) => order.IdOf(text));

        static bool HasNumbers(Cell cell) =>
            cell.Column.Kind == CellKind.Number || (cell.Key is null && cell.Column.Kind == CellKind.MostlyNumbers);
    }

    /// <summary>
    /// The first order that has all the texts: that of a family's key, else of a column. The sides are taken in the order of their
    /// columns, so that <c>A &lt; B</c> and <c>B &gt; A</c> agree.
    /// </summary>
    private KeyColumn OrderOf(Cell left, Cell right)
    {
        Cell[] sides =
        [
            .. new[] { left, right }.Where(cell => cell.Uses != Uses.Nothing)
                .OrderBy(cell => cell.Key is null)
                .ThenBy(cell => cell.Table.Source, StringComparer.Ordinal)
                .ThenBy(cell => Array.IndexOf(cell.Table.Columns, cell.Column)),
        ];
        IEnumerable<KeyColumn> candidates = sides.Select(cell => cell.Key).OfType<KeyColumn>()
            .Concat(sides.SelectMany(cell => catalog.KeysCalled(cell.Column.Header).Take(1)))
            .Concat(sides.Select(cell => cell.Column.Texts));
        KeyColumn? order = candidates.FirstOrDefault(candidate => Covers(candidate, left) && Covers(candidate, right));

        // The two ends of an arc, neither of which has every node.
        bool areOfOneRow = sides.Length == 2 && left.Uses == right.Uses;
        IEnumerable<string>? texts = order?.Values ?? (areOfOneRow ? sides.SelectMany(cell => cell.Column.Texts.Values) : null);
        return texts is not null
            ? KeyColumn.Of("", texts.Where(text => text.Length > 0))
            : throw Invalid("but text has only the order of its key, and no key has the texts of both sides. Write numbers or ISO dates");
    }

    private PipmException Invalid(string cause) => new("InvalidRule", $"{parameter} has '{comparison.Text}', {cause}.");
}
