using Pipm.Model;

namespace Pipm.Analysis;

/// <summary>Ranks the algorithms within each problem, smallest best, and averages the ranks over the problems.</summary>
internal static class Ranks
{
    /// <exception cref="PipmException">A run is repeated, or no problem has two runs.</exception>
    public static List<RankRow> ByAlgorithm(IReadOnlyList<StabilityRow> runs, double tolerance, Action<string> warn) =>
        [.. MeanRanks(runs, tolerance, warn).Select(entry => new RankRow(AlgorithmNames.NameOf(entry.Key), entry.Value))];

    /// <summary>A component's rank is the mean over the algorithms that use it.</summary>
    /// <exception cref="PipmException">As for <see cref="ByAlgorithm"/>, or a switch never changes.</exception>
    public static List<RankRow> ByComponent(IReadOnlyList<StabilityRow> runs, double tolerance, Action<string> warn)
    {
        SortedDictionary<Algorithm, double[]> means = MeanRanks(runs, tolerance, warn);
        if (Components.DescribeConstant(runs) is { } constant)
        {
            throw new PipmException(
                "ConstantSwitch", $"In these runs, {constant}. Ranking the components needs runs with each switch on and with it off.");
        }

        return
        [
            .. Components.All.Order().Select(component => new RankRow(
                component.ToString(), Mean([.. means.Where(entry => (entry.Key & component) != 0).Select(entry => entry.Value)]))),
        ];
    }

    /// <exception cref="PipmException">The tolerance is not a share.</exception>
    public static void CheckTolerance(double tolerance)
    {
        if (tolerance is not (>= 0 and <= 1))
            throw new PipmException("InvalidOption", "The tolerance is a share from 0 to 1: with 0.01, values within 1% tie.");
    }

    private static SortedDictionary<Algorithm, double[]> MeanRanks(IReadOnlyList<StabilityRow> runs, double tolerance, Action<string> warn)
    {
        CheckTolerance(tolerance);
        ILookup<string, StabilityRow> problems = runs.ToLookup(run => run.Problem);
        CheckRuns(runs, problems.Count);
        if (Components.DescribeFailures(runs) is { } failures)
            warn($"{failures} and rank last.");

        double[] RanksOf(StabilityRow run) =>
            Array.ConvertAll(Metrics.All, metric => 1.0 + problems[run.Problem].Count(rival => Beats(metric, rival, run, tolerance)));
        var means = new SortedDictionary<Algorithm, double[]>();
        foreach (IGrouping<Algorithm, StabilityRow> algorithm in runs.GroupBy(run => run.Switches))
            means[algorithm.Key] = Mean([.. algorithm.Select(RanksOf)]);

        int incomplete = problems.Count(problem => problem.Count() < means.Count);
        if (incomplete > 0)
        {
            warn($"{incomplete} of {problems.Count} problems lack a run of some algorithm, "
                + "so the mean ranks do not all cover the same problems.");
        }

        return means;
    }

    private static void CheckRuns(IReadOnlyList<StabilityRow> runs, int problems)
    {
        if (runs.GroupBy(run => (run.Problem, run.Switches)).FirstOrDefault(same => same.Count() > 1)?.First() is { } repeated)
        {
            throw new PipmException(
                "DuplicateRun",
                $"Problem '{repeated.Problem}' has more than one run of {repeated.Algorithm}. "
                + "Keep one, or give the problems different names.");
        }

        if (problems == runs.Count)
        {
            string found = runs.Count == 0 ? "are no runs" : "is only one on each";
            throw new PipmException("TooFewRuns", $"Too few runs: ranking needs two or more algorithms on one problem, and there {found}.");
        }
    }

    private static bool Beats(Metric metric, StabilityRow rival, StabilityRow run, double tolerance)
    {
        int rivalTier = Tier(metric, rival), tier = Tier(metric, run);
        if (rivalTier != 0 || tier != 0)
            return rivalTier < tier;
        double theirs = metric.Of(rival), ours = metric.Of(run);
        return ours - theirs > tolerance * Math.Min(Math.Abs(ours), Math.Abs(theirs));
    }

    /// <summary>Measured values come first, then optimal runs without a value, then the failures, all tied.</summary>
    private static int Tier(Metric metric, StabilityRow run) => !run.IsOptimal ? 2 : double.IsNaN(metric.Of(run)) ? 1 : 0;

    private static double[] Mean(double[][] ranks) => Array.ConvertAll(Metrics.All, metric => ranks.Average(rank => rank[(int)metric]));
}
