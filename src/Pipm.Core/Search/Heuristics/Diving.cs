namespace Pipm.Search.Heuristics;

/// <summary>Says of a fractional column which way to round it, and how soon: the least rank goes first.</summary>
/// <param name="best">The best plan's point, if there is one.</param>
internal delegate (bool Up, double Rank) DivingRule(SearchWorker worker, int column, double value, double[]? best);

/// <summary>
/// Rounds the first few columns by a rule, solves the relaxation again, and so on. Where that fails it rounds fewer at a time, and
/// where one alone fails it tries the other side (Berthold, 2006).
/// </summary>
internal sealed class Diving(DivingRule rule) : IHeuristic
{
    /// <summary>The share of the fractional columns that is rounded at a time, until that fails.</summary>
    private const double FirstShare = 0.05;

    public void Run(SearchWorker worker, long work)
    {
        int level = worker.Domain.Level;
        double[]? best = worker.BestPoint;
        worker.Relaxation.BeginTrials();
        double share = FirstShare;
        for (long end = worker.Clock.Now + work; worker.Clock.Now < end;)
        {
            Bound[] choices = Choose(worker, best, share);
            if (choices.Length == 0)
            {
                worker.Offer(worker.Relaxation.X);
                break;
            }

            if (Try(worker, choices))
                continue;
            share /= 2;
            if (!(choices.Length > 1 && Try(worker, [choices[0]])) && !Try(worker, [choices[0].Negated(isInteger: true)]))
                break;
        }

        worker.Domain.BacktrackTo(level);
        worker.Relaxation.EndTrial();
    }

    /// <summary>Leaves out the choices after the first that propagation refutes.</summary>
    private static bool Try(SearchWorker worker, Bound[] choices)
    {
        Propagation.Domain domain = worker.Domain;
        int level = domain.Level;
        foreach (Bound choice in choices)
        {
            domain.Branch(choice);
            if (worker.Propagate())
                continue;
            domain.BacktrackTo(domain.Level - 1);
            if (domain.Level == level)
                return false;
        }

        if (worker.PropagateAndSolve() == RelaxationEnd.Optimal)
            return true;
        domain.BacktrackTo(level);
        return false;
    }

    private Bound[] Choose(SearchWorker worker, double[]? best, double share)
    {
        List<(double Rank, Bound Choice)> choices = [];
        foreach (int column in worker.Fractional())
        {
            double value = worker.Relaxation.X[column];
            (bool up, double rank) = rule(worker, column, value, best);
            choices.Add((rank, up ? Bound.AtLeast(column, Math.Ceiling(value)) : Bound.AtMost(column, Math.Floor(value))));
        }

        if (choices.Count == 0)
            return worker.BrokenCondition(worker.Relaxation.X) is { } broken ? [Bound.True(broken.If)] : [];
        return [.. choices.OrderBy(choice => choice.Rank).Take(1 + (int)(share * choices.Count)).Select(choice => choice.Choice)];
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
