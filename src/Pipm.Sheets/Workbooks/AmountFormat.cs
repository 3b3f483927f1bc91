using System.Globalization;

namespace Pipm.Sheets.Workbooks;

/// <summary>Chooses one number format for some amounts, with the decimals that they need.</summary>
internal sealed class AmountFormat
{
    /// <summary>Money has two decimals, and beyond four a column is hard to read.</summary>
    private const int FewestDecimals = 2, MostDecimals = 4;

    /// <summary>Amounts that are all small get more decimals, to show this many digits of the largest.</summary>
    private const int SmallDigits = 4;

    /// <summary>Outside this range an exponent reads better.</summary>
    private const double Smallest = 1e-5, Largest = 1e15;

    /// <summary>What a solve leaves of rounding, as a share of an amount.</summary>
    private const double Noise = 1e-9;

    private const string Scientific = "0.00E+00";

    private double _largest;
    private int _decimals;

    public string Code
    {
        get
        {
            if (_largest is (> 0 and < Smallest) or >= Largest)
                return Scientific;
            int decimals = _largest is > 0 and < 0.01 ? SmallDigits - 1 - (int)Math.Floor(Math.Log10(_largest)) : _decimals;
            return decimals == 0 ? "#,##0" : "#,##0." + new string('0', Math.Max(decimals, FewestDecimals));
        }
    }

    /// <summary>The characters that the widest amount takes.</summary>
    public int Width => (-_largest).ToString(Code, CultureInfo.InvariantCulture).Length;

    public static AmountFormat Of(double amount)
    {
        var format = new AmountFormat();
        format.Add(amount);
        return format;
    }

    public void Add(double amount)
    {
        if (!double.IsFinite(amount))
            return;
        _largest = Math.Max(_largest, Math.Abs(amount));
        while (_decimals < MostDecimals && Math.Abs(Math.Round(amount, _decimals) - amount) > Noise * (1 + Math.Abs(amount)))
            _decimals++;
    }
}
