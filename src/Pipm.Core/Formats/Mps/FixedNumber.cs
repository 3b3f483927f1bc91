using System.Globalization;

namespace Pipm.Formats;

/// <summary>Fits as many digits of a number as can be into a field of fixed MPS.</summary>
internal static class FixedNumber
{
    private const int Width = 12;

    public static string Format(double value, out bool exact)
    {
        string text = TextSink.Exact(value);
        for (int digits = Width; text.Length > Width; digits--)
            text = Compact(value, digits);
        exact = double.Parse(text, CultureInfo.InvariantCulture) == value;
        return text;
    }

    private static string Compact(double value, int digits)
    {
        string[] parts = Math.Abs(value).ToString($"E{digits - 1}", CultureInfo.InvariantCulture).Split('E');
        string figures = parts[0].Replace(".", "").TrimEnd('0'), sign = value < 0 ? "-" : "";
        int point = int.Parse(parts[1], CultureInfo.InvariantCulture) + 1;
        string plain = point <= 0 ? "." + new string('0', -point) + figures
            : point >= figures.Length ? figures.PadRight(point, '0')
            : figures.Insert(point, ".");
        string scaled = figures + "e" + (point - figures.Length).ToString(CultureInfo.InvariantCulture);
        return sign + (plain.Length <= scaled.Length ? plain : scaled);
    }
}
