using System.Numerics;
using Pipm.Exact;
using Pipm.Model;

namespace Pipm.Proving;

/// <summary>States in doubles, with no rounding, the row that holds an objective at its proved optimum for those after it.</summary>
internal static class ExactHold
{
    /// <returns>The row's terms, and its limit on the worse side.</returns>
    /// <exception cref="PipmException">No doubles stand for the row's numbers.</exception>
    public static ((int Column, double Coefficient)[] Terms, double Limit) Of(string program, RankedObjective objective, SearchProof proof)
    {
        double[] costs = objective.Costs(proof.Plan.Length);
        Fraction best = new RationalVector(proof.Plan, proof.Denominator).Dot(j => costs[j]);
        Fraction value = best.Plus(Fraction.Of(objective.Offset));
        Fraction limit = best.Plus(value.Times(Fraction.Of(objective.AllowedGap * value.Sign * (objective.Maximize ? -1 : 1))));

        // A limit such as 1/3 is no decimal, but a multiple of the row has a whole one.
        BigInteger common = BigInteger.GreatestCommonDivisor(limit.Numerator, limit.Denominator);
        var multiple = new Fraction(DoubleOf(limit) is null ? limit.Denominator / common : 1, 1);
        double Stated(Fraction number) => DoubleOf(number.Times(multiple)) ?? throw new PipmException(
            "InvalidOption",
            $"{program}: The optimum of '{objective.Name}' has too many digits to be held exactly for the objectives after it. "
                + "Solve without -Exact, or prove that objective alone.");
        return (Array.ConvertAll(objective.Terms, term => (term.Column, Stated(Fraction.Of(term.Coefficient)))), Stated(limit));
    }

    private static double? DoubleOf(Fraction number) =>
        number.ToDouble() is var nearest && Math.Abs(nearest) < ProgramData.InfiniteLimit && Fraction.Of(nearest).Minus(number).Sign == 0
            ? nearest
            : null;
}
