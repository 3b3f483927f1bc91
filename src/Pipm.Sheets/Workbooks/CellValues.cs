using System.Globalization;
using System.Text.RegularExpressions;
using ExcelDataReader;
using Pipm.Model;
using Pipm.Tables;

namespace Pipm.Sheets.Workbooks;

/// <summary>Gives a worksheet's cell as a table needs it: numbers as stored, and dates, times and codes as text.</summary>
internal static partial class CellValues
{
    // A time without a date lies on the first day of either of Excel's calendars, which start in 1900 and 1904.
    private const int LastYearOfTimes = 1904;

    public static object? Read(IExcelDataReader reader, int column) => column >= reader.FieldCount ? null : reader.GetValue(column) switch
    {
        string text => TableDraft.Trim(text) is { Length: > 0 } trimmed ? trimmed : null,
        double number => PaddedCode(number, FormatOf(reader, column)) ?? (object)number,
        DateTime time => TextOf(time, Decoration().Replace(FormatOf(reader, column), "")),
        TimeSpan span => TextOf(span),
        var other => other,
    };

    private static string FormatOf(IExcelDataReader reader, int column) =>
        reader.GetNumberFormatString(column, CultureInfo.InvariantCulture) ?? "";

    /// <summary>The format 00000 shows 1730 as the postcode 01730, which is then the key.</summary>
    private static string? PaddedCode(double number, string format) =>
        format is ['0', '0', ..] && !format.AsSpan().ContainsAnyExcept('0') && double.IsInteger(number) && number >= 0
            ? number.ToString(format, CultureInfo.InvariantCulture)
            : null;

    private static string TextOf(DateTime time, string format)
    {
        bool showsTime = format.AsSpan().ContainsAny("hHsS"), showsDay = format.AsSpan().ContainsAny("dDyY");
        if (showsTime && !showsDay && time.Year <= LastYearOfTimes)
            return TextOf(time.TimeOfDay);
        string iso = showsTime || time.TimeOfDay != TimeSpan.Zero ? Moment.IsoTime : Moment.IsoDay;
        return time.ToString(iso, CultureInfo.InvariantCulture);
    }

    private static string TextOf(TimeSpan span)
    {
        long seconds = (long)Math.Round(Math.Abs(span.TotalSeconds));
        string sign = span < TimeSpan.Zero ? "-" : "";
        string clock = string.Create(CultureInfo.InvariantCulture, $"{sign}{seconds / 3600:00}:{seconds / 60 % 60:00}");
        return seconds % 60 == 0 ? clock : string.Create(CultureInfo.InvariantCulture, $"{clock}:{seconds % 60:00}");
    }

    /// <summary>The literal text, colours and locales of a number format.</summary>
    [GeneratedRegex("""("[^"]*"|\[[^\]]*\]|\\.)""")]
    private static partial Regex Decoration();
}
