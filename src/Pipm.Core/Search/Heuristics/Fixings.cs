using Pipm.Search.Propagation;

namespace Pipm.Search.Heuristics;

/// <summary>Fixes columns one after another, each on a level of its own, and takes back any that propagation refutes.</summary>
internal static class Fixings
{
    /// <summary>Fixes a column at the value in its domain that is nearest to a wish. False when it stays as it was.</summary>
    public static bool TryFix(Domain domain, int column, double wish)
    {
        if (domain.IsFixed(column))
            return true;
        double value = Math.Clamp(Math.Round(wish), domain.Lower(column), domain.Upper(column));
        int level = domain.Level;
        domain.Branch(Bound.AtLeast(column, value));
        domain.Tighten(Bound.AtMost(column, value));
        if (domain.Propagate())
            return true;
        domain.BacktrackTo(level);
        return false;
    }

    /// <summary>Offers the plan that the domain's fixed integers give, solving for the other columns if there are any.</summary>
    public static RelaxationEnd OfferFixed(SearchWorker worker)
    {
        if (worker.Decisions.Length == worker.Model.Columns)
        {
            worker.Offer(Array.ConvertAll(worker.Decisions, worker.Domain.Lower));
            return RelaxationEnd.Optimal;
        }

        RelaxationEnd end = worker.Solve();
        if (end == RelaxationEnd.Optimal)
            worker.Offer(worker.Relaxation.X);
        return end;
    }
}
