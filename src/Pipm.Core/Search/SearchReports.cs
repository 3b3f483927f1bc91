using Pipm.Model;
using Pipm.Solving;

namespace Pipm.Search;

/// <summary>Tells the listeners of a search how it goes. Nothing here bears on its course.</summary>
internal sealed class SearchReports(SearchRecord record, SearchResults results, SolveListeners listeners, SolveClock time)
{
    private const double SecondsBetweenReports = 0.2;

    private double _nextReport;

    public void Note(bool isNewPlan)
    {
        if (!isNewPlan && time.Seconds < _nextReport)
            return;
        _nextReport = time.Seconds + SecondsBetweenReports;
        double objective = results.Sense * record.Best?.Objective ?? double.NaN, bound = results.Sense * record.ProvedBound;
        if (isNewPlan)
            results.NotePlan(objective, bound);
        listeners.Search?.Invoke(new SearchProgress(time.Seconds, record.Nodes, objective, bound, isNewPlan));
        if (isNewPlan)
            listeners.Plan?.Invoke(results.OfBestPlan(Status.Feasible));
    }
}
