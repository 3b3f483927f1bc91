namespace Pipm.Search.Cuts;

/// <summary>
/// Starts from each binding row, and adds binding rows that cancel the continuous column that is farthest from its bounds, until the
/// sum gives a cut (Marchand and Wolsey, 2001). That finds the covers of single rows, and the cuts of capacities.
/// </summary>
internal sealed class AggregationCuts(KnapsackCuts cuts) : ISeparator
{
    /// <summary>The most rows in one sum.</summary>
    private const int LongestPath = 6;

    private readonly PathStarts _starts = new();

    public void Separate(CutRound round)
    {
        foreach ((RowPath path, int row) in _starts.In(round))
            Follow(round, path, row);
    }

    private void Follow(CutRound round, RowPath path, int first)
    {
        double side = -Literals.Sign(round.NearerLiteral(round.Columns + first));
        for ((int Row, double Weight)? next = (first, side); next is var (row, weight); next = ChooseRow(round, path))
        {
            path.Add(row, weight);
            bool isOneSided = path.Length == 1 && !round.IsFixed(round.Columns + first);
            bool found = cuts.TryOffer(round, path.Sum, 1, triesCover: true)
                | (!isOneSided && cuts.TryOffer(round, path.Sum, -1, triesCover: true));
            if (found || path.Length == LongestPath)
                return;
        }
    }

    private static (int Row, double Weight)? ChooseRow(CutRound round, RowPath path)
    {
        (int Row, double Weight)? best = null;
        double farthest = RowPath.Binding;
        foreach (int column in path.Sum.Entries.Nonzeros)
        {
            if (!round.IsContinuous(column))
                continue;
            double distance =
                Math.Min(round.NearestBound[Literals.Plus(column)].Distance, round.NearestBound[Literals.Minus(column)].Distance);
            if (distance > farthest && path.RowToCancel(column) is { } row)
                (best, farthest) = (row, distance);
        }

        return best;
    }
}
