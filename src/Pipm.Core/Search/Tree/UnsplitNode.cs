using Pipm.Search.Cuts;
using Pipm.Search.Propagation;

namespace Pipm.Search.Tree;

/// <summary>What to do with a node next: solve it again, split it, or with neither, close it.</summary>
internal readonly record struct NodeStep(bool IsRepeat, BranchingChoice? Split)
{
    public static NodeStep Close => default;

    public static NodeStep Repeat => new(true, null);

    public static NodeStep SplitAt(int column, double value) => new(false, new BranchingChoice(column, value));
}

/// <summary>
/// Deals with a node whose relaxation has no fraction to branch on: its point is whole, or it is unbounded, or it failed. A point that
/// looks whole closes nothing by itself. The node is closed by a proved bound, or once all its integers are fixed and that is solved.
/// </summary>
internal sealed class UnsplitNode(SearchWorker worker)
{
    /// <summary>Tangent planes get so many rounds before a whole point is solved for, and so many in all.</summary>
    private const int RoundsBeforeSolving = 2, MostRounds = 60;

    /// <summary>The simplex sees no plane that is broken by less.</summary>
    private const double LeastMiss = 1e-7;

    private int _coneRounds;
    private bool _isRefined, _hasOffered;

    private Domain Domain => worker.Domain;

    public void Begin() => (_coneRounds, _isRefined, _hasOffered) = (0, false, false);

    public NodeStep Decide(Node node, RelaxationEnd end) => end switch
    {
        RelaxationEnd.Optimal => AtWholePoint(node),
        RelaxationEnd.Unbounded => AlongRay(node),
        _ => SplitAnywhere(node, Array.ConvertAll(worker.Relaxation.X, _ => 0.0)),
    };

    private NodeStep AtWholePoint(Node node)
    {
        double[] x = worker.Relaxation.X;
        if (worker.BrokenCondition(x) is { } broken)
            return NodeStep.SplitAt(Literals.Column(broken.If), 0.5);
        List<Cut> separating = TangentCuts.Separating(worker.Model, x);
        if (_coneRounds < RoundsBeforeSolving && TryAdd(separating))
            return NodeStep.Repeat;
        worker.Offer(x);
        if (node.Bound > worker.Cutoff)
            return NodeStep.Close;

        // The solve's planes carry its bound only together, so the first time all are added, broken or not.
        List<Cut> tangents = worker.TakeTangents().FindAll(cut => !_hasOffered || cut.ViolationAt(x) > LeastMiss * cut.Norm);
        _hasOffered = true;
        if (TryAdd(tangents.Count > 0 || _isRefined ? tangents : separating))
            return NodeStep.Repeat;
        if (_isRefined)
            return SplitAnywhere(node, x);

        // The tolerance may be hiding a better bound, or a fraction that a big M turns into a lot.
        _isRefined = true;
        return worker.Relaxation.Refine() == RelaxationEnd.Pruned ? NodeStep.Close : NodeStep.Repeat;
    }

    private NodeStep AlongRay(Node node)
    {
        if (TryAdd(TangentCuts.Separating(worker.Model, worker.Relaxation.Ray, isRay: true)))
            return NodeStep.Repeat;
        double[] ray = worker.Relaxation.Ray;
        Implication[] undecided = Array.FindAll(worker.Model.Conditions, condition => !Domain.IsFixed(Literals.Column(condition.If)));
        if (undecided.Length > 0)
        {
            Implication mostBroken = undecided.MinBy(condition => Literals.Sign(condition.Then.Literal) * ray[condition.Then.Column]);
            return NodeStep.SplitAt(Literals.Column(mostBroken.If), 0.5);
        }

        if (!worker.Context.IsMain)
            return NodeStep.Close;

        // With its logic decided, this part is unbounded if it has any plan at all. Cuts hold only for plans under the cutoff.
        SearchModel part = worker.Restricted(worker.Domain);
        part = part with { Linear = part.Linear.WithoutObjective(), Cuts = [] };
        SearchContext context = worker.Context.Nested(worker.Context.NodeLimit, long.MaxValue) with
        {
            Incumbent = worker.Context.NewIncumbent(worker.Clock, true),
            Depth = 0,
            ProvedUpTo = double.PositiveInfinity,
        };
        BranchAndCut.Run(part, context);
        SearchRecord found = context.Incumbent.Record, record = worker.Context.Incumbent.Record;
        using WorkClock.Turn turn = worker.Clock.TakeTurn();
        record.UnboundedPlan ??= found.Best;
        if (found.ProvedBound < double.PositiveInfinity)
            record.LeaveUnsettled(node.Bound);
        return NodeStep.Close;
    }

    private bool TryAdd(List<Cut> tangents)
    {
        if (tangents.Count == 0 || _coneRounds++ >= MostRounds)
            return false;
        worker.Relaxation.ChangeCuts(tangents, _coneRounds == 1 ? NodeCuts.IdleSolves : int.MaxValue);
        return true;
    }

    /// <summary>On the integer column that is farthest from whole, however little, and failing that on any that is not fixed.</summary>
    private NodeStep SplitAnywhere(Node node, double[] x)
    {
        (int Column, double Score) best = (-1, double.NegativeInfinity);
        foreach (int column in Enumerable.Range(0, x.Length).Where(j => worker.Model.IsInteger[j] && !Domain.IsFixed(j)))
        {
            double fraction = WholeNumbers.Fractionality(x[column]);
            if (worker.Model.IsImplied[column] && fraction <= WholeNumbers.Tolerance)
                continue;
            double score = fraction > 0 ? fraction : x[column] > Domain.Lower(column) ? -1 : -2;
            best = score > best.Score ? (column, score) : best;
        }

        if (best.Column >= 0)
            return NodeStep.SplitAt(
                best.Column, Math.Clamp(x[best.Column], Domain.Lower(best.Column) + 0.5, Domain.Upper(best.Column) - 0.5));
        double[] point =
            [.. x.Select((value, j) => worker.Model.IsInteger[j] ? Math.Clamp(value, Domain.Lower(j), Domain.Upper(j)) : value)];
        if (!worker.Offer(point, solves: true).IsSettled && worker.Context.IsMain && node.Bound <= worker.Cutoff)
        {
            using WorkClock.Turn turn = worker.Clock.TakeTurn();
            worker.Context.Incumbent.Record.LeaveUnsettled(node.Bound);
        }

        return NodeStep.Close;
    }
}
