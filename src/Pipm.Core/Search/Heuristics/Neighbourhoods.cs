using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Search.Heuristics;

/// <summary>The parts of a model that a <see cref="NeighbourhoodSearch"/> looks at.</summary>
internal static class Neighbourhoods
{
    /// <summary>A region grows by what the best plan does: the rows of its other columns are this many times as far.</summary>
    private const int UnusedDistance = 5;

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

    /// <summary>The best plan but for the columns that are nearest to one of them, along rows of random lengths.</summary>
    public static (List<(int, double)>, int) Region(SearchWorker worker)
    {
        if (worker.BestPoint is not { } best)
            return ([], 0);
        (SparseMatrix byColumn, SparseMatrix byRow) = (worker.Model.Linear.Matrix, worker.Model.ByRow);
        var rank = new int[byColumn.Columns];
        var isRowSeen = new bool[byRow.Columns];

        // Short rows bind their columns most closely, so the region tends to grow by those.
        var rows = new PriorityQueue<int, long>();
        int reached = 0;
        void Reach(int column, long distance)
        {
            rank[column] = ++reached;
            bool isUsed = best[column] != worker.Domain.RootLower(column);
            foreach (int row in byColumn.Index.AsSpan(byColumn.Start[column], byColumn.CountIn(column)))
            {
                if (!isRowSeen[row])
                    rows.Enqueue(row, distance + (byRow.CountIn(row) * (1L + worker.Random.Below(100)) * (isUsed ? 1 : UnusedDistance)));
            }
        }

        foreach (int first in worker.Decisions.OrderBy(_ => worker.Random.Below(int.MaxValue)).Where(column => rank[column] == 0))
        {
            Reach(first, 0);
            while (rows.TryDequeue(out int row, out long distance))
            {
                if (isRowSeen[row])
                    continue;
                isRowSeen[row] = true;
                foreach (int column in byRow.Index.AsSpan(byRow.Start[row], byRow.CountIn(row)))
                {
                    if (rank[column] == 0 && worker.Domain.RootLower(column) < worker.Domain.RootUpper(column))
                        Reach(column, distance);
                }
            }
        }

        worker.Domain.Work += 30 * worker.Model.Size;
        return ([.. worker.Decisions.OrderByDescending(column => rank[column]).Select(column => (column, best[column]))], 0);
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
