using System.Numerics;
using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Dense;

namespace Pipm.LinearAlgebra.Sparse.Qr;

/// <summary>
/// Reduces a batch of rows, sorted by their first column, into the triangle of a front, one vector's width of columns at a time.
/// A reflection involves only the rows that have reached its column.
/// </summary>
[SkipLocalsInit]
internal sealed unsafe class Staircase<T, TSimd, TVector>
    where T : unmanaged, IFloatingPointIeee754<T>
    where TSimd : struct, IArithmetic<T, TVector>
    where TVector : unmanaged
{
    // Active rows with more bytes than this outgrow the cache, so the second many blocks are applied in one pass over them.
    private const int CachedBytes = 200_000, MostBlocks = 4;

    // An optional entry of the diagonal is spared where the other squares in its column are this many times its own.
    private const double Outweighing = 1e5;

    private readonly AlignedBuffer _space;
    private readonly int _blockCount;

    public Staircase(int widestFront)
    {
        _blockCount = IsCached(Front.BatchRows, widestFront) ? 1 : MostBlocks;
        _space = new AlignedBuffer(_blockCount * ReflectionBlock.Length);
    }

    /// <summary>Absorbs the rows of a batch. The storage that this frees is then listed in their place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Absorb(in Triangle<T> triangle, ref Batch<T> batch, ref BatchProgress progress)
    {
        ReflectionBlock<T>* blocks = stackalloc ReflectionBlock<T>[MostBlocks];
        _space.Realign();
        fixed (double* space = _space)
        {
            for (int b = 0; b < _blockCount; b++)
                blocks[b] = new ReflectionBlock<T>(space + (b * ReflectionBlock.Length));

            ReflectionBlock<T>* latest = blocks;
            for (int column = 0, columns = triangle.Columns; column < columns;)
            {
                int active = latest->Count - latest->Survivors;
                if (active == 0 && batch.Waiting == 0)
                    break;
                if (active == 0)
                    column = batch.NextColumn & -TSimd.Lanes;

                int end = Math.Min(column + (TSimd.Lanes * (IsCached(active, columns - column) ? 1 : _blockCount)), columns), count = 0;
                progress.ThrowIfCancelled();
                progress.Claim(column, end);
                for (; column < end; column += TSimd.Lanes)
                {
                    Reduce(triangle, column, latest, blocks + count, ref batch);
                    latest = blocks + count++;
                    if (column + TSimd.Lanes < end)
                        BlockHouseholder<T, TSimd, TVector>.Apply(latest, 1, column + TSimd.Lanes, end);
                }

                BlockHouseholder<T, TSimd, TVector>.Apply(blocks, count, column, columns);
            }

            for (int i = latest->Survivors; i < latest->Count; i++)
                batch.Free(latest->Rows[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsCached(int rows, int columns) => (long)rows * columns * sizeof(T) <= CachedBytes;

    /// <summary>Finds a block's reflections, on the rows that the block before has left active and those that start in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Reduce(
        in Triangle<T> triangle, int first, ReflectionBlock<T>* before, ReflectionBlock<T>* block, ref Batch<T> batch)
    {
        var householder = new Householder<T, TSimd, TVector>(block, first);
        for (T** row = before->Rows + before->Survivors, end = before->Rows + before->Count; row < end; row++)
            householder.Add(*row);

        for (int lane = 0, column = first; lane < TSimd.Lanes && column < triangle.Columns; lane++, column++)
        {
            while (batch.NextColumn == column)
                householder.Add(batch.Take());
            if (householder.Active == 0)
            {
                householder.Skip(lane);
                continue;
            }

            T squares = householder.Measure(lane);
            T* reduced = triangle.Rows[column];
            if (reduced == null && column < triangle.Pivots)
            {
                T* diagonal = triangle.Slot(column);
                if (squares > Real.From<T>(Outweighing) * diagonal[column] * diagonal[column])
                    batch.Free(diagonal);
                else
                    reduced = diagonal;
            }

            if (reduced != null)
                squares += householder.AddMeasured(reduced, lane);
            triangle.Rows[column] = householder.Reflect(lane, squares);
        }

        householder.Finish();
    }
}
