using System.Numerics;

namespace Pipm.Exact;

/// <summary>Rational numbers over one positive denominator.</summary>
internal sealed record RationalVector(BigInteger[] Numerators, BigInteger Denominator)
{
    public Fraction this[int index] => new(Numerators[index], Denominator);

    public int SignAt(int index) => Numerators[index].Sign;

    /// <summary>The sum of the entries, each times the shortest decimal of a double.</summary>
    /// <param name="factor">By index. It is asked only for entries that are not zero.</param>
    public Fraction Dot(Func<int, double> factor)
    {
        int[] nonzeros = [.. Enumerable.Range(0, Numerators.Length).Where(index => SignAt(index) != 0)];
        DecimalNumber[] factors = Array.ConvertAll(nonzeros, index => DecimalNumber.Of(factor(index)));
        int places = DecimalNumber.Places(factors);
        BigInteger sum = 0;
        for (int k = 0; k < nonzeros.Length; k++)
            sum += Numerators[nonzeros[k]] * factors[k].Shifted(places).ToInteger();
        return new Fraction(sum, Denominator).Shifted(-places);
    }
}
