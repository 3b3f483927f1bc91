namespace Pipm.Search.Heuristics;

/// <summary>Says of a fractional column which way to round it, and how soon: the least rank goes first.</summary>
/// <param name="best">The best plan's point, if there is one.</param>
internal delegate (bool Up, double Rank) DivingRule(SearchWorker worker, int column, double value, double[]? best);

/// <summary>
/// Rounds one column, solves the relaxation again, and so on. Where that fails it tries the other side once (Berthold, 2006).
/// </summary>
internal sealed class Diving(DivingRule rule) : IHeuristic
{
    public void Run(SearchWorker worker, long work)
    {
        int level = worker.Domain.Level;
        double[]? best = worker.BestPoint;
        worker.Relaxation.BeginTrials();
        for (long end = worker.Clock.Now + work; worker.Clock.Now < end;)
        {
            if (Choose(worker, best) is not { } choice)
            {
                worker.Offer(worker.Relaxation.X);
                break;
            }

            if (!Try(worker, choice) && !Try(worker, choice.Negated(isInteger: true)))
                break;
        }

        worker.Domain.BacktrackTo(level);
        worker.Relaxation.EndTrial();
    }

    private static bool Try(SearchWorker worker, Bound choice)
    {
        int level = worker.Domain.Level;
        worker.Domain.Branch(choice);
        if (worker.Propagate() && worker.Solve() == RelaxationEnd.Optimal)
            return true;
        worker.Domain.BacktrackTo(level);
        return false;
    }

    private Bound? Choose(SearchWorker worker, double[]? best)
    {
        (Bound? Choice, double Rank) first = (null, double.PositiveInfinity);
        foreach (int column in worker.Fractional())
        {
            double value = worker.Relaxation.X[column];
            (bool up, double rank) = rule(worker, column, value, best);
            if (first.Choice is null || rank < first.Rank)
                first = (up ? Bound.AtLeast(column, Math.Ceiling(value)) : Bound.AtMost(column, Math.Floor(value)), rank);
        }

        return first.Choice ?? (worker.BrokenCondition(worker.Relaxation.X) is { } broken ? Bound.True(broken.If) : null);
    }
}

internal static class DivingRules
{
    /// <summary>The side that fewer rows oppose; where they are as many, up, which settles more.</summary>
    public static (bool Up, double Rank) ByLocks(SearchWorker worker, int column, double value, double[]? best)
    {
        int up = worker.Domain.Rows.Locks(Literals.Plus(column)), down = worker.Domain.Rows.Locks(Literals.Minus(column));
        double fraction = value - Math.Floor(value);
        bool goesUp = up == 0 || down == 0 || up <= down || fraction > 0.5;
        return (goesUp, goesUp ? 1 - fraction : 1 + fraction);
    }

    public static (bool Up, double Rank) TowardsBest(SearchWorker worker, int column, double value, double[]? best)
    {
        bool up = best is null ? value - Math.Floor(value) >= 0.5 : best[column] > value;
        return (up, up ? Math.Ceiling(value) - value : value - Math.Floor(value));
    }
}
