using System.Globalization;
using System.Text.RegularExpressions;
using Pipm.Model;

namespace Pipm.Tables.Slips;

/// <summary>Finds an order that contradicts the months, weekdays, clock times or durations that a key's values plainly are.</summary>
internal static partial class CalendarOrder
{
    private const int Months = 12, Weekdays = 7, LongestMonth = 31, MinutesInDay = 24 * 60;

    private static readonly string[] ClockFormats = ["h:mm tt", "h:mmtt", "h tt", "htt", "h:mm:ss tt"];

    private static readonly (string[] Names, double Minutes)[] DurationUnits =
    [
        (["s", "sec", "second"], 1 / 60.0), (["min", "minute"], 1), (["h", "hr", "hour"], 60), (["d", "day"], MinutesInDay),
        (["w", "wk", "week"], Weekdays * MinutesInDay), (["mo", "month"], 30 * MinutesInDay), (["y", "yr", "year"], 365 * MinutesInDay),
    ];

    // Each way to read a value as a place in time, and the length after which such places come round, if they do.
    private static readonly (Func<string, double?> Rank, double? Cycle)[] Readings =
    [
        (text => NameOf(text, format => format.MonthNames), Months),
        (text => NameOf(text, format => format.DayNames), Weekdays),
        (text => MonthAndNumber(text) is (double month, int year) ? year * Months + month : null, null),
        (text => MonthAndNumber(text) is (double month, <= LongestMonth and int day) ? month * LongestMonth + day : null,
            Months * LongestMonth),
        (MinuteOf, MinutesInDay),
        (DurationOf, null),
    ];

    /// <summary>A clause on two values that stand the wrong way round; null if one reading fits, or none applies.</summary>
    public static string? Doubt(KeyColumn key)
    {
        int? latest = null;
        foreach ((Func<string, double?> rank, double? cycle) in Readings)
        {
            double[] ranks = [.. key.Values.Select(rank).TakeWhile(own => own is not null).OfType<double>()];
            if (ranks.Length < key.Values.Count)
                continue;
            if (FirstDescent(ranks, cycle) is not int descent)
                return null;
            latest = Math.Max(latest ?? 0, descent);
        }

        return latest is int place ? KeyOrderDoubts.Misplaced(key, place) : null;
    }

    /// <summary>
    /// A year may start in April and a day at 22:00. So one descent is in order if the values stay within one cycle, and the gap
    /// across it is no longer than half a cycle or than another gap.
    /// </summary>
    private static int? FirstDescent(double[] ranks, double? cycle)
    {
        int[] descents = [.. Enumerable.Range(0, ranks.Length).Where(k => k > 0 && ranks[k] < ranks[k - 1])];
        if (descents is not [int descent] || cycle is not double period)
            return descents.Length > 0 ? descents[0] : null;
        double across = ranks[descent] + period - ranks[descent - 1];
        double longest = ranks.Zip(ranks.Skip(1), (first, next) => next - first).Max();
        return ranks[^1] <= ranks[0] && across <= Math.Max(period / 2, longest) ? null : descent;
    }

    /// <summary>The place of the name that the text is, or starts with three letters or more; in English or the user's language.</summary>
    private static double? NameOf(string text, Func<DateTimeFormatInfo, string[]> names)
    {
        const int Shortest = 3;
        string stem = text.TrimEnd('.');
        int found = new[] { DateTimeFormatInfo.InvariantInfo, DateTimeFormatInfo.CurrentInfo }
            .Select(format => Array.FindIndex(names(format), name => name.StartsWith(stem, StringComparison.OrdinalIgnoreCase)))
            .FirstOrDefault(place => place >= 0, -1);
        return found >= 0 && stem.Length >= Shortest ? found : null;
    }

    /// <summary>Such as Jan-31, where the number is a year or a day.</summary>
    private static (double Month, int Number)? MonthAndNumber(string text) =>
        NameAndNumber().Match(text) is { Success: true } match
        && NameOf(match.Groups["name"].Value, format => format.MonthNames) is double month
            ? (month, int.Parse(match.Groups["number"].Value, CultureInfo.InvariantCulture))
            : null;

    /// <summary>The start of a time such as 8:00, 2 pm or 6:00-14:00.</summary>
    private static double? MinuteOf(string text)
    {
        string start = KeyComparer.Plain(text).Split('-', '–')[0].TrimEnd();
        if (Moment.OfText(start) is { IsTimeOfDay: true } moment)
            return (double)moment.Clock / TimeSpan.TicksPerMinute;
        return TimeOnly.TryParseExact(start, ClockFormats, CultureInfo.InvariantCulture, DateTimeStyles.None, out TimeOnly time)
            ? time.ToTimeSpan().TotalMinutes
            : null;
    }

    /// <summary>In minutes, such as 90 min, 2h, 36:00 or 1.12:00:00.</summary>
    private static double? DurationOf(string text)
    {
        if (Elapsed().Match(text) is { Success: true } time)
            return Part(time, "days") * MinutesInDay + Part(time, "hours") * 60 + Part(time, "minutes") + Part(time, "seconds") / 60;
        if (NumberAndUnit().Match(text) is not { Success: true } match)
            return null;
        string unit = match.Groups["unit"].Value.ToLowerInvariant();
        double minutes = Array.Find(DurationUnits, known => known.Names.Any(name => unit == name || unit == name + "s")).Minutes;
        return minutes > 0 ? Part(match, "number") * minutes : null;

        static double Part(Match match, string name) =>
            match.Groups[name].Success ? double.Parse(match.Groups[name].Value, CultureInfo.InvariantCulture) : 0;
    }

    [GeneratedRegex(@"^(?:(?<name>\p{L}+)[-./ ']+(?<number>[0-9]{1,4})|(?<number>[0-9]{1,4})[-./ ]+(?<name>\p{L}+))$")]
    private static partial Regex NameAndNumber();

    [GeneratedRegex(@"^(?<number>[0-9]{1,9}(?:\.[0-9]+)?)\s*(?<unit>[A-Za-z]+)$")]
    private static partial Regex NumberAndUnit();

    [GeneratedRegex(@"^(?:(?<days>[0-9]{1,9})\.)?(?<hours>[0-9]{1,9}):(?<minutes>[0-9]{2})(?::(?<seconds>[0-9]{2}))?$")]
    private static partial Regex Elapsed();
}
