using Pipm.Search.Propagation;

namespace Pipm.Search.Tree;

/// <summary>A column to branch on, with its value; or else a bound on it that was found to hold.</summary>
internal readonly record struct BranchingChoice(int Column, double Value)
{
    public Bound? Deduced { get; init; }
}

/// <summary>
/// Chooses the column to branch on by its pseudocosts, and tries both sides for a few pivots where those rest on too few observations
/// (Achterberg, Koch and Martin, 2005).
/// </summary>
internal sealed class ReliableBranching(SearchWorker worker)
{
    /// <summary>Pseudocosts count as reliable after so many observations of each side; after one, once the trials cost too much.</summary>
    private const int Reliable = 4;

    /// <summary>The trials end after so many candidates in a row that are no better.</summary>
    private const int Lookahead = 8;

    /// <summary>Trials may take this share of all the work, beyond a first allowance for each entry of the model.</summary>
    private const double WorkShare = 0.3, FirstWorkPerEntry = 3000;

    /// <summary>A heuristic's search inherits pseudocosts, so its first allowance is this many times less.</summary>
    private const int NestedDivisor = 4;

    private const int WorkOfScore = 30;

    /// <summary>A trial may take twice the pivots of a node, within these limits.</summary>
    private const int FewestPivots = 15, MostPivots = 300;

    /// <summary>A column in so many rows links them.</summary>
    private const int ManyRows = 5;

    private readonly List<(double Score, int Column, double Value)> _candidates = [];

    /// <summary>Whole by implication and in many rows, as the largest load of all is. They are worth branching on too.</summary>
    private readonly int[] _linking =
    [
        .. Enumerable.Range(0, worker.Model.Columns)
            .Where(column => worker.Model.IsImplied[column] && worker.Model.Linear.Matrix.CountIn(column) >= ManyRows)
            .Where(column => double.IsFinite(worker.Domain.RootUpper(column) - worker.Domain.RootLower(column))),
    ];

    private readonly long _startedAt = worker.Clock.Now;
    private long _work;

    /// <param name="fractional">Not empty. The relaxation is optimal, and is so again afterwards.</param>
    /// <param name="pivotsOfNode">The mean so far.</param>
    public BranchingChoice Choose(List<int> fractional, double pivotsOfNode)
    {
        _candidates.Clear();
        foreach (int column in fractional)
            AddCandidate(column);
        foreach (int column in _linking)
        {
            if (WholeNumbers.Fractionality(worker.Relaxation.X[column]) > WholeNumbers.Tolerance)
                AddCandidate(column);
        }

        double first = FirstWorkPerEntry * worker.Model.Size / (worker.Context.IsMain ? 1 : NestedDivisor);
        double allowance = first + (WorkShare * (worker.Clock.Now - _startedAt));
        int reliable = _work < allowance / 2 ? Reliable : _work < allowance ? 1 : 0;
        if (_candidates.Count == 1 || _candidates.TrueForAll(candidate => worker.Pseudocosts.Observations(candidate.Column) >= reliable))
        {
            (_, int column, double value) = _candidates.Min();
            return new BranchingChoice(column, value);
        }

        long before = worker.Clock.Now;
        _candidates.Sort();
        BranchingChoice choice = ChooseByTrials(reliable, (int)Math.Clamp(2 * pivotsOfNode, FewestPivots, MostPivots));
        _work += worker.Clock.Now - before;
        return choice;
    }

    private void AddCandidate(int column)
    {
        (Pseudocosts costs, double value) = (worker.Pseudocosts, worker.Relaxation.X[column]);
        _candidates.Add((-costs.Score(column, costs.GainDown(column, value), costs.GainUp(column, value)), column, value));
        worker.Domain.Work += WorkOfScore;
    }

    private BranchingChoice ChooseByTrials(int reliable, int pivots)
    {
        double objective = worker.Relaxation.Objective, bestScore = double.NegativeInfinity;
        var best = new BranchingChoice(_candidates[0].Column, _candidates[0].Value);
        bool hasBegun = false;
        for (int k = 0, sinceBest = 0; k < _candidates.Count && sinceBest < Lookahead; k++, sinceBest++)
        {
            (double score, int column, double value) = (-_candidates[k].Score, _candidates[k].Column, _candidates[k].Value);
            if (worker.Pseudocosts.Observations(column) < reliable)
            {
                if (!hasBegun)
                    worker.Relaxation.BeginTrials();
                hasBegun = true;
                Bound down = Bound.AtMost(column, Math.Floor(value)), up = Bound.AtLeast(column, Math.Ceiling(value));
                if (Try(up, up.Least - value, objective, pivots) is not { } gainUp)
                    return new BranchingChoice(column, value) { Deduced = down };
                if (Try(down, down.Least + value, objective, pivots) is not { } gainDown)
                    return new BranchingChoice(column, value) { Deduced = up };
                score = worker.Pseudocosts.Score(column, gainDown, gainUp);
            }

            if (score > bestScore)
                (best, bestScore, sinceBest) = (new BranchingChoice(column, value), score, 0);
        }

        return best;
    }

    /// <returns>What the objective gains; null when that side holds no better plan.</returns>
    private double? Try(Bound side, double distance, double objective, int pivots)
    {
        Domain domain = worker.Domain;
        int level = domain.Level, changes = domain.Changes;
        domain.Branch(side);
        double? gain = null;
        if (worker.Propagate())
        {
            worker.Pseudocosts.NoteInferences(side.Literal, domain.Changes - changes);
            RelaxationEnd end = worker.Learn(worker.Relaxation.Pivot(worker.Cutoff, pivots));
            double reached = end switch
            {
                RelaxationEnd.Pruned => worker.Cutoff,
                RelaxationEnd.Failed => objective,
                _ => worker.Relaxation.Objective,
            };
            if (double.IsFinite(reached))
                worker.Pseudocosts.NoteGain(side.Literal, reached - objective, distance);
            gain = end == RelaxationEnd.Pruned ? null : Math.Max(reached - objective, 0);
        }

        domain.BacktrackTo(level);
        worker.Relaxation.EndTrial();
        return gain;
    }
}
