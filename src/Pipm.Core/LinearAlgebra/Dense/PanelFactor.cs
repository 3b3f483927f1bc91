using System.Runtime.CompilerServices;

namespace Pipm.LinearAlgebra.Dense;

/// <summary>LDLᵀ of one panel that has received all its updates.</summary>
[SkipLocalsInit]
internal static unsafe class PanelFactor<TSimd, TVector>
    where TSimd : struct, ISimd<TVector>
    where TVector : unmanaged
{
    // Rows taken through all the columns at once, so that they stay in cache.
    private const int ChunkRows = 48;

    /// <param name="upper">Room for Stride² doubles: −D Lᵀ of the diagonal block, but −Lᵀ within a vector of the diagonal.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Factor(in Panel panel, double* values, ref Pivots pivots, double* upper)
    {
        int width = panel.Width, lanes = TSimd.Lanes;
        nint stride = panel.Stride;
        double* inverse = stackalloc double[Panel.MaxWidth];
        nint* offset = stackalloc nint[Panel.MaxWidth + ChunkRows];
        int firstEnd = Math.Min(panel.Height, width + ChunkRows);
        for (int i = 0; i < firstEnd; i++)
            offset[i] = i * stride;

        Product product = default;
        product.RowOffset = offset;
        product.AStride = product.BStride = stride;
        for (int from = 0, to = firstEnd; from < panel.Height; from = to, to = Math.Min(panel.Height, to + ChunkRows))
        {
            for (int column = 0; column < width; column += lanes)
            {
                // Three vectors of columns catch up with all before them; each vector then with its neighbours.
                int top = Math.Max(from, column), inGroup = column % (3 * lanes);
                if (column > 0)
                {
                    int source = inGroup == 0 ? 0 : column - inGroup;
                    product.A = values + top * stride + source;
                    product.B = upper + source * stride + column;
                    product.SetTarget(values + top * stride + column, lanes);
                    product.Rows = to - top;
                    product.Depth = column - source;
                    TileProduct<TSimd, TVector>.Add(product, inGroup == 0 ? (width - column + lanes - 1) / lanes : 1);
                }

                double* triangle = upper + column * stride + column;
                int count = Math.Min(lanes, width - column);
                if (from == 0)
                {
                    FactorDiagonalBlock(
                        values + column * stride + column, stride, count, panel.First + column, ref pivots, triangle, inverse + column);
                    top += count;
                }

                SolveRows(values + top * stride + column, to - top, stride, triangle, inverse + column);
                if (from == 0 && column + lanes < width)
                    Transpose(panel, values, column, pivots.Value + panel.First, upper);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FactorDiagonalBlock(
        double* block, nint stride, int count, int first, ref Pivots pivots, double* triangle, double* inverse)
    {
        TSimd.Store(inverse, default);
        for (int j = 0; j < TSimd.Lanes; j++)
            TSimd.Store(triangle + j * stride, default);

        for (int j = 0; j < count; j++)
        {
            double scale = inverse[j] = pivots.Accept(first + j, block[j * stride + j]);
            double* multipliers = triangle + j * stride;
            for (int i = j + 1; i < count; i++)
            {
                double* row = block + i * stride;
                double entry = row[j];
                multipliers[i] = -(row[j] = entry * scale);
                for (int k = j + 1; k <= i; k++)
                    row[k] = double.MultiplyAddEstimate(entry, multipliers[k], row[k]);
            }
        }
    }

    /// <summary>Substitution within one vector of each row, then division by the pivots.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SolveRows(double* row, int rows, nint stride, double* triangle, double* inverse)
    {
        for (; rows > 0; rows--, row += stride)
        {
            TVector v = TSimd.Load(row);
            v = TSimd.MultiplyAdd(TSimd.Spread(v, 0), TSimd.Load(triangle), v);
            if (TSimd.Lanes > 2)
            {
                v = TSimd.MultiplyAdd(TSimd.Spread(v, 1), TSimd.Load(triangle + stride), v);
                v = TSimd.MultiplyAdd(TSimd.Spread(v, 2), TSimd.Load(triangle + 2 * stride), v);
            }

            if (TSimd.Lanes > 4)
            {
                v = TSimd.MultiplyAdd(TSimd.Spread(v, 3), TSimd.Load(triangle + 3 * stride), v);
                v = TSimd.MultiplyAdd(TSimd.Spread(v, 4), TSimd.Load(triangle + 4 * stride), v);
                v = TSimd.MultiplyAdd(TSimd.Spread(v, 5), TSimd.Load(triangle + 5 * stride), v);
                v = TSimd.MultiplyAdd(TSimd.Spread(v, 6), TSimd.Load(triangle + 6 * stride), v);
            }

            TSimd.Store(row, TSimd.Multiply(v, TSimd.Load(inverse)));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Transpose(in Panel panel, double* values, int column, double* pivot, double* upper)
    {
        nint stride = panel.Stride, width = panel.Width;
        double** rows = stackalloc double*[Panel.Line];
        TVector zeros = default, scale = TSimd.Multiply(TSimd.Load(pivot + column), TSimd.Broadcast(-1));
        for (nint j = column + TSimd.Lanes; j < width; j += TSimd.Lanes)
        {
            for (nint i = 0; i < TSimd.Lanes; i++)
                rows[i] = j + i < width ? values + (j + i) * stride + column : (double*)&zeros;
            TSimd.Transpose(rows, 0, scale, upper + column * stride + j, stride);
        }
    }
}
