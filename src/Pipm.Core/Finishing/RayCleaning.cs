using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using Pipm.Verification;

namespace Pipm.Finishing;

/// <summary>
/// Takes the noise out of an interior point's ray, as <see cref="CertificateCleaning"/> does for a certificate: the
/// variables that push a row or cone past its limit, with nothing to cancel them, are dropped until none objects.
/// </summary>
internal sealed class RayCleaning(ProgramData program, double[] ray, double tolerance)
{
    private readonly SparseMatrix _byRow = program.Matrix.Transpose();

    /// <summary>The size of the largest cone that holds each column.</summary>
    private readonly double[] _reach = new double[program.Columns];

    /// <summary>The cleaned ray, with largest entry 1.</summary>
    public static double[] Clean(ProgramData program, double[] rough, double tolerance)
    {
        var ray = new double[program.Columns];
        for (int j = 0; j < ray.Length; j++)
            ray[j] = IsOpen(rough[j], program.ColumnLower[j], program.ColumnUpper[j]) ? rough[j] : 0;
        var cleaning = new RayCleaning(program, ray, tolerance);
        for (int pass = 0; pass < CertificateCleaning.MostPasses; pass++)
        {
            if (!(cleaning.DropFromCones() | cleaning.DropFromRows(backwards: pass % 2 == 1)))
                break;
        }

        CertificateCleaning.Normalize(ray, Vectors.MaxAbs(ray));
        return ray;
    }

    private static bool IsOpen(double direction, double lower, double upper) => !double.IsFinite(direction > 0 ? upper : lower);

    private (double Sum, double Size) Activity(int row, bool withReach)
    {
        double sum = 0, size = 0;
        for (int p = _byRow.Start[row]; p < _byRow.Start[row + 1]; p++)
        {
            int j = _byRow.Index[p];
            sum += _byRow.Value[p] * ray[j];
            size += Math.Abs(_byRow.Value[p]) * (Math.Abs(ray[j]) + (withReach ? _reach[j] : 0));
        }

        return (sum, size);
    }

    private bool DropFromRows(bool backwards)
    {
        bool dropped = false;
        for (int count = 0; count < program.Rows; count++)
        {
            int i = backwards ? program.Rows - 1 - count : count;
            (double sum, double size) = Activity(i, withReach: true);
            if (IsOpen(sum, program.RowLower[i], program.RowUpper[i]) || !(Math.Abs(sum) > Allowance.OfProof(tolerance, size)))
                continue;
            dropped = true;
            for (int p = _byRow.Start[i]; p < _byRow.Start[i + 1]; p++)
            {
                if (Math.CopySign(1, sum) * _byRow.Value[p] * ray[_byRow.Index[p]] > 0)
                    ray[_byRow.Index[p]] = 0;
            }
        }

        return dropped;
    }

    private bool DropFromCones()
    {
        bool dropped = false;
        Array.Clear(_reach);
        foreach (Cone cone in program.Cones)
        {
            var entries = Array.ConvertAll(cone.Members, member => member.IsRow ? Activity(member.Index, withReach: false) : (ray[member.Index], Math.Abs(ray[member.Index])));
            bool outside = ConeDistance.Violation(cone.Kind, Array.ConvertAll(entries, entry => entry.Item1)) > Allowance.OfProof(tolerance, entries.Max(entry => entry.Item2));
            double largest = outside ? 0 : cone.Members.Max(member => member.IsRow ? 0 : Math.Abs(ray[member.Index]));
            dropped |= outside;
            foreach (ConeMember member in cone.Members)
            {
                if (!member.IsRow)
                    _reach[member.Index] = Math.Max(_reach[member.Index], largest);
                if (outside)
                    Drop(member);
            }
        }

        return dropped;
    }

    private void Drop(ConeMember member)
    {
        foreach (int j in member.IsRow ? _byRow.Index.AsSpan(_byRow.Start[member.Index], _byRow.CountIn(member.Index)) : [member.Index])
            ray[j] = 0;
    }
}
