using Pipm.Benchmarks.Contestants;
using Pipm.Benchmarks.Harness;

namespace Pipm.Benchmarks.Modes;

/// <summary>How the time of an iteration and the peak memory grow with a generated model.</summary>
internal static class GrowthMode
{
    // A model this small needs no memory of its own, so its peak is the runtime's and the compiled solver's.
    private const int TinySize = 100;

    public static void RunPlanning(Options options) => Run(options, "planning", 10_000, 100_000, 1_000_000);

    public static void RunCone(Options options) => Run(options, "cone", 1_000, 10_000, 100_000);

    public static void RunQuadratic(Options options) => Run(options, "quadratic", 10_000, 100_000, 1_000_000);

    private static void Run(Options options, string model, params double[] defaultSizes)
    {
        options.Allow("variables", "time-limit", "rounds");
        int rounds = (int)Math.Ceiling(options.Number("rounds", Timing.Rounds));
        double[] sizes = options.Numbers("variables", defaultSizes);
        double limit = options.Number("time-limit", 300);
        int threads = Environment.ProcessorCount;
        double PeakAt(int size) => Worker.RunFresh("pipm", threads, $"{model}:{size}", limit).PeakMegabytes;

        double fixedPeak = PeakAt(TinySize), lastStep = double.NaN, lastPeak = double.NaN;
        Console.WriteLine($"{JitWarmUp.Note}\nAn iteration's time is the whole solve's over the iterations, best of {rounds} rounds.");
        Console.WriteLine($"Memory is the peak of a new process, less the {fixedPeak:F0} MB of a tiny solve.\n");
        Console.WriteLine(
            $"{"variables",10}{"status",12}{"iterations",12}{"seconds",10}{"ms/iteration",14}{"growth",8}{"peak MB",10}{"growth",8}");
        using var worker = new Worker("pipm", threads);
        foreach (int size in sizes.Select(number => (int)number))
        {
            Outcome outcome = Enumerable.Range(0, rounds).Select(_ => worker.Run($"{model}:{size}", limit)).MinBy(round => round.Seconds)!;
            double step = 1000 * outcome.Seconds / outcome.Iterations, peak = PeakAt(size) - fixedPeak;
            Console.WriteLine($"{size,10}{outcome.Status,12}{outcome.Iterations,12}{outcome.Seconds,10:F3}{step,14:F3}{Growth(step, lastStep),8}{peak,10:F1}{Growth(peak, lastPeak),8}");
            (lastStep, lastPeak) = (step, peak);
        }
    }

    private static string Growth(double now, double before) => before > 0 ? $"{now / before:F1}" : "";
}
