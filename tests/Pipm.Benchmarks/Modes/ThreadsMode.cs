using Pipm.Benchmarks.Contestants;
using Pipm.Benchmarks.Harness;

namespace Pipm.Benchmarks.Modes;

/// <summary>One thread against two, on the problems with the dearest factorizations.</summary>
internal static class ThreadsMode
{
    private const int DearestCount = 5;

    // A run on both cores is the more easily disturbed, so its best time needs more tries.
    private const int Rounds = 7;

    public static void Run(Options options)
    {
        options.Allow("sets", "problems", "time-limit", "rounds");
        double limit = options.Number("time-limit", 120);
        int count = (int)Math.Ceiling(options.Number("rounds", Rounds));
        using Worker single = new("pipm", 1), pair = new("pipm", 2);
        Console.WriteLine($"{JitWarmUp.Note}\nTimes are the best of {count} alternating rounds.\n");
        Console.WriteLine($"{"problem",-24}{"1 thread",10}{"2 threads",11}{"speed-up",10}");
        foreach (Problem problem in Dearest(options))
        {
            (double One, double Two)[] rounds = [.. Enumerable.Range(0, count).Select(_ => (SecondsOf(single), SecondsOf(pair)))];
            double one = rounds.Min(round => round.One), two = rounds.Min(round => round.Two);
            Console.WriteLine($"{problem.Name,-24}{one,10:F3}{two,11:F3}{one / two,10:F2}");

            double SecondsOf(Worker worker) =>
                worker.Run(problem.Path, limit) is var outcome && problem.IsAnsweredBy(outcome) ? outcome.Seconds : double.NaN;
        }
    }

    /// <summary>The problems that are named, or else those of the sets whose factorizations take the most flops.</summary>
    public static Problem[] Dearest(Options options) =>
        options.Has("problems") ? Problem.Select(options) : [.. Problem.Select(options).OrderByDescending(FactorFlops).Take(DearestCount)];

    private static double FactorFlops(Problem problem) =>
        Solver.Solve(ModelFile.Read(problem.Path), new SolveOptions { MaxIterations = 1 }).Structure?.Symbolic.Flops ?? 0;
}
