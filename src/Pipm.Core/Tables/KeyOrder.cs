using System.Globalization;
using Pipm.Formats;

namespace Pipm.Tables;

/// <summary>
/// The order in which <c>Week-1</c> is the week before: by number or ISO date if all values are such, else by first appearance.
/// </summary>
internal static class KeyOrder
{
    /// <summary>A step that leads before the first value or after the last.</summary>
    public const int PastEnd = -2;

    private static readonly string[] IsoFormats =
    [
        "yyyy-MM-dd", "yyyy-MM", "yyyy-MM-ddTHH:mmK", "yyyy-MM-dd HH:mmK", "yyyy-MM-ddTHH:mm:ss.FFFFFFFK", "yyyy-MM-dd HH:mm:ss.FFFFFFFK",
    ];

    public static bool IsByAppearance(KeyColumn key) =>
        key.Values.Exists(value => NumberOf(value) is null) && key.Values.Exists(value => DateOf(value) is null);

    /// <summary>For each of the starts, the key's value that lies some steps on: its number, <see cref="PastEnd"/>, or absent.</summary>
    public static int[] Shift(KeyColumn key, List<string> starts, int steps)
    {
        if (steps == 0)
            return [.. starts.Select(key.IdOf)];

        List<string> order = Sorted(key, starts, NumberOf) ?? Sorted(key, starts, DateOf) ?? key.Values;
        var places = new KeyColumn(key.Name);
        order.ForEach(places.Add);
        int[] ids = places.IdsIn(key);
        int first = Array.FindIndex(ids, id => id != KeyColumn.Absent), last = Array.FindLastIndex(ids, id => id != KeyColumn.Absent);
        return [.. starts.Select(places.IdOf).Select(Reach)];

        int Reach(int place)
        {
            if (place == KeyColumn.Absent)
                return KeyColumn.Absent;
            long target = (long)place + steps;
            return target < first || target > last ? PastEnd : ids[target];
        }
    }

    /// <summary>
    /// The key's values and the starts that it lacks, so that a step from week 53 finds week 52 and no step jumps a gap.
    /// Null unless all the key's values have a rank.
    /// </summary>
    private static List<string>? Sorted(KeyColumn key, List<string> starts, Func<string, double?> rank)
    {
        List<(string Value, double Rank)> ranked = [];
        foreach (string value in key.Values)
        {
            if (rank(value) is not double own)
                return null;
            ranked.Add((value, own));
        }

        // A start such as 01 beside the value 1 is a slip of spelling, and must not pass for its neighbour.
        HashSet<double> taken = [.. ranked.Select(item => item.Rank)];
        foreach (string start in starts)
        {
            if (key.IdOf(start) == KeyColumn.Absent && rank(start) is double other && taken.Add(other))
                ranked.Add((start, other));
        }

        return [.. ranked.OrderBy(item => item.Rank).Select(item => item.Value)];
    }

    private static double? NumberOf(string text) => NumberReader.Parse(text) is double number && double.IsFinite(number) ? number : null;

    private static double? DateOf(string text)
    {
        if (text is [_, _, _, _, '-', 'W' or 'w', _, _]
            && int.TryParse(text.AsSpan(0, 4), NumberStyles.None, CultureInfo.InvariantCulture, out int year) && year is >= 1 and < 9999
            && int.TryParse(text.AsSpan(6), NumberStyles.None, CultureInfo.InvariantCulture, out int week) && week is >= 1 and <= 53)
        {
            return ISOWeek.ToDateTime(year, week, DayOfWeek.Monday).Ticks;
        }

        bool isDate = DateTimeOffset.TryParseExact(
            text, IsoFormats, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out DateTimeOffset time);
        return isDate ? time.UtcTicks : null;
    }
}
