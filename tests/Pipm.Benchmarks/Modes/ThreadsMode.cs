using Pipm.Benchmarks.Contestants;
using Pipm.Benchmarks.Harness;

namespace Pipm.Benchmarks.Modes;

/// <summary>One thread against two, and peak memory beside HiPO's, on the problems with the dearest factorizations.</summary>
internal static class ThreadsMode
{
    private const int DearestCount = 5;

    // A run on both cores is the more easily disturbed, so its best time needs more tries.
    private const int Rounds = 7;

    public static void Run(Options options)
    {
        options.Allow("sets", "problems", "time-limit");
        double limit = options.Number("time-limit", 120);
        Problem[] problems = [.. Problem.Select(options).OrderByDescending(FactorFlops).Take(DearestCount)];
        bool hasHipo = Roster.IsPresent("hipo");
        using Worker single = new("pipm", 1), pair = new("pipm", 2);
        Console.WriteLine($"{PipmSolver.WarmUpNote}\nTimes are the best of {Rounds} alternating rounds. Memory is the peak of a new process that reads and solves on two threads, less its idle size.\n");
        Console.WriteLine($"{"problem",-24}{"1 thread",10}{"2 threads",11}{"speed-up",10}{"pipm MB",10}{"hipo MB",10}{"ratio",8}");
        foreach (Problem problem in problems)
        {
            (double One, double Two)[] rounds = [.. Enumerable.Range(0, Rounds).Select(_ => (SecondsOf(single), SecondsOf(pair)))];
            double one = rounds.Min(round => round.One), two = rounds.Min(round => round.Two), ours = PeakOf("pipm"), theirs = hasHipo ? PeakOf("hipo") : double.NaN;
            Console.WriteLine($"{problem.Name,-24}{one,10:F3}{two,11:F3}{one / two,10:F2}{ours,10:F0}{theirs,10:F0}{ours / theirs,8:F2}");

            double SecondsOf(Worker worker) => worker.Run(problem.Path, limit) is var outcome && problem.IsAnsweredBy(outcome) ? outcome.Seconds : double.NaN;
            double PeakOf(string solver) => Worker.RunFresh(solver, 2, problem.Path, limit).PeakMegabytes;
        }
    }

    private static double FactorFlops(Problem problem) =>
        Solver.Solve(ModelFile.Read(problem.Path), new SolveOptions { MaxIterations = 1 }).Structure?.Symbolic.Flops ?? 0;
}
