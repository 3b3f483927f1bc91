using Pipm.Model;
using Pipm.Proving;
using Pipm.Solving;
using Pipm.Stages;
using Pipm.Verification;

namespace Pipm.Planning;

/// <summary>Solves a program with an old plan in view: for the nearest of the best plans, or at a charge for each change.</summary>
internal sealed class Replanning(Plan before, ReplanOptions replan, Action<string>? warn, CancellationToken cancellation)
{
    public Result Solve(LinearProgram program, SolveOptions options, SolveListeners listeners)
    {
        options.Validate();
        replan.Validate();
        ProvingSolver.RequireNoOldPlan(program, options);
        program = program.Ordinary;
        var old = new OldPlan(program, before, replan.Keep, warn);
        return program.Data.Objectives.Length > 0
            ? new StagedSolve(program, options, listeners, cancellation).Run(SolveLast)
            : SolveLast(StagedSolve.FirstPlans(program, options), options, listeners);

        Result SolveLast(LinearProgram last, SolveOptions lastOptions, SolveListeners lastListeners) => replan.ChangeCost is double cost
            ? SolveCharged(last, lastOptions, lastListeners, old, cost)
            : SolveNearest(last, lastOptions, lastListeners, old);
    }

    private Result SolveNearest(LinearProgram program, SolveOptions options, SolveListeners listeners, OldPlan old)
    {
        if (options.AllowedGap > 0 && program.Data is { Quadratic: not null, Discrete: null })
        {
            throw new PipmException(
                "NotLinear",
                $"{program.Name} has a quadratic objective, whose duals prove no plan but an optimal one. Use -Near without -AllowedGap.");
        }

        var solves = new SolveSequence(options, listeners, cancellation);
        Result optimum = solves.First(program);
        if (optimum.Outcome != Status.Optimal)
            return optimum;
        void Warn(string message) => warn?.Invoke($"{program.Name}: {message}");
        if (program.Data.Discrete is not null)
            return solves.Join(new NearestWholePlan(optimum, old, solves, Warn).Find());
        (Answer answer, bool isExact) = new NearestPlan(optimum, old, options.AllowedGap, solves, Warn).Find();
        return solves.Join(answer, isExact);
    }

    private Result SolveCharged(LinearProgram program, SolveOptions options, SolveListeners listeners, OldPlan old, double cost)
    {
        var charged = new ChargedProgram(program, old.Measured, cost);
        SolveListeners uncharging = listeners.Plan is { } tell ? listeners with { Plan = plan => tell(Uncharged(plan)) } : listeners;
        Result result = Solver.Solve(charged.Program, options, uncharging, cancellation);
        if (result.Outcome == Status.Optimal && options.WantsVertex && !result.IsVertex)
            warn?.Invoke($"{program.Name}: The work ended before a vertex, so tied plans may be mixed. Try a larger -TimeLimit.");

        // A charge takes no plan away, so the proof that there is none is the program's own.
        if (result.Outcome != Status.Infeasible)
            return Uncharged(result);
        double secondsLeft = Math.Max(options.TimeLimit - result.Seconds, 0);
        return Solver.Solve(program, options with { TimeLimit = secondsLeft }, listeners, cancellation);

        Result Uncharged(Result found)
        {
            (Solution solution, ChangeCharge charge) = charged.Restore(found.Solution);
            double objective = Sums.Objective(program.Data, solution.X).Value + program.Data.Offset;
            return new Result(program, found.Outcome, solution, found.Options)
            {
                Charge = charge,
                Objective = double.IsNaN(found.Objective) ? double.NaN : objective,
                DualObjective = found.DualObjective,
                PrimalResidual = found.PrimalResidual,
                DualResidual = found.DualResidual,
                Gap = found.Gap,
                IsFeasible = found.IsFeasible,
                Effort = found.Effort,
                WarmStarted = found.WarmStarted,
                Recovery = found.Recovery,
                AlgorithmUsed = found.AlgorithmUsed,
                History = found.History,
                Seconds = found.Seconds,
            };
        }
    }
}
