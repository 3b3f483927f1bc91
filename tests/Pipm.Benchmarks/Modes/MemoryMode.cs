using Pipm.Benchmarks.Contestants;
using Pipm.Benchmarks.Harness;

namespace Pipm.Benchmarks.Modes;

/// <summary>Peak memory beside HiPO's, on the problems with the dearest factorizations.</summary>
internal static class MemoryMode
{
    public static void Run(Options options)
    {
        options.Allow(["sets", "problems", "solvers", "time-limit", .. Recorder.OptionNames]);
        double limit = options.Number("time-limit", 120);
        string[] solvers = [.. options.List("solvers", "pipm", "pipm-cgqr", "hipo").Where(Roster.IsPresent)];
        using var recorder = new Recorder(options);
        foreach (Problem problem in recorder.InTime(ThreadsMode.Dearest(options)))
        {
            foreach (string solver in solvers.Where(solver => !recorder.Has(problem.Variant("memory"), solver)))
            {
                Outcome outcome = Worker.RunFresh(solver, Environment.ProcessorCount, problem.Path, limit);
                recorder.Add(problem.Variant("memory"), solver, outcome, limit);
            }
        }

        Print(recorder.Rows);
    }

    public static bool Measured(Measurement row) => row.Set.EndsWith("/memory", StringComparison.Ordinal);

    public static void Print(Measurement[] rows)
    {
        Console.WriteLine("\nPeak MB of a new process that reads by Pipm's reader and solves, less its idle size; then over HiPO's.");
        foreach (IGrouping<string, Measurement> problem in rows.GroupBy(row => row.Name))
        {
            double hipo = problem.FirstOrDefault(row => row.Solver == "hipo")?.Outcome.PeakMegabytes ?? double.NaN;
            IEnumerable<string> cells = problem.Select(row =>
                $"{row.Solver,12}{row.Outcome.PeakMegabytes,7:F0}{row.Outcome.PeakMegabytes / hipo,6:F2}");
            Console.WriteLine($"{problem.Key,-24}{string.Concat(cells)}");
        }
    }
}
