using System.Globalization;
using System.Text.RegularExpressions;
using Pipm.Model;

namespace Pipm.Tables.Slips;

/// <summary>Reads dates that are not ISO, only to doubt them: no reading of <c>01/02/2027</c> is sure enough to order a key.</summary>
internal static partial class WrittenDates
{
    /// <summary>Day first, and month first.</summary>
    public const int Readings = 2;

    private static readonly string[] Times = ["", " H:mm", " H:mm:ss", " h:mm tt", " h:mm:ss tt"];
    private static readonly string[] PlainDates = ["yyyy/M/d", "d/MMM/yyyy", "d/MMM/yy"];
    private static readonly string[][] Formats = [FormatsOf("d/M/yyyy", "d/M/yy"), FormatsOf("M/d/yyyy", "M/d/yy")];

    public static long? TicksOf(string text, int reading)
    {
        if (!Shape().IsMatch(text))
            return null;
        string slashed = KeyComparer.Plain(text).Replace('.', '/').Replace('-', '/');
        return DateTime.TryParseExact(
            slashed, Formats[reading], CultureInfo.InvariantCulture, DateTimeStyles.AllowWhiteSpaces, out var time)
            ? time.Ticks
            : null;
    }

    private static string[] FormatsOf(params string[] dates) =>
        [.. Times.SelectMany(_ => dates.Concat(PlainDates), (time, date) => date + time)];

    // Trying each format is slow, and most keys are plainly no dates.
    [GeneratedRegex(@"^[0-9]{1,4}\s*[-./]\s*\w{1,3}\s*[-./]\s*[0-9]{1,4}(\s|$)")]
    private static partial Regex Shape();
}
