using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Verification;

/// <summary>Names what makes a program infeasible.</summary>
internal static class Conflict
{
    /// <summary>Rows that weigh less than these shares of the heaviest are tried as noise, boldest cut first.</summary>
    private static readonly double[] NoiseLevels = [1e-2, 1e-4, 1e-6, 1e-8, 1e-10];

    /// <summary>A shortened certificate only explains, so it is held to the default tolerance.</summary>
    private const double Tolerance = 1e-8;

    /// <summary>The rows that are left keep this share of the gain, so that they prove the conflict clearly.</summary>
    private const double LeastGainShare = 0.05;

    /// <summary>Dropping one row can free another; few chains of that are longer than this.</summary>
    private const int BystanderPasses = 5;

    /// <summary>
    /// The rows and variables with crossed limits, if any. Otherwise the rows of the certificate, heaviest first,
    /// without those that the proof does not need.
    /// </summary>
    public static ConeMember[] Find(ProgramData program, Solution certificate)
    {
        if (CrossedLimits.Find(program) is { Length: > 0 } crossed)
            return crossed;
        double heaviest = certificate.Y.Select(Math.Abs).DefaultIfEmpty().Max();
        double[] y = NoiseLevels.Select(level => Array.ConvertAll(certificate.Y, dual => Math.Abs(dual) > level * heaviest ? dual : 0))
            .FirstOrDefault(cut => Gain(program, certificate, cut) > 0, certificate.Y);
        int[] rows = [.. Enumerable.Range(0, y.Length).Where(i => y[i] != 0).OrderByDescending(i => Math.Abs(y[i]))];
        double[] fewer = WithoutBystanders(program, y, rows, Gain(program, certificate, y));
        y = Gain(program, certificate, fewer) > 0 ? fewer : y;
        return [.. rows.Where(i => y[i] != 0).Select(i => new ConeMember(true, i))];
    }

    /// <summary>What the certificate gains with other row multipliers, or 0 when they prove nothing.</summary>
    private static double Gain(ProgramData program, Solution certificate, double[] y)
    {
        var z = new double[program.Columns];
        program.Matrix.AddTransposedProduct(-1, y, z);
        var proof = ProofCheck.OfCertificate(program, certificate with { Y = y, Z = z }, largestEntry: 1);
        return proof.Holds ? proof.Gain : 0;
    }

    /// <summary>
    /// An interior point gives weight to every row that can take part in a proof. This drops, lightest first, each
    /// one without which the rest still prove the conflict.
    /// </summary>
    private static double[] WithoutBystanders(ProgramData program, double[] multipliers, int[] rows, double gain)
    {
        SparseMatrix byRow = program.Matrix.Transpose();
        double[] y = [.. multipliers], z = new double[program.Columns];
        program.Matrix.AddTransposedProduct(-1, y, z);
        double noise = Tolerance * gain, leastGain = LeastGainShare * gain;
        for (int pass = 0; pass < BystanderPasses; pass++)
        {
            foreach (int i in Enumerable.Reverse(rows).Where(i => y[i] != 0))
            {
                double change = -Price(y[i], program.RowLower[i], program.RowUpper[i]);
                for (int p = byRow.Start[i]; p < byRow.Start[i + 1]; p++)
                {
                    int j = byRow.Index[p];
                    (double lower, double upper) = (program.ColumnLower[j], program.ColumnUpper[j]);
                    change += Price(z[j] + (byRow.Value[p] * y[i]), lower, upper) - Price(z[j], lower, upper);
                }

                if (!(double.IsFinite(change) && gain + change > leastGain))
                    continue;
                for (int p = byRow.Start[i]; p < byRow.Start[i + 1]; p++)
                    z[byRow.Index[p]] += byRow.Value[p] * y[i];
                (y[i], gain) = (0, gain + change);
            }
        }

        return y;

        // Infinite where the sign picks a missing limit.
        double Price(double multiplier, double lower, double upper) =>
            (multiplier > 0 ? lower : upper) is var limit && double.IsInfinity(limit) && Math.Abs(multiplier) <= noise ? 0 : multiplier * limit;
    }
}
