using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Search.Cuts;

/// <summary>
/// Starts from each binding row, and adds binding rows that cancel the continuous column that is farthest from its bounds, until the
/// sum gives a cut (Marchand and Wolsey, 2001). That finds the covers of single rows, and the cuts of lots and fixed charges.
/// </summary>
internal sealed class AggregationCuts(KnapsackCuts cuts) : ISeparator
{
    /// <summary>The most rows in one sum.</summary>
    private const int LongestPath = 6;

    /// <summary>A row is binding, and a column at its bound, within this distance.</summary>
    private const double Binding = 1e-6;

    /// <summary>A row's weight must be within this factor of 1.</summary>
    private const double WidestWeight = 1e6;

    private const int VisitsPerEntry = 200;

    private readonly List<int> _path = [];

    /// <summary>A round that runs out of work leaves the next to begin where it ended.</summary>
    private int _nextRow;

    /// <summary>Each round breaks ties between rows in another way, so that it finds other paths.</summary>
    private int _rounds;

    public void Separate(CutRound round)
    {
        var sum = new RowSum(round);
        long end = round.Work + (VisitsPerEntry * round.Model.Size);
        _rounds++;
        for (int count = 0; count < round.Model.Rows && round.Work < end; count++)
        {
            _nextRow = (_nextRow + 1) % round.Model.Rows;
            int activity = round.Columns + _nextRow;
            if (Slack(round, _nextRow) > Binding || IsVariableBound(round, _nextRow))
                continue;
            FollowPath(round, sum, _nextRow, -Literals.Sign(round.NearerLiteral(activity)));
        }
    }

    private static double Slack(CutRound round, int row) => round.Distance(round.NearerLiteral(round.Columns + row));

    /// <summary>The knapsack puts such a row in by itself.</summary>
    private static bool IsVariableBound(CutRound round, int row) => round.IndicesOf(row) is [int first, int second]
        && (IsBoundedBy(round, first, second) || IsBoundedBy(round, second, first));

    private static bool IsBoundedBy(CutRound round, int column, int binary) => !round.IsRounded(column)
        && (round.NearestBound[Literals.Plus(column)].Binary == binary || round.NearestBound[Literals.Minus(column)].Binary == binary);

    private void FollowPath(CutRound round, RowSum sum, int first, double side)
    {
        sum.Entries.Clear();
        _path.Clear();
        for ((int Row, double Weight)? next = (first, side); next is var (row, weight); next = ChooseRow(round, sum))
        {
            sum.Add(row, weight);
            _path.Add(row);
            bool isOneSided = _path.Count == 1 && !round.IsFixed(round.Columns + first);
            bool found = cuts.TryOffer(round, sum, 1, triesCover: true) | (!isOneSided && cuts.TryOffer(round, sum, -1, triesCover: true));
            if (found || _path.Count == LongestPath)
                return;
        }
    }

    private (int Row, double Weight)? ChooseRow(CutRound round, RowSum sum)
    {
        (int Row, double Weight)? best = null;
        double farthest = Binding;
        foreach (int column in sum.Entries.Nonzeros)
        {
            if (column >= round.Columns || round.IsRounded(column))
                continue;
            double distance =
                Math.Min(round.NearestBound[Literals.Plus(column)].Distance, round.NearestBound[Literals.Minus(column)].Distance);
            if (distance > farthest && RowToCancel(round, column, sum.Entries.Values[column]) is { } row)
                (best, farthest) = (row, distance);
        }

        return best;
    }

    /// <summary>An equation if there is one, and of those a short one.</summary>
    private (int Row, double Weight)? RowToCancel(CutRound round, int column, double coefficient)
    {
        SparseMatrix matrix = round.Model.Linear.Matrix;
        (int Row, double Weight)? best = null;
        double bestScore = double.PositiveInfinity;
        round.Work += 4 * matrix.CountIn(column);
        for (int p = matrix.Start[column]; p < matrix.Start[column + 1]; p++)
        {
            int row = matrix.Index[p];
            double weight = -coefficient / matrix.Value[p];
            if (Math.Abs(weight) is > WidestWeight or < 1 / WidestWeight || Slack(round, row) > Binding || _path.Contains(row))
                continue;
            double chance = 1 + ((uint)LinearAlgebra.Ordering.SeededRandom.Scramble(row + (_rounds * round.Rows)) / (double)uint.MaxValue);
            double score = chance * round.IndicesOf(row).Length * (round.IsFixed(round.Columns + row) ? 1 : round.Columns);
            if (score < bestScore && !IsVariableBound(round, row))
                (best, bestScore) = ((row, weight), score);
        }

        return best;
    }
}
