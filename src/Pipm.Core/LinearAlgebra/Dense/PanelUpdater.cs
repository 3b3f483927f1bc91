using System.Runtime.CompilerServices;

namespace Pipm.LinearAlgebra.Dense;

/// <summary>
/// Applies a <see cref="PanelUpdate"/> with the tile kernel. Only L₁ is packed. Where it hits the target's columns densely
/// it is spread out with zeros and whole vectors are added in place; otherwise tiles are formed apart and scattered.
/// </summary>
[SkipLocalsInit]
internal static unsafe class PanelUpdater<TSimd, TVector>
    where TSimd : struct, ISimd<TVector>
    where TVector : unmanaged
{
    // Costs in vector multiply-adds, of adding one vector and one scalar to the target.
    private const int VectorAddCost = 3;
    private const int ScalarAddCost = 3;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Apply(in PanelUpdate update)
    {
        int lanes = TSimd.Lanes, columns = update.Columns, depth = update.Depth;
        int* column = stackalloc int[Panel.MaxWidth];
        int* slot = stackalloc int[Panel.MaxWidth];
        int* firstIn = stackalloc int[Panel.MaxWidth];
        int vectors = 0;
        for (int j = 0, previous = -1; j < columns; j++)
        {
            int at = column[j] = update.Rows[j] - update.TargetFirst;
            firstIn[vectors] = j;
            vectors += (at & -lanes) != previous ? 1 : 0;
            previous = at & -lanes;
            slot[j] = (vectors - 1) * lanes + (at & (lanes - 1));
        }

        int compactVectors = (columns + lanes - 1) / lanes;
        bool inPlace = update.TargetStride > Panel.MaxNarrowWidth
            && vectors * (depth + VectorAddCost) <= compactVectors * depth + columns * ScalarAddCost;
        if (!inPlace)
        {
            if (depth <= Panel.MaxNarrowWidth)
            {
                update.ApplyNarrow();
                return;
            }

            vectors = compactVectors;
            for (int j = 0; j < columns; j++)
                slot[j] = j;
            for (int v = 0; v < vectors; v++)
                firstIn[v] = v * lanes;
        }

        Pack(update, slot, vectors);
        Multiply(update, column, firstIn, vectors, inPlace);
    }

    /// <summary>Writes −D L₁ᵀ in groups of three vectors, each group contiguous.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Pack(in PanelUpdate update, int* slot, int vectors)
    {
        nint depth = update.Depth, stride = update.SourceStride, lanes = TSimd.Lanes;
        double* zeros = stackalloc double[Panel.MaxWidth];
        double* scale = stackalloc double[Panel.MaxWidth];
        double** rows = stackalloc double*[Panel.MaxWidth];
        for (nint k = 0; k < depth; k += lanes)
        {
            TSimd.Store(zeros + k, default);
            TSimd.Store(scale + k, TSimd.Multiply(TSimd.Load(update.Pivot + k), TSimd.Broadcast(-1)));
        }

        for (nint j = 0; j < vectors * lanes; j++)
            rows[j] = zeros;
        for (nint j = 0; j < update.Columns; j++)
            rows[slot[j]] = update.Source + j * stride;
        for (int v = 0; v < vectors; v++)
        {
            // Depth is rounded up to whole vectors; what is packed beyond it is never used.
            double* target = update.Scratch + PanelUpdate.TileLength + v / 3 * GroupLength(update) + v % 3 * lanes;
            for (nint k = 0; k < depth; k += lanes)
                TSimd.Transpose(rows + v * lanes, k, TSimd.Load(scale + k), target + k * 3 * lanes, 3 * lanes);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int GroupLength(in PanelUpdate update) => 3 * TSimd.Lanes * ((update.Depth + TSimd.Lanes - 1) & -TSimd.Lanes);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Multiply(in PanelUpdate update, int* column, int* firstIn, int vectors, bool inPlace)
    {
        int lanes = TSimd.Lanes, group = 3 * lanes;
        nint* offset = stackalloc nint[PanelUpdate.ChunkRows];
        nint* tileOffset = stackalloc nint[PanelUpdate.ChunkRows];
        Product product = default;
        product.AStride = update.SourceStride;
        product.BStride = group;
        product.Depth = update.Depth;
        if (!inPlace)
        {
            for (int i = Math.Min(update.Height, PanelUpdate.ChunkRows) - 1; i >= 0; i--)
                tileOffset[i] = i * group;
            product.SetTarget(update.Scratch, lanes);
            product.RowOffset = tileOffset;
            product.Overwrites = true;
        }

        for (int from = 0; from < update.Height; from += PanelUpdate.ChunkRows)
        {
            int to = Math.Min(update.Height, from + PanelUpdate.ChunkRows);
            int* rows = update.Rows, place = update.Place;
            for (nint i = from, stride = update.TargetStride; i < to; i++)
                offset[i - from] = place[rows[i]] * stride;

            for (int v = 0; v < vectors && firstIn[v] < to; v += 3)
            {
                // Rows above the group's first column lie in the upper triangle.
                int top = Math.Max(from, firstIn[v]), count = Math.Min(3, vectors - v);
                product.A = update.Source + top * product.AStride;
                product.B = update.Scratch + PanelUpdate.TileLength + v / 3 * GroupLength(update);
                product.Rows = to - top;
                if (inPlace)
                {
                    product.RowOffset = offset + (top - from);
                    product.C0 = update.Target + (column[firstIn[v]] & -lanes);
                    product.C1 = update.Target + (column[firstIn[v + count / 2]] & -lanes);
                    product.C2 = update.Target + (column[firstIn[v + count - 1]] & -lanes);
                }

                TileProduct<TSimd, TVector>.Add(product, count);
                if (!inPlace)
                    Scatter(update, offset + (top - from), to - top, column + v * lanes, Math.Min(group, update.Columns - v * lanes));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Scatter(in PanelUpdate update, nint* offset, nint rows, int* column, nint columns)
    {
        double* tile = update.Scratch, target = update.Target;
        for (nint i = 0; i < rows; i++, tile += 3 * TSimd.Lanes)
        {
            double* row = target + offset[i];
            for (nint j = 0; j < columns; j++)
                row[column[j]] += tile[j];
        }
    }
}
