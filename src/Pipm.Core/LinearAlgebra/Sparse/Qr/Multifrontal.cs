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

    // The space of the upper fronts is idle before them, so the subtrees of this many workers lie in it.
    private readonly int _sharingWorkers;
    private FactorWriter _writer;
    private CancellationToken _cancellation;
    private double* _entries;
    private T* _stack;

    // The upper front that the threads share, and how many of its rows have been handed out.
    private int _sharedFront, _sharedRows;
    private T** _sharedTriangle;
    private T* _sharedSpace;

    public Multifrontal(FrontPlan plan, FrontSchedule schedule, QrStorage storage, WorkerTeam team)
    {
        (_plan, _schedule, _storage, _team) = (plan, schedule, storage, team);
        (_runSubtrees, _runBatch) = (RunSubtrees, RunBatch);
        foreach ((int from, int to) in schedule.Subtrees)
        {
            foreach (ref readonly Front front in plan.Fronts.AsSpan(from..to))
                _subtreeLength = Math.Max(_subtreeLength, LengthOf(front, 1));
        }

        int batches = 0;
        foreach (int f in schedule.Upper)
        {
            _upperLength = Math.Max(_upperLength, LengthOf(plan.Fronts[f], team.Threads));
            batches = Math.Max(batches, plan.Fronts[f].Batches);
        }

        _upperLength = Math.Max(_upperLength, _subtreeLength);
        _sharingWorkers = (int)Math.Clamp(_upperLength / (_subtreeLength + Panel.Line), 1, team.Threads);
        double fronts = _upperLength + Math.Max(Math.Min(team.Threads, schedule.Subtrees.Length) - _sharingWorkers, 0.0) * _subtreeLength;
        double lacking = Math.Max(schedule.Stack.Length + fronts - storage.WorkLength, 0);
        MemoryGuard.Require(sizeof(double) * lacking, "The QR factorization of the Newton system");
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

    /// <summary>Single precision takes the same room, so that double can follow in it. Pages that stay untouched cost nothing.</summary>
    private static long LengthOf(in Front front, int threads) => (long)front.Slots(threads) * front.Stride(sizeof(double));

    /// <summary>Clears a row of a front from the vector of its first entry on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Clear(T* row, int first, int columns)
    {
        for (nint j = first & -Staircase<T, TSimd, TVector>.Line; j < columns; j += Staircase<T, TSimd, TVector>.Line)
        {
            for (nint lane = 0; lane < Staircase<T, TSimd, TVector>.Line; lane += TSimd.Lanes)
                TSimd.Store(row + j + lane, default);
        }
    }

    private Workspace WorkspaceOf(int worker) => _workspaces[worker] ??= new Workspace(_plan.WidestFront);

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
        fixed (nint* triangle = own.Triangle, batch = own.Batch)
        {
            for (int f = _schedule.Subtrees[task].From, end = _schedule.Subtrees[task].To; f < end; f++)
            {
                ref readonly Front front = ref _plan.Fronts[f];
                int stride = front.Stride(sizeof(T));
                StartTriangle(f, (T**)triangle, (T*)space);
                T* unused = (T*)space + (long)front.Pivots * stride;
                for (int from = front.RowStart, spare = 0; from < front.RowEnd; from += Front.BatchRows)
                {
                    int count = Math.Min(Front.BatchRows, front.RowEnd - from);
                    for (; spare < count; spare++, unused += stride)
                        batch[spare] = (nint)unused;
                    spare = Absorb(own, (T**)triangle, front.Columns, (T**)batch, from, count, ref progress);
                }

                Finish(f, (T**)triangle);
            }
        }
    }

    private void RunUpperFronts()
    {
        fixed (nint* triangle = WorkspaceOf(0).Triangle)
        {
            _sharedTriangle = (T**)triangle;
            foreach (int f in _schedule.Upper)
            {
                int batches = _plan.Fronts[f].Batches;
                (_sharedFront, _sharedRows) = (f, _plan.Fronts[f].Pivots);
                Array.Clear(_reached, 0, batches * BatchProgress.Spacing);

                // Made here, since a batch that failed for want of memory would leave the next one waiting.
                for (int worker = 0; worker < _workspaces.Length; worker++)
                    WorkspaceOf(worker).Spare = 0;
                StartTriangle(f, _sharedTriangle, _sharedSpace);
                _team.Run(batches, _runBatch);
                Finish(f, _sharedTriangle);
            }
        }
    }

    private void RunBatch(int task, int worker)
    {
        Workspace own = WorkspaceOf(worker);
        ref readonly Front front = ref _plan.Fronts[_sharedFront];
        int from = front.RowStart + task * Front.BatchRows, count = Math.Min(Front.BatchRows, front.RowEnd - from);
        var progress = new BatchProgress(_reached, task, _cancellation);
        int wanted = Math.Max(count - own.Spare, 0);
        long slot = Interlocked.Add(ref _sharedRows, wanted) - wanted;
        for (int i = own.Spare; i < count; i++, slot++)
            own.Batch[i] = (nint)(_sharedSpace + slot * front.Stride(sizeof(T)));
        fixed (nint* batch = own.Batch)
            own.Spare = Absorb(own, _sharedTriangle, front.Columns, (T**)batch, from, count, ref progress);
        progress.Finish();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void StartTriangle(int f, T** triangle, T* space)
    {
        ref readonly Front front = ref _plan.Fronts[f];
        int columns = front.Columns, stride = front.Stride(sizeof(T));
        for (int k = 0; k < front.Pivots; k++, space += stride)
        {
            triangle[k] = space;
            Clear(space, k, columns);
        }

        for (int k = front.Pivots; k < columns; k++)
            triangle[k] = null;
        _writer.StartPivots(f, triangle);
    }

    /// <summary>
    /// Loads a batch of the plan's rows and reduces it into the triangle. Returns how many rows of storage it leaves spare.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Absorb(Workspace own, T** triangle, int columns, T** batch, int from, int count, ref BatchProgress progress)
    {
        progress.ThrowIfCancelled();
        fixed (FrontRow* sources = &_plan.Rows[from])
        fixed (int* places = _plan.Places)
        {
            for (int i = 0; i < count; i++)
            {
                FrontRow* source = sources + i;
                T* row = batch[i];
                int* place = places + source->PlaceStart;
                nint length = source->Length;
                Clear(row, source->First, columns);
                if (source->Child == FrontRow.OfMatrix)
                {
                    double* entry = _entries + source->ValueStart;
                    for (nint p = 0; p < length; p++)
                        row[place[p]] = Real.From<T>(entry[p]);
                    continue;
                }

                T* value = _stack + _schedule.Stack.Start[source->Child] + source->ValueStart;
                for (nint p = 0; p < length; p++)
                    row[place[p]] = value[p];
            }

            return own.Staircase.Absorb(triangle, columns, batch, sources, count, ref progress);
        }
    }

    /// <summary>Moves the pivot rows to the factor and the others to the stack.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Finish(int f, T** triangle)
    {
        _writer.Write(f, triangle);
        T* stack = _stack + _schedule.Stack.Start[f];
        var negligible = new Vector<T>(Real.From<T>(NegligibleSingle));
        for (nint k = _plan.Fronts[f].Pivots, columns = _plan.Fronts[f].Columns; k < columns; k++)
        {
            T* row = triangle[k];
            if (row == null)
                continue;

            for (nint j = 0; j < columns - k; j += Vector<T>.Count)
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
    private sealed class Workspace(int widestFront)
    {
        public readonly Staircase<T, TSimd, TVector> Staircase = new(widestFront);
        public readonly nint[] Triangle = new nint[widestFront], Batch = new nint[Front.BatchRows];

        /// <summary>How many rows of <see cref="Batch"/> are storage that its last batch of the shared front left over.</summary>
        public int Spare;
    }
}
