using Pipm.Search.Heuristics;

namespace Pipm.Search.Tree;

/// <summary>
/// One thread's way through the tree. From an open node it goes down to a leaf, and on to nearby nodes while they promise enough,
/// since each of those is solved from the basis and the domain at hand.
/// </summary>
internal sealed class Plunger(SearchWorker worker, HeuristicSchedule heuristics)
{
    /// <summary>
    /// It goes on to a waiting node whose bound is within this share of the way from the least bound to the cutoff. The second is for
    /// when plans have stopped improving, so that most nodes must be solved whatever their order.
    /// </summary>
    private const double Reach = 0.5, LateReach = 0.9;

    /// <summary>A plunge ends after so many leaves, or nodes: among integers without bounds there may be no leaf.</summary>
    private const int MostLeaves = 20, MostNodes = 1000;

    /// <summary>It also ends at the first leaf after this work, or after a better plan, so that the tree hears the news.</summary>
    private const long LongPlunge = 50_000_000;

    private readonly NodeSolver _solver = new(worker, heuristics);

    /// <summary>The node of each level of the domain, after the root.</summary>
    private readonly List<Node> _path = [];

    private readonly Stack<Node> _ancestors = [];

    public SearchWorker Worker => worker;

    /// <summary>The siblings that the latest plunges left, the deepest last.</summary>
    public List<Node> Waiting { get; } = [];

    /// <summary>Of the latest plunges.</summary>
    public long Nodes { get; private set; }

    /// <summary>The share of the whole tree that they closed.</summary>
    public double ClosedShare { get; private set; }

    /// <summary>Plunges from each node in turn.</summary>
    public void Plunge(List<Node> starts, double leastBound, long nodeLimit)
    {
        (Nodes, ClosedShare) = (0, 0);
        foreach (Node start in starts)
            PlungeFrom(start, leastBound, Math.Min(nodeLimit, Nodes + MostNodes));
    }

    public void BacktrackToRoot()
    {
        worker.Domain.BacktrackTo(0);
        _path.Clear();
    }

    private void PlungeFrom(Node start, double leastBound, long nodeLimit)
    {
        Node? node = start;
        (int earlier, double cutoff, long end) = (Waiting.Count, worker.Cutoff, worker.Clock.Now + LongPlunge);
        for (int leaves = 0; node is not null && Nodes < nodeLimit && !worker.Context.IsOutOfWork;)
        {
            if (Solve(node, beginsPlunge: node == start) is var (first, second))
            {
                Waiting.Add(second);
                node = first;
                continue;
            }

            ClosedShare += Math.ScaleB(1, -node.Depth);
            bool goesOn = ++leaves < MostLeaves && worker.Clock.Now < end && worker.Cutoff == cutoff && !worker.Domain.Nogoods.NeedsRoot;
            node = goesOn ? NextWaiting(earlier, leastBound) : null;
        }

        if (node is not null)
            Waiting.Add(node);
    }

    /// <param name="earlier">How many of those that wait are from earlier plunges.</param>
    private Node? NextWaiting(int earlier, double leastBound)
    {
        for (; Waiting.Count > earlier && Waiting[^1].Bound > worker.Cutoff; Waiting.RemoveAt(Waiting.Count - 1))
            ClosedShare += Math.ScaleB(1, -Waiting[^1].Depth);
        double reach = worker.Context.Incumbent.IsRecent ? Reach : LateReach;
        if (Waiting.Count == earlier || Waiting[^1].Bound > leastBound + (reach * (worker.Cutoff - leastBound)))
            return null;
        Node next = Waiting[^1];
        Waiting.RemoveAt(Waiting.Count - 1);
        return next;
    }

    private (Node, Node)? Solve(Node node, bool beginsPlunge)
    {
        Nodes++;
        bool isNear = _path.Count > 0 ? _path[^1] == node.Parent || _path[^1].Parent == node.Parent : !beginsPlunge;
        SavedBasis? basis = node.Basis;
        node.Basis = null;
        (Node, Node)? children = null;
        if (TryMoveTo(node))
        {
            if (basis is not null && !isNear)
                worker.Relaxation.Restore(basis);
            children = _solver.Solve(node, beginsPlunge);
        }

        worker.Relaxation.CountWork();
        worker.Context.Observer?.Node?.Invoke(worker.Domain, node, children is null);
        return children;
    }

    /// <summary>
    /// Takes back the levels that the node does not share, and goes down to it. False when the domain is empty on the way.
    /// </summary>
    private bool TryMoveTo(Node node)
    {
        _ancestors.Clear();
        Node shared = node;
        for (; shared.Depth > 0 && (shared.Depth > _path.Count || _path[shared.Depth - 1] != shared); shared = shared.Parent!)
            _ancestors.Push(shared);
        worker.Domain.BacktrackTo(shared.Depth);
        _path.RemoveRange(shared.Depth, _path.Count - shared.Depth);
        foreach (Node next in _ancestors)
        {
            if (!worker.Propagate())
                return false;
            worker.Domain.Branch(next.Choice);
            _path.Add(next);
            foreach (Bound image in next.OrbitBounds)
                worker.Domain.Tighten(image);
            foreach (Bound deduced in next.Deductions)
                worker.Domain.Tighten(deduced);
        }

        return true;
    }
}
