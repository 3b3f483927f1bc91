using Pipm.Search.Propagation;
using Pipm.Search.Tree;

namespace Pipm.Search.Heuristics;

/// <summary>
/// Searches as a satisfiability solver does: it fixes columns and propagates, learns a nogood from each conflict, and jumps back to
/// where that applies. Values come from the best plan, or else from the relaxation (Demirović, Chu and Stuckey, 2018). It solves a
/// relaxation only when all integers are fixed.
/// </summary>
internal sealed class NogoodSearch : IHeuristic
{
    /// <summary>It goes back to level 0 after so many conflicts, times Luby's sequence.</summary>
    private const int ConflictsOfRun = 50;

    /// <summary>Without a plan it keeps its own values, and takes the relaxation's once in so many runs.</summary>
    private const int RunsBetweenGuides = 8;

    /// <summary>Its progress rests on its nogoods, so it keeps longer ones than a tree does.</summary>
    private const int LongestNogood = 300;

    /// <summary>With a domain of its own, since the caller's is at some node.</summary>
    private readonly SearchWorker _worker;
    private readonly DecisionOrder _order;
    private double[] _wishes;
    private int _runs;

    public NogoodSearch(SearchWorker worker)
    {
        _worker = new SearchWorker(worker.Model, worker.Domain.Rows, new Pseudocosts(worker.Model, null), worker.Context, seed: 0);
        _worker.Analysis.Longest = LongestNogood;
        _order = new DecisionOrder(worker.Model.Columns, Rounding.InOrder(worker));
        _wishes = Array.ConvertAll(worker.Relaxation.X, Math.Round);
    }

    private Domain Domain => _worker.Domain;

    public void Run(SearchWorker worker, long work)
    {
        Domain.TightenTo(worker.Domain.RootLeast);
        for (long end = worker.Clock.Now + work; worker.Clock.Now < end && !Domain.IsEmpty;)
        {
            _worker.Relaxation.WorkLimit = end + work;
            _wishes = _worker.BestPoint ?? (_runs % RunsBetweenGuides == 0 ? Array.ConvertAll(worker.Relaxation.X, Math.Round) : _wishes);
            Search(ConflictsOfRun * Luby(++_runs), end);
            BacktrackTo(0);
            Domain.Nogoods.TidyAtRoot();
            worker.Clock.Add(4 * _wishes.Length);
        }

        ShareRootBounds(worker.Domain);
    }

    /// <summary>1, 1, 2, 1, 1, 2, 4, 1, …</summary>
    private static int Luby(int index)
    {
        int power = 1 << System.Numerics.BitOperations.Log2((uint)index);
        return index == (2 * power) - 1 ? power : Luby(index - power + 1);
    }

    private void Search(int conflicts, long end)
    {
        while (conflicts > 0 && _worker.Clock.Now < end)
        {
            _worker.Relaxation.CountWork();
            if (_worker.Propagate())
            {
                if (_order.Next(Domain) is var column and >= 0)
                {
                    Domain.Branch(TowardsWish(column));
                    continue;
                }

                if (Fixings.OfferFixed(_worker) != RelaxationEnd.Pruned)
                    return;
            }

            if (Domain.Level == 0)
                return;
            conflicts--;
            JumpBack();
        }
    }

    private Bound TowardsWish(int column)
    {
        double wish = Math.Clamp(Math.Round(_wishes[column]), Domain.Lower(column), Domain.Upper(column));
        return wish > Domain.Lower(column) ? Bound.AtLeast(column, wish) : Bound.AtMost(column, wish);
    }

    private void JumpBack()
    {
        ConflictAnalysis analysis = _worker.Analysis;
        Bound choice = Domain.Trail[Domain.StartOfLevel(Domain.Level)].Bound;
        BacktrackTo(Math.Min(analysis.LevelOfUse ?? int.MaxValue, Domain.Level - 1));
        if (analysis.LevelOfUse is null)
            _wishes[choice.Column] = Literals.Sign(choice.Literal) * (choice.Least - 1);
        for (int k = analysis.Involved.Count - 1; k >= 0; k--)
            _order.MoveToFront(analysis.Involved[k].Column);
    }

    /// <summary>A column that is freed will be tried at the value that it had.</summary>
    private void BacktrackTo(int level)
    {
        if (level >= Domain.Level)
            return;
        foreach (BoundChange change in Domain.Trail[Domain.StartOfLevel(level + 1)..])
        {
            int column = change.Bound.Column;
            _wishes[column] = Domain.IsFixed(column) ? Domain.Lower(column) : _wishes[column];
            _order.NoteFreed(column);
        }

        Domain.BacktrackTo(level);
    }

    /// <summary>What holds at level 0 here holds for the caller too, which hears of it as nogoods of one bound.</summary>
    private void ShareRootBounds(Domain other)
    {
        foreach (int column in _worker.Decisions)
        {
            foreach (int literal in (ReadOnlySpan<int>)[Literals.Plus(column), Literals.Minus(column)])
            {
                if (Domain.IsEmpty && double.IsFinite(other.RootLeast[literal]))
                    other.Nogoods.Add([new Bound(literal, other.RootLeast[literal])]);
                else if (Domain.RootLeast[literal] > other.RootLeast[literal])
                    other.Nogoods.Add([new Bound(literal, Domain.RootLeast[literal]).Negated(isInteger: true)]);
            }
        }
    }
}
