using Pipm.Benchmarks.Contestants;

namespace Pipm.Benchmarks.Harness;

/// <summary>The child's side of a <see cref="Worker"/>: it times its contestant on each source that it is sent.</summary>
internal static class WorkerLoop
{
    /// <summary>Starts every reply, since a peer may print lines of its own.</summary>
    public const string Marker = "@pipm ";

    public static void Run(Options options)
    {
        double idle = Environment.WorkingSet;
        bool warm = options.Text("start", "warm") == "warm";
        IContestant contestant = Roster.Create(options.Text("solver", "pipm"), (int)options.Number("threads", 1));
        if (warm)
            contestant.WarmUp();

        while (Console.ReadLine() is { } source)
        {
            Func<Outcome> run = contestant.Load(source);
            GC.Collect();
            Reply("loaded");
            Outcome outcome = warm ? Timing.Best(run, Timing.RepeatsOf(options)) : run();
            Reply((warm ? outcome : outcome with { PeakMegabytes = (PeakBytes() - idle) / 1e6 }).ToLine());
        }
    }

    private static long PeakBytes()
    {
        using var process = System.Diagnostics.Process.GetCurrentProcess();
        return process.PeakWorkingSet64;
    }

    private static void Reply(string text) => Console.WriteLine($"\n{Marker}{text}");
}
