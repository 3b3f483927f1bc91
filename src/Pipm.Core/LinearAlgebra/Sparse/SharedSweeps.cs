using Pipm.LinearAlgebra.Dense;

namespace Pipm.LinearAlgebra.Sparse;

/// <summary>
/// The sweeps over a large factor, shared among threads. Subtrees run side by side, and hand what they owe to rows
/// above them over through slots of their own; the panels above overlap like a pipeline. The plan does not
/// depend on the number of threads, so neither does the result.
/// </summary>
internal sealed unsafe class SharedSweeps
{
    // Work is counted in entries of L. A smaller factor is swept before a sleeping thread could join.
    private const double MinSharedWork = 1e6;

    // What a row costs beside its entries, and what it costs to pass a panel from one thread to another.
    private const double RowWork = 12;
    private const double HandOverWork = 4000;

    // Enough for the few threads that saturate memory.
    private const int SubtreeParts = 12;

    private readonly SymbolicFactor symbolic;
    private readonly PanelLinks links;
    private readonly TreeSchedule schedule;
    private readonly WorkerTeam team;
    private readonly PanelProgress progress;
    private readonly Action<int, int> forwardSubtrees, forwardUpper, backwardUpper, backwardSubtrees;

    // For each subtree task its range of slots, for each slot its row, and for each upper panel its slots and its links from upper panels.
    private readonly int[] slotStart, slotRow;
    private readonly Buckets slotsOf, upperLinks;
    private readonly double[] slots;

    // Each worker's own right-hand sides for the subtrees; zero on the upper rows between tasks.
    private readonly double[][] copies;
    private PanelSweep sweep;

    private SharedSweeps(SymbolicFactor symbolic, PanelLinks links, TreeSchedule schedule, WorkerTeam team)
    {
        (this.symbolic, this.links, this.schedule, this.team) = (symbolic, links, schedule, team);
        (forwardSubtrees, forwardUpper, backwardUpper, backwardSubtrees) = (ForwardSubtrees, ForwardUpper, BackwardUpper, BackwardSubtrees);
        progress = new PanelProgress(symbolic.Panels.Length);
        slotStart = new int[schedule.Independent + 1];
        slotRow = ListSlots();
        slots = new double[2 * slotRow.Length];
        slotsOf = new Buckets(Array.ConvertAll(slotRow, row => symbolic.PanelOf[row - symbolic.ThinCount]), slotRow.Length, symbolic.Panels.Length);

        var target = new int[links.Start[^1]];
        Array.Fill(target, -1);
        foreach (int p in schedule.From.AsSpan(schedule.Independent))
        {
            for (int k = links.Start[p]; k < links.Start[p + 1]; k++)
                target[k] = links.All[k].Target;
        }

        upperLinks = new Buckets(target, target.Length, symbolic.Panels.Length);
        copies = new double[Math.Min(team.Threads, schedule.Independent) > 1 ? team.Threads : 1][];
        for (int worker = 0; worker < copies.Length; worker++)
            copies[worker] = new double[2 * symbolic.PanelOf.Length];
    }

    /// <summary>Null where threads would not pay.</summary>
    public static SharedSweeps? Plan(SymbolicFactor symbolic, WorkerTeam team)
    {
        if (symbolic.ValueCount - symbolic.RowStart[symbolic.ThinCount] < MinSharedWork)
            return null;
        Panel[] panels = symbolic.Panels;
        double[] work = new double[panels.Length], delay = new double[panels.Length];
        for (int p = 0; p < panels.Length; p++)
        {
            work[p] = (panels[p].Stride + RowWork) * panels[p].Height;
            delay[p] = HandOverWork + (panels[p].Stride + RowWork) * Math.Min(panels[p].Height, 2 * panels[p].Width);
        }

        var schedule = new TreeSchedule(symbolic.Links!.Parent, work, delay, SubtreeParts);
        return schedule.IsWorthSharing ? new SharedSweeps(symbolic, symbolic.Links, schedule, team) : null;
    }

    public void Forward(in PanelSweep operands)
    {
        sweep = operands;
        progress.Reset();
        team.Run(schedule.Independent, forwardSubtrees);
        team.Run(schedule.From.Length - schedule.Independent, forwardUpper);
    }

