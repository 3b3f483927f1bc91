using System.Numerics;
using System.Runtime.CompilerServices;

namespace Pipm.Exact;

/// <summary>
/// Arithmetic modulo a prime just below 2⁶², by Montgomery's reduction. A <em>factor</em> is a residue times 2⁶⁴: multiplying
/// by it takes no division, and leaves a residue a residue and a factor a factor.
/// </summary>
internal sealed class PrimeField
{
    /// <summary>A regular matrix looks singular to a prime that divides its determinant, so a second and a third are asked.</summary>
    public static readonly PrimeField[] Choices = [new((1UL << 62) - 57), new((1UL << 62) - 87), new((1UL << 62) - 117)];

    /// <summary>The longest integer, in bits, that <see cref="Residue(Int128)"/> takes.</summary>
    public const int NarrowBits = 123;

    private readonly UInt128 _wrappedInverse;

    /// <summary>2¹²⁸ modulo the prime.</summary>
    private readonly ulong _radixSquared;

    private PrimeField(ulong prime)
    {
        Prime = prime;
        _radixSquared = (ulong)((BigInteger.One << 128) % prime);

        // Each of Newton's steps doubles the number of right bits.
        _wrappedInverse = 1;
        while (_wrappedInverse * prime != 1)
            _wrappedInverse *= 2 - (_wrappedInverse * prime);
    }

    public ulong Prime { get; }

    public ulong Residue(BigInteger value) =>
        Residue(value.GetBitLength() <= NarrowBits ? (Int128)value : (Int128)(value % Prime));

    public ulong Residue(Int128 value)
    {
        var positive = (UInt128)(value + ((Int128)Prime << 63));
        return ToFactor(Reduce((ulong)(positive >> 64), (ulong)positive));
    }

    public ulong ToFactor(ulong residue) => Multiply(_radixSquared, residue);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Multiply(ulong factor, ulong value)
    {
        ulong high = Math.BigMul(factor, value, out ulong low);
        return Reduce(high, low);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Subtract(ulong left, ulong right)
    {
        // A mask, because a branch here would be taken at random.
        long difference = (long)(left - right);
        return (ulong)difference + (Prime & (ulong)(difference >> 63));
    }

    /// <summary>The factor that undoes a nonzero factor.</summary>
    public ulong Invert(ulong factor)
    {
        long remainder = (long)Prime, nextRemainder = (long)Reduce(0, factor);
        long multiple = 0, nextMultiple = 1;
        while (nextRemainder != 0)
        {
            long quotient = remainder / nextRemainder;
            (remainder, nextRemainder) = (nextRemainder, remainder - (quotient * nextRemainder));
            (multiple, nextMultiple) = (nextMultiple, multiple - (quotient * nextMultiple));
        }

        return ToFactor(Residue((Int128)multiple));
    }

    /// <summary>Divides a multiple of the prime by it. Only the quotient need fit: the multiple may have wrapped around.</summary>
    public Int128 DivideExactly(Int128 multiple) => multiple * (Int128)_wrappedInverse;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Reduce(ulong high, ulong low) => Subtract(high, Math.BigMul(low * (ulong)_wrappedInverse, Prime, out _));
}
