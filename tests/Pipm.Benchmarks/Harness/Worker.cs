using System.Diagnostics;

namespace Pipm.Benchmarks.Harness;

/// <summary>
/// A contestant in a child process, so that a crash is survived and an overrun can be killed. The process lives from
/// one problem to the next, and is started anew after either.
/// </summary>
internal sealed class Worker(string solver, int threads, bool warm = true, (string Name, string Value)? variable = null) : IDisposable
{
    // Starting, warming up and reading are not timed; this only ends a hang.
    private const double LoadSeconds = 600;

    // Lets a short solve finish its repeats and reply under a small time limit.
    private const double GraceSeconds = 0.5;

    private Process? _process;

    public int Repeats { get; init; } = Timing.MostRuns;

    /// <summary>One run in a new process with no warm-up, which is how <see cref="Outcome.PeakMegabytes"/> is measured.</summary>
    public static Outcome RunFresh(string solver, int threads, string source, double timeLimit)
    {
        using var worker = new Worker(solver, threads, warm: false);
        return worker.Run(source, timeLimit);
    }

    public Outcome Run(string source, double timeLimit)
    {
        _process ??= Start();
        Outcome outcome = Exchange(_process, source, timeLimit);
        if (outcome.Status is "Killed" or "Crashed")
            Dispose();
        return outcome.Seconds > timeLimit ? new Outcome("TimeLimit", timeLimit) : outcome;
    }

    public void Dispose()
    {
        _process?.Kill(entireProcessTree: true);
        _process?.WaitForExit();
        _process?.Dispose();
        _process = null;
    }

    private static Outcome Exchange(Process child, string source, double timeLimit)
    {
        try
        {
            child.StandardInput.WriteLine(source);
            Receive(child, LoadSeconds);
            return Outcome.Parse(Receive(child, timeLimit + GraceSeconds));
        }
        catch (TimeoutException)
        {
            return new Outcome("Killed", timeLimit);
        }
        catch (IOException)
        {
            return new Outcome("Crashed", timeLimit);
        }
    }

    private static string Receive(Process child, double seconds)
    {
        Task<string?> reply = Task.Run(() =>
        {
            string? line;
            do
                line = child.StandardOutput.ReadLine();
            while (line is not null && !line.StartsWith(WorkerLoop.Marker, StringComparison.Ordinal));
            return line;
        });
        if (!reply.Wait(TimeSpan.FromSeconds(seconds)))
            throw new TimeoutException();
        return reply.Result?[WorkerLoop.Marker.Length..] ?? throw new EndOfStreamException();
    }

    private Process Start()
    {
        string[] arguments =
        [
            typeof(Worker).Assembly.Location, "worker",
            "--solver", solver, "--threads", $"{threads}", "--repeats", $"{Repeats}", "--start", warm ? "warm" : "fresh",
        ];
        var start = new ProcessStartInfo("dotnet", arguments) { RedirectStandardInput = true, RedirectStandardOutput = true };
        start.Environment["OPENBLAS_NUM_THREADS"] = $"{threads}";
        if (variable is var (name, value))
            start.Environment[name] = value;
        return Process.Start(start)!;
    }
}
