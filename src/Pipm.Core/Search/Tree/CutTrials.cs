namespace Pipm.Search.Tree;

/// <summary>
/// Most models need few cuts, so the root stops early. When a tree is slow, its first thread goes back to level 0 and cuts with more
/// patience. The tree goes on unless that gains much, so a trial loses only its own work.
/// </summary>
internal sealed class CutTrials(SearchWorker worker, RootNode root)
{
    /// <summary>The first comes after twice the root's work and this, and another whenever the work has grown so many times.</summary>
    private const long FirstWork = 150_000_000, Growth = 5;

    /// <summary>A tree that has closed this share of the root's gap is not slow.</summary>
    private const double EnoughProgress = 0.5;

    /// <summary>A trial that closes this share of the gap is worth a new tree.</summary>
    private const double RestartShare = 0.12;

    private long _dueAt = FirstWork + (2 * worker.Clock.Now);

    public bool CallsForRestart { get; private set; }

    /// <summary>Says whether a trial is due, and if so sets the time of the next.</summary>
    /// <param name="leastBound">Of the tree.</param>
    public bool TryBegin(double leastBound)
    {
        if (worker.Clock.Now < _dueAt || !worker.Context.IsMain || !root.MayRestart)
            return false;
        _dueAt = Growth * worker.Clock.Now;
        return leastBound - root.Node.Bound < EnoughProgress * (worker.Cutoff - root.Node.Bound);
    }

    /// <summary>The domain is at level 0, and is left empty if the cuts prove that no better plan exists.</summary>
    public void Run()
    {
        worker.Context.Observer?.CutTrial?.Invoke(worker.Domain);
        worker.Relaxation.Restore(root.Basis!);
        RelaxationEnd end = worker.PropagateAndSolve();
        if (end == RelaxationEnd.Optimal)
        {
            var loop = new CutLoop(worker, CutLimits.OfTrial);
            end = loop.Run(worker.PropagateAndSolve, _ => true);
            CallsForRestart = end == RelaxationEnd.Optimal && loop.ClosedShare >= RestartShare;
        }

        if (end == RelaxationEnd.Pruned)
            worker.Domain.SetEmpty(default);
    }
}
