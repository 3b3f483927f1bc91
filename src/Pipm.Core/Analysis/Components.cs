namespace Pipm.Analysis;

/// <summary>The three switches, seen as the factors of an experiment.</summary>
internal static class Components
{
    public static readonly Algorithm[] All = [Algorithm.Cg, Algorithm.Precondition, Algorithm.Qr];

    public static bool Uses(this StabilityRow run, Algorithm component) => (run.Switches & component) != 0;

    /// <summary>Says which switches have one value in every run; null when all three change.</summary>
    public static string? DescribeConstant(IReadOnlyList<StabilityRow> runs)
    {
        string[] constant =
        [
            .. All.Where(component => runs.All(run => run.Uses(component) == runs[0].Uses(component)))
                .Select(component => $"{component} never changes (it is always {(runs[0].Uses(component) ? "on" : "off")})"),
        ];
        return constant.Length == 0 ? null : string.Join(" and ", constant);
    }

    /// <summary>Counts the runs that are not optimal, by status; null when there are none.</summary>
    public static string? DescribeFailures(IReadOnlyList<StabilityRow> runs)
    {
        StabilityRow[] failed = [.. runs.Where(run => !run.IsOptimal)];
        IEnumerable<string> counts = failed.CountBy(run => run.Status).Select(count => $"{count.Value} {count.Key}");
        return failed.Length == 0 ? null : $"{failed.Length} of {runs.Count} runs did not reach Optimal ({string.Join(", ", counts)})";
    }
}
