using System.Globalization;
using System.Text.RegularExpressions;
using Pipm.Model;

namespace Pipm.Sheets.Layout;

/// <summary>
/// Writes a table's dates as ISO text, so that they match between tables and sort by time. Whether 01/02/2031 has its day first
/// is settled by the table's other dates, or by the culture.
/// </summary>
internal static partial class DateCells
{
    // A column of dates may open with a word or two, such as "opening".
    private const int CellsTried = 5;

    // "Wednesday, September 30, 2031 10:00:00 AM" is shorter.
    private const int LongestDate = 50;

    private static readonly string[] OneReading =
    [
        "yyyy-M-d", "yyyy/M/d", "yyyy.MM.dd", "d.M.yyyy", "dd.MM.yy", "d MMM yyyy", "d MMMM yyyy", "d. MMM yyyy", "d. MMMM yyyy",
        "d-MMM-yyyy", "d-MMM-yy", "d MMM yy", "MMM d, yyyy", "MMMM d, yyyy", "MMM d yyyy", "dddd, MMMM d, yyyy", "dddd, d MMMM yyyy",
    ];

    private static readonly string[] DayFirst = ["d/M/yyyy", "d/M/yy", "d-M-yyyy"], MonthFirst = ["M/d/yyyy", "M/d/yy", "M-d-yyyy"];
    private static readonly string[] Times = ["H:mm", "H:mm:ss.FFFFFFF", "h:mm tt", "h:mm:ss tt"];

    public static bool IsDate(object? cell) => Parse(cell, CultureInfo.InvariantCulture) is not null;

    /// <param name="withHeader">Whether the header holds keys, as a grid's does.</param>
    public static void Rewrite(SheetTable table, bool withHeader, CultureInfo? culture, Action<string> warn)
    {
        var known = new Dictionary<string, Readings?>();
        Readings? Read(object? cell) => cell is not string text ? null
            : known.TryGetValue(text, out Readings? date) ? date
            : known[text] = Parse(text, culture ?? CultureInfo.InvariantCulture);
        List<Cell> DatesAmong(IEnumerable<(SheetRow Row, int Position)> places) =>
        [
            .. from place in places
               let date = Read(place.Row[place.Position])
               where date is not null
               select new Cell(place.Row, place.Position, date),
        ];

        List<List<Cell>> lines = [.. table.Columns
            .Where(column => table.CellsOf(column).OfType<object>().Take(CellsTried).Any(cell => Read(cell) is not null))
            .Select(column => DatesAmong(table.Rows.Select(row => (row, column.Position))))];
        if (withHeader)
            lines.Add(DatesAmong(table.Columns.Select(column => (table.Header, column.Position))));

        bool? dayFirst = culture is not null ? PutsDayFirst(culture) : OrderShownBy([.. known.Values.OfType<Readings>()]);
        foreach (List<Cell> line in lines)
        {
            if (dayFirst is null && line.Find(cell => cell.Date.Differ) is Cell doubtful)
                warn(Doubt(table, doubtful));
            else
                Rewrite(line, dayFirst ?? true);
        }
    }

    private static void Rewrite(List<Cell> line, bool dayFirst)
    {
        bool hasTimes = line.Exists(cell => cell.Date.In(dayFirst).TimeOfDay != TimeSpan.Zero);
        foreach ((SheetRow row, int position, Readings date) in line)
        {
            string format = hasTimes && date.HasTime ? Moment.IsoTime : Moment.IsoDay;
            row[position] = date.In(dayFirst).ToString(format, CultureInfo.InvariantCulture);
        }
    }

    private static bool PutsDayFirst(CultureInfo culture) =>
        culture.DateTimeFormat.ShortDatePattern is string pattern && pattern.IndexOf('d') < pattern.IndexOf('M');

    /// <summary>Null when no date shows the order, or they contradict each other.</summary>
    private static bool? OrderShownBy(Readings[] dates)
    {
        bool dayFirst = dates.Any(date => date.MonthFirst is null), monthFirst = dates.Any(date => date.DayFirst is null);
        return dayFirst == monthFirst ? null : dayFirst;
    }

    private static string Doubt(SheetTable table, Cell cell) => string.Create(
        CultureInfo.InvariantCulture,
        $"{table.Sheet.PlaceOf(cell.Row)}: '{cell.Row[cell.Position]}' could be {cell.Date.DayFirst:yyyy-MM-dd} or "
        + $"{cell.Date.MonthFirst:yyyy-MM-dd}, so those dates stay text, in the order of the file. "
        + $"Say which with -Culture, as in -Culture en-GB or -Culture en-US.");

    private static Readings? Parse(object? cell, CultureInfo culture)
    {
        if (cell is not string { Length: <= LongestDate } text || DayAndTime().Match(text) is not { Success: true } match)
            return null;
        Group clock = match.Groups["time"];
        DateTime? time =
            clock.Success ? Exactly(clock.Value.Replace('\u202F', ' '), Times, CultureInfo.InvariantCulture) : default(DateTime);
        string day = match.Groups["day"].Value;
        DateTime? sure = Exactly(day, OneReading, CultureInfo.InvariantCulture) ?? Exactly(day, OneReading, culture);
        DateTime? In(string[] order) => (sure ?? Exactly(day, order, CultureInfo.InvariantCulture)) + time?.TimeOfDay;
        var date = new Readings(In(DayFirst), In(MonthFirst), clock.Success);
        return date is { DayFirst: null, MonthFirst: null } ? null : date;
    }

    private static DateTime? Exactly(string text, string[] formats, CultureInfo culture) =>
        DateTime.TryParseExact(text, formats, culture, DateTimeStyles.None, out DateTime time) ? time : null;

    /// <summary>Three parts that end in digits, and perhaps a time. One with a zone does not match, and stays as it is.</summary>
    [GeneratedRegex(@"^(?<day>(\w+[-/., ]+){2,3}[0-9]+)(,?[ T](?<time>[0-9]{1,2}:[0-9:.]+(\s[AaPp][Mm])?))?$")]
    private static partial Regex DayAndTime();

    private sealed record Readings(DateTime? DayFirst, DateTime? MonthFirst, bool HasTime)
    {
        public bool Differ => DayFirst < MonthFirst || DayFirst > MonthFirst;

        public DateTime In(bool dayFirst) => (dayFirst ? DayFirst ?? MonthFirst : MonthFirst ?? DayFirst)!.Value;
    }

    private sealed record Cell(SheetRow Row, int Position, Readings Date);
}
