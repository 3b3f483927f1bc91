using Pipm.Finishing;
using Pipm.InteriorPoint;
using Pipm.LinearAlgebra;
using Pipm.Model;
using Pipm.Newton;

namespace Pipm.Solving;

/// <summary>Who hears of a solve while it runs.</summary>
/// <param name="Pivots">Hears the number of pivots so far.</param>
internal sealed record SolveListeners(
    Action<IterationRecord>? Iteration = null,
    Action<int>? Pivots = null,
    IIterateObserver? Observer = null)
{
    /// <summary>Hears of a search for whole numbers a few times a second, and at each better plan.</summary>
    public Action<SearchProgress>? Search { get; init; }

    /// <summary>Gets each better plan of a search, as a <c>Feasible</c> result.</summary>
    public Action<Result>? Plan { get; init; }

    /// <summary>Null unless the time of each phase is wanted.</summary>
    public PhaseTimes? Phases { get; init; }
}

/// <summary>What all the attempts of one solve share: its options, clock, threads, log and limits.</summary>
internal sealed class SolveRun : IDisposable
{
    /// <summary>An iteration's sparse work for each entry of the matrix and of the factor, in the simplex method's units.</summary>
    private const double WorkPerEntry = 10;

    /// <summary>Dense kernels do this many operations in one such unit.</summary>
    private const double FlopsPerUnit = 40;

    /// <summary>What a usual solve costs in such iterations. It takes twice as many, but shares them among threads.</summary>
    private const double UsualIterations = 10;

    /// <summary>Stands for the fill of a program that this process has not solved.</summary>
    private const double UsualFill = 10;

    private readonly WorkerTeam _team;
    private readonly SolveListeners _listeners;

    public SolveRun(SolveOptions options, SolveListeners listeners, CancellationToken cancellation)
    {
        Options = options;
        _listeners = listeners;
        Clock = new SolveClock(options.TimeLimit, cancellation);
        _team = new WorkerTeam(options.ThreadCount);
        Context = new SolveContext(_team, Clock.Token, options.WarmStart?.Structure);
        Log = new IterationLog(Context.Counts, Clock, listeners.Iteration, listeners.Observer);
        FinishContext = new SolveContext(_team, Clock.Token);
        LeastNormSolver = new LeastNormSolver(IterateFinish.AlgorithmFor(options.Algorithm ?? Algorithm.Basic), FinishContext);
    }

    public SolveOptions Options { get; }

    public SolveClock Clock { get; }

    public SolveContext Context { get; }

    /// <summary>For the finish's own factors, which count in no figure of the iterations.</summary>
    public SolveContext FinishContext { get; }

    public LeastNormSolver LeastNormSolver { get; }

    public IterationLog Log { get; }

    public int Pivots { get; set; }

    /// <summary>The names of the remedies that were tried.</summary>
    public List<string> Recoveries { get; } = [];

    /// <summary>Even with a limit of zero, the first start is looked at.</summary>
    public bool OutOfIterations => Log.Iterations >= Options.MaxIterations && Log.History.Count > 0;

    /// <summary>Counts the time until the scope is disposed towards a phase, if anyone wants to know.</summary>
    public PhaseTimes.Scope? Phase(string name) => _listeners.Phases?.Enter(name);

    /// <summary>Tells of the pivots of a method that is still running.</summary>
    public void ReportPivots(int pivots)
    {
        Clock.ThrowIfOver();
        _listeners.Pivots?.Invoke(Pivots + pivots);
    }

    /// <summary>What the iterations have cost so far, in the simplex method's units of work.</summary>
    public double InteriorWork(ProgramData program) => Log.Iterations * WorkOfIteration(program);

    /// <summary>What a whole interior point solve would cost.</summary>
    public double ExpectedInteriorWork(ProgramData program) => UsualIterations * WorkOfIteration(program);

    private double WorkOfIteration(ProgramData program)
    {
        double entries = program.Matrix.Nonzeros + program.Rows + program.Columns;
        return Context.Structures.Latest?.Symbolic is { } factor
            ? (WorkPerEntry * (entries + factor.Entries)) + (factor.Flops / FlopsPerUnit)
            : WorkPerEntry * UsualFill * entries;
    }

    public void Dispose()
    {
        _team.Dispose();
        Clock.Dispose();
    }
}
