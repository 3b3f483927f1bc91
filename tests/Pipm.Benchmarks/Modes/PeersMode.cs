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
        options.Allow("sets", "problems", "exclude", "solvers", "time-limit", "threads", "csv");
        Problem[] problems = Problem.Select(options);
        int threads = (int)Math.Ceiling(options.Number("threads", Environment.ProcessorCount));
        Entrant[] entrants = [.. options.List("solvers", "pipm", "ipx", "hipo", "clp", "ecos")
            .Select(text => text.Split(':'))
            .Where(parts => problems.Any(problem => Roster.Takes(parts[0], problem)) && Roster.IsPresent(parts[0]))
            .Select(parts => new Entrant(parts[0], parts.Length > 1 ? Options.ParsePositive(parts[1]) : options.Number("time-limit", 60), new Worker(parts[0], threads)))];

        Console.WriteLine($"{RuntimeInformation.FrameworkDescription} on {RuntimeInformation.RuntimeIdentifier}, {threads} threads, Vector512 {(Vector512.IsHardwareAccelerated ? "on" : "off")}.");
        Console.WriteLine($"Seconds and iterations of the solve, without reading. {Timing.Rule}\n{PipmSolver.WarmUpNote}\n");
        Console.WriteLine($"{"",-24}{string.Concat(entrants.Select(entrant => $"{entrant.Name,12}{"",7}"))}");

        string path = Path.GetFullPath(options.Text("csv", Measurement.DefaultPath));
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        try
        {
            using var csv = new StreamWriter(path) { AutoFlush = true };
            csv.WriteLine(Measurement.Header);
            foreach (Problem problem in problems)
                Console.WriteLine($"{problem.Name,-24}{string.Concat(entrants.Select(entrant => Measure(entrant, problem, csv)))}");
        }
        finally
        {
            Array.ForEach(entrants, entrant => entrant.Worker.Dispose());
        }

        Measurement[] rows = Measurement.Read([path]);
        Summary.Print(rows);
        PerformanceProfile.Write(rows, Path.ChangeExtension(path, "svg"));
    }

    /// <summary>Runs one solver, records it, and returns its cell of the table.</summary>
    private static string Measure(Entrant entrant, Problem problem, StreamWriter csv)
    {
        if (!Roster.Takes(entrant.Name, problem))
            return $"{"",19}";
        Outcome outcome = entrant.Worker.Run(problem.Path, entrant.TimeLimit);
        bool right = problem.IsAnsweredBy(outcome);
        csv.WriteLine(new Measurement(problem.Set, problem.Name, entrant.Name, right, outcome, entrant.TimeLimit).ToLine());
        return right ? $"{outcome.Seconds,12:F5}{outcome.Iterations,7}" : $"{(outcome.Status == problem.Status ? "WrongValue" : outcome.Status),12}{"",7}";
    }

    private sealed record Entrant(string Name, double TimeLimit, Worker Worker);
}
