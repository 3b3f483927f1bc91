using System.Runtime.CompilerServices;

namespace Pipm.LinearAlgebra.Sparse;

/// <summary>
/// A matrix in compressed columns: column j holds the entries <c>Start[j]</c> to <c>Start[j + 1] - 1</c>.
/// Row indices rise within a column unless the maker says otherwise.
/// </summary>
internal sealed class SparseMatrix(int rows, int columns, int[] start, int[] index, double[] value)
{
    public readonly int Rows = rows;
    public readonly int Columns = columns;
    public readonly int[] Start = start;
    public readonly int[] Index = index;
    public readonly double[] Value = value;

    public int Nonzeros => Start[Columns];

    public int CountIn(int column) => Start[column + 1] - Start[column];

    /// <summary>Where an entry stands in <see cref="Value"/>; negative if there is none. The column's rows must rise.</summary>
    public int PlaceOf(int row, int column) => Array.BinarySearch(Index, Start[column], CountIn(column), row);

    /// <summary>The transpose, whose indices rise whatever the order here.</summary>
    public SparseMatrix Transpose()
    {
        int[] starts = Start, indices = Index;
        double[] values = Value;
        int count = Nonzeros;
        var rowStart = new int[Rows + 1];
        for (int p = 0; p < count; p++)
            rowStart[indices[p] + 1]++;
        for (int i = 0; i < Rows; i++)
            rowStart[i + 1] += rowStart[i];

        int[] next = rowStart[..^1];
        int[] rowIndex = GC.AllocateUninitializedArray<int>(count);
        double[] rowValue = GC.AllocateUninitializedArray<double>(count);
        for (int j = 0; j < Columns; j++)
        {
            for (int p = starts[j], end = starts[j + 1]; p < end; p++)
            {
                int q = next[indices[p]]++;
                rowIndex[q] = j;
                rowValue[q] = values[p];
            }
        }

        return new SparseMatrix(Columns, Rows, rowStart, rowIndex, rowValue);
    }

    /// <summary>y += scale · A x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddProduct(double scale, ReadOnlySpan<double> x, Span<double> y)
    {
        int[] starts = Start, indices = Index;
        double[] values = Value;
        for (int j = 0; j < Columns; j++)
        {
            double weight = scale * x[j];
            for (int p = starts[j], end = starts[j + 1]; p < end; p++)
                y[indices[p]] += weight * values[p];
        }
    }

    /// <summary>x += scale · Aᵀ y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTransposedProduct(double scale, ReadOnlySpan<double> y, Span<double> x)
    {
        int[] starts = Start, indices = Index;
        double[] values = Value;
        for (int j = 0; j < Columns; j++)
        {
            double sum = 0;
            for (int p = starts[j], end = starts[j + 1]; p < end; p++)
                sum += values[p] * y[indices[p]];
            x[j] += scale * sum;
        }
    }
}
