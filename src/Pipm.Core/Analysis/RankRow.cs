using Pipm.Analysis;

namespace Pipm;

/// <summary>The mean ranks of an algorithm or of a component under each metric; 1 is the best.</summary>
public sealed class RankRow
{
    private readonly double[] _means;

    /// <param name="name">The algorithm or component.</param>
    /// <param name="means">Indexed by <see cref="Metric"/>.</param>
    internal RankRow(string name, double[] means)
    {
        Name = name;
        _means = means;
    }

    /// <summary>The algorithm or component.</summary>
    public string Name { get; }

    /// <summary>The mean rank by iterations.</summary>
    public double Iterations => Under(Metric.Iterations);

    /// <summary>The mean rank by time.</summary>
    public double Seconds => Under(Metric.Seconds);

    /// <summary>The mean rank by final condition number.</summary>
    public double Condition => Under(Metric.Condition);

    /// <summary>The mean rank by the variability of x.</summary>
    public double XVariability => Under(Metric.XVariability);

    /// <summary>The mean rank by the variability of y.</summary>
    public double YVariability => Under(Metric.YVariability);

    /// <summary>The mean rank by the variability of z.</summary>
    public double ZVariability => Under(Metric.ZVariability);

    internal double Under(Metric metric) => _means[(int)metric];
}
