using System.Numerics;

namespace Pipm.Exact;

/// <summary>Rational numbers over one positive denominator.</summary>
internal sealed record RationalVector(BigInteger[] Numerators, BigInteger Denominator)
{
    public Fraction this[int index] => new(Numerators[index], Denominator);

    public int SignAt(int index) => Numerators[index].Sign;
}
