namespace Pipm.Search;

/// <summary>Tells which doubles stand for whole numbers, or for whole multiples of one step.</summary>
internal static class WholeNumbers
{
    /// <summary>A value of a relaxation this close to a whole number is worth trying as one. It decides no claim.</summary>
    public const double Tolerance = 1e-6;

    /// <summary>What reading a decimal and a product or two may have lost, as a share of the number.</summary>
    private const double Rounding = 1e-15;

    /// <summary>Beyond this, so much rounding could make any number look whole.</summary>
    private const double Largest = 1e13;

    /// <summary>Data are typed as decimals, of so many places at most.</summary>
    private const int MostPlaces = 12;

    /// <summary>Thirds, sevenths and the like, which substitutions leave; all of them divide this.</summary>
    private const double SmallDenominators = 720720;

    public static bool IsWhole(double value) => Math.Abs(value - Math.Round(value)) <= Rounding * Math.Abs(value);

    public static double Fractionality(double value) => Math.Abs(value - Math.Round(value));

    /// <summary>The least factor that makes all the values whole; null when there is no plain one.</summary>
    public static double? CommonFactor(ReadOnlySpan<double> values)
    {
        double power = 1;
        for (int places = 0; places <= MostPlaces; places++, power *= 10)
        {
            if (Divisor(values, power) is { } divisor)
                return power / divisor;
        }

        return SmallDenominators / Divisor(values, SmallDenominators);
    }

    public static long GreatestCommonDivisor(long a, long b)
    {
        while (b != 0)
            (a, b) = (b, a % b);
        return Math.Abs(a);
    }

    private static long? Divisor(ReadOnlySpan<double> values, double factor)
    {
        long divisor = 0;
        foreach (double value in values)
        {
            double scaled = value * factor;
            if (!(Math.Abs(scaled) < Largest && IsWhole(scaled)))
                return null;
            divisor = divisor == 1 ? 1 : GreatestCommonDivisor(divisor, (long)Math.Round(scaled));
        }

        return divisor == 0 ? null : divisor;
    }
}
