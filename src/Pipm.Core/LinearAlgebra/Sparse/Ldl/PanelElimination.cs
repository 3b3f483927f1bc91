using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Dense;
using Pipm.LinearAlgebra.Sparse.Symbolic;

namespace Pipm.LinearAlgebra.Sparse.Ldl;

/// <summary>
/// Left-looking elimination of the panels, which needs no memory beside L. One thread owns a panel and takes its updates in
/// a fixed order, so the result does not depend on the number of threads. When it gets to a source that is not finished,
/// it works ahead on a second panel. So the panels of a large front overlap like a pipeline, however uneven they are.
/// </summary>
internal sealed unsafe class PanelElimination
{
    // In flops. With fewer, moving the factor between two cores' caches eats the gain.
    private const double MinSharedWork = 5e6;

    // In multiply-adds: the fixed cost of an update, of each entry that it touches, and of passing a panel to another thread.
    private const double UpdateWork = 1000;
    private const double EntryWork = 8;
    private const double HandOverWork = 20_000;

    // Enough tasks for each thread that the last to finish is not far behind.
    private const int TasksPerThread = 64;

    private const int None = -1;

    private readonly SymbolicFactor _symbolic;
    private readonly FactorLoader _loader;
    private readonly DenseKernels _kernels;
    private readonly WorkerTeam _team;
    private readonly PanelLinks _links;
    private readonly TreeSchedule? _schedule;
    private readonly Action<int, int> _work;
    private readonly int[][] _places;
    private readonly AlignedBuffer[] _scratch;
    private readonly PanelProgress _progress;
    private double* _values;
    private Pivots _pivots;
    private int _replaced, _claimed;
    private CancellationToken _cancellation;

    public PanelElimination(SymbolicFactor symbolic, FactorLoader loader, DenseKernels kernels, WorkerTeam team)
    {
        (_symbolic, _loader, _kernels, _team) = (symbolic, loader, kernels, team);
        _links = symbolic.Links!;
        int widest = 0;
        foreach (ref readonly Panel panel in symbolic.Panels.AsSpan())
            widest = Math.Max(widest, panel.Stride);
        _schedule = team.Threads > 1 && symbolic.Flops >= MinSharedWork ? Schedule() : null;
        _work = Work;
        _progress = new PanelProgress(symbolic.Panels.Length);
        _places = new int[_schedule is null ? 1 : team.Threads][];
        _scratch = new AlignedBuffer[_places.Length];
        for (int worker = 0; worker < _places.Length; worker++)
        {
            _places[worker] = new int[(_schedule is null ? 1 : 2) * symbolic.PanelOf.Length];
            _scratch[worker] = new AlignedBuffer(PanelUpdate.ScratchLength(widest));
        }
    }

    /// <summary>Returns the number of pivots replaced.</summary>
    public int Factor(double* values, Pivots pivots, CancellationToken cancellation)
    {
        _values = values;
        (_pivots, _cancellation) = (pivots, cancellation);
        _pivots.Replaced = _replaced = _claimed = 0;
        _progress.Reset();
        _team.Run(_places.Length, _work);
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

    private void Work(int task, int worker)
    {
        Pivots own = _pivots;
        _scratch[worker].Realign();
        try
        {
            fixed (int* rows = _symbolic.Rows, places = _places[worker])
            fixed (double* space = _scratch[worker])
            {
                Job first = new() { Place = places - _symbolic.ThinCount };
                Job ahead = new() { Place = first.Place + _symbolic.PanelOf.Length };
                while (IsOpenOrClaims(ref first) && !_progress.IsAbandoned)
                {
                    int awaited = Advance(ref first, None, rows, space, ref own);
                    if (awaited == None && ahead.IsOpen)
                        (first, ahead) = (ahead, first);
                    else if (awaited != None && !IsOpenOrClaims(ref ahead))
                        _progress.WaitFor(awaited);
                    else if (awaited != None && Advance(ref ahead, awaited, rows, space, ref own) is var other and not None)
                        _progress.WaitForEither(awaited, other);
                }
            }
        }
        catch
        {
            _progress.Abandon();
            throw;
        }

        Interlocked.Add(ref _replaced, own.Replaced);
    }

    /// <summary>Tasks are claimed in the schedule's order, so the earliest open one never waits.</summary>
    private bool IsOpenOrClaims(ref Job job)
    {
        int tasks = _schedule?.From.Length ?? 1;
        if (!job.IsOpen && Volatile.Read(ref _claimed) < tasks && Interlocked.Increment(ref _claimed) - 1 is var task && task < tasks)
            (job.Panel, job.End) = (_schedule?.From[task] ?? 0, _schedule?.To[task] ?? _symbolic.Panels.Length);
        return job.IsOpen;
    }

    /// <summary>
    /// Works until the job ends, meets an unfinished source, or finds <paramref name="urgent"/> finished.
    /// Returns the panel that stopped it, or <see cref="None"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Advance(ref Job job, int urgent, int* rows, double* space, ref Pivots own)
    {
        Panel[] panels = _symbolic.Panels;
        for (; job.IsOpen; job.Panel++, job.Updates = 0, job.IsLoaded = false)
        {
            _cancellation.ThrowIfCancellationRequested();
            ref readonly Panel target = ref panels[job.Panel];
            ReadOnlySpan<int> links = _links.Into[job.Panel];
            if (!job.IsLoaded)
            {
                _loader.LoadPanel(_values, job.Panel);
                job.IsLoaded = true;
                int* targetRows = rows + target.RowStart, place = job.Place;
                for (int i = 0, height = links.IsEmpty ? 0 : target.Height; i < height; i++)
                    place[targetRows[i]] = i;
            }

            PanelUpdate step = default;
            step.Target = _values + target.ValueStart;
            step.TargetStride = target.Stride;
            step.TargetFirst = target.First;
            step.Place = job.Place;
            step.Scratch = space;
            for (; job.Updates < links.Length; job.Updates++)
            {
                PanelLink update = _links.All[links[job.Updates]];
                if (!_progress.IsFinished(update.Source))
                    return update.Source;
                if (urgent != None && _progress.IsFinished(urgent))
                    return urgent;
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
            _progress.Finish(job.Panel);
        }

        return None;
    }

    /// <summary>A task under way: the panels that are left, and the updates that the first of them has taken.</summary>
    private struct Job
    {
        public int Panel, End, Updates;
        public bool IsLoaded;

        /// <summary>For a row number, its place among the rows of that panel.</summary>
        public int* Place;

        public readonly bool IsOpen => Panel < End;
    }
}
