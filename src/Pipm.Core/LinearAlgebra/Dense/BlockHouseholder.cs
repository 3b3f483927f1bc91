using System.Numerics;
using System.Runtime.CompilerServices;

namespace Pipm.LinearAlgebra.Dense;

/// <summary>Applies a <see cref="ReflectionBlock{T}"/> with the tile kernel.</summary>
[SkipLocalsInit]
internal static unsafe class BlockHouseholder<T, TSimd, TVector>
    where T : unmanaged, IFloatingPointIeee754<T>
    where TSimd : struct, IArithmetic<T, TVector>
    where TVector : unmanaged
{
    /// <summary>The reflections in a block: a multiple of three vectors.</summary>
    public static int Width
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => TSimd.Lanes > Panel.Line ? 3 * TSimd.Lanes : 3 * Panel.Line;
    }

    /// <summary>Fills in Vᵀ and S from V and τ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Couple(in ReflectionBlock<T> block)
    {
        T* vectors = block.Vectors, transposed = block.Transposed, coupling = block.Coupling;
        for (nint i = 0; i < block.Count; i++)
        {
            T* source = vectors + i * Width, target = transposed + i;
            for (nint k = 0; k < Width; k += 4, target += 4 * Reflection.MaxRows)
            {
                target[0] = source[k];
                target[Reflection.MaxRows] = source[k + 1];
                target[2 * Reflection.MaxRows] = source[k + 2];
                target[3 * Reflection.MaxRows] = source[k + 3];
            }
        }

        nint* offset = stackalloc nint[Width];
        Product<T> gram = Projection(block, offset);
        gram.BStride = Width;
        for (int j = 0; j < Width; j += 3 * TSimd.Lanes)
        {
            gram.B = vectors + j;
            gram.SetTarget(block.Gram + j, TSimd.Lanes);
            TileProduct<T, TSimd, TVector>.Add(gram, 3);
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
    public static void Apply(in ReflectionBlock<T> block, int from, int to)
    {
        int lanes = TSimd.Lanes, group = 3 * lanes;
        T* space = stackalloc T[(2 * Width + Reflection.MaxRows) * Width + 2 * Panel.Line];
        T* projected = (T*)(((nint)space + 63) & -64), coupled = projected + Width * Width, packed = coupled + Width * Width;
        nint* squareOffset = stackalloc nint[Width];
        nint* rowOffset = stackalloc nint[Reflection.MaxRows];
        T** rows = block.Rows;
        for (int i = 0; i < block.Count; i++)
            rowOffset[i] = (nint)(rows[i] - rows[0]);

        Product<T> project = Projection(block, squareOffset);
        project.B = packed;
        project.BStride = group;
        project.SetTarget(projected, lanes);
        Product<T> couple = project with { A = block.Coupling, AStride = Width, B = projected, BStride = Width, Depth = Width };
        couple.SetTarget(coupled, lanes);
        Product<T> update = couple with { A = block.Vectors, B = coupled, Rows = block.Count, RowOffset = rowOffset, Overwrites = false };
        for (int j = from; j < to; j += group)
        {
            int vectors = Math.Min(3, (to - j) / lanes);
            T* target = packed;
            for (nint i = 0, count = block.Count; i < count; i++, target += group)
            {
                T* source = rows[i] + j;
                TSimd.Store(target, TSimd.Load(source));
                if (vectors > 1) TSimd.Store(target + lanes, TSimd.Load(source + lanes));
                if (vectors > 2) TSimd.Store(target + 2 * lanes, TSimd.Load(source + 2 * lanes));
            }

            TileProduct<T, TSimd, TVector>.Add(project, vectors);
            TileProduct<T, TSimd, TVector>.Add(couple, vectors);
            update.SetTarget(rows[0] + j, lanes);
            TileProduct<T, TSimd, TVector>.Add(update, vectors);
        }
    }

    /// <summary>Vᵀ times something, written to a square of the block's width.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Product<T> Projection(in ReflectionBlock<T> block, nint* offset)
    {
        for (int k = 0; k < Width; k++)
            offset[k] = k * Width;
        return new Product<T>
        {
            A = block.Transposed,
            AStride = Reflection.MaxRows,
            Rows = Width,
            Depth = block.Count,
            RowOffset = offset,
            Overwrites = true,
        };
    }
}
