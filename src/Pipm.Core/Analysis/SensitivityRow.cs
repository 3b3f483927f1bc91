namespace Pipm;

/// <summary>How a program's answer moves under random changes of its numbers. The figures cover the optimal samples.</summary>
public sealed class SensitivityRow
{
    internal SensitivityRow()
    {
    }

    /// <summary>The program's name.</summary>
    public string Problem { get; internal init; } = "";

    /// <summary>The number of changed programs that were solved.</summary>
    public int Samples { get; internal init; }

    /// <summary>The share of samples, from 0 to 1, that have an optimum.</summary>
    public double OptimalShare { get; internal init; }

    /// <summary>The mean objective.</summary>
    public double ObjectiveMean { get; internal init; }

    /// <summary>The sample standard deviation of the objective; NaN with fewer than two optimal samples.</summary>
    public double ObjectiveStdDev { get; internal init; }

    /// <summary>The smallest objective.</summary>
    public double ObjectiveMin { get; internal init; }

    /// <summary>The largest objective.</summary>
    public double ObjectiveMax { get; internal init; }

    /// <summary>Up to five variables that move most, by root mean square distance from the unchanged optimum.</summary>
    public string MostSensitive { get; internal init; } = "";
}
