using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Pipm.Analysis;

namespace Pipm.Reporting.Content;

/// <summary>Says in plain sentences what a study shows: the significant effects, and which algorithms are the most stable.</summary>
internal static class Finding
{
    /// <summary>Algorithms that follow the same path differ in the last digits of their measures, which must not decide a rank.</summary>
    public const double TieTolerance = 0.01;

    /// <summary>As for the effects.</summary>
    private const double SignificanceLevel = 0.05;

    /// <summary>Ranks move in whole steps, so a few problems may agree exactly by chance. Their spread counts as at least this.</summary>
    private const double LeastSpread = 0.5;

    private static readonly Metric[] StabilityMetrics = [Metric.Condition, Metric.XVariability, Metric.YVariability, Metric.ZVariability];

    public static List<string> OfEffects(IReadOnlyList<StabilityRow> runs)
    {
        List<EffectRow> effects;
        try
        {
            effects = Effects.Fit(runs, Intercepts.ByProblem, _ => { }).FindAll(effect => effect.Term != Effects.Intercept);
        }
        catch (PipmException)
        {
            return ["These runs are too few, or too alike, to show the effect of a switch."];
        }

        ILookup<string, EffectRow> significant =
            effects.Where(effect => effect.Verdict != Effects.NotSignificant).ToLookup(effect => effect.Term);
        string[] idle = [.. effects.Select(effect => effect.Term).Distinct().Where(term => !significant.Contains(term))];
        IEnumerable<string> sentences = significant
            .OrderBy(term => term.Min(effect => effect.PValue))
            .Select(term => $"{term.Key} {PlainText.List([.. term.OrderBy(effect => effect.Estimate > 0).Select(Describe)])}.");
        string rest = idle.Length > 0 ? $"No effect of {string.Join(" or ", idle)} is significant." : "No other effect is significant.";
        return significant.Count == 0 ? ["No switch has a significant effect on any measure."] : [.. sentences, rest];
    }

    public static List<string> OfRanks(IReadOnlyList<StabilityRow> runs)
    {
        if (!runs.Any(run => run.IsOptimal))
            return ["No run reached an optimum, so no algorithm can be called the most stable."];
        try
        {
            return NameLeaders(runs, Ranks.ByAlgorithm(runs, TieTolerance, _ => { }));
        }
        catch (PipmException refusal)
        {
            return [$"No algorithm can be called the most stable. {refusal.Message}"];
        }
    }

    private static string Describe(EffectRow effect)
    {
        var metric = Enum.Parse<Metric>(effect.Metric);
        string subject = metric switch
        {
            Metric.Iterations => "the iterations",
            Metric.Seconds => "the seconds",
            Metric.Condition => "the condition number",
            _ => $"the variability of {char.ToLowerInvariant(effect.Metric[0])}",
        };
        double size = Math.Abs(effect.Estimate);
        string amount = !metric.IsLogarithmic() ? PlainText.Short(size)
            : size < 3 ? $"a factor of {PlainText.Number(Math.Pow(10, size), "0.#")}"
            : $"{PlainText.Number(size, "0")} orders of magnitude";
        return $"{(effect.Estimate < 0 ? "lowers" : "raises")} {subject} by {amount}";
    }

    private static List<string> NameLeaders(IReadOnlyList<StabilityRow> runs, List<RankRow> ranks)
    {
        ILookup<string, StabilityRow> runsOf = runs.ToLookup(run => run.Algorithm);
        RankRow[] solvers = [.. ranks.Where(rank => runsOf[rank.Name].Any(run => run.IsOptimal)).OrderBy(Stability)];
        Dictionary<string, double>[] byProblem =
        [
            .. from problem in runs.GroupBy(run => run.Problem)
               where problem.Count() > 1
               select Ranks.ByAlgorithm([.. problem], TieTolerance, _ => { }).ToDictionary(rank => rank.Name, Stability),
        ];

        // An algorithm is not put behind one that it outranks.
        RankRow[] leaders = solvers[..(Array.FindLastIndex(solvers, rank => !IsBehind(rank.Name, solvers[0].Name, byProblem)) + 1)];
        int problems = runs.DistinctBy(run => run.Problem).Count();
        List<string> sentences = [Verdict(leaders, problems, ranks.Count)];
        foreach (RankRow leader in leaders)
        {
            int solved = runsOf[leader.Name].Count(run => run.IsOptimal);
            if (solved < problems)
                sentences.Add($"{leader.Name} reached an optimum on only {solved} of the problems.");
        }

        RankRow best = leaders[0];
        if (solvers.Except(leaders).MinBy(rank => rank.Seconds) is RankRow rival)
        {
            string subject = leaders.Length == 1 ? best.Name : $"{best.Name}, the first of them,";
            sentences.Add(Cost(subject, runsOf[best.Name], runsOf[rival.Name], rival.Seconds < best.Seconds));
        }

        return sentences;
    }

    // Rounded, because equal ranks summed in another order must still tie.
    private static double Stability(RankRow rank) => Math.Round(StabilityMetrics.Average(rank.Under), 9);

    /// <summary>A paired t-test of the two algorithms' ranks over the problems.</summary>
    private static bool IsBehind(string algorithm, string leader, Dictionary<string, double>[] byProblem)
    {
        double[] lags = [.. byProblem
            .Where(ranks => ranks.ContainsKey(algorithm) && ranks.ContainsKey(leader))
            .Select(ranks => ranks[algorithm] - ranks[leader])];
        if (lags.Length < 2)
            return false;
        double error = Math.Max(lags.StandardDeviation(), LeastSpread) / Math.Sqrt(lags.Length);
        return 2 * StudentT.CDF(0, 1, lags.Length - 1, -lags.Average() / error) < SignificanceLevel;
    }

    private static string Verdict(RankRow[] leaders, int problems, int algorithms)
    {
        static string MeanRank(RankRow row) => PlainText.Number(Stability(row), "0.00");
        const string Measures = "over the condition number and the three variabilities";
        string names = PlainText.List([.. leaders.Select(row => row.Name)]);
        if (leaders.Length == 1)
        {
            return $"{names} was the most stable algorithm on {(problems == 1 ? "this problem" : $"these {problems} problems")}: "
                + $"its mean rank {Measures} is {MeanRank(leaders[0])} among {algorithms} algorithms.";
        }

        return problems == 1
            ? $"One problem cannot show which is the most stable algorithm, so {names} count as tied."
            : $"{names} tied as the most stable algorithms on these {problems} problems. Their mean ranks {Measures} are "
                + $"{PlainText.List([.. leaders.Select(MeanRank)])} among {algorithms} algorithms, "
                + "and a paired t-test over the problems, at 5%, cannot tell the first of them from the last.";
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
