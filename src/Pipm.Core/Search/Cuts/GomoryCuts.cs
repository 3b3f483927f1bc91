using Pipm.Simplex;
using Pipm.Simplex.Lu;

namespace Pipm.Search.Cuts;

/// <summary>Rounds the rows of the tableau whose basic variable should be whole and is not (Gomory, 1960).</summary>
internal sealed class GomoryCuts(KnapsackCuts cuts) : ISeparator
{
    /// <summary>Nearer to a whole number, the cut is mostly rounding error.</summary>
    private const double LeastFraction = 0.01;

    /// <summary>Weights that span more than this come from a basis that is near singular.</summary>
    private const double WidestWeights = 1e6;

    /// <summary>A weight under this share of the largest is noise.</summary>
    private const double Noise = 1e-11;

    /// <summary>A round tries so many rows at most, and stops after this many visits for each entry of the model.</summary>
    private const int MostRows = 300, VisitsPerEntry = 100;

    public void Separate(CutRound round)
    {
        Tableau tableau = round.Relaxation.Simplex.Tableau;
        List<(double Key, int Position)> rows = [];
        for (int position = 0; position < tableau.Basic.Length; position++)
        {
            int variable = tableau.Basic[position];
            double fraction = WholeNumbers.Fractionality(round.Value[variable]);
            if (round.IsRounded(variable) && fraction > LeastFraction)
                rows.Add((-fraction * (1 - fraction) / tableau.Weights.ByPosition[position], position));
        }

        rows.Sort();
        var sum = new RowSum(round);
        long end = round.Work + (VisitsPerEntry * round.Model.Size);
        foreach ((_, int position) in rows.Take(MostRows).TakeWhile(_ => round.Work < end))
        {
            if (!TrySum(round, round.Relaxation.Simplex.RowWeights(position), sum))
                continue;
            cuts.TryOffer(round, sum, 1, triesCover: false);
            cuts.TryOffer(round, sum, -1, triesCover: false);
        }
    }

    private static bool TrySum(CutRound round, IndexedVector weights, RowSum sum)
    {
        double[] units = round.Relaxation.Simplex.Program.Matrix.Unit;
        double Size(int row) => Math.Abs(weights.Values[row]) * units[round.Columns + row];
        double largest = 0, smallest = double.PositiveInfinity;
        foreach (int row in weights.Nonzeros)
            largest = Math.Max(largest, Size(row));
        foreach (int row in weights.Nonzeros)
            smallest = Size(row) > Noise * largest ? Math.Min(smallest, Size(row)) : smallest;
        if (largest > WidestWeights * smallest)
            return false;
        sum.Entries.Clear();
        foreach (int row in weights.Nonzeros)
        {
            if (Size(row) >= smallest)
                sum.Add(row, weights.Values[row]);
        }

        return true;
    }
}
