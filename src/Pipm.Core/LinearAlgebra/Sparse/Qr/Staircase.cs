using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Dense;

namespace Pipm.LinearAlgebra.Sparse.Qr;

/// <summary>
/// Reduces a batch of rows, sorted by their first column, into the triangle of a front. A reflection involves only the rows
/// that have reached its column. Rows never move: the triangle is a pointer for each column, null where no row starts.
/// </summary>
[SkipLocalsInit]
internal sealed unsafe class Staircase
{
    // With fewer rows or columns than these, forming a block costs more than the tile kernel gains.
    private const int MinBlockRows = 48;
    private const int MinBlockColumns = 96;

    // Entries in one thread's share of a block: some tens of microseconds.
    private const int MinSharedEntries = 20_000;

    private const int Width = Reflection.BlockWidth;

    private readonly DenseKernels _kernels;
    private readonly WorkerTeam _team;
    private readonly Action<int, int> _reflectShare;
    private readonly AlignedBuffer? _blockSpace;
    private ReflectionBlock _block;
    private int _shareFrom, _shareTo, _shareLength;

    public Staircase(DenseKernels kernels, WorkerTeam team, int widestFront)
    {
        (_kernels, _team) = (kernels, team);
        _reflectShare = ReflectShare;
        if (widestFront >= MinBlockColumns)
            _blockSpace = new AlignedBuffer(ReflectionBlock.Length);
    }

    /// <summary>
    /// Absorbs the <paramref name="count"/> rows of <paramref name="batch"/>, and returns how many ended as zero.
    /// Their storage is then listed at the start of the batch.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Absorb(double** triangle, int columns, double** batch, FrontRow* source, int count, CancellationToken cancellation)
    {
        double** active = stackalloc double*[Reflection.MaxRows];
        Reflection step = default;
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
            else if (live >= MinBlockRows && columns - j >= MinBlockColumns && j % Panel.Line == 0)
            {
                cancellation.ThrowIfCancellationRequested();
                live = ReflectBlock(triangle, j, columns, active, live, batch, source, count, ref next);
                j += Width - 1;
                continue;
            }

            while (next < count && source[next].First == j)
                active[live++] = batch[next++];
            active[live] = triangle[j];
            live += triangle[j] != null ? 1 : 0;
            step.Column = j;
            step.Count = live;
            int pivot = live > 1 ? _kernels.Reflect(ref step) : 0;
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
        double** triangle, int first, int columns, double** active, int live, double** batch, FrontRow* source, int count, ref int next)
    {
        _blockSpace!.Realign();
        fixed (double* space = _blockSpace)
        {
            _block = new ReflectionBlock(space);
            double* vectors = _block.Vectors;
            new Span<double>(vectors, (live + count - next + Width) * Width).Clear();
            Reflection step = default;
            step.End = first + Width;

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
                int pivot = k + _kernels.Reflect(ref step);
                _block.Tau[k] = step.Tau;
                triangle[j] = active[pivot];
                active[pivot] = active[k];
                active[k] = triangle[j];
                for (int i = 0; i <= k; i++)
                    (vectors[k * Width + i], vectors[pivot * Width + i]) = (vectors[pivot * Width + i], vectors[k * Width + i]);
            }

            _block.Rows = active;
            _block.Count = live;
            _kernels.Couple(_block);
            (_shareFrom, _shareTo) = (first + Width, (int)Panel.RoundToLine(columns));
            int groups = (_shareTo - _shareFrom + Width - 1) / Width;
            int shares = (int)Math.Clamp((long)groups * Width * live / MinSharedEntries, 1, _team.Threads);
            _shareLength = (groups + shares - 1) / shares * Width;
            _team.Run(shares, _reflectShare);
        }

        for (int i = Width; i < live; i++)
            active[i - Width] = active[i];
        return live - Width;
    }

    private void ReflectShare(int task, int worker) =>
        _kernels.Reflect(_block, _shareFrom + task * _shareLength, Math.Min(_shareTo, _shareFrom + (task + 1) * _shareLength));
}
