using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Newton;

/// <summary>The passes over the columns that every iteration repeats, fused and without bounds checks.</summary>
internal static unsafe class ColumnSweeps
{
    /// <summary>y += scale · B x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddProduct(SparseMatrix b, double scale, double[] x, double[] y)
    {
        RequireSizes(b, x, y);
        fixed (int* start = b.Start, index = b.Index)
        fixed (double* value = b.Value, source = x, target = y)
        {
            for (nint j = 0, p = 0, columns = b.Columns; j < columns; j++)
            {
                double factor = scale * source[j];
                for (nint end = start[j + 1]; p < end; p++)
                    target[index[p]] += factor * value[p];
            }
        }
    }

    /// <summary>x = weight ∘ (Bᵀ y − f).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void WeightedExcess(SparseMatrix b, double[] weight, double[] y, double[] f, double[] x)
    {
        RequireSizes(b, x, y);
        fixed (int* start = b.Start, index = b.Index)
        fixed (double* value = b.Value, source = y)
        {
            for (nint j = 0, p = 0, columns = b.Columns; j < columns; j++)
            {
                double sum = 0;
                for (nint end = start[j + 1]; p < end; p++)
                    sum += value[p] * source[index[p]];
                x[j] = weight[j] * (sum - f[j]);
            }
        }
    }

    /// <summary>result += B diag(weight) Bᵀ y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddNormalProduct(SparseMatrix b, double[] weight, double[] y, double[] result)
    {
        RequireSizes(b, weight, y);
        RequireSizes(b, weight, result);
        fixed (int* start = b.Start, index = b.Index)
        fixed (double* value = b.Value, source = y, target = result)
        {
            for (nint j = 0, columns = b.Columns; j < columns; j++)
            {
                nint first = start[j], end = start[j + 1];
                double sum = 0;
                for (nint p = first; p < end; p++)
                    sum += value[p] * source[index[p]];
                sum *= weight[j];
                for (nint p = first; p < end; p++)
                    target[index[p]] += sum * value[p];
            }
        }
    }

    /// <summary>rows −= B x and columns −= Bᵀ y, in one pass.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SubtractBoth(SparseMatrix b, double[] x, double[] y, double[] rows, double[] columns)
    {
        RequireSizes(b, x, y);
        RequireSizes(b, columns, rows);
        fixed (int* start = b.Start, index = b.Index)
        fixed (double* value = b.Value, primal = x, dual = y, rowSums = rows, columnSums = columns)
        {
            for (nint j = 0, p = 0, count = b.Columns; j < count; j++)
            {
                double factor = primal[j], sum = 0;
                for (nint end = start[j + 1]; p < end; p++)
                {
                    sum += value[p] * dual[index[p]];
                    rowSums[index[p]] -= factor * value[p];
                }

                columnSums[j] -= sum;
            }
        }
    }

    /// <summary>Column j of B times y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(SparseMatrix b, int j, double[] y)
    {
        double sum = 0;
        for (int p = b.Start[j], end = b.Start[j + 1]; p < end; p++)
            sum += b.Value[p] * y[b.Index[p]];
        return sum;
    }

    private static void RequireSizes(SparseMatrix b, double[] overColumns, double[] overRows)
    {
        if (overColumns.Length < b.Columns || overRows.Length < b.Rows)
            throw new ArgumentException("A vector is shorter than its side of the matrix.");
    }
}
