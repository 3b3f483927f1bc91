using System.Numerics;

namespace Pipm.Exact;

/// <summary>
/// The signs that make a proof. Values and rays must solve the program's equations, and multipliers combine them; the vectors
/// of a <see cref="BasisSystem"/> do so by construction.
/// </summary>
internal static class Proofs
{
    public static bool IsFeasible(IntegerProgram program, RationalVector values) =>
        !Enumerable.Range(0, program.Variables).Any(v =>
            values.Numerators[v] < program.Lower[v] * values.Denominator || values.Numerators[v] > program.Upper[v] * values.Denominator);

    /// <summary>Whether each variable with a reduced cost is on the limit that this prices.</summary>
    public static bool AreComplementary(IntegerProgram program, RationalVector values, RationalVector reducedCosts) =>
        Enumerable.Range(0, program.Variables).All(v =>
            reducedCosts.SignAt(v) == 0 || values.Numerators[v] == program.PricedLimit(v, reducedCosts.SignAt(v)) * values.Denominator);

    /// <summary>Whether the limits make w·v positive, although the equations make it zero.</summary>
    public static bool IsCertificate(IntegerProgram program, RationalVector multipliers)
    {
        BigInteger gain = 0;
        for (int v = 0; v < program.Variables; v++)
        {
            if (multipliers.SignAt(v) == 0)
                continue;
            if (program.PricedLimit(v, multipliers.SignAt(v)) is not { } limit)
                return false;
            gain += multipliers.Numerators[v] * limit;
        }

        return gain.Sign > 0;
    }

    /// <summary>Whether a direction lowers the cost and meets no limit.</summary>
    public static bool IsRay(IntegerProgram program, RationalVector direction)
    {
        BigInteger slope = 0;
        for (int v = 0; v < program.Variables; v++)
        {
            if (direction.SignAt(v) != 0 && program.LimitAhead(v, direction.SignAt(v)) is not null)
                return false;
            slope += program.Cost[v] * direction.Numerators[v];
        }

        return slope.Sign < 0;
    }
}
