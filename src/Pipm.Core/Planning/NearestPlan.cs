using System.Diagnostics;
using Pipm.Model;
using Pipm.Model.Quadratics;
using Pipm.Solving;
using Pipm.Verification;

namespace Pipm.Planning;

/// <summary>Solves a program, and then seeks the optimal plan that is nearest to an old one. The two solves share the limits.</summary>
internal sealed class NearestPlan(
    LinearProgram program, SolveOptions options, Action<string>? warn, SolveListeners listeners, CancellationToken cancellation)
{
    private readonly Stopwatch _clock = Stopwatch.StartNew();

    private double SecondsLeft => Math.Max(options.TimeLimit - _clock.Elapsed.TotalSeconds, 0);

    public Result Solve(Plan before)
    {
        options.Validate();
        if (options.AllowedGap > 0 && program.Data.Quadratic is not null)
        {
            throw new PipmException(
                "NotLinear",
                $"{program.Name} has a quadratic objective, whose duals prove no plan but an optimal one. Use -Near without -AllowedGap.");
        }

        double[] old = before.ValuesFor(program, out List<string> unknown);
        if (unknown.Count > 0)
            warn?.Invoke($"{program.Name}: The old plan has unknown variables, which are ignored: {Listing.Quoted(unknown)}.");

        // The gap is measured from the optimum, so the first solve goes all the way.
        Result optimum = Solver.Solve(program, options with { AllowedGap = 0 }, listeners, cancellation);
        if (optimum.Outcome != Status.Optimal)
            return optimum;

        // An old plan that the verifier still accepts needs no search, unless rationals must say so.
        if (!options.Exact && Accept(optimum, old, nearest: null) is Result unchanged)
            return unchanged;

        var near = new NearProgram(optimum, old, options.AllowedGap, cancellation);
        SolveListeners further = listeners with { Iteration = record => Log(record, optimum) };
        Result nearest = Solver.Solve(near.Program, RemainingOptions(optimum), further, cancellation);
        if (nearest.Outcome is Status.Optimal or Status.Inaccurate && Accept(optimum, near.PlanOf(nearest), nearest) is Result accepted)
        {
            if (nearest.Outcome == Status.Inaccurate)
                warn?.Invoke($"{program.Name}: The status is proved, but the plan is the nearest only to about five digits.");
            else if ((options.WantsVertex && !nearest.IsVertex) || (options.Exact && !nearest.IsExact))
                warn?.Invoke($"{program.Name}: Time ran out before the nearest plan's vertex or exact proof. Try a larger -TimeLimit.");
            return accepted;
        }

        string advice = nearest.Outcome switch
        {
            Status.TimeLimit => "Try a larger -TimeLimit.",
            Status.IterationLimit => "Try a larger -MaxIterations.",
            _ => program.Data.IsLinear && !options.Exact ? "Try -Exact, or an -AllowedGap." : "Try a larger -AllowedGap.",
        };
        warn?.Invoke($"{program.Name}: The nearest plan was not found, so this is the ordinary optimum. {advice}");
        return Join(optimum, nearest, Status.Optimal, optimum.Solution, Check(Status.Optimal, optimum.Solution));
    }

    private SolveOptions RemainingOptions(Result optimum) => options with
    {
        WarmStart = null,
        Textbook = false,
        StayFeasible = false,
        AllowedGap = 0,
        MaxIterations = Math.Max(options.MaxIterations - optimum.Iterations, 0),
        TimeLimit = SecondsLeft,
    };

    private static IterationRecord After(Result optimum, IterationRecord record) =>
        record with { Iteration = optimum.Iterations + record.Iteration };

    private void Log(IterationRecord record, Result optimum)
    {
        if (record.Iteration > 0)
            listeners.Iteration?.Invoke(After(optimum, record));
    }

    private Verdict Check(Status status, Solution solution) =>
        Verifier.Check(program.Data, status, solution, options.Tolerance, options.AllowedGap);

    /// <summary>
    /// The plan with the ordinary optimum's duals, under the best status that the verifier grants; null if it grants none.
    /// </summary>
    private Result? Accept(Result optimum, double[] plan, Result? nearest)
    {
        // A quadratic row's dual is the price of its gradient at the plan, so it is worked out anew from its cone's.
        var cones = new QuadraticRowCones(program.Data, cancellation);
        Solution solution = cones.Restore(cones.Lift(optimum.Solution) with { X = plan, Basis = null }, Status.Optimal);
        Status status = options.AllowedGap > 0 && !Check(Status.Optimal, solution).Valid ? Status.Feasible : Status.Optimal;
        if (status == Status.Optimal && optimum.IsVertex && (optimum.IsExact || Check(status, solution).Valid))
            solution = FindVertex(optimum, plan) ?? solution;
        Verdict verdict = Check(status, solution);
        bool isProved = verdict.Valid || (optimum.IsExact && solution.Basis is not null);
        return isProved ? Join(optimum, nearest, status, solution, verdict) : null;
    }

    private Solution? FindVertex(Result optimum, double[] plan)
    {
        using var deadline = new SolveClock(SecondsLeft, cancellation);
        try
        {
            return PlanVertex.Find(optimum, plan, deadline.Token);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            warn?.Invoke($"{program.Name}: Time ran out before the nearest plan's basis was found. Try a larger -TimeLimit.");
            return null;
        }
    }

    private Result Join(Result optimum, Result? nearest, Status status, Solution solution, Verdict verdict)
    {
        bool isOnExactFace = nearest is { IsExact: true } && options.AllowedGap == 0;
        bool exact = optimum.IsExact && status == Status.Optimal && (solution.Basis is not null || isOnExactFace);
        Result[] solves = nearest is null ? [optimum] : [optimum, nearest];
        return new Result(program, status, solution, optimum.Options with { AllowedGap = options.AllowedGap })
        {
            Objective = exact ? optimum.Objective : verdict.Objective,
            DualObjective = optimum.DualObjective,
            PrimalResidual = verdict.PrimalResidual,
            DualResidual = verdict.DualResidual,
            Gap = verdict.Gap,
            IsFeasible = true,
            IsExact = exact,
            ExactObjective = exact ? optimum.ExactObjective : "",
            ExactBasis = exact ? solution.Basis ?? optimum.Solution.Basis : null,
            Iterations = solves.Sum(solve => solve.Iterations),
            CgIterations = solves.Sum(solve => solve.CgIterations),
            Factorizations = solves.Sum(solve => solve.Factorizations),
            Pivots = solves.Sum(solve => solve.Pivots),
            WarmStarted = optimum.WarmStarted,
            Recovery = string.Join("; ", solves.Select(solve => solve.Recovery).Where(text => text.Length > 0)),
            AlgorithmUsed = optimum.AlgorithmUsed,
            History = [.. optimum.History, .. (nearest?.History ?? []).Skip(1).Select(record => After(optimum, record))],
            Structure = optimum.Structure,
            Seconds = _clock.Elapsed.TotalSeconds,
        };
    }
}
