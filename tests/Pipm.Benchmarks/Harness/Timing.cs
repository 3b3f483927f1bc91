using System.Diagnostics;

namespace Pipm.Benchmarks.Harness;

/// <summary>The one rule by which every contestant is timed.</summary>
internal static class Timing
{
    /// <summary>For a figure that rests on one ratio, where no mean over many problems evens out the noise.</summary>
    public const int Rounds = 3;

    public const int MostRuns = 5;

    // Beyond this a run is long against the scheduler's noise, and repeats would only lengthen the benchmark.
    private const double EnoughSeconds = 0.3;

    public static int RepeatsOf(Options options) => (int)Math.Ceiling(options.Number("repeats", MostRuns));

    public static string Rule(int repeats) =>
        $"Each time is the best of up to {repeats} runs, repeated until they add up to {EnoughSeconds} s.";

    public static Outcome Best(Func<Outcome> run, int repeats)
    {
        Outcome best = run();
        double total = best.Seconds;
        for (int runs = 1; runs < repeats && total < EnoughSeconds; runs++)
        {
            Outcome next = run();
            total += next.Seconds;
            best = next.Seconds < best.Seconds ? next : best;
        }

        return best;
    }

    public static double Seconds(Action work)
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return (double)(Stopwatch.GetTimestamp() - start) / Stopwatch.Frequency;
    }

    /// <summary>NaN when there are no values.</summary>
    public static double GeometricMean(IEnumerable<double> values) =>
        Math.Exp(values.Select(value => Math.Log(value)).DefaultIfEmpty(double.NaN).Average());
}
