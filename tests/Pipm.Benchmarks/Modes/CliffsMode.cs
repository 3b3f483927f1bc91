using Pipm.Benchmarks.Contestants;
using Pipm.Benchmarks.Harness;

namespace Pipm.Benchmarks.Modes;

/// <summary>Holds each of Pipm's ways, on each linear program, to a multiple of the time of HiGHS's fastest solver.</summary>
internal sealed class CliffsMode(Dictionary<string, Worker> workers, Recorder recorder, double limit, bool isQuick)
{
    /// <summary>Nobody feels this many seconds more, so they are allowed beyond each multiple.</summary>
    private const double Allowance = 0.5;

    private static readonly string[] Sets = ["cliffs", "netlib", "kennington", "large", "recent"];

    private static readonly string[] BasisPeers = ["simplex", "ipx-vertex", "hipo-vertex"], Peers = [.. BasisPeers, "ipx", "hipo"];

    private static readonly Bar[] Bars = [new("pipm", 2, Peers), new("pipm-vertex", 3, BasisPeers), new("pipm-cgqr", 4, Peers)];

    private readonly List<Comparison> _comparisons = [];

    public static void Run(Options options)
    {
        options.Allow(["sets", "problems", "exclude", "time-limit", "threads", "repeats", "quick", .. Recorder.OptionNames]);
        Problem[] problems = Problem.Select(options, Sets);
        if (!Roster.IsPresent(Peers[0]))
            throw new BenchmarkException("This mode needs HiGHS.");
        int threads = (int)Math.Ceiling(options.Number("threads", Environment.ProcessorCount));
        Dictionary<string, Worker> workers = Bars.Select(bar => bar.Solver).Concat(Peers)
            .ToDictionary(name => name, name => new Worker(name, threads) { Repeats = Timing.RepeatsOf(options) });
        using var recorder = new Recorder(options);
        var mode = new CliffsMode(workers, recorder, options.Number("time-limit", 60), options.Has("quick"));
        Console.WriteLine($"{threads} threads. {Timing.Rule(Timing.RepeatsOf(options))}");
        Console.WriteLine($"Seconds of Pipm, then of the fastest peer; > marks one that was stopped then. Where each of Pipm's times is "
            + $"within {Allowance} s, no peer is run.\n\n{"",-24}{string.Concat(Bars.Select(bar => $"{bar.Solver,12}{"",24}"))}");
        try
        {
            foreach (Problem problem in recorder.InTime(problems))
                mode.Compare(problem);
        }
        finally
        {
            foreach (Worker worker in workers.Values)
                worker.Dispose();
        }

        mode.Summarize();
    }

    private void Compare(Problem problem)
    {
        Measurement[] ours = Array.ConvertAll(Bars, bar => Measure(problem, bar.Solver, limit));
        var theirs = new List<Measurement>();
        foreach (string peer in ours.All(our => our.Right && our.Charged <= Allowance) ? [] : Peers)
            theirs.Add(Measure(problem, peer, isQuick ? Math.Min(LongestThatMatters(peer, ours), limit) : limit));

        Comparison[] comparisons = [.. Bars.Zip(ours, (bar, our) => new Comparison(bar, our, Fastest(bar, theirs)))];
        _comparisons.AddRange(comparisons);
        if (theirs.Count > 0)
            Console.WriteLine($"{problem.Name,-24}{string.Concat(comparisons.Select(comparison => comparison.Cell))}");
    }

    /// <summary>A peer that takes longer leaves each of Pipm's times within its bar, even without the allowance.</summary>
    private static double LongestThatMatters(string peer, Measurement[] ours) =>
        Bars.Zip(ours).Where(pair => pair.First.Peers.Contains(peer)).Max(pair => pair.Second.Charged / pair.First.Multiple);

    /// <summary>A peer that was stopped counts as right at that time, which is in its favour. A wrong one does not count.</summary>
    private static Measurement? Fastest(Bar bar, List<Measurement> theirs) =>
        theirs.Where(their => bar.Peers.Contains(their.Solver) && (their.Right || WasStopped(their))).MinBy(their => their.Charged);

    private static bool WasStopped(Measurement row) => row.Outcome.Status is "Killed" or "TimeLimit";

    private Measurement Measure(Problem problem, string solver, double seconds) =>
        recorder.Has(problem, solver)
            ? recorder.Rows.Single(row => (row.Set, row.Name, row.Solver) == (problem.Set, problem.Name, solver))
            : recorder.Add(problem, solver, workers[solver].Run(problem.Path, seconds), seconds);

    private void Summarize()
    {
        Console.WriteLine();
        foreach (IGrouping<Bar, Comparison> bar in _comparisons.GroupBy(comparison => comparison.Bar))
        {
            string[] misses = [.. bar.Where(comparison => !comparison.Holds).Select(comparison => comparison.Miss)];
            Console.WriteLine($"{bar.Key.Solver} is right on {bar.Count(comparison => comparison.Our.Right)} of {bar.Count()}, and within "
                + $"{Allowance} s + {bar.Key.Multiple} times the fastest of {string.Join(", ", bar.Key.Peers)} on "
                + $"{bar.Count() - misses.Length}.{(misses.Length > 0 ? $" Not on {string.Join(", ", misses)}." : "")}");
        }

        Console.WriteLine("An optimum of pipm-vertex, or of its peers, is right only with a basis.");
    }

    private sealed record Bar(string Solver, double Multiple, string[] Peers);

    /// <param name="Best">Null when no peer was run, or each was wrong.</param>
    private sealed record Comparison(Bar Bar, Measurement Our, Measurement? Best)
    {
        public bool Holds => Our.Right && (Best is null || Our.Charged <= Allowance + (Bar.Multiple * Best.Charged));

        public string Cell => $"{(Our.Right ? $"{Our.Charged:F2}" : Our.Outcome.Status),12}{(Holds ? ' ' : '!')}{Peer,-23}";

        public string Miss => $"{Our.Name} ({(Our.Right ? $"{Our.Charged:F2} against{Peer}" : Our.Outcome.Status)})";

        private string Peer => Best is null ? "" : $" {(Best.Right ? "" : ">")}{Best.Charged:F2} {Best.Solver}";
    }
}
