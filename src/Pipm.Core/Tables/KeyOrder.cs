using System.Globalization;
using Pipm.Formats;
using Pipm.Model;

namespace Pipm.Tables;

internal enum OrderKind
{
    Appearance,
    Number,
    Date,
}

/// <summary>
/// The places along which <c>Week-1</c> is the week before: by number or ISO date if all values are such, else by first appearance.
/// </summary>
internal sealed class KeyOrder
{
    private readonly KeyColumn _key;
    private readonly KeyColumn _places;

    /// <param name="starts">
    /// Where steps start. A number or date among them that the key lacks gets a place too, so that a step from week 53 finds
    /// week 52 and no step jumps a gap.
    /// </param>
    public KeyOrder(KeyColumn key, params KeyColumn[] starts)
    {
        _key = key;
        List<(string Value, double Rank)>? numbers = Ranked(starts, (_, value) => NumberOf(value));
        List<(string Value, double Rank)>? ranked = numbers ?? Ranked(starts, TicksOf);
        Kind = numbers is not null ? OrderKind.Number : ranked is not null ? OrderKind.Date : OrderKind.Appearance;
        _places = KeyColumn.Of(key.Name, ranked?.Select(item => item.Value) ?? key.Values);
        Ranks = ranked is null ? [] : [.. ranked.Select(item => item.Rank)];
        IdAt = [.. _places.Values.Select(key.IdOf)];
        PlaceOfId = [.. key.Values.Select(_places.IdOf)];
        First = Array.FindIndex(IdAt, id => id != KeyColumn.Absent);
        Last = Array.FindLastIndex(IdAt, id => id != KeyColumn.Absent);
    }

    public OrderKind Kind { get; }

    public List<string> Values => _places.Values;

    /// <summary>The number, or the date in ticks, at each place; empty for an order of appearance.</summary>
    public double[] Ranks { get; }

    /// <summary>The key's value at each place; absent where only a start stands.</summary>
    public int[] IdAt { get; }

    public int[] PlaceOfId { get; }

    /// <summary>The first place that the key has.</summary>
    public int First { get; }

    public int Last { get; }

    public static double? NumberOf(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int whole) ? whole
        : NumberReader.Parse(text) is double number && double.IsFinite(number) ? number
        : null;

    /// <summary>The start of an ISO week or month, such as <c>2027-W09</c> or <c>2027-03</c>.</summary>
    public static Moment? PeriodOf(string text)
    {
        if (text is [_, _, _, _, '-', 'W' or 'w', _, _]
            && int.TryParse(text.AsSpan(0, 4), NumberStyles.None, CultureInfo.InvariantCulture, out int year) && year is >= 1 and < 9999
            && int.TryParse(text.AsSpan(6), NumberStyles.None, CultureInfo.InvariantCulture, out int week) && week is >= 1 and <= 53)
        {
            return new Moment(ISOWeek.ToDateTime(year, week, DayOfWeek.Monday).Ticks, null);
        }

        return text is [_, _, _, _, '-', _, _] ? Moment.OfIsoDate(text + "-01") : null;
    }

    /// <summary>The place of each value of a column of starts, or absent.</summary>
    public int[] PlacesOf(KeyColumn starts) =>
        [.. starts.IdsIn(_key).Select((id, start) => id == KeyColumn.Absent ? _places.IdOf(starts.Values[start]) : PlaceOfId[id])];

    /// <summary>Local dates rank by their instants, so that the hour that comes twice in autumn keeps its order.</summary>
    private static double? TicksOf(KeyColumn column, string text) =>
        (column.Times?.MomentOf(text) ?? Moment.OfIsoDate(text) ?? PeriodOf(text)) is { IsTimeOfDay: false } moment
            ? moment.Utc ?? moment.Clock
            : null;

    /// <summary>Null unless all the key's values have a rank.</summary>
    private List<(string Value, double Rank)>? Ranked(KeyColumn[] starts, Func<KeyColumn, string, double?> rank)
    {
        List<(string Value, double Rank)> ranked = [];
        foreach (string value in _key.Values)
        {
            if (rank(_key, value) is not double own)
                return null;
            ranked.Add((value, own));
        }

        // A start such as 01 beside the value 1 is a slip of spelling, and must not pass for its neighbour.
        HashSet<double> taken = [.. ranked.Select(item => item.Rank)];
        foreach (KeyColumn column in starts)
        {
            foreach ((string start, int id) in column.Values.Zip(column.IdsIn(_key)))
            {
                if (id == KeyColumn.Absent && rank(column, start) is double other && taken.Add(other))
                    ranked.Add((start, other));
            }
        }

        return [.. ranked.OrderBy(item => item.Rank)];
    }
}
