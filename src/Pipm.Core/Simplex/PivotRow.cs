using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Dense;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using Pipm.Simplex.Lu;

namespace Pipm.Simplex;

/// <summary>
/// Sums rows of the matrix into a row of the tableau. The loops do not branch on the data, which no processor could predict.
/// </summary>
internal static unsafe class PivotRow
{
    /// <summary>
    /// Once the rows hold more entries than this share of the variables, one pass over all beats listing them on the way.
    /// </summary>
    private const double DenseShare = 0.4;

    /// <summary>A bit for each status whose variable can enter the basis.</summary>
    private const int CanEnter = (1 << (int)BasisStatus.Lower) | (1 << (int)BasisStatus.Upper) | (1 << (int)BasisStatus.Zero);

    /// <summary>Leaves out basic and fixed variables, and entries that have cancelled.</summary>
    /// <returns>The work done.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long Compute(SparseMatrix byRow, IndexedVector weights, BasisStatus[] statuses, IndexedVector result)
    {
        result.Clear();
        long entries = 0;
        int candidates = 0, count = 0;
        fixed (int* start = byRow.Start, index = byRow.Index, listed = result.Index)
        fixed (double* value = byRow.Value, row = result.Values)
        fixed (BasisStatus* status = statuses)
        {
            foreach (int i in weights.Nonzeros)
            {
                // The rows lie anywhere in the matrix, and the short loops below would wait for each in turn.
                Cache.Prefetch(value + start[i]);
                Cache.Prefetch(index + start[i]);
                entries += start[i + 1] - start[i];
            }

            if (entries > DenseShare * statuses.Length)
            {
                foreach (int i in weights.Nonzeros)
                    Add(weights.Values[i], index, value, start[i], start[i + 1], row);
                for (; candidates < statuses.Length; candidates++)
                    count = Keep(candidates, row, status, listed, count);
            }
            else
            {
                foreach (int i in weights.Nonzeros)
                    candidates = AddAndList(weights.Values[i], index, value, start[i], start[i + 1], row, listed, candidates);
                for (int k = 0; k < candidates; k++)
                    count = Keep(listed[k], row, status, listed, count);
            }
        }

        result.Count = count;
        return entries + candidates + (3L * count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(double weight, int* index, double* value, nint from, nint to, double* row)
    {
        for (nint p = from; p < to; p++)
            row[index[p]] += weight * value[p];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int AddAndList(double weight, int* index, double* value, nint from, nint to, double* row, int* listed, int count)
    {
        for (nint p = from; p < to; p++)
        {
            int j = index[p];
            listed[count] = j;
            count += ((long*)row)[j] == 0 ? 1 : 0;
            row[j] = row[j] + (weight * value[p]) + IndexedVector.Cancelled;
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Keep(int j, double* row, BasisStatus* status, int* listed, int count)
    {
        int isKept = (CanEnter >> (int)status[j]) & (Math.Abs(row[j]) > BasisFactor.Negligible ? 1 : 0);
        ((long*)row)[j] &= -isKept;
        listed[count] = j;
        return count + isKept;
    }
}
