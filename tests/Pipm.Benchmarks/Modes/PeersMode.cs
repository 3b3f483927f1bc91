using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Pipm.Benchmarks.Contestants;
using Pipm.Benchmarks.Harness;

namespace Pipm.Benchmarks.Modes;

/// <summary>Pipm and its peers on the same files, one solver at a time, with every answer checked.</summary>
internal static class PeersMode
{
    public static void Run(Options options)
    {
        options.Allow(["sets", "problems", "exclude", "solvers", "time-limit", "threads", "repeats", .. Recorder.OptionNames]);
        Problem[] problems = Problem.Select(options);
        int threads = (int)Math.Ceiling(options.Number("threads", Environment.ProcessorCount));
        double limit = options.Number("time-limit", 60);
        Entrant[] entrants = [.. options.List("solvers", "pipm", "ipx", "hipo", "clp", "ecos", "clarabel")
            .Where(name => problems.Any(problem => Roster.Takes(name, problem)) && Roster.IsPresent(name))
            .Select(name => new Entrant(name, new Worker(name, threads) { Repeats = Timing.RepeatsOf(options) }))];

        string vectors = Vector512.IsHardwareAccelerated ? "on" : "off";
        string platform = $"{RuntimeInformation.FrameworkDescription} on {RuntimeInformation.RuntimeIdentifier}";
        Console.WriteLine($"{platform}, {threads} threads, Vector512 {vectors}.");
        Console.WriteLine($"Seconds and iterations of the solve, without reading. {Timing.Rule(Timing.RepeatsOf(options))}");
        Console.WriteLine($"{JitWarmUp.Note}\n");
        Console.WriteLine(string.Join('\n', entrants.Select(entrant => Roster.Describe(entrant.Name))));
        Console.WriteLine($"\n{"",-24}{string.Concat(entrants.Select(entrant => $"{entrant.Name,12}{"",7}"))}");

        using var recorder = new Recorder(options);
        try
        {
            foreach (Problem problem in recorder.InTime(problems))
                Console.WriteLine($"{problem.Name,-24}{string.Concat(entrants.Select(each => Measure(each, problem, limit, recorder)))}");
        }
        finally
        {
            Array.ForEach(entrants, entrant => entrant.Worker.Dispose());
        }

        Summary.Print(recorder.Rows);
        PerformanceProfile.Write(recorder.Rows, Path.ChangeExtension(recorder.FilePath, "svg"));
    }

    /// <summary>Runs one solver, records it, and returns its cell of the table.</summary>
    private static string Measure(Entrant entrant, Problem problem, double limit, Recorder recorder)
    {
        if (!Roster.Takes(entrant.Name, problem) || recorder.Has(problem, entrant.Name))
            return $"{"",19}";
        Outcome outcome = entrant.Worker.Run(problem.Path, limit);
        return recorder.Add(problem, entrant.Name, outcome, limit).Right
            ? $"{outcome.Seconds,12:F5}{outcome.Iterations,7}"
            : $"{(outcome.Status == problem.Status ? "WrongValue" : outcome.Status),12}{"",7}";
    }

    private sealed record Entrant(string Name, Worker Worker);
}
