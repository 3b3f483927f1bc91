using System.Numerics;

namespace Pipm.Exact;

/// <summary>The first digits, in base p, of a vector of fractions, and the way back from them to the fractions (Wang, 1981).</summary>
internal sealed class Expansion(int size, ulong prime, WorkMeter meter)
{
    /// <summary>Fractions must be this many bits shorter than the digits allow, so that too few digits seldom pass for enough.</summary>
    private const int MarginBits = 12;

    /// <summary>Any odd number with well-mixed bits; its multiples give the weights of the probe.</summary>
    private const uint WeightStep = 0x9E3779B1;

    private const int WeightBits = 12;

    /// <summary>The leading bits on which Euclid's steps are simulated; their cofactors then fit a machine word.</summary>
    private const int LeadingBits = 62;

    private readonly List<ulong[]> _digits = [];

    /// <summary>p, p², p⁴ and so on.</summary>
    private readonly List<BigInteger> _squares = [prime];

    private BigInteger _modulus = 1;

    /// <summary>
    /// A weighted sum of all entries. It shows cheaply whether the digits suffice, and has nearly all of the denominator.
    /// </summary>
    private BigInteger _probe;

    public int Length => _digits.Count;

    public void Append(ulong[] digits)
    {
        UInt128 sum = 0;
        for (int j = 0; j < size; j++)
            sum += (UInt128)digits[j] * (1 + (((uint)j * WeightStep) >> (32 - WeightBits)));
        _probe += _modulus * sum;
        _modulus *= prime;
        _digits.Add(digits);
    }

    /// <summary>Short fractions that have these digits, or null if there are none.</summary>
    public RationalVector? Reconstruct()
    {
        int bits = (int)(_modulus.GetBitLength() / 2) - MarginBits;
        BigInteger denominator = DenominatorOf(_probe % _modulus, bits);
        BigInteger half = _modulus >> 1;
        var fractions = new Fraction[size];
        for (int j = 0; j < size; j++)
        {
            if (denominator.GetBitLength() > bits)
                return null;
            BigInteger residue = Join(j, 0, Length);
            meter.SpendOnProducts(residue, residue, 2);
            BigInteger numerator = residue * denominator % _modulus;
            if (BigInteger.Min(numerator, _modulus - numerator).GetBitLength() > bits)
            {
                BigInteger missing = DenominatorOf(numerator, bits);
                numerator = numerator * missing % _modulus;
                denominator *= missing;
            }

            fractions[j] = new Fraction(numerator > half ? numerator - _modulus : numerator, denominator);
        }

        return new RationalVector(Array.ConvertAll(fractions, entry => entry.Numerator * (denominator / entry.Denominator)), denominator);
    }

    /// <summary>The integer that some of an entry's digits spell, joined by halves so that the long products are few.</summary>
    private BigInteger Join(int entry, int first, int count)
    {
        if (count == 1)
            return _digits[first][entry];
        if (count == 2)
            return ((UInt128)_digits[first + 1][entry] * prime) + _digits[first][entry];
        int level = int.Log2(count - 1);
        while (_squares.Count <= level)
            _squares.Add(_squares[^1] * _squares[^1]);
        int low = 1 << level;
        return Join(entry, first, low) + (_squares[level] * Join(entry, first + low, count - low));
    }

    /// <summary>The least multiplier that takes a residue to one of at most so many bits, by Euclid's algorithm.</summary>
    private BigInteger DenominatorOf(BigInteger residue, int bits)
    {
        BigInteger remainder = _modulus, nextRemainder = residue;
        BigInteger multiple = 0, nextMultiple = 1;
        while (nextRemainder.GetBitLength() > bits)
        {
            meter.SpendOnProducts(remainder, 1, 8);
            (long a, long b, long c, long d) =
                nextRemainder.GetBitLength() > bits + LeadingBits ? LehmerSteps(remainder, nextRemainder) : default;
            if (b != 0)
            {
                (remainder, nextRemainder) = ((a * remainder) + (b * nextRemainder), (c * remainder) + (d * nextRemainder));
                (multiple, nextMultiple) = ((a * multiple) + (b * nextMultiple), (c * multiple) + (d * nextMultiple));
            }
            else
            {
                (BigInteger quotient, BigInteger rest) = BigInteger.DivRem(remainder, nextRemainder);
                (remainder, nextRemainder) = (nextRemainder, rest);
                (multiple, nextMultiple) = (nextMultiple, multiple - (quotient * nextMultiple));
            }
        }

        return BigInteger.Abs(nextMultiple);
    }

    /// <summary>The matrix of as many of Euclid's steps as the leading bits decide (Lehmer, 1938); B is 0 if they decide none.</summary>
    private static (long A, long B, long C, long D) LehmerSteps(BigInteger larger, BigInteger smaller)
    {
        int shift = (int)larger.GetBitLength() - LeadingBits;
        long u = (long)(larger >> shift), v = (long)(smaller >> shift);
        long a = 1, b = 0, c = 0, d = 1;
        while (v + c > 0 && v + d > 0)
        {
            long quotient = (u + a) / (v + c);
            if (quotient != (u + b) / (v + d))
                break;
            (a, c) = (c, a - (quotient * c));
            (b, d) = (d, b - (quotient * d));
            (u, v) = (v, u - (quotient * v));
        }

        return (a, b, c, d);
    }
}
