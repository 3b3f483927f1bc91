namespace Pipm.Search.Heuristics;

/// <summary>The parts of a model that a <see cref="NeighbourhoodSearch"/> looks at.</summary>
internal static class Neighbourhoods
{
    /// <summary>The roundings of the relaxation's point (RENS: Berthold, 2014).</summary>
    public static (List<(int, double)>, int) Rens(SearchWorker worker) =>
        NearestFirst(worker, Array.ConvertAll(worker.Relaxation.X, Math.Round));

    /// <summary>Where the relaxation's point and the best plan agree (RINS: Danna, Rothberg and Le Pape, 2005).</summary>
    public static (List<(int, double)>, int) Rins(SearchWorker worker) =>
        worker.BestPoint is { } best ? NearestFirst(worker, best) : ([], 0);

    /// <summary>A random part of what the best plan does. What it does not do stays free, unless that leaves too much.</summary>
    public static (List<(int, double)>, int) Mutation(SearchWorker worker)
    {
        if (worker.BestPoint is not { } best)
            return ([], 0);
        IEnumerable<int> columns = worker.Decisions
            .OrderBy(column => (best[column] <= worker.Domain.RootLower(column), worker.Random.Below(int.MaxValue)));
        return ([.. columns.Select(column => (column, best[column]))], 0);
    }

    private static (List<(int, double)>, int) NearestFirst(SearchWorker worker, double[] target)
    {
        double Distance(int column) =>
            Math.Abs(worker.Relaxation.X[column] - target[column]) is var gap && gap > WholeNumbers.Tolerance ? gap : 0;
        int[] columns =
        [
            .. worker.Decisions.Where(column => worker.Domain.RootLower(column) < worker.Domain.RootUpper(column))
                .OrderBy(column => (Distance(column), worker.Random.Below(int.MaxValue))),
        ];
        return ([.. columns.Select(column => (column, target[column]))], columns.Count(column => Distance(column) == 0));
    }
}
