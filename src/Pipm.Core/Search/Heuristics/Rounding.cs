namespace Pipm.Search.Heuristics;

/// <summary>Rounds the relaxation's point one column at a time, the nearest to whole first, and propagates after each.</summary>
internal sealed class Rounding : IHeuristic
{
    public void Run(SearchWorker worker, long work)
    {
        double[] x = [.. worker.Relaxation.X];
        if (worker.Fractional().Count == 0 && worker.BrokenCondition(x) is null)
        {
            worker.Offer(x);
            return;
        }

        int level = worker.Domain.Level;
        worker.Relaxation.BeginTrials();
        if (TryFixAll(worker, x, worker.Domain.Work + work))
            Fixings.OfferFixed(worker);
        worker.Domain.BacktrackTo(level);
        worker.Relaxation.EndTrial();
    }

    /// <summary>What the relaxation uses comes first, since the many columns that it leaves at 0 mostly follow from those.</summary>
    public static IEnumerable<int> InOrder(SearchWorker worker)
    {
        double[] x = worker.Relaxation.X;
        return worker.Decisions.OrderBy(column => x[column] <= worker.Domain.RootLower(column) + WholeNumbers.Tolerance
            ? 1
            : Math.Ceiling(x[column] - WholeNumbers.Tolerance) - x[column]);
    }

    private static bool TryFixAll(SearchWorker worker, double[] x, long end)
    {
        foreach (int column in InOrder(worker).ToArray())
        {
            double value = Rounded(worker, column, x[column]);
            double other = value > x[column] || value >= worker.Domain.Upper(column) ? value - 1 : value + 1;
            if (worker.Domain.Work > end || !(Fixings.TryFix(worker.Domain, column, value) || Fixings.TryFix(worker.Domain, column, other)))
                return false;
        }

        return true;
    }

    /// <summary>To the side on which no row can break, if there is one.</summary>
    private static double Rounded(SearchWorker worker, int column, double value) =>
        WholeNumbers.Fractionality(value) <= WholeNumbers.Tolerance ? Math.Round(value)
        : worker.Domain.Rows.Locks(Literals.Plus(column)) == 0 ? Math.Ceiling(value)
        : worker.Domain.Rows.Locks(Literals.Minus(column)) == 0 ? Math.Floor(value)
        : Math.Round(value);
}
