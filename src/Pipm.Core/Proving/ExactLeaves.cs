using System.Numerics;
using Pipm.Exact;
using Pipm.Model;

namespace Pipm.Proving;

/// <summary>Makes a leaf of rational multipliers, which leave no residual in the basis. Ties and missing bounds need them.</summary>
internal sealed class ExactLeaves(Region region, BestPlan best, ExactControl control)
{
    private readonly WorkMeter _meter = new(control);
    private IntegerProgram? _program;

    /// <summary>Solves for the multipliers that those of the simplex's latest bound stand for, with no pivot.</summary>
    /// <returns>Null if they prove too little.</returns>
    public Leaf? FindAtBasis()
    {
        _program ??= new IntegerProgram(region.Root, _meter);
        var tableau = new RationalTableau(_program, region.Basis, _meter);
        tableau.MakeRegular();
        if (!region.Simplex.Bound.IsCertificate)
            return Of(_program.SourceMultipliers(tableau.ReducedCosts(_program.Cost)), isCertificate: false);

        // A certificate is the row of the tableau for its one basic variable.
        double[] shown = region.Simplex.Bound.Reduced;
        int basic = Enumerable.Range(0, shown.Length).Where(tableau.IsBasic).DefaultIfEmpty(-1).MaxBy(v => v < 0 ? 0 : Math.Abs(shown[v]));
        return basic < 0 ? null : Of(_program.SourceMultipliers(tableau.Row(basic, shown[basic] > 0 ? 1 : -1)), isCertificate: true);
    }

    /// <param name="multipliers">Of the columns and then the rows, which sum to the cost, or in a certificate to zero.</param>
    /// <returns>Null if they prove too little.</returns>
    public Leaf? Of(RationalVector multipliers, bool isCertificate)
    {
        double PricedLimit(int v) => multipliers.SignAt(v) > 0 ? region.Lower[v] : region.Upper[v];
        if (Enumerable.Range(0, region.Lower.Length).Any(v => multipliers.SignAt(v) != 0 && double.IsInfinity(PricedLimit(v))))
            return null;
        Fraction bound = multipliers.Dot(PricedLimit);
        if (isCertificate ? bound.Sign <= 0 : !best.IsReachedBy(bound))
            return null;

        BigInteger[] y = multipliers.Numerators[region.Root.Columns..];
        int[] rows = [.. Enumerable.Range(0, y.Length).Where(i => !y[i].IsZero)];
        BigInteger weight = isCertificate ? 0 : multipliers.Denominator;
        BigInteger common = rows.Select(i => y[i]).Aggregate(weight, BigInteger.GreatestCommonDivisor);
        return new Leaf(weight / common, rows, Array.ConvertAll(rows, i => y[i] / common));
    }
}
