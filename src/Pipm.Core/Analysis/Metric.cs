namespace Pipm.Analysis;

/// <summary>The six measures that the analyses compare. Smaller is better under each.</summary>
internal enum Metric
{
    Iterations,
    Seconds,
    Condition,
    XVariability,
    YVariability,
    ZVariability,
}

internal static class Metrics
{
    public static readonly Metric[] All = Enum.GetValues<Metric>();

    /// <summary>These span many orders of magnitude, so a fit takes their logarithm.</summary>
    public static bool IsLogarithmic(this Metric metric) => metric >= Metric.Condition;

    public static double Of(this Metric metric, StabilityRow row) => metric switch
    {
        Metric.Iterations => row.Iterations,
        Metric.Seconds => row.Seconds,
        Metric.Condition => row.Condition,
        Metric.XVariability => row.XVariability,
        Metric.YVariability => row.YVariability,
        _ => row.ZVariability,
    };
}
