using Pipm.Analysis;

namespace Pipm.Reporting.Page;

/// <summary>Says in plain words which algorithm was the most stable, and what that cost.</summary>
internal static class Finding
{
    private static readonly Metric[] StabilityMetrics = [Metric.Condition, Metric.XVariability, Metric.YVariability, Metric.ZVariability];

    public static string State(IReadOnlyList<StabilityRow> runs, IReadOnlyList<RankRow> ranks)
    {
        if (!runs.Any(run => run.IsOptimal))
            return "No run reached an optimum, so no algorithm can be called the most stable.";

        ILookup<string, StabilityRow> runsOf = runs.ToLookup(run => run.Algorithm);
        RankRow[] solvers = [.. ranks.Where(rank => runsOf[rank.Name].Any(run => run.IsOptimal)).OrderBy(Stability).ThenBy(rank => rank.Seconds)];
        RankRow best = solvers[0];
        string[] tied = [.. solvers.Skip(1).Where(rank => Stability(rank) == Stability(best)).Select(rank => rank.Name)];
        int problems = runs.DistinctBy(run => run.Problem).Count(), solved = runsOf[best.Name].Count(run => run.IsOptimal);

        string text = $"{best.Name} was the most stable algorithm on {(problems == 1 ? "this problem" : $"these {problems} problems")}: "
            + $"its mean rank over the condition number and the three variabilities is {PlainText.Number(Stability(best), "0.00")} among {ranks.Count} algorithms";
        if (tied.Length > 0)
            text += $", tied with {PlainText.List(tied)}";
        else if (solvers.Length > 1)
            text += $", ahead of {solvers[1].Name} at {PlainText.Number(Stability(solvers[1]), "0.00")}";
        text += solved < problems ? $". It reached an optimum on only {solved} of them. " : ". ";

        RankRow? fastest = solvers.Skip(1).MinBy(rank => rank.Seconds);
        return text + Cost(runsOf[best.Name], fastest is null ? [] : runsOf[fastest.Name], fastest?.Seconds < best.Seconds);
    }

    // Rounded, because equal ranks summed in another order must still tie.
    private static double Stability(RankRow rank) => Math.Round(StabilityMetrics.Average(rank.Under), 9);

    private static string Cost(IEnumerable<StabilityRow> best, IEnumerable<StabilityRow> rival, bool rivalIsFastest)
    {
        (StabilityRow Best, StabilityRow Rival)[] pairs =
            [.. best.Join(rival, run => run.Problem, run => run.Problem, (ours, theirs) => (ours, theirs)).Where(pair => IsTimed(pair.ours) && IsTimed(pair.theirs))];
        if (pairs.Length == 0)
        {
            StabilityRow[] optimal = [.. best.Where(run => run.IsOptimal)];
            return $"Its optimal runs took {PlainText.Number(optimal.Sum(run => run.Iterations), "0")} iterations and {PlainText.Short(optimal.Sum(run => run.Seconds))} seconds in all.";
        }

        // A rank does not tell a large lead from one in the last digit, so the sizes are given too.
        string Ratio(Metric metric) => PlainText.Short(Math.Exp(pairs.Average(pair => Math.Log(metric.Of(pair.Best) / metric.Of(pair.Rival)))));
        return $"It took {Ratio(Metric.Seconds)} times the time and {Ratio(Metric.Iterations)} times the iterations of {pairs[0].Rival.Algorithm}, "
            + $"which ranks {(rivalIsFastest ? "fastest" : "fastest of the others")}. For that, its condition number was {Ratio(Metric.Condition)} times as large, "
            + $"and its variabilities of x, y and z were {Ratio(Metric.XVariability)}, {Ratio(Metric.YVariability)} and {Ratio(Metric.ZVariability)} times as large."
            + (pairs.Length > 1 ? $" These are geometric means over the {pairs.Length} problems that both solved." : "");
    }

    private static bool IsTimed(StabilityRow run) => run.IsOptimal && run.Seconds > 0 && run.Iterations > 0;
}