    public void Backward(in PanelSweep operands)
    {
        sweep = operands;
        progress.Reset();
        team.Run(schedule.From.Length - schedule.Independent, backwardUpper);
        team.Run(schedule.Independent, backwardSubtrees);
    }

    private static Panel DiagonalBlock(in Panel panel) => new(panel.First, panel.Width, panel.Width, panel.RowStart, panel.ValueStart);

    private ReadOnlySpan<Panel> PanelsOf(int task) => symbolic.Panels.AsSpan(schedule.From[task]..schedule.To[task]);

    private int[] ListSlots()
    {
        List<int> rows = [];
        var listedBy = new int[symbolic.Order];
        for (int task = 0; task < schedule.Independent; task++)
        {
            for (int p = schedule.From[task]; p < schedule.To[task]; p++)
            {
                Panel root = symbolic.Panels[p];
                for (int i = root.Width; links.Parent[p] >= schedule.To[task] && i < root.Height; i++)
                {
                    int row = symbolic.Rows[root.RowStart + i];
                    if (listedBy[row] != task + 1)
                        rows.Add(row);
                    listedBy[row] = task + 1;
                }
            }

            slotStart[task + 1] = rows.Count;
        }

        return rows.ToArray();
    }

    private void ForwardSubtrees(int task, int worker)
    {
        ReadOnlySpan<Panel> panels = PanelsOf(task);
        int first = panels[0].First, length = panels[^1].First + panels[^1].Width - first, sides = sweep.Y == null ? 1 : 2;
        fixed (double* copy = copies[worker])
        {
            PanelSweep own = sweep;
            own.X = copy - symbolic.ThinCount;
            own.Y = sides == 1 ? null : own.X + symbolic.PanelOf.Length;
            for (int side = 0; side < sides; side++)
                new Span<double>((side == 0 ? sweep.X : sweep.Y) + first, length).CopyTo(new Span<double>((side == 0 ? own.X : own.Y) + first, length));
            own.Forward(panels);
            for (int side = 0; side < sides; side++)
            {
                double* solved = side == 0 ? own.X : own.Y;
                new Span<double>(solved + first, length).CopyTo(new Span<double>((side == 0 ? sweep.X : sweep.Y) + first, length));
                for (int slot = slotStart[task], end = slotStart[task + 1]; slot < end; slot++)
                    (slots[side * slotRow.Length + slot], solved[slotRow[slot]]) = (solved[slotRow[slot]], 0);
            }
        }
    }

    private void ForwardUpper(int task, int worker)
    {
        int p = schedule.From[schedule.Independent + task];
        foreach (int slot in slotsOf[p])
        {
            sweep.X[slotRow[slot]] += slots[slot];
            if (sweep.Y != null)
                sweep.Y[slotRow[slot]] += slots[slotRow.Length + slot];
        }

        foreach (int k in upperLinks[p])
        {
            progress.WaitFor(links.All[k].Source);
            sweep.Cross(symbolic.Panels[links.All[k].Source], links.All[k], forward: true);
        }

        sweep.Forward([DiagonalBlock(symbolic.Panels[p])]);
        progress.Finish(p);
    }

    private void BackwardUpper(int task, int worker)
    {
        int p = schedule.From[^(task + 1)];
        int nearest = links.Start[p], end = links.Start[p + 1];

        // The far rows are known before the parent's are: a finished panel has only finished ones above it.
        if (nearest + 1 < end)
        {
            PanelLink far = links.All[nearest + 1];
            progress.WaitFor(far.Target);
            sweep.Cross(symbolic.Panels[p], new PanelLink(p, far.Target, far.FirstRow, symbolic.Panels[p].Height - far.FirstRow), forward: false);
        }

        if (nearest < end)
        {
            progress.WaitFor(links.All[nearest].Target);
            sweep.Cross(symbolic.Panels[p], links.All[nearest], forward: false);
        }

        sweep.Backward([DiagonalBlock(symbolic.Panels[p])]);
        progress.Finish(p);
    }

    private void BackwardSubtrees(int task, int worker) => sweep.Backward(PanelsOf(task));
}
