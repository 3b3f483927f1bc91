namespace Pipm.Search.Cuts;

/// <summary>Takes the deepest cuts of a round that do not point the same way (Achterberg, 2007).</summary>
internal static class CutSelection
{
    /// <summary>The largest cosine between two cuts that are both taken, and between two that are nearly as deep as the best.</summary>
    private const double MostParallel = 0.5, MostParallelIfGood = 0.9, GoodShare = 0.8;

    /// <summary>A cut's score is its depth over this power of its length, since every entry slows each later solve.</summary>
    private const double LengthPenalty = 0.25;

    /// <summary>A cut that scores under this share of the best is left for a later round.</summary>
    private const double LeastShare = 0.01;

    public static List<Cut> Choose(CutRound round, int mostCuts, long mostEntries)
    {
        (Cut Cut, double Score)[] ranked =
            [.. round.Found.Select(cut => (Cut: cut, Score: Score(cut, round))).OrderByDescending(cut => cut.Score)];
        List<Cut> chosen = [];
        var chosenByColumn = new List<(int Cut, double Value)>?[round.Columns];
        var cosines = new double[Math.Min(mostCuts, ranked.Length)];
        foreach ((Cut cut, double score) in ranked)
        {
            if (chosen.Count == mostCuts || mostEntries < 0 || score < LeastShare * ranked[0].Score)
                break;
            Array.Clear(cosines, 0, chosen.Count);
            for (int k = 0; k < cut.Index.Length; k++)
            {
                if (chosenByColumn[cut.Index[k]] is not { } others)
                    continue;
                double share = cut.Value[k] / cut.Norm;
                foreach ((int other, double value) in others)
                    cosines[other] += share * value;
                round.Work += others.Count;
            }

            double most = score > GoodShare * ranked[0].Score ? MostParallelIfGood : MostParallel;
            if (cosines.Take(chosen.Count).Any(cosine => cosine > most))
                continue;
            for (int k = 0; k < cut.Index.Length; k++)
                (chosenByColumn[cut.Index[k]] ??= []).Add((chosen.Count, cut.Value[k] / cut.Norm));
            chosen.Add(cut);
            mostEntries -= cut.Index.Length;
        }

        return chosen;
    }

    /// <summary>The norm leaves out the columns that cannot move so as to mend the cut.</summary>
    private static double Score(Cut cut, CutRound round)
    {
        double squares = 0;
        for (int k = 0; k < cut.Index.Length; k++)
            squares += round.Distance(Literals.Of(cut.Index[k], cut.Value[k])) > WholeNumbers.Tolerance ? cut.Value[k] * cut.Value[k] : 0;
        round.Work += 4 * cut.Index.Length;
        return cut.ViolationAt(round.Value) / (squares > 0 ? Math.Sqrt(squares) : cut.Norm) / Math.Pow(cut.Index.Length, LengthPenalty);
    }
}
