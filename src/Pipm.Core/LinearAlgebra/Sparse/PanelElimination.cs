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
    // About a fifth of a millisecond; less does not repay waking a thread.
    private const double MinSharedWork = 4e6;

    // The fixed cost of an update, and of each entry that it touches, in multiply-adds.
    private const double UpdateWork = 1000;
    private const double EntryWork = 8;

    private readonly SymbolicFactor symbolic;
    private readonly DenseKernels kernels;
    private readonly WorkerTeam team;
    private readonly int[] updateStart;
    private readonly Update[] updates;
    private readonly TreeSchedule? schedule;
    private readonly Action<int, int> runTask;
    private readonly int[][] places;
    private readonly AlignedBuffer[] scratch;
    private readonly bool[] finished;
    private double* values;
    private Pivots pivots;
    private int replaced;
    private volatile bool abandoned;
    private CancellationToken cancellation;

    public PanelElimination(SymbolicFactor symbolic, DenseKernels kernels, WorkerTeam team)
    {
        (this.symbolic, this.kernels, this.team) = (symbolic, kernels, team);
        int count = symbolic.Panels.Length, widest = 0;
        updateStart = new int[count + 2];
        var parent = new int[count];
        var work = new double[count];
        updates = ListUpdates(parent, work);
        double total = 0;
        for (int p = 0; p < count; p++)
        {
            total += work[p];
            widest = Math.Max(widest, symbolic.Panels[p].Stride);
        }

        if (team.Threads > 1 && total >= MinSharedWork)
            schedule = new TreeSchedule(parent, work, team.Threads);
        runTask = RunTask;
        finished = new bool[count];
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
        abandoned = false;
        Array.Clear(finished);
        team.Run(schedule?.From.Length ?? 1, runTask);
        return replaced;
    }

    private Update[] ListUpdates(int[] parent, double[] work)
    {
        Panel[] panels = symbolic.Panels;
        int[] rows = symbolic.Rows, panelOf = symbolic.PanelOf, start = updateStart;
        int thin = symbolic.ThinCount;
        foreach (ref readonly Panel panel in panels.AsSpan())
        {
            for (int i = panel.Width, previous = -1; i < panel.Height; i++)
            {
                int target = panelOf[rows[panel.RowStart + i] - thin];
                start[target + 2] += target != previous ? 1 : 0;
                previous = target;
            }
        }

        for (int p = 2; p < start.Length; p++)
            start[p] += start[p - 1];

        var list = new Update[start[^1]];
        for (int p = 0; p < panels.Length; p++)
        {
            ref readonly Panel panel = ref panels[p];
            parent[p] = panel.Height > panel.Width ? panelOf[rows[panel.RowStart + panel.Width] - thin] : -1;
            work[p] += UpdateWork + (panel.Width + EntryWork) * panel.Width * panel.Height;
            for (int i = panel.Width; i < panel.Height;)
            {
                int target = panelOf[rows[panel.RowStart + i] - thin], first = i, end = panels[target].First + panels[target].Width;
                while (i < panel.Height && rows[panel.RowStart + i] < end)
                    i++;
                list[start[target + 1]++] = new Update(p, first, i - first);
                work[target] += UpdateWork + (panel.Width + EntryWork) * (i - first) * (panel.Height - first);
            }
        }

        return list;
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
                for (int p = schedule?.From[task] ?? 0, end = schedule?.To[task] ?? finished.Length; p < end && !abandoned; p++)
                    Eliminate(p, rows, place - symbolic.ThinCount, space, ref own);
            }
        }
        catch
        {
            abandoned = true;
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
        if (updateStart[p] < updateStart[p + 1])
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
        for (int u = updateStart[p]; u < updateStart[p + 1]; u++)
        {
            Update update = updates[u];
            if (!Volatile.Read(ref finished[update.Source]) && !WaitFor(update.Source))
                return;
            cancellation.ThrowIfCancellationRequested();
            ref readonly Panel source = ref panels[update.Source];
            step.Source = values + source.ValueStart + (long)update.FirstRow * source.Stride;
            step.SourceStride = source.Stride;
            step.Depth = source.Width;
            step.Pivot = own.Value + source.First;
            step.Rows = rows + source.RowStart + update.FirstRow;
            step.Height = source.Height - update.FirstRow;
            step.Columns = update.Columns;
            if (step.IsScalar)
                step.ApplyNarrow();
            else
                kernels.Update(step);
        }

        if (target.IsNarrow)
            NarrowPanel.Factor(target, step.Target, ref own);
        else
            kernels.Factor(target, step.Target, ref own, space + PanelUpdate.TileLength);
        Volatile.Write(ref finished[p], true);
    }

    /// <summary>False if the factorization was given up meanwhile.</summary>
    private bool WaitFor(int source)
    {
        // Yields the core but never sleeps: a millisecond is longer than most waits.
        SpinWait spinner = default;
        while (!Volatile.Read(ref finished[source]) && !abandoned)
            spinner.SpinOnce(sleep1Threshold: -1);
        return !abandoned;
    }

    private readonly struct Update(int source, int firstRow, int columns)
    {
        public readonly int Source = source, FirstRow = firstRow, Columns = columns;
    }
}
