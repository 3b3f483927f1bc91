using System.Numerics;
using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Dense;

namespace Pipm.LinearAlgebra.Sparse.Qr;

/// <summary>
/// Reduces a batch of rows, sorted by their first column, into the triangle of a front. A reflection involves only the rows
/// that have reached its column. Rows never move: the triangle is a pointer for each column, null where no row starts.
/// </summary>
[SkipLocalsInit]
internal sealed unsafe class Staircase<T, TSimd, TVector>(int widestFront)
    where T : unmanaged, IFloatingPointIeee754<T>
    where TSimd : struct, IArithmetic<T, TVector>
    where TVector : unmanaged
{
    // With fewer rows or columns than these, forming a block costs more than the tile kernel gains.
    private const int MinBlockRows = 48;
    private const int MinBlockColumns = 96;

    private readonly AlignedBuffer? _blockSpace = widestFront < MinBlockColumns ? null : new(ReflectionBlock<T>.Length(Width));

    /// <summary>Rows are cleared, and blocks begin, at a multiple of this many columns.</summary>
    public static int Line
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Width / 3;
    }

    private static int Width
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => BlockHouseholder<T, TSimd, TVector>.Width;
    }

    /// <summary>
    /// Absorbs the <paramref name="count"/> rows of <paramref name="batch"/>, and returns how many ended as zero.
    /// Their storage is then listed at the start of the batch.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Absorb(T** triangle, int columns, T** batch, FrontRow* source, int count, ref BatchProgress progress)
    {
        T** active = stackalloc T*[Reflection.MaxRows];
        Reflection<T> step = default;
        step.Rows = active;
        step.End = columns;
        int next = 0, live = 0;
        for (int j = 0; j < columns; j++)
        {
            if (live == 0)
            {
                if (next == count)
                    break;
                j = source[next].First;
            }
            else if (live >= MinBlockRows && columns - j >= MinBlockColumns && j % Line == 0)
            {
                progress.ThrowIfCancelled();
                progress.Claim(j, j + Width);
                live = ReflectBlock(triangle, j, columns, active, live, batch, source, count, ref next);
                j += Width - 1;
                continue;
            }

            while (next < count && source[next].First == j)
                active[live++] = batch[next++];
            progress.Claim(j, j + 1);
            active[live] = triangle[j];
            live += triangle[j] != null ? 1 : 0;
            step.Column = j;
            step.Count = live;
            int pivot = live > 1 ? Householder<T, TSimd, TVector>.Reflect(ref step) : 0;
            triangle[j] = active[pivot];
            active[pivot] = active[--live];
        }

        for (int i = 0; i < live; i++)
            batch[i] = active[i];
        return live;
    }

    /// <summary>The same steps for a block of columns, applied to the later columns all at once. Returns the rows still active.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ReflectBlock(
        T** triangle, int first, int columns, T** active, int live, T** batch, FrontRow* source, int count, ref int next)
    {
        _blockSpace!.Realign();
        fixed (double* space = _blockSpace)
        {
            var block = new ReflectionBlock<T>((T*)space, Width);
            T* vectors = block.Vectors;
            new Span<T>(vectors, (live + count - next + Width) * Width).Clear();
            Reflection<T> step = default;
            step.End = first + Width;
            step.VectorStride = Width;

            // Rows that have joined the triangle gather at the front of the list, because they still need the later columns.
            for (int k = 0; k < Width; k++)
            {
                int j = step.Column = first + k;
                while (next < count && source[next].First == j)
                    active[live++] = batch[next++];
                if (triangle[j] != null)
                    active[live++] = triangle[j];
                step.Rows = active + k;
                step.Count = live - k;
                step.Vector = vectors + k * Width + k;
                int pivot = k + Householder<T, TSimd, TVector>.Reflect(ref step);
                block.Tau[k] = step.Tau;
                triangle[j] = active[pivot];
                active[pivot] = active[k];
                active[k] = triangle[j];
                for (int i = 0; i <= k; i++)
                    (vectors[k * Width + i], vectors[pivot * Width + i]) = (vectors[pivot * Width + i], vectors[k * Width + i]);
            }

            block.Rows = active;
            block.Count = live;
            BlockHouseholder<T, TSimd, TVector>.Couple(block);
            BlockHouseholder<T, TSimd, TVector>.Apply(block, first + Width, (columns + Line - 1) & -Line);
        }

        for (int i = Width; i < live; i++)
            active[i - Width] = active[i];
        return live - Width;
    }
}
