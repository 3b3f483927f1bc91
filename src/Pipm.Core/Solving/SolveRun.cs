using Pipm.InteriorPoint;
using Pipm.LinearAlgebra;
using Pipm.Model;
using Pipm.Newton;

namespace Pipm.Solving;

/// <summary>What all the attempts of one solve share: its options, clock, threads, log and limits.</summary>
internal sealed class SolveRun : IDisposable
{
    private readonly WorkerTeam _team;

    public SolveRun(SolveOptions options, Action<IterationRecord>? log, IIterateObserver? observer, CancellationToken cancellation)
    {
        Options = options;
        Clock = new SolveClock(options.TimeLimit, cancellation);
        _team = new WorkerTeam(options.ThreadCount);
        Context = new SolveContext(_team, Clock.Token) { Structure = options.WarmStart?.Structure };
        Log = new IterationLog(Context, Clock, log, observer);
    }

    public SolveOptions Options { get; }

    public SolveClock Clock { get; }

    public SolveContext Context { get; }

    public IterationLog Log { get; }

    /// <summary>The names of the remedies that were tried.</summary>
    public List<string> Recoveries { get; } = [];

    /// <summary>Even with a limit of zero, the first start is looked at.</summary>
    public bool OutOfIterations => Log.Iterations >= Options.MaxIterations && Log.History.Count > 0;

    public void Dispose()
    {
        _team.Dispose();
        Clock.Dispose();
    }
}
