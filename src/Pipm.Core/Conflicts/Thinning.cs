using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using Pipm.Verification;

namespace Pipm.Conflicts;

/// <summary>
/// An interior point gives weight to every row that can take part in a proof. This takes rows out of a certificate, with no
/// solve, where the variables' bounds can take over their share.
/// </summary>
internal sealed class Thinning
{
    /// <summary>Rows that weigh less than these shares of the heaviest are tried as noise, boldest cut first.</summary>
    private static readonly double[] NoiseLevels = [1e-2, 1e-4, 1e-6, 1e-8, 1e-10];

    /// <summary>A shortened certificate only explains, so it is held to the default tolerance.</summary>
    private const double Tolerance = 1e-8;

    /// <summary>The rows that are left keep this share of the gain, so that they prove the conflict clearly.</summary>
    private const double LeastGainShare = 0.05;

    /// <summary>Dropping one row can free another; few chains of that are longer than this.</summary>
    private const int Passes = 5;

    /// <summary>What is left of a multiplier after cancellation counts as zero below this share of what was taken from it.</summary>
    private const double Cancellation = 1e-12;

    private readonly ProgramData _program;
    private readonly SparseMatrix _byRow;
    private readonly bool[] _isLinear;

    private Thinning(ProgramData program)
    {
        _program = program;
        _byRow = program.Matrix.Transpose();
        _isLinear = Multipliers.LinearRows(program);
    }

    /// <returns>A certificate that the verifier accepts, or else the one given.</returns>
    public static Solution Thin(ProgramData program, Solution certificate)
    {
        var thinning = new Thinning(program);
        double heaviest = certificate.Y.Select(Math.Abs).DefaultIfEmpty().Max();
        Solution cut = NoiseLevels
            .Select(level => thinning.LightestFirst(certificate).Where(i => Math.Abs(certificate.Y[i]) <= level * heaviest))
            .Select(rows => thinning.Without(certificate, rows))
            .FirstOrDefault(thinner => thinner is not null) ?? certificate;
        return thinning.Without(cut, thinning.DispensableRows(cut)) ?? cut;
    }

    public static bool Proves(ProgramData program, Solution certificate) =>
        Verifier.Check(program, Status.Infeasible, certificate, Tolerance).Valid;

    private static double Price(double multiplier, double lower, double upper) =>
        multiplier == 0 ? 0 : multiplier * Limits.PricedBy(multiplier, lower, upper);

    private static double Sum(double multiplier, double change) =>
        Math.Abs(multiplier + change) <= Cancellation * Math.Abs(change) ? 0 : multiplier + change;

    private IEnumerable<int> LightestFirst(Solution certificate) =>
        Enumerable.Reverse(Multipliers.OfRows(certificate)).Select(row => row.Member.Index).Where(i => _isLinear[i]);

    /// <summary>The certificate without these rows, or null if that proves nothing.</summary>
    private Solution? Without(Solution certificate, IEnumerable<int> rows)
    {
        double[] y = [.. certificate.Y], z = [.. certificate.Z];
        foreach (int i in rows)
            Drop(i, y, z);
        Solution rest = certificate with { Y = y, Z = z };
        double largest = ProofCheck.LargestEntry(rest);
        double[] Scaled(double[] values) => Array.ConvertAll(values, value => value / largest);
        rest = rest with { Y = Scaled(y), Z = Scaled(z), ConeDuals = Array.ConvertAll(rest.ConeDuals, Scaled) };
        return Proves(_program, rest) ? rest : null;
    }

    private void Drop(int row, double[] y, double[] z)
    {
        for (int p = _byRow.Start[row]; p < _byRow.Start[row + 1]; p++)
            z[_byRow.Index[p]] = Sum(z[_byRow.Index[p]], _byRow.Value[p] * y[row]);
        y[row] = 0;
    }

    /// <summary>The rows, lightest first, without which the rest still gain enough.</summary>
    private List<int> DispensableRows(Solution certificate)
    {
        (double[] y, double[] z) = Multipliers.WithoutCones(_program, certificate);
        double gain = Gain(certificate), leastGain = LeastGainShare * gain;
        int[] rows = [.. LightestFirst(certificate)];
        List<int> dropped = [];
        for (int pass = 0; pass < Passes; pass++)
        {
            foreach (int i in rows.Where(i => y[i] != 0))
            {
                double change = ChangeOfGain(i, y, z);
                if (!(double.IsFinite(change) && gain + change > leastGain))
                    continue;
                Drop(i, y, z);
                gain += change;
                dropped.Add(i);
            }
        }

        return dropped;
    }

    /// <summary>Not finite where a bound is missing that would have to take over.</summary>
    private double ChangeOfGain(int row, double[] y, double[] z)
    {
        double change = -Price(y[row], _program.RowLower[row], _program.RowUpper[row]);
        for (int p = _byRow.Start[row]; p < _byRow.Start[row + 1]; p++)
        {
            int j = _byRow.Index[p];
            (double lower, double upper) = (_program.ColumnLower[j], _program.ColumnUpper[j]);
            change += Price(Sum(z[j], _byRow.Value[p] * y[row]), lower, upper) - Price(z[j], lower, upper);
        }

        return change;
    }

    private double Gain(Solution certificate)
    {
        double gain = 0;
        foreach (Multiplier multiplier in Multipliers.OfLimits(_program, certificate))
        {
            (double lower, double upper) = Multipliers.LimitsOf(_program, multiplier.Member);
            gain += Price(multiplier.Value, lower, upper);
        }

        foreach ((Cone cone, double[] duals) in _program.Cones.Zip(certificate.ConeDuals))
            gain -= cone.Members.Zip(duals, (member, dual) => member.Offset * dual).Sum();
        return gain;
    }
}
