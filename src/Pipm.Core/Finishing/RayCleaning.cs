using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using Pipm.Verification;

namespace Pipm.Finishing;

/// <summary>
/// Takes the noise out of an interior point's ray. A variable that takes no part in it has a small entry where it should have
/// none, and the rows that meet only such variables show it: their terms do not cancel. Dropping the variables that push a
/// row or cone past its limit, until none objects, leaves the ray; of a false ray it leaves nothing.
/// </summary>
internal sealed class RayCleaning(ProgramData program, SparseMatrix byRow, double[] ray)
{
    /// <summary>A miss of this share of its terms is left for the projection to close.</summary>
    private const double SmallMiss = 1e-6;

    /// <summary>Passes go forwards and backwards in turn, so even a long chain of noise falls in a few.</summary>
    private const int MostPasses = 60;

    /// <summary>The size of the largest cone that holds each column.</summary>
    private readonly double[] _coneSize = new double[program.Columns];

    public static double[] Clean(ProgramData program, SparseMatrix byRow, double[] rough)
    {
        var ray = new double[program.Columns];
        for (int j = 0; j < ray.Length; j++)
            ray[j] = Limits.AreOpenTowards(rough[j], program.ColumnLower[j], program.ColumnUpper[j]) ? rough[j] : 0;
        var cleaning = new RayCleaning(program, byRow, ray);
        for (int pass = 0; pass < MostPasses; pass++)
        {
            if (!(cleaning.DropFromCones() | cleaning.DropFromRows(backwards: pass % 2 == 1)))
                break;
        }

        return ray;
    }

    private (double Sum, double Size) Activity(int row, bool withConeSizes)
    {
        double sum = 0, size = 0;
        for (int p = byRow.Start[row]; p < byRow.Start[row + 1]; p++)
        {
            int j = byRow.Index[p];
            sum += byRow.Value[p] * ray[j];
            size += Math.Abs(byRow.Value[p]) * (Math.Abs(ray[j]) + (withConeSizes ? _coneSize[j] : 0));
        }

        return (sum, size);
    }

    private bool DropFromRows(bool backwards)
    {
        bool dropped = false;
        for (int count = 0; count < program.Rows; count++)
        {
            int i = backwards ? program.Rows - 1 - count : count;
            (double sum, double size) = Activity(i, withConeSizes: true);
            if (Limits.AreOpenTowards(sum, program.RowLower[i], program.RowUpper[i]) || !(Math.Abs(sum) > SmallMiss * size))
                continue;
            dropped = true;
            for (int p = byRow.Start[i]; p < byRow.Start[i + 1]; p++)
            {
                if (Math.CopySign(1, sum) * byRow.Value[p] * ray[byRow.Index[p]] > 0)
                    ray[byRow.Index[p]] = 0;
            }
        }

        return dropped;
    }

    private bool DropFromCones()
    {
        bool dropped = false;
        Array.Clear(_coneSize);
        foreach (Cone cone in program.Cones)
        {
            (double Sum, double Size)[] entries = Array.ConvertAll(
                cone.Members,
                member => member.IsRow ? Activity(member.Index, withConeSizes: false) : (ray[member.Index], Math.Abs(ray[member.Index])));
            double violation = ConeDistance.Violation(cone.Kind, Array.ConvertAll(entries, entry => entry.Sum));
            bool outside = violation > SmallMiss * entries.Max(entry => entry.Size);
            double largest = outside ? 0 : cone.Members.Max(member => member.IsRow ? 0 : Math.Abs(ray[member.Index]));
            dropped |= outside;
            foreach (ConeMember member in cone.Members)
            {
                if (!member.IsRow)
                    _coneSize[member.Index] = Math.Max(_coneSize[member.Index], largest);
                if (outside)
                    Drop(member);
            }
        }

        return dropped;
    }

    private void Drop(ConeMember member)
    {
        foreach (int j in member.IsRow ? byRow.Index.AsSpan(byRow.Start[member.Index], byRow.CountIn(member.Index)) : [member.Index])
            ray[j] = 0;
    }
}
