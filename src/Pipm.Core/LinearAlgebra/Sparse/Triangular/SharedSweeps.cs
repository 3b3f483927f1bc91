using Pipm.LinearAlgebra.Dense;
using Pipm.LinearAlgebra.Sparse.Ldl;
using Pipm.LinearAlgebra.Sparse.Symbolic;

namespace Pipm.LinearAlgebra.Sparse.Triangular;

/// <summary>
/// The sweeps over a large factor, shared among threads. Subtrees run side by side, and hand what they owe to rows
/// above them over through slots of their own; the panels above overlap like a pipeline. The plan does not
/// depend on the number of threads, so neither does the result.
/// </summary>
internal sealed unsafe class SharedSweeps
{
    // Work is counted in entries of L. A smaller factor is swept before a sleeping thread could join.
    private const double MinSharedWork = 2e5;

    // What a row costs beside its entries, and what it costs to pass a panel from one thread to another.
    private const double RowWork = 12;
    private const double HandOverWork = 4000;

    // Enough for the few threads that saturate memory.
    private const int SubtreeParts = 12;

    private readonly SymbolicFactor _symbolic;
    private readonly PanelLinks _links;
    private readonly TreeSchedule _schedule;
    private readonly WorkerTeam _team;
    private readonly PanelProgress _progress;
    private readonly Action<int, int> _forwardSubtrees, _forwardUpper, _backwardUpper, _backwardSubtrees;

    // For each subtree task its range of slots, for each slot its row, and for each upper panel its slots and its links from upper panels.
    private readonly int[] _slotStart, _slotRow;
    private readonly Buckets _slotsOf, _upperLinks;
    private readonly double[] _slots;

    // Each worker's own right-hand side for the subtrees; zero on the upper rows between tasks.
    private readonly double[][] _copies;
    private PanelSweep _sweep;

    private SharedSweeps(SymbolicFactor symbolic, PanelLinks links, TreeSchedule schedule, WorkerTeam team)
    {
        (_symbolic, _links, _schedule, _team) = (symbolic, links, schedule, team);
        _forwardSubtrees = ForwardSubtrees;
        _forwardUpper = ForwardUpper;
        _backwardUpper = BackwardUpper;
        _backwardSubtrees = BackwardSubtrees;
        _progress = new PanelProgress(symbolic.Panels.Length);
        _slotStart = new int[schedule.Independent + 1];
        _slotRow = ListSlots();
        _slots = new double[_slotRow.Length];
        _slotsOf = new Buckets(
            Array.ConvertAll(_slotRow, row => symbolic.PanelOf[row - symbolic.ThinCount]), _slotRow.Length, symbolic.Panels.Length);

        var target = new int[links.Start[^1]];
        Array.Fill(target, -1);
        foreach (int p in schedule.From.AsSpan(schedule.Independent))
        {
            for (int k = links.Start[p]; k < links.Start[p + 1]; k++)
                target[k] = links.All[k].Target;
        }

        _upperLinks = new Buckets(target, target.Length, symbolic.Panels.Length);
        _copies = new double[Math.Min(team.Threads, schedule.Independent) > 1 ? team.Threads : 1][];
        for (int worker = 0; worker < _copies.Length; worker++)
            _copies[worker] = new double[symbolic.PanelOf.Length];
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
        _sweep = operands;
        _progress.Reset();
        _team.Run(_schedule.Independent, _forwardSubtrees);
        _team.Run(_schedule.From.Length - _schedule.Independent, _forwardUpper);
    }

    public void Backward(in PanelSweep operands)
    {
        _sweep = operands;
        _progress.Reset();
        _team.Run(_schedule.From.Length - _schedule.Independent, _backwardUpper);
        _team.Run(_schedule.Independent, _backwardSubtrees);
    }

    private static Panel DiagonalBlock(in Panel panel) => new(panel.First, panel.Width, panel.Width, panel.RowStart, panel.ValueStart);

    private ReadOnlySpan<Panel> PanelsOf(int task) => _symbolic.Panels.AsSpan(_schedule.From[task].._schedule.To[task]);

    private int[] ListSlots()
    {
        List<int> rows = [];
        var listedBy = new int[_symbolic.Order];
        for (int task = 0; task < _schedule.Independent; task++)
        {
            for (int p = _schedule.From[task]; p < _schedule.To[task]; p++)
            {
                Panel root = _symbolic.Panels[p];
                for (int i = root.Width; _links.Parent[p] >= _schedule.To[task] && i < root.Height; i++)
                {
                    int row = _symbolic.Rows[root.RowStart + i];
                    if (listedBy[row] != task + 1)
                        rows.Add(row);
                    listedBy[row] = task + 1;
                }
            }

            _slotStart[task + 1] = rows.Count;
        }

        return rows.ToArray();
    }

    private void ForwardSubtrees(int task, int worker)
    {
        ReadOnlySpan<Panel> panels = PanelsOf(task);
        int first = panels[0].First, length = panels[^1].First + panels[^1].Width - first;
        fixed (double* copy = _copies[worker])
        {
            PanelSweep own = _sweep;
            own.X = copy - _symbolic.ThinCount;
            new Span<double>(_sweep.X + first, length).CopyTo(new Span<double>(own.X + first, length));
            own.Forward(panels);
            new Span<double>(own.X + first, length).CopyTo(new Span<double>(_sweep.X + first, length));
            for (int slot = _slotStart[task], end = _slotStart[task + 1]; slot < end; slot++)
                (_slots[slot], own.X[_slotRow[slot]]) = (own.X[_slotRow[slot]], 0);
        }
    }

    private void ForwardUpper(int task, int worker)
    {
        int p = _schedule.From[_schedule.Independent + task];
        foreach (int slot in _slotsOf[p])
            _sweep.X[_slotRow[slot]] += _slots[slot];

        foreach (int k in _upperLinks[p])
        {
            _progress.WaitFor(_links.All[k].Source);
            _sweep.Cross(_symbolic.Panels[_links.All[k].Source], _links.All[k], forward: true);
        }

        _sweep.Forward([DiagonalBlock(_symbolic.Panels[p])]);
        _progress.Finish(p);
    }

    private void BackwardUpper(int task, int worker)
    {
        int p = _schedule.From[^(task + 1)];
        int nearest = _links.Start[p], end = _links.Start[p + 1];

        // The far rows are known before the parent's are: a finished panel has only finished ones above it.
        if (nearest + 1 < end)
        {
            PanelLink far = _links.All[nearest + 1];
            _progress.WaitFor(far.Target);
            _sweep.Cross(
                _symbolic.Panels[p], new PanelLink(p, far.Target, far.FirstRow, _symbolic.Panels[p].Height - far.FirstRow), forward: false);
        }

        if (nearest < end)
        {
            _progress.WaitFor(_links.All[nearest].Target);
            _sweep.Cross(_symbolic.Panels[p], _links.All[nearest], forward: false);
        }

        _sweep.Backward([DiagonalBlock(_symbolic.Panels[p])]);
        _progress.Finish(p);
    }

    private void BackwardSubtrees(int task, int worker) => _sweep.Backward(PanelsOf(task));
}
