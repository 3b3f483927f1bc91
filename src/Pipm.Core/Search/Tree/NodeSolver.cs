using Pipm.Search.Heuristics;
using Pipm.Search.Symmetry;

namespace Pipm.Search.Tree;

/// <summary>The work at one node: propagate, solve the relaxation, cut, look for a plan, and branch.</summary>
internal sealed class NodeSolver(SearchWorker worker, HeuristicSchedule heuristics)
{
    private readonly ReliableBranching _branching = new(worker);
    private readonly ReducedCostFixing _fixing = new();
    private readonly UnsplitNode _unsplit = new(worker);
    private readonly NodeCuts _cuts = new(worker);
    private readonly Symmetries? _symmetries = worker.Context.IsMain ? new(worker.Model, worker.Clock) : null;
    private readonly List<Bound> _deduced = [];
    private long _nodes, _pivots;

    /// <summary>The domain is the node's.</summary>
    /// <param name="beginsPlunge">Whether it came from the open nodes, which is when cuts are worth their cost.</param>
    /// <returns>Its two children, the more promising first; null when it is pruned.</returns>
    public (Node First, Node Second)? Solve(Node node, bool beginsPlunge)
    {
        _deduced.Clear();
        _unsplit.Begin();
        _cuts.Begin(beginsPlunge);
        for (bool isFirst = true; ; isFirst = false)
        {
            RelaxationEnd end = Relax(node, isFirst);
            if (end == RelaxationEnd.Pruned)
                return null;
            if (end != RelaxationEnd.Optimal || worker.Fractional().Count == 0)
            {
                NodeStep step = _unsplit.Decide(node, end);
                if (step.IsRepeat)
                    continue;
                return step.Split is { } split ? Children(node, split, estimate: node.Bound) : null;
            }

            if (FixByReducedCosts() || _cuts.TryAdd(node) || heuristics.TryNext())
                continue;

            double estimate = Estimate();
            BranchingChoice choice = _branching.Choose(worker.Fractional(), (double)_pivots / _nodes);
            if (choice.Deduced is not { } deduced)
                return Children(node, choice, estimate);
            worker.Domain.Tighten(deduced);
            _deduced.Add(deduced);
        }
    }

    private RelaxationEnd Relax(Node node, bool isFirst)
    {
        int changes = worker.Domain.Changes;
        long pivots = worker.Relaxation.Pivots;
        _nodes += isFirst ? 1 : 0;
        if (!worker.Propagate() || node.Bound > worker.Cutoff)
            return RelaxationEnd.Pruned;
        RelaxationEnd end = worker.Solve();
        if (isFirst && node.Origin.Distance > 0)
        {
            _pivots += worker.Relaxation.Pivots - pivots;
            worker.Pseudocosts.NoteInferences(node.Choice.Literal, worker.Domain.Changes - changes + 1);
            double reached = end == RelaxationEnd.Optimal ? worker.Relaxation.Objective : worker.Cutoff;
            if (end is RelaxationEnd.Optimal or RelaxationEnd.Pruned && double.IsFinite(reached))
                worker.Pseudocosts.NoteGain(node.Choice.Literal, reached - node.Origin.Objective, node.Origin.Distance);
        }

        if (end != RelaxationEnd.Optimal)
            return end;
        worker.Relaxation.AgeCuts();
        double bound = worker.Relaxation.Bound;
        node.Bound = Math.Max(node.Bound, bound);
        _fixing.Read(worker, bound, worker.Cutoff - bound);
        return end;
    }

    /// <summary>Says whether the relaxation must be solved again.</summary>
    private bool FixByReducedCosts()
    {
        int changes = worker.Domain.Changes;
        _fixing.Apply(worker.Domain, worker.Cutoff, _deduced);
        if (worker.Domain.Changes == changes && !worker.Domain.IsEmpty)
            return false;
        if (!worker.Propagate())
            return true;
        foreach (Propagation.BoundChange change in worker.Domain.Trail[changes..])
        {
            if (worker.Relaxation.FollowsDomain(change.Bound.Column)
                && change.Bound.ViolationAt(worker.Relaxation.X) > WholeNumbers.Tolerance)
                return true;
        }

        return false;
    }

    /// <summary>The objective, and for each fractional column the cheaper way to a whole value.</summary>
    private double Estimate()
    {
        double estimate = worker.Relaxation.Objective;
        foreach (int column in worker.Fractional())
        {
            double value = worker.Relaxation.X[column];
            estimate += Math.Min(worker.Pseudocosts.GainDown(column, value), worker.Pseudocosts.GainUp(column, value));
        }

        return estimate;
    }

    private (Node, Node) Children(Node node, BranchingChoice choice, double estimate)
    {
        (int column, double value) = choice;
        Pseudocosts costs = worker.Pseudocosts;
        node.Deductions = node.Depth == 0 ? [] : [.. _deduced];
        SavedBasis basis = worker.Relaxation.SaveBasis();
        double objective = worker.Relaxation.Objective, gainDown = costs.GainDown(column, value), gainUp = costs.GainUp(column, value);
        bool teaches = WholeNumbers.Fractionality(worker.Relaxation.X[column]) > WholeNumbers.Tolerance;
        Node Child(Bound side, double gain, Bound[] images) => new(node, side, node.Bound)
        {
            OrbitBounds = images,
            Estimate = estimate + gain - Math.Min(gainDown, gainUp),
            Basis = basis,
            Origin = (objective, teaches ? side.Least - (Literals.Sign(side.Literal) * value) : 0),
        };

        double below = Math.Floor(value);
        Bound[] images = [.. _symmetries?.OrbitOf(node, column).Select(other => Bound.AtMost(other, below)) ?? []];
        Node down = Child(Bound.AtMost(column, below), gainDown, images);
        Node up = Child(Bound.AtLeast(column, below + 1), gainUp, []);

        // The side that settles more for what it costs.
        double least = WholeNumbers.Tolerance * (1 + gainDown + gainUp);
        double Merit(Node child, double gain) => (1 + costs.Inferences(child.Choice.Literal)) / (gain + least);
        return Merit(up, gainUp) >= Merit(down, gainDown) ? (up, down) : (down, up);
    }
}
