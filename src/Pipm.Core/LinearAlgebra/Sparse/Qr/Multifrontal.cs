using System.Numerics;
using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Dense;

namespace Pipm.LinearAlgebra.Sparse.Qr;

internal unsafe interface IMultifrontal
{
    /// <param name="entries">The values of B.</param>
    void Factor(double* entries, FactorWriter writer, CancellationToken cancellation);
}

/// <summary>Assembles and reduces the fronts of a plan, in one precision and at one vector width.</summary>
[SkipLocalsInit]
internal sealed unsafe class Multifrontal<T, TSimd, TVector> : IMultifrontal
    where T : unmanaged, IFloatingPointIeee754<T>
    where TSimd : struct, IArithmetic<T, TVector>
    where TVector : unmanaged
{
    // Beside columns of length 1 a smaller entry is nothing, and in single precision its products would be slow subnormals.
    private const double NegligibleSingle = 1e-15;

    private readonly FrontPlan _plan;
    private readonly FrontSchedule _schedule;
    private readonly WorkerTeam _team;
    private readonly Action<int, int> _runSubtrees, _runBatch;
    private readonly QrStorage _storage;
    private readonly Workspace?[] _workspaces;
    private readonly long _subtreeLength, _upperLength;
    private readonly int[] _reached;

    // By the place where a row starts: whether it exists. Each spared row of the diagonal is one less for the fronts above it.
    private readonly bool[] _isPresent;

    // The space of the upper fronts is idle before them, so the subtrees of this many workers lie in it.
    private readonly int _sharingWorkers;
    private FactorWriter _writer;
    private CancellationToken _cancellation;
    private double* _entries;
    private T* _stack;

    // The upper front that the threads share, how many rows enter it, and how many of its slots have been handed out.
    private Triangle<T> _sharedTriangle;
    private int _sharedRows, _sharedSlots;
    private T* _sharedSpace;

    public Multifrontal(FrontPlan plan, FrontSchedule schedule, QrStorage storage, WorkerTeam team)
    {
        (_plan, _schedule, _storage, _team) = (plan, schedule, storage, team);
        (_runSubtrees, _runBatch) = (RunSubtrees, RunBatch);
        foreach ((int from, int to) in schedule.Subtrees)
        {
            foreach (ref readonly Front front in plan.Fronts.AsSpan(from..to))
                _subtreeLength = Math.Max(_subtreeLength, front.Length(threads: 1));
        }

        int batches = 0;
        foreach (int f in schedule.Upper)
        {
            _upperLength = Math.Max(_upperLength, plan.Fronts[f].Length(team.Threads));
            batches = Math.Max(batches, plan.Fronts[f].Batches);
        }

        _upperLength = Math.Max(_upperLength, _subtreeLength);
        _sharingWorkers = (int)Math.Clamp(_upperLength / (_subtreeLength + Panel.Line), 1, team.Threads);
        double fronts = _upperLength + Math.Max(Math.Min(team.Threads, schedule.Subtrees.Length) - _sharingWorkers, 0.0) * _subtreeLength;
        double lacking = Math.Max(schedule.Stack.Length + fronts - storage.WorkLength, 0);
        MemoryGuard.Require(sizeof(double) * lacking, "The QR factorization of the Newton system");
        _isPresent = [.. plan.StartsRow];
        _workspaces = new Workspace[team.Threads];
        _reached = new int[batches * BatchProgress.Spacing];
    }

    public void Factor(double* entries, FactorWriter writer, CancellationToken cancellation)
    {
        _entries = entries;
        (_writer, _cancellation) = (writer, cancellation);
        fixed (double* stack = _storage.Stack(_schedule.Stack.Length), space = FrontSpace(0, _upperLength))
        {
            _stack = (T*)stack;
            _sharedSpace = (T*)space;
            _team.Run(_schedule.Subtrees.Length, _runSubtrees);
            if (_schedule.Upper.Length > 0)
                RunUpperFronts();
        }
    }

    /// <summary>Clears a row of a front from the vector of its first entry on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Clear(T* row, int first, int columns)
    {
        for (nint j = first & -TSimd.Lanes; j < columns; j += TSimd.Lanes)
            TSimd.Store(row + j, default);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Scatter(T* values, int* places, nint length, T* row)
    {
        nint p = 0;
        for (; p + 4 <= length; p += 4)
        {
            (nint first, nint second, nint third, nint fourth) = (places[p], places[p + 1], places[p + 2], places[p + 3]);
            row[first] = values[p];
            row[second] = values[p + 1];
            row[third] = values[p + 2];
            row[fourth] = values[p + 3];
        }

        for (; p < length; p++)
            row[places[p]] = values[p];
    }

    private Workspace WorkspaceOf(int worker) => _workspaces[worker] ??= new Workspace(_plan);

    private AlignedBuffer FrontSpace(int worker, long length)
    {
        AlignedBuffer space = _storage.Fronts(worker, length + Panel.Line);
        space.Realign();
        return space;
    }

    private void RunSubtrees(int task, int worker)
    {
        if (worker < _sharingWorkers)
        {
            RunSubtrees(task, worker, (double*)_sharedSpace + (worker * (_subtreeLength + Panel.Line)));
            return;
        }

        fixed (double* space = FrontSpace(worker, _subtreeLength))
            RunSubtrees(task, worker, space);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RunSubtrees(int task, int worker, double* space)
    {
        Workspace own = WorkspaceOf(worker);
        var progress = new BatchProgress(null, 0, _cancellation);
        fixed (nint* reduced = own.Triangle, batch = own.Batch)
        {
            for (int f = _schedule.Subtrees[task].From, end = _schedule.Subtrees[task].To; f < end; f++)
            {
                Triangle<T> triangle = StartTriangle(f, (T**)reduced, (T*)space);
                int rows = ListPresentRows(f, own.Present);
                for (int from = 0, spare = 0, slot = triangle.Pivots; from < rows; from += Front.BatchRows)
                {
                    int count = Math.Min(Front.BatchRows, rows - from);
                    for (; spare < count; spare++)
                        batch[spare] = (nint)triangle.Slot(slot++);
                    spare = Absorb(own, triangle, (T**)batch, own.Present.AsSpan(from, count), ref progress);
                }

                Finish(f, triangle);
            }
        }
    }

    private void RunUpperFronts()
    {
        fixed (nint* reduced = WorkspaceOf(0).Triangle)
        {
            foreach (int f in _schedule.Upper)
            {
                _sharedTriangle = StartTriangle(f, (T**)reduced, _sharedSpace);
                (_sharedRows, _sharedSlots) = (ListPresentRows(f, WorkspaceOf(0).Present), _sharedTriangle.Pivots);
                int batches = (_sharedRows + Front.BatchRows - 1) / Front.BatchRows;
                Array.Clear(_reached, 0, batches * BatchProgress.Spacing);

                // Made here, since a batch that failed for want of memory would leave the next one waiting.
                for (int worker = 0; worker < _workspaces.Length; worker++)
                    WorkspaceOf(worker).Spare = 0;
                _team.Run(batches, _runBatch);
                Finish(f, _sharedTriangle);
            }
        }
    }

    private void RunBatch(int task, int worker)
    {
        Workspace own = WorkspaceOf(worker);
        int from = task * Front.BatchRows, count = Math.Min(Front.BatchRows, _sharedRows - from);
        var progress = new BatchProgress(_reached, task, _cancellation);
        int wanted = Math.Max(count - own.Spare, 0), slot = Interlocked.Add(ref _sharedSlots, wanted) - wanted;
        for (int i = own.Spare; i < count; i++)
            own.Batch[i] = (nint)_sharedTriangle.Slot(slot++);
        fixed (nint* batch = own.Batch)
            own.Spare = Absorb(own, _sharedTriangle, (T**)batch, WorkspaceOf(0).Present.AsSpan(from, count), ref progress);
        progress.Finish();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Triangle<T> StartTriangle(int f, T** rows, T* space)
    {
        var triangle = new Triangle<T>(_plan.Fronts[f], rows, space);
        for (int k = 0; k < triangle.Pivots; k++)
            Clear(triangle.Slot(k), k, triangle.Columns);
        for (int k = triangle.Pivots; k < triangle.Columns; k++)
            rows[k] = null;
        _writer.StartPivots(f, triangle);
        return triangle;
    }

    /// <summary>Lists those of the plan's rows that do enter a front, and returns their number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ListPresentRows(int f, int[] list)
    {
        FrontRow[] rows = _plan.Rows;
        bool[] isPresent = _isPresent;
        int count = 0;
        for (int r = _plan.Fronts[f].RowStart, end = _plan.Fronts[f].RowEnd; r < end; r++)
        {
            list[count] = r;
            count += isPresent[rows[r].PlaceStart] ? 1 : 0;
        }

        return count;
    }

    /// <summary>Loads some of the plan's rows and reduces them into the triangle. Returns how much of their storage is spare.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Absorb(Workspace own, in Triangle<T> triangle, T** storage, ReadOnlySpan<int> rows, ref BatchProgress progress)
    {
        progress.ThrowIfCancelled();
        int* firstColumns = stackalloc int[Front.BatchRows + 1];
        fixed (FrontRow* sources = _plan.Rows)
        fixed (int* places = _plan.Places)
        {
            for (int i = 0; i < rows.Length; i++)
            {
                FrontRow* source = sources + rows[i];
                T* row = storage[i];
                int* place = places + source->PlaceStart;
                nint length = source->Length;
                Clear(row, firstColumns[i] = source->First, triangle.Columns);
                if (source->Child == FrontRow.OfMatrix)
                {
                    double* entry = _entries + source->ValueStart;
                    for (nint p = 0; p < length; p++)
                        row[place[p]] = Real.From<T>(entry[p]);
                    continue;
                }

                T* value = _stack + _schedule.Stack.Start[source->Child] + source->ValueStart;
                Scatter(value, place, length, row);
            }
        }

        firstColumns[rows.Length] = int.MaxValue;
        var batch = new Batch<T>(storage, firstColumns, rows.Length);
        own.Staircase.Absorb(triangle, ref batch, ref progress);
        return batch.Freed;
    }

    /// <summary>Moves the pivot rows to the factor and the others to the stack.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Finish(int f, in Triangle<T> triangle)
    {
        for (int k = 0; k < triangle.Pivots; k++)
            triangle.Rows[k] = triangle.Rows[k] == null ? triangle.Slot(k) : triangle.Rows[k];
        _writer.Write(f, triangle.Rows);

        // Where rows were spared, the others start at some of the columns that the plan has room for, and at no new ones.
        T* stack = _stack + _schedule.Stack.Start[f];
        var negligible = new Vector<T>(Real.From<T>(NegligibleSingle));
        for (nint k = triangle.Pivots, columns = triangle.Columns, handed = _plan.HandedStart[f]; k < columns; k++, handed++)
        {
            if (!_plan.StartsRow[handed])
                continue;

            T* row = triangle.Rows[k];
            _isPresent[handed] = row != null;
            for (nint j = 0; row != null && j < columns - k; j += Vector<T>.Count)
            {
                Vector<T> entries = Vector.Load(row + k + j);
                if (typeof(T) == typeof(float))
                    entries = Vector.AndNot(entries, Vector.LessThan<T>(Vector.Abs(entries), negligible));
                entries.Store(stack + j);
            }

            stack += columns - k;
        }
    }

    /// <summary>What one thread works in.</summary>
    private sealed class Workspace(FrontPlan plan)
    {
        public readonly Staircase<T, TSimd, TVector> Staircase = new(plan.WidestFront);
        public readonly nint[] Triangle = new nint[plan.WidestFront], Batch = new nint[Front.BatchRows];
        public readonly int[] Present = new int[plan.TallestFront];

        /// <summary>How many rows of <see cref="Batch"/> are storage that its last batch of the shared front left over.</summary>
        public int Spare;
    }
}
