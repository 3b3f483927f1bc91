namespace Pipm.Reporting.Page;

/// <summary>Quantities and prices as an operator reads them.</summary>
internal static class Amounts
{
    /// <summary>As many digits as a solve can vouch for.</summary>
    private const int Digits = 8;

    /// <summary>With thousands grouped, and an exponent only where the number is very large or very small.</summary>
    public static string Text(double value)
    {
        double size = Math.Abs(value);
        if (size == 0 || !double.IsFinite(size))
            return PlainText.Number(value + 0.0, "0");
        if (size is < 1e-5 or >= 1e15)
            return PlainText.Number(value, "0.#####e0");
        int decimals = Math.Clamp(Digits - 1 - (int)Math.Floor(Math.Log10(size)), 2, Digits + 1);
        return PlainText.Number(value, "#,##0." + new string('#', decimals));
    }

    public static Cell Cell(double value) => new(Text(value));
}
