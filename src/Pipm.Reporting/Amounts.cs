namespace Pipm.Reporting;

/// <summary>Quantities and prices as an operator reads them.</summary>
internal static class Amounts
{
    /// <summary>Enough to act on, and few enough for a table to fit a phone. Two decimals are always kept.</summary>
    private const int TableDigits = 6;

    /// <summary>As many digits as a solve can vouch for.</summary>
    private const int ObjectiveDigits = 8;

    public static string Objective(double value) => Text(value, ObjectiveDigits);

    /// <summary>With thousands grouped, and an exponent only where the number is very large or very small.</summary>
    public static string Text(double value, int digits = TableDigits)
    {
        double size = Math.Abs(value);
        if (size == 0 || !double.IsFinite(size))
            return PlainText.Number(value + 0.0, "0");
        if (size is < 1e-4 or >= 1e15)
            return PlainText.Number(value, "0.#####e0");
        int decimals = Math.Max(digits - 1 - (int)Math.Floor(Math.Log10(size)), 2);
        return PlainText.Number(value, "#,##0." + new string('#', decimals));
    }
}
