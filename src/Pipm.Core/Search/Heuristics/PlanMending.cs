namespace Pipm.Search.Heuristics;

/// <summary>
/// Makes a plan of an earlier one that may no longer fit. It keeps what that plan did wherever propagation allows, leaves free what it
/// did not do, and searches that part. Where the part has no plan, it keeps less.
/// </summary>
internal static class PlanMending
{
    /// <summary>The shares of what the earlier plan did that are kept, in turn.</summary>
    private static readonly double[] KeptShares = [1, 0.9, 0.7, 0.4];

    private const int NodeLimit = 100;
    private const long WorkPerEntry = 3000;

    /// <param name="earlier">In the worker's columns; NaN where it says nothing.</param>
    public static void Run(SearchWorker worker, double[] earlier)
    {
        int[] used = Array.FindAll(worker.Decisions, column => earlier[column] > worker.Domain.Lower(column) + 0.5);
        foreach (double share in KeptShares)
        {
            foreach (int column in used.OrderBy(_ => worker.Random.Below(int.MaxValue)).Take((int)(share * used.Length)))
                Fixings.TryFix(worker.Domain, column, earlier[column]);
            SearchModel part = worker.Restricted(worker.Domain);
            worker.Domain.BacktrackTo(0);
            BranchAndCut.Run(part, worker.Context.Nested(NodeLimit, WorkPerEntry * worker.Model.Size));
            if (worker.Context.Incumbent.Best is not null)
                return;
        }
    }
}
