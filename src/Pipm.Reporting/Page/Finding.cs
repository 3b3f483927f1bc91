using Pipm.Analysis;

namespace Pipm.Reporting.Page;

/// <summary>Says in plain words which algorithms were the most stable, and what that cost.</summary>
internal static class Finding
{
    private static readonly Metric[] StabilityMetrics = [Metric.Condition, Metric.XVariability, Metric.YVariability, Metric.ZVariability];

    /// <summary>The ranks are those of the algorithms, with values within the tolerance tied.</summary>
    public static string State(IReadOnlyList<StabilityRow> runs, IReadOnlyList<RankRow> ranks, double tolerance)
    {
        if (!runs.Any(run => run.IsOptimal))
            return "No run reached an optimum, so no algorithm can be called the most stable.";

        ILookup<string, StabilityRow> runsOf = runs.ToLookup(run => run.Algorithm);
        RankRow[] solvers = [.. ranks.Where(rank => runsOf[rank.Name].Any(run => run.IsOptimal)).OrderBy(Stability)];
        RankRow[] winners = [.. solvers.TakeWhile(rank => Stability(rank) == Stability(solvers[0]))];
        int problems = runs.DistinctBy(run => run.Problem).Count();
        List<string> sentences =
        [
            NameWinners(winners, solvers[winners.Length..], problems, ranks.Count),
            $"Values within {PlainText.Number(tolerance, "0%")} of each other count as a tie.",
        ];
        foreach (RankRow winner in winners)
        {
            int solved = runsOf[winner.Name].Count(run => run.IsOptimal);
            if (solved < problems)
                sentences.Add($"{winner.Name} reached an optimum on only {solved} of the problems.");
        }

        RankRow best = winners.MinBy(rank => rank.Seconds)!;
        RankRow? rival = solvers.Where(rank => rank != best).MinBy(rank => rank.Seconds);
        string subject = winners.Length == 1 ? best.Name : $"{best.Name}, the fastest of them,";
        sentences.Add(Cost(subject, runsOf[best.Name], rival is null ? [] : runsOf[rival.Name], rival?.Seconds < best.Seconds));
        return string.Join(' ', sentences);
    }

    // Rounded, because equal ranks summed in another order must still tie.
    private static double Stability(RankRow rank) => Math.Round(StabilityMetrics.Average(rank.Under), 9);

    private static string NameWinners(RankRow[] winners, RankRow[] others, int problems, int algorithms)
    {
        static string Names(IEnumerable<RankRow> rows) => PlainText.List([.. rows.Select(row => row.Name)]);
        static string MeanRank(RankRow row) => PlainText.Number(Stability(row), "0.00");

        string where = problems == 1 ? "this problem" : $"these {problems} problems";
        string claim = winners.Length == 1
            ? $"was the most stable algorithm on {where}: its"
            : $"tied as the most stable algorithms on {where}: their";
        string lead = others.Length == 0
            ? ""
            : $", ahead of {Names(others.TakeWhile(rank => Stability(rank) == Stability(others[0])))} at {MeanRank(others[0])}";
        return $"{Names(winners)} {claim} mean rank over the condition number and the three variabilities "
            + $"is {MeanRank(winners[0])} among {algorithms} algorithms{lead}.";
    }

    private static string Cost(string subject, IEnumerable<StabilityRow> best, IEnumerable<StabilityRow> rival, bool rivalIsFastest)
    {
        (StabilityRow Best, StabilityRow Rival)[] pairs =
            [.. best.Where(IsTimed).Join(rival.Where(IsTimed), run => run.Problem, run => run.Problem, (ours, theirs) => (ours, theirs))];
        if (pairs.Length == 0)
        {
            StabilityRow[] optimal = [.. best.Where(run => run.IsOptimal)];
            return $"{subject} took {PlainText.Number(optimal.Sum(run => run.Iterations), "0")} iterations "
                + $"and {PlainText.Short(optimal.Sum(run => run.Seconds))} seconds over its optimal runs.";
        }

        // A rank does not tell a large lead from a small one, so the sizes are given too.
        string Ratio(Metric metric) =>
            PlainText.Short(Math.Exp(pairs.Average(pair => Math.Log(metric.Of(pair.Best) / metric.Of(pair.Rival)))));
        return $"{subject} took {Ratio(Metric.Seconds)} times the time and {Ratio(Metric.Iterations)} times the iterations "
            + $"of {pairs[0].Rival.Algorithm}, which ranks {(rivalIsFastest ? "fastest" : "fastest of the others")}. "
            + $"For that, its condition number was {Ratio(Metric.Condition)} times as large, and its variabilities of x, y and z were "
            + $"{Ratio(Metric.XVariability)}, {Ratio(Metric.YVariability)} and {Ratio(Metric.ZVariability)} times as large."
            + (pairs.Length > 1 ? $" These are geometric means over the {pairs.Length} problems that both solved." : "");
    }

    private static bool IsTimed(StabilityRow run) => run.IsOptimal && run.Seconds > 0 && run.Iterations > 0;
}
