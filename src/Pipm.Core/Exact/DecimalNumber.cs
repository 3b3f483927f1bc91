using System.Globalization;
using System.Numerics;

namespace Pipm.Exact;

/// <summary>
/// Digits × 10^Exponent: the shortest decimal that reads back as a given double, which is the number that its author typed.
/// </summary>
internal readonly record struct DecimalNumber(long Digits, int Exponent)
{
    /// <summary>A whole double below this is its own shortest decimal.</summary>
    private const double LargestPlainInteger = 1e15;

    /// <param name="value">Finite.</param>
    public static DecimalNumber Of(double value)
    {
        if (double.IsInteger(value) && Math.Abs(value) < LargestPlainInteger)
            return WithoutTrailingZeros((long)value, 0);

        Span<char> buffer = stackalloc char[32];
        Math.Abs(value).TryFormat(buffer, out int length, "R", CultureInfo.InvariantCulture);
        ReadOnlySpan<char> text = buffer[..length];
        int exponent = 0;
        if (text.IndexOf('E') is >= 0 and var mark)
        {
            exponent = int.Parse(text[(mark + 1)..], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture);
            text = text[..mark];
        }

        if (text.IndexOf('.') is >= 0 and var point)
            exponent -= text.Length - point - 1;
        long digits = 0;
        foreach (char digit in text)
        {
            if (digit != '.')
                digits = (10 * digits) + (digit - '0');
        }

        return WithoutTrailingZeros(value < 0 ? -digits : digits, exponent);
    }

    /// <summary>The least power of ten that makes all of these whole; 0 if all are zero.</summary>
    public static int Places(IEnumerable<DecimalNumber> numbers) =>
        numbers.Where(number => number.Digits != 0).Select(number => -number.Exponent).DefaultIfEmpty().Max();

    /// <summary>The largest number of which all of these are whole multiples; 0 if all are zero.</summary>
    public static Fraction CommonDivisor(IEnumerable<double> values)
    {
        DecimalNumber[] numbers = [.. values.Select(Of)];
        int places = Places(numbers);
        IEnumerable<BigInteger> whole = numbers.Select(number => number.Shifted(places).ToInteger());
        return new Fraction(whole.Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor), 1).Shifted(-places);
    }

    /// <summary>This number times 10^<paramref name="places"/>.</summary>
    public DecimalNumber Shifted(int places) => new(Digits, Exponent + places);

    /// <summary>The value of a number that is whole.</summary>
    public BigInteger ToInteger() => Digits == 0 || Exponent == 0 ? Digits : Digits * BigInteger.Pow(10, Exponent);

    private static DecimalNumber WithoutTrailingZeros(long digits, int exponent)
    {
        while (digits != 0 && digits % 10 == 0)
        {
            digits /= 10;
            exponent++;
        }

        return new DecimalNumber(digits, exponent);
    }
}
