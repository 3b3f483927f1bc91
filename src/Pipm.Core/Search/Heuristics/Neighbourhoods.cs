using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Search.Heuristics;

/// <summary>The parts of a model that a <see cref="NeighbourhoodSearch"/> looks at.</summary>
internal static class Neighbourhoods
{
    /// <summary>The roundings of the relaxation's point (RENS: Berthold, 2014).</summary>
    public static (List<(int, double)>, int) OfRelaxation(SearchWorker worker) =>
        NearestFirst(worker, Array.ConvertAll(worker.Relaxation.X, Math.Round));

    /// <summary>Where the relaxation's point and the best plan agree (RINS: Danna, Rothberg and Le Pape, 2005).</summary>
    public static (List<(int, double)>, int) OfAgreement(SearchWorker worker) =>
        worker.BestPoint is { } best ? NearestFirst(worker, best) : ([], 0);

    /// <summary>The best plan, but for the columns that are few short rows away from one that it uses.</summary>
    public static (List<(int, double)>, int) OfRegion(SearchWorker worker)
    {
        if (worker.BestPoint is not { } best)
            return ([], 0);
        int[] differing =
            Array.FindAll(worker.Decisions, column => Math.Abs(best[column] - worker.Relaxation.X[column]) > WholeNumbers.Tolerance);
        if (differing.Length == 0)
            return ([], 0);
        double[] distance = Distances(worker, differing[worker.Random.Below(differing.Length)]);
        return ([.. worker.Decisions.OrderByDescending(column => distance[column]).Select(column => (column, best[column]))], 0);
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

    /// <summary>A step along a row counts as that row's length, with some chance in it.</summary>
    private static double[] Distances(SearchWorker worker, int start)
    {
        SparseMatrix columns = worker.Model.Linear.Matrix, rows = worker.Model.ByRow;
        var distance = new double[worker.Model.Columns];
        Array.Fill(distance, double.PositiveInfinity);
        var isReached = new bool[worker.Model.Rows];
        var next = new PriorityQueue<int, double>();
        Reach(start, 0);
        while (next.TryDequeue(out int row, out double far))
        {
            for (int p = rows.Start[row]; p < rows.Start[row + 1]; p++)
                Reach(rows.Index[p], far);
        }

        worker.Domain.Work += 10 * worker.Model.Size;
        return distance;

        void Reach(int column, double far)
        {
            if (double.IsFinite(distance[column]))
                return;
            distance[column] = far;
            for (int p = columns.Start[column]; p < columns.Start[column + 1]; p++)
            {
                int row = columns.Index[p];
                if (!isReached[row])
                    next.Enqueue(row, far + (rows.CountIn(row) * (1.0 + worker.Random.Below(4))));
                isReached[row] = true;
            }
        }
    }
}
