using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Dense;

namespace Pipm.LinearAlgebra.Sparse;

/// <summary>
/// Left-looking elimination of the panels, which needs no memory beside L. One thread owns a panel and takes its updates in
/// a fixed order, waiting for a source only when it gets there. So the panels of a large front overlap like a
/// pipeline, and the result does not depend on the number of threads.
/// </summary>
internal sealed unsafe class PanelElimination
{
    // In flops, about a millisecond. With less, moving the factor between two cores' caches eats the gain.
    private const double MinSharedWork = 3e7;

    // In multiply-adds: the fixed cost of an update, of each entry that it touches, and of passing a panel to another thread.
    private const double UpdateWork = 1000;
    private const double EntryWork = 8;
    private const double HandOverWork = 20_000;

    // Enough tasks for each thread that the last to finish is not far behind.
    private const int TasksPerThread = 16;

    private readonly SymbolicFactor _symbolic;
    private readonly DenseKernels _kernels;
    private readonly WorkerTeam _team;
    private readonly PanelLinks _links;
    private readonly TreeSchedule? _schedule;
    private readonly Action<int, int> _runTask;
    private readonly int[][] _places;
    private readonly AlignedBuffer[] _scratch;
    private readonly PanelProgress _progress;
    private double* _values;
    private Pivots _pivots;
    private int _replaced;
    private CancellationToken _cancellation;

    public PanelElimination(SymbolicFactor symbolic, DenseKernels kernels, WorkerTeam team)
    {
        (_symbolic, _kernels, _team) = (symbolic, kernels, team);
        _links = symbolic.Links!;
        int widest = 0;
        foreach (ref readonly Panel panel in symbolic.Panels.AsSpan())
            widest = Math.Max(widest, panel.Stride);
        _schedule = team.Threads > 1 && symbolic.Flops >= MinSharedWork ? Schedule() : null;
        _runTask = RunTask;
        _progress = new PanelProgress(symbolic.Panels.Length);
        _places = new int[_schedule is null ? 1 : team.Threads][];
        _scratch = new AlignedBuffer[_places.Length];
        for (int worker = 0; worker < _places.Length; worker++)
        {
            _places[worker] = new int[symbolic.PanelOf.Length];
            _scratch[worker] = new AlignedBuffer(PanelUpdate.ScratchLength(widest));
        }
    }

    /// <summary>Returns the number of pivots replaced.</summary>
    public int Factor(double* values, Pivots pivots, CancellationToken cancellation)
    {
        _values = values;
        (_pivots, _cancellation) = (pivots, cancellation);
        _pivots.Replaced = _replaced = 0;
        _progress.Reset();
        _team.Run(_schedule?.From.Length ?? 1, _runTask);
        return _replaced;
    }

    private TreeSchedule? Schedule()
    {
        Panel[] panels = _symbolic.Panels;
        double[] work = new double[panels.Length], delay = new double[panels.Length];
        for (int p = 0; p < panels.Length; p++)
        {
            double perEntry = panels[p].Width + EntryWork, own = UpdateWork + perEntry * panels[p].Width * panels[p].Height / 2;
            work[p] += own;
            delay[p] = own + HandOverWork;
            for (int k = _links.Start[p]; k < _links.Start[p + 1]; k++)
            {
                PanelLink link = _links.All[k];
                double update = UpdateWork + perEntry * link.Count * (panels[p].Height - link.FirstRow - link.Count / 2);
                work[link.Target] += update;
                delay[p] += k == _links.Start[p] ? update : 0;
            }
        }

        var plan = new TreeSchedule(_links.Parent, work, delay, TasksPerThread * _team.Threads);
        return plan.IsWorthSharing ? plan : null;
    }

    private void RunTask(int task, int worker)
    {
        Pivots own = _pivots;
        _scratch[worker].Realign();
        try
        {
            fixed (int* rows = _symbolic.Rows, place = _places[worker])
            fixed (double* space = _scratch[worker])
            {
                for (int p = _schedule?.From[task] ?? 0, end = _schedule?.To[task] ?? _symbolic.Panels.Length; p < end; p++)
                    Eliminate(p, rows, place - _symbolic.ThinCount, space, ref own);
            }
        }
        catch
        {
            _progress.Abandon();
            throw;
        }

        Interlocked.Add(ref _replaced, own.Replaced);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Eliminate(int p, int* rows, int* place, double* space, ref Pivots own)
    {
        _cancellation.ThrowIfCancellationRequested();
        Panel[] panels = _symbolic.Panels;
        ref readonly Panel target = ref panels[p];
        if (!_links.Into[p].IsEmpty)
        {
            int* targetRows = rows + target.RowStart;
            for (int i = 0, height = target.Height; i < height; i++)
                place[targetRows[i]] = i;
        }

        PanelUpdate step = default;
        step.Target = _values + target.ValueStart;
        step.TargetStride = target.Stride;
        step.TargetFirst = target.First;
        step.Place = place;
        step.Scratch = space;
        foreach (int k in _links.Into[p])
        {
            PanelLink update = _links.All[k];
            if (!_progress.WaitFor(update.Source))
                return;
            _cancellation.ThrowIfCancellationRequested();
            ref readonly Panel source = ref panels[update.Source];
            step.Source = _values + source.ValueStart + (long)update.FirstRow * source.Stride;
            step.SourceStride = source.Stride;
            step.Depth = source.Width;
            step.Pivot = own.Value + source.First;
            step.Rows = rows + source.RowStart + update.FirstRow;
            step.Height = source.Height - update.FirstRow;
            step.Columns = update.Count;
            if (step.IsScalar)
                step.ApplyNarrow();
            else
                _kernels.Update(step);
        }

        if (target.IsNarrow)
            NarrowPanel.Factor(target, step.Target, ref own);
        else
            _kernels.Factor(target, step.Target, ref own, space + PanelUpdate.TileLength);
        _progress.Finish(p);
    }
}
