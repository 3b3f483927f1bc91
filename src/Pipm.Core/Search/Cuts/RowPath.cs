using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Search.Cuts;

/// <summary>A sum of binding rows, each of which cancels a continuous column of those before it.</summary>
/// <param name="seed">Each round breaks ties between rows in another way, so that it finds other paths.</param>
internal sealed class RowPath(CutRound round, int seed)
{
    /// <summary>A row is binding, and a column at its bound, within this distance.</summary>
    public const double Binding = 1e-6;

    /// <summary>A row's weight must be within this factor of 1.</summary>
    private const double WidestWeight = 1e6;

    /// <summary>The rows that a path may hold.</summary>
    private readonly bool[] _isUsable =
        [.. Enumerable.Range(0, round.Model.Rows).Select(row => Slack(round, row) <= Binding && !IsVariableBound(round, row))];

    private readonly List<int> _rows = [];

    public RowSum Sum { get; } = new(round);

    public int Length => _rows.Count;

    public bool CanAdd(int row) => _isUsable[row];

    public void Clear()
    {
        _rows.ForEach(row => _isUsable[row] = true);
        _rows.Clear();
        Sum.Entries.Clear();
    }

    public void Add(int row, double weight)
    {
        Sum.Add(row, weight);
        _rows.Add(row);
        _isUsable[row] = false;
    }

    /// <summary>An equation if there is one, and of those a short one.</summary>
    public (int Row, double Weight)? RowToCancel(int column)
    {
        SparseMatrix matrix = round.Model.Linear.Matrix;
        (int Row, double Weight)? best = null;
        double bestScore = double.PositiveInfinity;
        round.Work += 4 * matrix.CountIn(column);
        for (int p = matrix.Start[column]; p < matrix.Start[column + 1]; p++)
        {
            int row = matrix.Index[p];
            double weight = -Sum.Entries.Values[column] / matrix.Value[p];
            if (!_isUsable[row] || Math.Abs(weight) is > WidestWeight or < 1 / WidestWeight)
                continue;
            double chance = 1 + ((uint)LinearAlgebra.Ordering.SeededRandom.Scramble(row + (seed * round.Rows)) / (double)uint.MaxValue);
            double score = chance * round.IndicesOf(row).Length * (round.IsFixed(round.Columns + row) ? 1 : round.Columns);
            if (score < bestScore)
                (best, bestScore) = ((row, weight), score);
        }

        return best;
    }

    private static double Slack(CutRound round, int row) => round.Distance(round.NearerLiteral(round.Columns + row));

    /// <summary>The cuts put such a row in by themselves.</summary>
    private static bool IsVariableBound(CutRound round, int row) => round.IndicesOf(row) is [int first, int second]
        && (IsBoundedBy(round, first, second) || IsBoundedBy(round, second, first));

    private static bool IsBoundedBy(CutRound round, int column, int binary) => !round.IsRounded(column)
        && (round.NearestBound[Literals.Plus(column)].Binary == binary || round.NearestBound[Literals.Minus(column)].Binary == binary);
}
