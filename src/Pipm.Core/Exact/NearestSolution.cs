using System.Numerics;
using Pipm.Model;

namespace Pipm.Exact;

/// <summary>Turns exact vectors into the nearest doubles, in the units and signs of a <see cref="Solution"/>.</summary>
internal static class NearestSolution
{
    public static Solution OfOptimum(RationalTableau tableau, RationalVector reducedCosts)
    {
        IntegerProgram program = tableau.Program;
        double sense = program.Source.Maximize ? -1 : 1;

        // Adding zero turns −0 into 0.
        double[] duals = Round(tableau, program.Variables, v => program.SourceMultiplier(v, reducedCosts[v]));
        duals = Array.ConvertAll(duals, dual => (sense * dual) + 0.0);
        return new Solution(Point(tableau), duals[program.Columns..], duals[..program.Columns], []) { Basis = tableau.Basis };
    }

    public static Solution OfCertificate(RationalTableau tableau, RationalVector multipliers)
    {
        IntegerProgram program = tableau.Program;
        double[] duals = WithLargestEntryOne(
            tableau, program.Variables, v => program.SourceMultiplier(v, new Fraction(multipliers.Numerators[v], 1)));
        return new Solution(Unknown(program.Columns), duals[program.Columns..], duals[..program.Columns], []);
    }

    public static Solution OfRay(RationalTableau tableau, RationalVector ray)
    {
        IntegerProgram program = tableau.Program;
        return new Solution(Point(tableau), new double[program.Rows], [.. program.Source.Cost], [])
        {
            Ray = WithLargestEntryOne(tableau, program.Columns, j => new Fraction(ray.Numerators[j], 1)),
        };
    }

    /// <summary>Crossed limits are their own proof, and need no multipliers.</summary>
    public static Solution OfCrossedLimits(ProgramData program) =>
        new(Unknown(program.Columns), new double[program.Rows], new double[program.Columns], []);

    public static Solution OfNothing(ProgramData program) =>
        new(Unknown(program.Columns), Unknown(program.Rows), Unknown(program.Columns), []);

    private static double[] Unknown(int length) => [.. Enumerable.Repeat(double.NaN, length)];

    private static double[] Point(RationalTableau tableau) =>
        Round(tableau, tableau.Program.Columns, j => tableau.Program.SourceValue(tableau.Values[j]));

    private static double[] WithLargestEntryOne(RationalTableau tableau, int length, Func<int, Fraction> entry)
    {
        Fraction[] entries = [.. Enumerable.Range(0, length).Select(entry)];
        Ratio largest = entries.Select((value, v) => new Ratio(v, value.Numerator, value.Denominator))
            .Max(Comparer<Ratio>.Create(Ratio.Compare));
        return Round(tableau, length, v => entries[v].Over(new Fraction(largest.Room, largest.Rate)));
    }

    private static double[] Round(RationalTableau tableau, int length, Func<int, Fraction> entry)
    {
        var rounded = new double[length];
        for (int v = 0; v < length; v++)
        {
            Fraction value = entry(v);
            tableau.Meter.SpendOnProducts(value.Numerator, BigInteger.One, 4);
            rounded[v] = value.ToDouble();
        }

        return rounded;
    }
}
