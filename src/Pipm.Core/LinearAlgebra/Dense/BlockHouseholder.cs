using System.Runtime.CompilerServices;

namespace Pipm.LinearAlgebra.Dense;

/// <summary>Applies a <see cref="ReflectionBlock"/> with the tile kernel.</summary>
[SkipLocalsInit]
internal static unsafe class BlockHouseholder<TSimd, TVector>
    where TSimd : struct, ISimd<TVector>
    where TVector : unmanaged
{
    private const int Width = Reflection.BlockWidth;

    /// <summary>Fills in Vᵀ and S from V and τ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Couple(in ReflectionBlock block)
    {
        double* vectors = block.Vectors, transposed = block.Transposed, coupling = block.Coupling;
        double** rows = stackalloc double*[Panel.Line];
        for (nint i = 0; i < block.Count; i += TSimd.Lanes)
        {
            for (nint lane = 0; lane < TSimd.Lanes; lane++)
                rows[lane] = vectors + (i + lane) * Width;
            for (nint k = 0; k < Width; k += TSimd.Lanes)
                TSimd.Transpose(rows, k, TSimd.Broadcast(1), transposed + k * Reflection.MaxRows + i, Reflection.MaxRows);
        }

        nint* offset = stackalloc nint[Width];
        Product gram = Projection(block, offset);
        gram.BStride = Width;
        for (int j = 0; j < Width; j += 3 * TSimd.Lanes)
        {
            gram.B = vectors + j;
            gram.SetTarget(block.Gram + j, TSimd.Lanes);
            TileProduct<TSimd, TVector>.Add(gram, 3);
        }

        // Reflection k sees A as the earlier ones left it: row k of S is −τₖ (eₖ + Σᵢ₍ᵢ<ₖ₎ (vₖ·vᵢ) Sᵢ).
        for (nint k = 0; k < Width; k++)
        {
            for (nint j = 0; j < Width; j += TSimd.Lanes)
            {
                TVector sum = default;
                for (nint i = j; i < k; i++)
                    sum = TSimd.MultiplyAdd(TSimd.Broadcast(block.Gram[k * Width + i]), TSimd.Load(coupling + i * Width + j), sum);
                TSimd.Store(coupling + k * Width + j, TSimd.Multiply(sum, TSimd.Broadcast(-block.Tau[k])));
            }

            coupling[k * Width + k] = -block.Tau[k];
        }
    }

    /// <summary>Transforms the columns from one multiple of the lanes to another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Apply(in ReflectionBlock block, int from, int to)
    {
        int lanes = TSimd.Lanes, group = 3 * lanes;
        double* space = stackalloc double[(2 * Width + Reflection.MaxRows) * Width + Panel.Line];
        double* projected = (double*)(((nint)space + 63) & -64), coupled = projected + Width * Width, packed = coupled + Width * Width;
        nint* squareOffset = stackalloc nint[Width];
        nint* rowOffset = stackalloc nint[Reflection.MaxRows];
        double** rows = block.Rows;
        for (int i = 0; i < block.Count; i++)
            rowOffset[i] = (nint)(rows[i] - rows[0]);

        Product project = Projection(block, squareOffset);
        project.B = packed;
        project.BStride = group;
        project.SetTarget(projected, lanes);
        Product couple = project with { A = block.Coupling, AStride = Width, B = projected, BStride = Width, Depth = Width };
        couple.SetTarget(coupled, lanes);
        Product update = couple with { A = block.Vectors, B = coupled, Rows = block.Count, RowOffset = rowOffset, Overwrites = false };
        for (int j = from; j < to; j += group)
        {
            int vectors = Math.Min(3, (to - j) / lanes);
            double* target = packed;
            for (nint i = 0, count = block.Count; i < count; i++, target += group)
            {
                double* source = rows[i] + j;
                TSimd.Store(target, TSimd.Load(source));
                if (vectors > 1) TSimd.Store(target + lanes, TSimd.Load(source + lanes));
                if (vectors > 2) TSimd.Store(target + 2 * lanes, TSimd.Load(source + 2 * lanes));
            }

            TileProduct<TSimd, TVector>.Add(project, vectors);
            TileProduct<TSimd, TVector>.Add(couple, vectors);
            update.SetTarget(rows[0] + j, lanes);
            TileProduct<TSimd, TVector>.Add(update, vectors);
        }
    }

    /// <summary>Vᵀ times something, written to a square of the block's width.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Product Projection(in ReflectionBlock block, nint* offset)
    {
        for (int k = 0; k < Width; k++)
            offset[k] = k * Width;
        return new Product { A = block.Transposed, AStride = Reflection.MaxRows, Rows = Width, Depth = block.Count, RowOffset = offset, Overwrites = true };
    }
}
