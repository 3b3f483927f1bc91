using Pipm.Search.Propagation;

namespace Pipm.Search.Heuristics;

/// <summary>Fixes columns one after another, each on a level of its own, and takes back any that propagation refutes.</summary>
internal static class Fixings
{
    /// <summary>Fixes a column at the value in its domain that is nearest to a wish. False when it stays as it was.</summary>
    public static bool TryFix(SearchWorker worker, int column, double wish)
    {
        Domain domain = worker.Domain;
        double value = Math.Clamp(Math.Round(wish), domain.Lower(column), domain.Upper(column));
        return domain.IsFixed(column) || TryConfine(worker, column, value, value);
    }

    public static bool TryConfine(SearchWorker worker, int column, double lower, double upper)
    {
        Domain domain = worker.Domain;
        int level = domain.Level;
        domain.Branch(Bound.AtLeast(column, lower));
        domain.Tighten(Bound.AtMost(column, upper));
        if (worker.Propagate())
            return true;
        domain.BacktrackTo(level);
        return false;
    }

    /// <summary>Offers the plan that the domain's fixed integers give, solving for the other columns if there are any.</summary>
    public static void OfferFixed(SearchWorker worker)
    {
        if (worker.Decisions.Length == worker.Model.Columns)
        {
            worker.Offer(Array.ConvertAll(worker.Decisions, worker.Domain.Lower));
            return;
        }

        if (worker.Solve() == RelaxationEnd.Optimal)
            worker.Offer(worker.Relaxation.X);
    }
}
