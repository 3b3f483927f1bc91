using System.Diagnostics;
using Pipm.Model;
using Pipm.Solving;

namespace Pipm.Planning;

/// <summary>Solves that follow one another towards one result. They share the limits, and their work adds up.</summary>
internal sealed class SolveSequence(SolveOptions options, SolveListeners listeners, CancellationToken cancellation)
{
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly List<Result> _solves = [];
    private readonly List<IterationRecord> _history = [];

    public SolveOptions Options => options;

    public CancellationToken Cancellation => cancellation;

    public double SecondsLeft => Math.Max(options.TimeLimit - _clock.Elapsed.TotalSeconds, 0);

    private int Iterations => _solves.Sum(solve => solve.Iterations);

    /// <summary>The user's program, solved all the way, since a gap is measured from its optimum.</summary>
    public Result First(LinearProgram program) => Add(Solver.Solve(program, options with { AllowedGap = 0 }, listeners, cancellation));

    public Result Next(LinearProgram program, Result? start = null)
    {
        // In a search the limit is on each interior solve, and otherwise on all together.
        bool sharesIterations = _solves[0].LinearProgram.Data.Discrete is null;
        SolveOptions remaining = options with
        {
            WarmStart = start,
            Textbook = false,
            StayFeasible = false,
            AllowedGap = 0,
            MaxIterations = Math.Max(options.MaxIterations - (sharesIterations ? Iterations : 0), 0),
            MaxNodes = Math.Max(options.MaxNodes - _solves.Sum(solve => solve.Nodes), 0),
            TimeLimit = SecondsLeft,
        };
        return Add(Solver.Solve(program, remaining, listeners with { Iteration = Log, Plan = null }, cancellation));
    }

    /// <summary>An answer to the first solve's program, with the bound of that solve and the work of all.</summary>
    /// <param name="isExact">Whether the first solve's exact proof holds for this answer.</param>
    public Result Join(Answer answer, bool isExact = false)
    {
        Result first = _solves[0];
        return new Result(first.LinearProgram, answer.Status, answer.Solution, first.Options with { AllowedGap = options.AllowedGap })
        {
            Objective = isExact ? first.Objective : answer.Verdict.Objective,
            DualObjective = first.DualObjective,
            PrimalResidual = answer.Verdict.PrimalResidual,
            DualResidual = answer.Verdict.DualResidual,
            Gap = answer.Verdict.Gap,
            IsFeasible = true,
            IsExact = isExact,
            ExactObjective = isExact ? first.ExactObjective : "",
            ExactBasis = isExact ? answer.Solution.Basis ?? first.Solution.Basis : null,
            Effort = SolveEffort.Sum(_solves),
            WarmStarted = first.WarmStarted,
            Recovery = string.Join("; ", _solves.Select(solve => solve.Recovery).Where(text => text.Length > 0)),
            AlgorithmUsed = first.AlgorithmUsed,
            History = first.LinearProgram.Data.Discrete is null ? [.. _history] : first.History,
            Structure = first.Structure,
            Seconds = _clock.Elapsed.TotalSeconds,
        };
    }

    private Result Add(Result solve)
    {
        _history.AddRange(solve.History.Skip(_solves.Count > 0 ? 1 : 0).Select(Renumbered));
        _solves.Add(solve);
        return solve;
    }

    private IterationRecord Renumbered(IterationRecord record) => record with { Iteration = Iterations + record.Iteration };

    private void Log(IterationRecord record)
    {
        if (record.Iteration > 0)
            listeners.Iteration?.Invoke(Renumbered(record));
    }
}
