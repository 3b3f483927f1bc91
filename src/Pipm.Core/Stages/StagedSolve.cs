using System.Diagnostics;
using Pipm.Model;
using Pipm.Solving;

namespace Pipm.Stages;

/// <summary>Meets several objectives in their order: each is solved among the plans that hold those before it.</summary>
internal sealed class StagedSolve(LinearProgram program, SolveOptions options, SolveListeners listeners, CancellationToken cancellation)
{
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly RankedObjective[] _objectives = program.AllObjectives();
    private readonly List<Result> _stages = [];

    private bool IsSearch => program.Data.Discrete is not null && !options.Textbook;

    /// <summary>The plans that the first objective chooses from.</summary>
    public static LinearProgram FirstPlans(LinearProgram program, SolveOptions options) =>
        options.Textbook ? program.WithData(program.Data.Relaxation()) : program;

    /// <param name="solveLast">Takes the solver's place in the last stage. The user's variables and rows come first in its program.</param>
    public Result Run(Func<LinearProgram, SolveOptions, SolveListeners, Result>? solveLast = null)
    {
        if (options.WantsVertex && !program.Data.IsLinear)
            throw new PipmException("NotLinear", $"{program.Name} has cones or quadratic terms. -Vertex and -Exact need a linear program.");

        LinearProgram plans = FirstPlans(program, options);
        while (true)
        {
            RankedObjective objective = _objectives[_stages.Count];
            bool isLast = _stages.Count == _objectives.Length - 1;
            LinearProgram stage = plans.WithData(plans.Data.WithOnly(objective));

            // A face is that of an optimum. A search may stop at a gap in any stage, unless the gap is there for the last one's solver.
            SolveOptions remaining = OptionsOfNext(mayStopAtGap: isLast || (IsSearch && solveLast is null));
            Result result = isLast && solveLast is not null
                ? solveLast(stage, remaining, ListenersOfNext())
                : Solver.Solve(stage, remaining, ListenersOfNext(), cancellation);
            _stages.Add(result);
            if (isLast || result is not { Outcome: Status.Optimal or Status.Feasible or Status.Inaccurate, IsFeasible: true })
                return Join([.. _stages]);
            plans = HeldObjective.Hold(result, objective, cancellation);
        }
    }

    private Result Join(Result[] stages) => new JoinedStages(program, _objectives, stages).ToResult(options, _clock.Elapsed.TotalSeconds);

    private SolveOptions OptionsOfNext(bool mayStopAtGap) => options with
    {
        WarmStart = StartOfNext(),
        AllowedGap = mayStopAtGap ? options.AllowedGap : 0,
        MaxIterations = Math.Max(options.MaxIterations - (IsSearch ? 0 : _stages.Sum(stage => stage.Iterations)), 0),
        MaxNodes = Math.Max(options.MaxNodes - _stages.Sum(stage => stage.Nodes), 0),
        TimeLimit = Math.Max(options.TimeLimit - _clock.Elapsed.TotalSeconds, 0),
    };

    /// <summary>The plan before is a first plan for a search, and its basis a feasible one. An interior solve wants its own kind.</summary>
    private Result? StartOfNext()
    {
        Result? sameStage = options.WarmStart?.Stages?.Results.ElementAtOrDefault(_stages.Count);
        if (_stages.Count == 0)
            return IsSearch ? options.WarmStart : sameStage ?? options.WarmStart;
        Result previous = _stages[^1];
        if (IsSearch)
            return previous;
        return sameStage ?? (previous.IsVertex && !options.Textbook ? previous : null);
    }

    private SolveListeners ListenersOfNext()
    {
        int iterations = _stages.Sum(stage => stage.Iterations);
        long nodes = _stages.Sum(stage => stage.Nodes);
        double seconds = _clock.Elapsed.TotalSeconds;
        return listeners with
        {
            Iteration = listeners.Iteration is { } log ? record => log(record with { Iteration = iterations + record.Iteration }) : null,
            Search = listeners.Search is { } show ? at => show(at with { Nodes = nodes + at.Nodes, Seconds = seconds + at.Seconds }) : null,
            Plan = listeners.Plan is { } tell ? plan => tell(Join([.. _stages, plan])) : null,
        };
    }
}
