using Pipm.Model;

namespace Pipm.Analysis;

/// <summary>Ranks the algorithms within each problem, smallest best, and averages the ranks over the problems.</summary>
internal static class Ranks
{
    /// <exception cref="PipmException">A run is repeated, or no problem has two runs.</exception>
    public static List<RankRow> ByAlgorithm(IReadOnlyList<StabilityRow> runs, Action<string> warn) =>
        [.. MeanRanks(runs, warn).Select(entry => new RankRow(AlgorithmNames.NameOf(entry.Key), entry.Value))];

    /// <summary>A component's rank is the mean over the algorithms that use it.</summary>
    /// <exception cref="PipmException">As for <see cref="ByAlgorithm"/>, or a switch never changes.</exception>
    public static List<RankRow> ByComponent(IReadOnlyList<StabilityRow> runs, Action<string> warn)
    {
        SortedDictionary<Algorithm, double[]> means = MeanRanks(runs, warn);
        if (Components.DescribeConstant(runs) is { } constant)
            throw new PipmException("ConstantSwitch", $"In these runs, {constant}. Ranking the components needs runs with each switch on and with it off.");

        return
        [
            .. Components.All.Order().Select(component => new RankRow(
                component.ToString(), Mean([.. means.Where(entry => (entry.Key & component) != 0).Select(entry => entry.Value)]))),
        ];
    }

    private static SortedDictionary<Algorithm, double[]> MeanRanks(IReadOnlyList<StabilityRow> runs, Action<string> warn)
    {
        if (runs.GroupBy(run => (run.Problem, run.Switches)).FirstOrDefault(same => same.Count() > 1)?.First() is { } repeated)
            throw new PipmException("DuplicateRun", $"Problem '{repeated.Problem}' has more than one run of {repeated.Algorithm}. Keep one, or give the problems different names.");
        ILookup<string, StabilityRow> problems = runs.ToLookup(run => run.Problem);
        if (problems.Count == runs.Count)
            throw new PipmException("TooFewRuns", $"Too few runs: ranking needs two or more algorithms on one problem, and there {(runs.Count == 0 ? "are no runs" : "is only one on each")}.");

        if (Components.DescribeFailures(runs) is { } failures)
            warn($"{failures} and rank last.");
        var means = new SortedDictionary<Algorithm, double[]>();
        foreach (IGrouping<Algorithm, StabilityRow> algorithm in runs.GroupBy(run => run.Switches))
            means[algorithm.Key] = Mean([.. algorithm.Select(run => Array.ConvertAll(Metrics.All, metric => Rank(metric, run, problems[run.Problem])))]);

        int incomplete = problems.Count(problem => problem.Count() < means.Count);
        if (incomplete > 0)
            warn($"{incomplete} of {problems.Count} problems lack a run of some algorithm, so the mean ranks do not all cover the same problems.");
        return means;
    }

    private static double Rank(Metric metric, StabilityRow run, IEnumerable<StabilityRow> rivals) =>
        1 + rivals.Count(rival => Standing(metric, rival).CompareTo(Standing(metric, run)) < 0);

    /// <summary>Measured values come first, then optimal runs without a value, then the failures, all tied.</summary>
    private static (int Tier, double Value) Standing(Metric metric, StabilityRow run) =>
        !run.IsOptimal ? (2, 0) : double.IsNaN(metric.Of(run)) ? (1, 0) : (0, metric.Of(run));

    private static double[] Mean(double[][] ranks) => Array.ConvertAll(Metrics.All, metric => ranks.Average(rank => rank[(int)metric]));
}
