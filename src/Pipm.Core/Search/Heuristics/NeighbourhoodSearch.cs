using Pipm.Search.Propagation;

namespace Pipm.Search.Heuristics;

/// <summary>
/// Lists columns with the values to fix them at: so many in any case, and the others as far as needed. Empty when it has none.
/// </summary>
internal delegate (List<(int Column, double Value)> Wishes, int Certain) Neighbourhood(SearchWorker worker);

/// <summary>
/// Fixes most integer columns, and searches what is left. It fixes more after a search that did not end, and fewer after one that
/// ended without a plan (Hendel, 2022).
/// </summary>
internal sealed class NeighbourhoodSearch(Neighbourhood neighbourhood) : IHeuristic
{
    private const int NodeLimit = 300;

    /// <summary>The share of the columns to leave free at first, its limits, and the factor by which it moves.</summary>
    private const double FirstFreeShare = 0.35, LeastFreeShare = 0.03, MostFreeShare = 0.8, Step = 1.4;

    /// <summary>Fixing stops after so many refusals.</summary>
    private const int MostRefusals = 50;

    /// <summary>A search may take this work and so much for each entry, and this share more for each that has failed in a row.</summary>
    private const double LeastWork = 10_000_000, WorkPerEntry = 1500, Growth = 0.25;

    private double _freeShare = FirstFreeShare;
    private int _failures;

    public void Run(SearchWorker worker, long work)
    {
        (List<(int Column, double Value)> wishes, int certain) = neighbourhood(worker);
        if (wishes.Count == 0)
            return;
        int plans = worker.Context.Incumbent.Improvements;
        Domain domain = worker.SpareDomain();
        bool isSmall = TryFix(worker, domain, wishes, certain);
        SearchModel part = worker.Restricted(domain);
        domain.BacktrackTo(0);
        worker.Clock.Add(domain.Work);
        domain.Work = 0;
        if (!isSmall)
            return;
        work = Math.Min(work, (long)((LeastWork + (WorkPerEntry * worker.Model.Size)) * (1 + (Growth * _failures))));
        SearchEnd end = BranchAndCut.Run(part, worker.Context.Nested(NodeLimit, work), worker.Pseudocosts);
        _failures = worker.Context.Incumbent.Improvements > plans ? 0 : _failures + 1;
        double factor = end == SearchEnd.Exhausted ? Step : _failures == 0 ? 1 : 1 / Step;
        _freeShare = Math.Clamp(factor * _freeShare, LeastFreeShare, MostFreeShare);
    }

    /// <summary>Says whether the part is enough smaller than the whole to be worth a search.</summary>
    private bool TryFix(SearchWorker worker, Domain domain, List<(int Column, double Value)> wishes, int certain)
    {
        int atRoot = worker.Decisions.Count(column => !domain.IsFixed(column)), free = atRoot, refusals = 0;
        certain = (int)(certain * Math.Min(FirstFreeShare / _freeShare, 1));
        for (int k = 0; k < wishes.Count && refusals < MostRefusals && (k < certain || free > _freeShare * atRoot); k++)
        {
            int changes = domain.Changes;
            refusals += Fixings.TryFix(domain, wishes[k].Column, wishes[k].Value) ? 0 : 1;
            foreach (BoundChange change in domain.Trail[changes..])
            {
                int column = change.Bound.Column;
                bool isLast = domain.IsFixed(column) && change.Bound.Least == domain.Least[change.Bound.Literal];
                free -= isLast && worker.Model.IsInteger[column] && !worker.Model.IsImplied[column] ? 1 : 0;
            }
        }

        return !domain.IsEmpty && free <= MostFreeShare * atRoot;
    }
}
