using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using Pipm.Verification;

namespace Pipm.Finishing;

/// <summary>
/// Takes the noise out of an interior point's certificate. A row that takes no part in the conflict has a small
/// multiplier where it should have none, and the columns that meet only such rows show it: their terms do not cancel.
/// Dropping those rows, until no column objects, leaves the conflict; of a false certificate it leaves nothing.
/// </summary>
internal sealed class CertificateCleaning
{
    /// <summary>Passes go forwards and backwards in turn, so even a long chain of noise falls in a few.</summary>
    public const int MostPasses = 60;

    private readonly ProgramData _program;
    private readonly double[][] _coneDuals;

    /// <summary>Each row's multiplier, and the part of it that prices its own limits.</summary>
    private readonly double[] _y, _ofLimits;

    /// <summary>The cones' share of each column, and the size of the largest cone that holds each row and column.</summary>
    private readonly double[] _share, _rowReach, _columnReach;

    private readonly bool[] _rowDropped, _columnDropped;

    private CertificateCleaning(ProgramData program, Solution rough)
    {
        _program = program;
        _coneDuals = Array.ConvertAll(rough.ConeDuals, duals => duals[..]);
        (_y, _ofLimits, _rowReach, _rowDropped) = (new double[program.Rows], new double[program.Rows], new double[program.Rows], new bool[program.Rows]);
        (_share, _columnReach, _columnDropped) = (new double[program.Columns], new double[program.Columns], new bool[program.Columns]);
        GatherCones();
        for (int i = 0; i < program.Rows; i++)
            _ofLimits[i] = Priced(rough.Y[i] - _y[i], program.RowLower[i], program.RowUpper[i]);
    }

    /// <summary>The cleaned certificate, with largest entry 1 and no X.</summary>
    public static Solution Clean(ProgramData program, Solution rough, double tolerance)
    {
        var cleaning = new CertificateCleaning(program, rough);
        double[] z = new double[program.Columns], x = new double[program.Columns];
        for (int pass = 0; pass < MostPasses; pass++)
        {
            cleaning.GatherCones();
            if (!cleaning.DropNoise(z, tolerance, backwards: pass % 2 == 1))
                break;
        }

        Array.Fill(x, double.NaN);
        var certificate = new Solution(x, cleaning._y, z, cleaning._coneDuals);
        double largest = Verifier.LargestEntry(certificate);
        foreach (double[] part in (double[][])[cleaning._y, z, .. cleaning._coneDuals])
            Normalize(part, largest);
        return certificate;
    }

    /// <summary>Divides, so that the largest entry becomes exactly 1.</summary>
    public static void Normalize(double[] values, double largest)
    {
        for (int k = 0; largest > 0 && k < values.Length; k++)
            values[k] /= largest;
    }

    /// <summary>The multiplier if the limit that its sign picks exists, else zero.</summary>
    private static double Priced(double multiplier, double lower, double upper) => double.IsFinite(multiplier > 0 ? lower : upper) ? multiplier : 0;

    /// <summary>Drops each cone that has lost a member, and sums what the others give their rows and columns.</summary>
    private void GatherCones()
    {
        _ofLimits.CopyTo(_y, 0);
        Array.Clear(_share);
        Array.Clear(_rowReach);
        Array.Clear(_columnReach);
        for (int c = 0; c < _coneDuals.Length; c++)
        {
            ConeMember[] members = _program.Cones[c].Members;
            if (Array.Exists(members, member => (member.IsRow ? _rowDropped : _columnDropped)[member.Index]))
                Array.Clear(_coneDuals[c]);
            double size = Vectors.MaxAbs(_coneDuals[c]);
            for (int k = 0; k < members.Length; k++)
            {
                (members[k].IsRow ? _y : _share)[members[k].Index] += _coneDuals[c][k];
                ref double reach = ref (members[k].IsRow ? _rowReach : _columnReach)[members[k].Index];
                reach = Math.Max(reach, size);
            }
        }
    }

    private bool DropNoise(double[] z, double tolerance, bool backwards)
    {
        SparseMatrix a = _program.Matrix;
        bool dropped = false;
        for (int count = 0; count < a.Columns; count++)
        {
            int j = backwards ? a.Columns - 1 - count : count;
            double sum = _share[j], size = _columnReach[j];
            for (int p = a.Start[j]; p < a.Start[j + 1]; p++)
            {
                sum += a.Value[p] * _y[a.Index[p]];
                size += Math.Abs(a.Value[p]) * (Math.Abs(_y[a.Index[p]]) + _rowReach[a.Index[p]]);
            }

            double ofLimits = Math.Abs(sum) <= Allowance.Rounding * size ? 0 : Priced(-sum, _program.ColumnLower[j], _program.ColumnUpper[j]);
            z[j] = ofLimits + _share[j];
            if (!(Math.Abs(sum + ofLimits) > Allowance.OfProof(tolerance, size)))
                continue;
            dropped = true;
            _columnDropped[j] |= _share[j] * sum > 0;
            for (int p = a.Start[j]; p < a.Start[j + 1]; p++)
            {
                int i = a.Index[p];
                if (Math.CopySign(1, sum) * a.Value[p] * _y[i] > 0)
                    (_y[i], _ofLimits[i], _rowDropped[i]) = (0, 0, true);
            }
        }

        return dropped;
    }
}
