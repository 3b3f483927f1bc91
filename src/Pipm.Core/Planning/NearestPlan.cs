using Pipm.Model;
using Pipm.Model.Quadratics;
using Pipm.Solving;
using Pipm.Verification;

namespace Pipm.Planning;

/// <summary>Seeks, among a continuous program's plans that are optimal or within a gap, the one that is nearest to an old plan.</summary>
internal sealed class NearestPlan(Result optimum, OldPlan old, double allowedGap, SolveSequence solves, Action<string> warn)
{
    private readonly ProgramData _data = optimum.LinearProgram.Data;
    private readonly SolveOptions _options = solves.Options with { AllowedGap = allowedGap };

    /// <summary>What to tell a user whose search for the nearest plan ended in this way.</summary>
    public static string? LimitAdvice(Result search) => search.Outcome switch
    {
        Status.TimeLimit => "Try a larger -TimeLimit.",
        Status.IterationLimit => search.LinearProgram.Data.Discrete is null ? "Try a larger -MaxIterations." : "Try a larger -MaxNodes.",
        _ => null,
    };

    /// <returns>The plan with the optimum's duals, and whether the optimum's exact proof holds for it.</returns>
    public (Answer Answer, bool IsExact) Find()
    {
        // An old plan that is still good enough needs no search, unless rationals must say so or its free part could be better.
        Answer? unchanged = _options.Exact ? null : Accept([.. old.Values, .. optimum.X[old.Values.Length..]]);
        if (unchanged is not null && (unchanged.Status == Status.Optimal || !old.IsPartial))
            return (unchanged, false);

        var near = new NearProgram(optimum, old.Measured, allowedGap, solves.Cancellation);
        Result nearest = solves.Next(near.Program);
        if (nearest.Outcome is not (Status.Optimal or Status.Inaccurate) || Accept(near.PlanOf(nearest)) is not { } accepted)
        {
            string advice = LimitAdvice(nearest)
                ?? (_data.IsLinear && !_options.Exact ? "Try -Exact, or an -AllowedGap." : "Try a larger -AllowedGap.");
            warn($"The nearest plan was not found, so this is the ordinary optimum. {advice}");
            return WithExactness(new Answer(Status.Optimal, optimum.Solution, Check(Status.Optimal, optimum.Solution)), nearest);
        }

        if (nearest.Outcome == Status.Inaccurate)
            warn("The status is proved, but the plan is the nearest only to about five digits.");
        else if ((_options.WantsVertex && !nearest.IsVertex) || (_options.Exact && !nearest.IsExact))
            warn("Time ran out before the nearest plan's vertex or exact proof. Try a larger -TimeLimit.");
        return WithExactness(accepted.Status == Status.Feasible && old.IsPartial ? WithBestFreePart(accepted) : accepted, nearest);
    }

    private (Answer Answer, bool IsExact) WithExactness(Answer answer, Result nearest)
    {
        bool isOnExactFace = nearest.IsExact && allowedGap == 0;
        return (answer, optimum.IsExact && answer.Status == Status.Optimal && (answer.Solution.Basis is not null || isOnExactFace));
    }

    /// <summary>Variables that may move freely have no reason to use up the gap.</summary>
    private Answer WithBestFreePart(Answer answer)
    {
        Result best = solves.Next(old.HoldMeasured(optimum.LinearProgram, answer.Solution.X));
        return (best.Outcome == Status.Optimal ? Accept(best.X) : null) ?? answer;
    }

    private Verdict Check(Status status, Solution solution) => Verifier.Check(_data, status, solution, _options.Tolerance, allowedGap);

    /// <summary>The plan with the ordinary optimum's duals, under the best status that it earns; null if it earns none.</summary>
    private Answer? Accept(double[] plan)
    {
        // A quadratic row's dual is the price of its gradient at the plan, so it is worked out anew from its cone's.
        var cones = new QuadraticRowCones(_data, solves.Cancellation);
        Solution solution = cones.Restore(cones.Lift(optimum.Solution) with { X = plan, Basis = null }, Status.Optimal);
        bool isOptimal = Holds(Status.Optimal, Check(Status.Optimal, solution));
        Status status = allowedGap > 0 && !isOptimal ? Status.Feasible : Status.Optimal;
        if (status == Status.Optimal && optimum.IsVertex && (optimum.IsExact || isOptimal))
            solution = FindVertex(plan) ?? solution;
        Verdict verdict = Check(status, solution);
        return Holds(status, verdict) || (optimum.IsExact && solution.Basis is not null) ? new Answer(status, solution, verdict) : null;
    }

    /// <summary>With cones or squares, the rules alone do not fix the objective, so the optimum that is already proved must.</summary>
    private bool Holds(Status status, Verdict verdict) =>
        verdict.KeepsRules && (_data.IsLinear || KnownOptimum.Of(optimum).Confirms(status, verdict));

    private Solution? FindVertex(double[] plan)
    {
        using var deadline = new SolveClock(solves.SecondsLeft, solves.Cancellation);
        try
        {
            return PlanVertex.Find(optimum, plan, deadline.Token);
        }
        catch (OperationCanceledException) when (!solves.Cancellation.IsCancellationRequested)
        {
            warn("Time ran out before the nearest plan's basis was found. Try a larger -TimeLimit.");
            return null;
        }
    }
}
