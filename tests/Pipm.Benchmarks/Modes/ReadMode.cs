using Pipm.Benchmarks.Contestants;
using Pipm.Benchmarks.Harness;
using Pipm.Benchmarks.Models;

namespace Pipm.Benchmarks.Modes;

/// <summary>Reading time and memory beside HiGHS: a file as it comes, then plain MPS files of several copies of it.</summary>
internal static class ReadMode
{
    private const double TimeLimit = 300;

    public static void Run(Options options)
    {
        options.Allow("problems", "copies");
        Problem[] problems = Problem.Named(options.List("problems", "dbir2"));
        using var pipm = new Worker("pipm-read", Environment.ProcessorCount);
        using Worker? highs = Roster.IsPresent("highs-read") ? new Worker("highs-read", Environment.ProcessorCount) : null;
        Console.WriteLine(Timing.Rule(Timing.MostRuns));
        Console.WriteLine("'first' and the peak memory, less the idle process's, are of one read in a new process.\n");
        Console.WriteLine(
            $"{"file",-24}{"MB",8}{"pipm s",10}{"first s",10}{"highs s",10}{"ratio",8}{"peak MB",10}{"s/copy",10}{"MB/copy",10}");
        foreach (Problem problem in problems)
        {
            Console.WriteLine(Measure(Path.GetFileName(problem.Path), problem.Path, 1));
            LinearProgram program = ModelFile.Read(problem.Path);
            foreach (int copies in options.Numbers("copies", 1, 3, 10).Select(number => (int)Math.Ceiling(number)))
                Console.WriteLine(ModelSource.WithFile(
                    Edits.Replicate(program, copies), path => Measure($"{copies} × {problem.Name}", path, copies)));
        }

        string Measure(string label, string path, int copies)
        {
            Outcome first = Worker.RunFresh("pipm-read", Environment.ProcessorCount, path, TimeLimit);
            double ours = SecondsOf(pipm.Run(path, TimeLimit)), theirs = SecondsOf(highs?.Run(path, TimeLimit));
            return $"{label,-24}{new FileInfo(path).Length / 1e6,8:F1}{ours,10:F3}{SecondsOf(first),10:F3}"
                + $"{theirs,10:F3}{ours / theirs,8:F2}"
                + $"{first.PeakMegabytes,10:F0}{ours / copies,10:F3}{first.PeakMegabytes / copies,10:F1}";
        }
    }

    private static double SecondsOf(Outcome? outcome) => outcome?.Status == "Done" ? outcome.Seconds : double.NaN;
}
