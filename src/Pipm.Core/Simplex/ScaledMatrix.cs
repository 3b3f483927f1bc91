using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Simplex;

/// <summary>
/// [A −I] by columns and by rows, with entries brought near 1. The factors are powers of two, so a residual of the scaled
/// program is exactly that of the user's.
/// </summary>
internal sealed class ScaledMatrix
{
    /// <summary>Later passes change few exponents.</summary>
    private const int GeometricPasses = 3;

    /// <summary>Keeps scaled limits and costs, and their products, far from overflow.</summary>
    private const int LargestExponent = 200;

    /// <summary>An edit of costs or limits shares its matrix with the original, so a restart finds this work done.</summary>
    private static readonly ConditionalWeakTable<SparseMatrix, ScaledMatrix> Known = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ScaledMatrix(SparseMatrix a)
    {
        int n = a.Columns, m = a.Rows, entries = a.Nonzeros;
        int[] exponents = Exponents(a);
        Unit = new double[n + m];
        for (int j = 0; j < n + m; j++)
            Unit[j] = Math.ScaleB(1, Math.Clamp(exponents[j], -LargestExponent, LargestExponent));

        var start = new int[n + m + 1];
        int[] index = GC.AllocateUninitializedArray<int>(entries + m);
        double[] value = GC.AllocateUninitializedArray<double>(entries + m);
        int count = 0;
        for (int j = 0; j < n; j++)
        {
            for (int p = a.Start[j], end = a.Start[j + 1]; p < end; p++)
            {
                index[count] = a.Index[p];
                value[count] = a.Value[p] * Unit[j] / Unit[n + a.Index[p]];
                count += value[count] == 0 ? 0 : 1;
            }

            start[j + 1] = count;
        }

        for (int i = 0; i < m; i++)
        {
            index[count] = i;
            value[count++] = -1;
            start[n + i + 1] = count;
        }

        ByColumn = new SparseMatrix(m, n + m, start, index, value);
        ByRow = ByColumn.Transpose();
    }

    private ScaledMatrix(SparseMatrix byRow, double[] unit) => (ByRow, ByColumn, Unit) = (byRow, byRow.Transpose(), unit);

    public SparseMatrix ByColumn { get; }

    public SparseMatrix ByRow { get; }

    /// <summary>What 1 of each scaled variable, and then of each scaled activity, is in the user's units.</summary>
    public double[] Unit { get; }

    public static ScaledMatrix Of(SparseMatrix matrix) => Known.GetValue(matrix, a => new ScaledMatrix(a));

    /// <summary>The matrix of some of these rows and then some new ones. The columns keep their units.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ScaledMatrix WithRows(ReadOnlySpan<int> kept, ReadOnlySpan<SparseRow> added)
    {
        int n = ByColumn.Columns - ByColumn.Rows, m = kept.Length + added.Length;
        var start = new int[m + 1];
        for (int i = 0; i < m; i++)
            start[i + 1] = start[i] + (i < kept.Length ? ByRow.CountIn(kept[i]) : added[i - kept.Length].Index.Length + 1);
        int[] index = GC.AllocateUninitializedArray<int>(start[m]);
        double[] value = GC.AllocateUninitializedArray<double>(start[m]), unit = new double[n + m];
        Array.Copy(Unit, unit, n);
        for (int i = 0; i < m; i++)
        {
            int slack = start[i + 1] - 1, length = slack - start[i];
            if (i < kept.Length)
            {
                Array.Copy(ByRow.Index, ByRow.Start[kept[i]], index, start[i], length);
                Array.Copy(ByRow.Value, ByRow.Start[kept[i]], value, start[i], length);
                unit[n + i] = Unit[n + kept[i]];
            }
            else
            {
                added[i - kept.Length].Index.CopyTo(index, start[i]);
                unit[n + i] = ScaleRow(added[i - kept.Length], value.AsSpan(start[i], length));
            }

            (index[slack], value[slack]) = (n + i, -1);
        }

        return new ScaledMatrix(new SparseMatrix(n + m, m, start, index, value), unit);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Exponent(double value) => (int)((BitConverter.DoubleToInt64Bits(value) >> 52) & 0x7FF) - 1023;

    /// <returns>The row's unit.</returns>
    private double ScaleRow(SparseRow row, Span<double> scaled)
    {
        double largest = 0;
        for (int k = 0; k < scaled.Length; k++)
            largest = Math.Max(largest, Math.Abs(row.Value[k] * Unit[row.Index[k]]));
        double unit = largest == 0 ? 1 : Math.ScaleB(1, Math.Clamp(Exponent(largest), -LargestExponent, LargestExponent));
        for (int k = 0; k < scaled.Length; k++)
            scaled[k] = row.Value[k] * Unit[row.Index[k]] / unit;
        return unit;
    }

    /// <summary>Centres the exponents of each row and column on 0, and then makes the largest of each 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] Exponents(SparseMatrix a)
    {
        int n = a.Columns, m = a.Rows;
        int[] start = a.Start, index = a.Index, result = new int[n + m], rowCount = new int[m];
        double[] value = a.Value, row = new double[m], rowSum = new double[m];
        bool isUniform = true;
        for (int p = 0; p < a.Nonzeros; p++)
        {
            rowCount[index[p]]++;
            rowSum[index[p]] += Exponent(value[p]);
            isUniform &= Exponent(value[p]) == 0;
        }

        if (isUniform)
            return result;
        Span<int> rowExponent = result.AsSpan(n);
        rowExponent.Fill(int.MinValue);
        for (int pass = 1; pass <= GeometricPasses; pass++)
        {
            for (int i = 0; i < m; i++)
                row[i] = rowSum[i] / Math.Max(rowCount[i], 1);
            Array.Clear(rowSum);
            for (int j = 0; j < n; j++)
            {
                double sum = 0;
                for (int p = start[j]; p < start[j + 1]; p++)
                    sum += row[index[p]] - Exponent(value[p]);
                double column = sum / Math.Max(a.CountIn(j), 1);
                for (int p = start[j]; p < start[j + 1]; p++)
                {
                    if (pass < GeometricPasses)
                        rowSum[index[p]] += Exponent(value[p]) + column;
                    else
                        rowExponent[index[p]] = Math.Max(rowExponent[index[p]], Exponent(value[p]) + (int)Math.Round(column));
                }
            }
        }

        rowExponent.Replace(int.MinValue, 0);
        for (int j = 0; j < n; j++)
        {
            int largest = a.CountIn(j) == 0 ? 0 : int.MinValue;
            for (int p = start[j]; p < start[j + 1]; p++)
                largest = Math.Max(largest, Exponent(value[p]) - rowExponent[index[p]]);
            result[j] = -largest;
        }

        return result;
    }
}
