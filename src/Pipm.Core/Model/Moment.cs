using System.Globalization;

namespace Pipm.Model;

/// <summary>A date, a date with a time, or a time of day.</summary>
/// <param name="Clock">The ticks that its own calendar and clock show.</param>
/// <param name="Utc">The ticks of the instant; null when it has no time zone.</param>
internal readonly record struct Moment(long Clock, long? Utc)
{
    public const string IsoDay = "yyyy-MM-dd", IsoTime = "yyyy-MM-ddTHH:mm:ss.FFFFFFF";

    private static readonly string[] IsoFormats =
    [
        "yyyy-MM-dd", "yyyy-MM-ddTHH:mmK", "yyyy-MM-dd HH:mmK", "yyyy-MM-ddTHH:mm:ss.FFFFFFFK", "yyyy-MM-dd HH:mm:ss.FFFFFFFK",
    ];

    private static readonly string[] ClockFormats = ["H:mm", "H:mm:ss.FFFFFFF"];

    public bool IsTimeOfDay => Utc is null && Clock <= TimeSpan.TicksPerDay;

    /// <summary>Null unless the cell is a date or a time by its type.</summary>
    public static Moment? OfTyped(object? cell) => cell switch
    {
        DateTime time => new(time.Ticks, time.Kind == DateTimeKind.Unspecified ? null : time.ToUniversalTime().Ticks),
        DateTimeOffset time => new(time.Ticks, time.UtcTicks),
        DateOnly day => new(day.DayNumber * TimeSpan.TicksPerDay, null),
        TimeOnly time => new(time.Ticks, null),
        TimeSpan { Ticks: >= 0 and < TimeSpan.TicksPerDay } time => new(time.Ticks, null),
        _ => null,
    };

    /// <summary>Null unless the text is an ISO date, with or without a time.</summary>
    public static Moment? OfIsoDate(string text)
    {
        const int DateLength = 10;
        if (text is not [_, _, _, _, '-', _, _, '-', _, _, ..] || !DateTimeOffset.TryParseExact(
            text, IsoFormats, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out DateTimeOffset time))
        {
            return null;
        }

        return new Moment(time.Ticks, text.AsSpan(DateLength).ContainsAny("Zz+-") ? time.UtcTicks : null);
    }

    /// <summary>Null unless the text is an ISO date or a time on the 24-hour clock.</summary>
    public static Moment? OfText(string text) => text switch
    {
        "24:00" or "24:00:00" => new Moment(TimeSpan.TicksPerDay, null),
        [_, ':', ..] or [_, _, ':', ..] =>
            TimeOnly.TryParseExact(text, ClockFormats, CultureInfo.InvariantCulture, DateTimeStyles.None, out TimeOnly time)
                ? new Moment(time.Ticks, null)
                : null,
        _ => OfIsoDate(text),
    };

    /// <summary>Whether the two may be one: by the instant if both have a time zone, else by the clock.</summary>
    public bool Matches(Moment other) => Utc is not null && other.Utc is not null ? Utc == other.Utc : Clock == other.Clock;

    /// <summary>ISO text that leaves nothing out.</summary>
    public override string ToString()
    {
        string clock = new DateTime(Clock).ToString(IsTimeOfDay ? "HH:mm:ss.FFFFFFF" : IsoTime, CultureInfo.InvariantCulture);
        if (Utc is not long utc)
            return clock;
        string offset = new TimeSpan(Clock - utc).ToString(@"hh\:mm", CultureInfo.InvariantCulture);
        return Clock == utc ? clock + "Z" : clock + (Clock > utc ? "+" : "-") + offset;
    }
}
