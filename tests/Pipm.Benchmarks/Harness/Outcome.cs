using System.Globalization;

namespace Pipm.Benchmarks.Harness;

/// <summary>What one timed run gave. <c>Status</c> uses Pipm's names where a peer has the same meaning.</summary>
internal sealed record Outcome(string Status, double Seconds, double Objective = double.NaN, int Iterations = 0)
{
    public int Pivots { get; init; }

    /// <summary>What a search claims that no plan is better than.</summary>
    public double Bound { get; init; } = double.NaN;

    /// <summary>The most memory that the worker had held by the end of its first run, less what it held when idle.</summary>
    public double PeakMegabytes { get; init; } = double.NaN;

    public static Outcome Parse(string line)
    {
        string[] fields = line.Split(' ');
        double[] numbers = [.. fields.Skip(1).Select(field => double.Parse(field, CultureInfo.InvariantCulture))];
        return new Outcome(fields[0], numbers[0], numbers[1], (int)numbers[2])
        {
            Pivots = (int)numbers[3],
            PeakMegabytes = numbers[4],
            Bound = numbers[5],
        };
    }

    public string ToLine() => $"{Status} {Seconds:R} {Objective:R} {Iterations} {Pivots} {PeakMegabytes:R} {Bound:R}";

    /// <summary>Where a vertex was asked for, an optimum without one is a miss.</summary>
    public Outcome RequiringVertex(bool isVertex) => Status == "Optimal" && !isVertex ? this with { Status = "NoVertex" } : this;
}
