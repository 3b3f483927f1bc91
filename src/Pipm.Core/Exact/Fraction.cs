using System.Globalization;
using System.Numerics;

namespace Pipm.Exact;

/// <summary>A rational number with a positive denominator, not kept in lowest terms.</summary>
internal readonly record struct Fraction(BigInteger Numerator, BigInteger Denominator)
{
    private const int SignificandBits = 53;

    /// <summary>The smallest positive double is 2 to this power.</summary>
    private const int LeastExponent = -1074;

    public int Sign => Numerator.Sign;

    public bool IsWhole => (Numerator % Denominator).IsZero;

    /// <summary>The shortest decimal of a finite double.</summary>
    public static Fraction Of(double value) => Of(DecimalNumber.Of(value));

    public static Fraction Of(DecimalNumber number) => new Fraction(number.Digits, 1).Shifted(number.Exponent);

    /// <summary>This number times 10^<paramref name="places"/>.</summary>
    public Fraction Shifted(int places) => places switch
    {
        > 0 => new Fraction(Numerator * BigInteger.Pow(10, places), Denominator),
        < 0 => new Fraction(Numerator, Denominator * BigInteger.Pow(10, -places)),
        _ => this,
    };

    public Fraction Plus(Fraction other) =>
        new((Numerator * other.Denominator) + (other.Numerator * Denominator), Denominator * other.Denominator);

    public Fraction Minus(Fraction other) => Plus(new Fraction(-other.Numerator, other.Denominator));

    public Fraction Times(Fraction other) => new(Numerator * other.Numerator, Denominator * other.Denominator);

    public Fraction Over(Fraction positive) => new(Numerator * positive.Denominator, Denominator * positive.Numerator);

    /// <summary>The largest whole number that is not above it.</summary>
    public BigInteger Floor() => BigInteger.DivRem(Numerator, Denominator) is var (whole, rest) && rest.Sign < 0 ? whole - 1 : whole;

    /// <summary>The nearest double, with ties to even.</summary>
    public double ToDouble()
    {
        if (Numerator.IsZero)
            return 0;

        // The lengths give the exponent of the last place, or one less.
        var size = BigInteger.Abs(Numerator);
        int lastPlace = (int)Math.Max(size.GetBitLength() - Denominator.GetBitLength() - SignificandBits, LeastExponent);
        while (true)
        {
            BigInteger divisor = Denominator << Math.Max(lastPlace, 0);
            (BigInteger units, BigInteger rest) = BigInteger.DivRem(size << Math.Max(-lastPlace, 0), divisor);
            if (units.GetBitLength() <= SignificandBits)
            {
                int half = (rest << 1).CompareTo(divisor);
                bool roundsUp = half > 0 || (half == 0 && !units.IsEven);
                return Math.ScaleB(Numerator.Sign * ((long)units + (roundsUp ? 1 : 0)), lastPlace);
            }

            lastPlace++;
        }
    }

    /// <summary>In lowest terms, such as <c>-406659/875</c> or <c>8</c>.</summary>
    public override string ToString()
    {
        var common = BigInteger.GreatestCommonDivisor(Numerator, Denominator);
        string numerator = (Numerator / common).ToString(CultureInfo.InvariantCulture);
        return common == Denominator ? numerator : $"{numerator}/{(Denominator / common).ToString(CultureInfo.InvariantCulture)}";
    }
}
