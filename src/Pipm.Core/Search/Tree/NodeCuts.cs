namespace Pipm.Search.Tree;

/// <summary>Decides when a node below the root is worth cuts, and clears out those that have long been slack.</summary>
internal sealed class NodeCuts(SearchWorker worker)
{
    /// <summary>A cut goes after so many solves in which it was slack.</summary>
    public const int IdleSolves = 8;

    /// <summary>Idle cuts are cleared out by themselves once they are this share of the rows, since that costs a factorization.</summary>
    private const double IdleShare = 0.1;

    /// <summary>New cuts may take this share of the work in the tree.</summary>
    private const double WorkShare = 0.05;

    /// <summary>At a fractional point, a cone gets a plane only where it is missed by this share, and for so many rounds.</summary>
    private const double LeastConeMiss = 0.02;
    private const int ConeRounds = 1;

    private readonly long _startedAt = worker.Clock.Now;
    private long _work;
    private bool _separates;
    private int _coneRounds;

    public void Begin(bool beginsPlunge)
    {
        (_separates, _coneRounds) = (beginsPlunge, 0);
        Relaxation relaxation = worker.Relaxation;
        if (beginsPlunge && relaxation.CountIdleCuts(IdleSolves) > IdleShare * (worker.Model.Rows + relaxation.Cuts.Length))
            worker.Separation.Keep(relaxation.ChangeCuts([], IdleSolves));
    }

    /// <summary>Says whether the relaxation has changed.</summary>
    public bool TryAdd(Node node)
    {
        if (worker.Model.Cones.Length > 0 && _coneRounds++ < ConeRounds)
        {
            List<Cut> tangents = worker.TangentsAtPoint(LeastConeMiss);
            if (tangents.Count > 0)
            {
                worker.Relaxation.ChangeCuts(tangents, IdleSolves);
                return true;
            }
        }

        if (!_separates || node.Depth == 0 || !worker.Context.IsMain || _work > WorkShare * (worker.Clock.Now - _startedAt))
            return false;
        _separates = false;
        long before = worker.Clock.Now;
        int added = worker.Separation.Round(IdleSolves);
        _work += worker.Clock.Now - before;
        return added > 0;
    }
}
