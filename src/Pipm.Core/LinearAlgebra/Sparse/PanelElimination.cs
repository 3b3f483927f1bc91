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

    private readonly SymbolicFactor symbolic;
    private readonly DenseKernels kernels;
    private readonly WorkerTeam team;
    private readonly PanelLinks links;
    private readonly TreeSchedule? schedule;
    private readonly Action<int, int> runTask;
    private readonly int[][] places;
    private readonly AlignedBuffer[] scratch;
    private readonly PanelProgress progress;
    private double* values;
    private Pivots pivots;
    private int replaced;
    private CancellationToken cancellation;

    public PanelElimination(SymbolicFactor symbolic, DenseKernels kernels, WorkerTeam team)
    {
        (this.symbolic, this.kernels, this.team) = (symbolic, kernels, team);
        links = symbolic.Links!;
        int widest = 0;
        foreach (ref readonly Panel panel in symbolic.Panels.AsSpan())
            widest = Math.Max(widest, panel.Stride);
        schedule = team.Threads > 1 && symbolic.Flops >= MinSharedWork ? Schedule() : null;
        runTask = RunTask;
        progress = new PanelProgress(symbolic.Panels.Length);
        places = new int[schedule is null ? 1 : team.Threads][];
        scratch = new AlignedBuffer[places.Length];
        for (int worker = 0; worker < places.Length; worker++)
        {
            places[worker] = new int[symbolic.PanelOf.Length];
            scratch[worker] = new AlignedBuffer(PanelUpdate.ScratchLength(widest));
        }
    }

    /// <summary>Returns the number of pivots replaced.</summary>
    public int Factor(double* values, Pivots pivots, CancellationToken cancellation)
    {
        this.values = values;
        (this.pivots, this.cancellation) = (pivots, cancellation);
        this.pivots.Replaced = replaced = 0;
        progress.Reset();
        team.Run(schedule?.From.Length ?? 1, runTask);
        return replaced;
    }

    private TreeSchedule? Schedule()
    {
        Panel[] panels = symbolic.Panels;
        double[] work = new double[panels.Length], delay = new double[panels.Length];
        for (int p = 0; p < panels.Length; p++)
        {
            double perEntry = panels[p].Width + EntryWork, own = UpdateWork + perEntry * panels[p].Width * panels[p].Height / 2;
            work[p] += own;
            delay[p] = own + HandOverWork;
            for (int k = links.Start[p]; k < links.Start[p + 1]; k++)
            {
                PanelLink link = links.All[k];
                double update = UpdateWork + perEntry * link.Count * (panels[p].Height - link.FirstRow - link.Count / 2);
                work[link.Target] += update;
                delay[p] += k == links.Start[p] ? update : 0;
            }
        }

        var plan = new TreeSchedule(links.Parent, work, delay, TasksPerThread * team.Threads);
        return plan.IsWorthSharing ? plan : null;
    }

    private void RunTask(int task, int worker)
    {
        Pivots own = pivots;
        scratch[worker].Realign();
        try
        {
            fixed (int* rows = symbolic.Rows, place = places[worker])
            fixed (double* space = scratch[worker])
            {
                for (int p = schedule?.From[task] ?? 0, end = schedule?.To[task] ?? symbolic.Panels.Length; p < end; p++)
                    Eliminate(p, rows, place - symbolic.ThinCount, space, ref own);
            }
        }
        catch
        {
            progress.Abandon();
            throw;
        }

        Interlocked.Add(ref replaced, own.Replaced);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Eliminate(int p, int* rows, int* place, double* space, ref Pivots own)
    {
        cancellation.ThrowIfCancellationRequested();
        Panel[] panels = symbolic.Panels;
        ref readonly Panel target = ref panels[p];
        if (!links.Into[p].IsEmpty)
        {
            int* targetRows = rows + target.RowStart;
            for (int i = 0, height = target.Height; i < height; i++)
                place[targetRows[i]] = i;
        }

        PanelUpdate step = default;
        step.Target = values + target.ValueStart;
        step.TargetStride = target.Stride;
        step.TargetFirst = target.First;
        step.Place = place;
        step.Scratch = space;
        foreach (int k in links.Into[p])
        {
            PanelLink update = links.All[k];
            if (!progress.WaitFor(update.Source))
                return;
            cancellation.ThrowIfCancellationRequested();
            ref readonly Panel source = ref panels[update.Source];
            step.Source = values + source.ValueStart + (long)update.FirstRow * source.Stride;
            step.SourceStride = source.Stride;
            step.Depth = source.Width;
            step.Pivot = own.Value + source.First;
            step.Rows = rows + source.RowStart + update.FirstRow;
            step.Height = source.Height - update.FirstRow;
            step.Columns = update.Count;
            if (step.IsScalar)
                step.ApplyNarrow();
            else
                kernels.Update(step);
        }

        if (target.IsNarrow)
            NarrowPanel.Factor(target, step.Target, ref own);
        else
            kernels.Factor(target, step.Target, ref own, space + PanelUpdate.TileLength);
        progress.Finish(p);
    }
}
