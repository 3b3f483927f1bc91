using Pipm.Exact;
using Pipm.Model;
using Pipm.Verification;
using Pipm.Verification.Trees;

namespace Pipm.Solving;

/// <summary>Checks the proof of a result afresh, in the way that suits its kind.</summary>
internal static class ResultCheck
{
    /// <summary>An unfinished result's objective must agree with the finished one to this share of it.</summary>
    private const double SixDigits = 1e-6;

    /// <summary>An objective near zero has no six digits, so this share of a unit cost is close enough.</summary>
    private const double NearZero = 1e-7;

    /// <param name="program">The result's own program, or another.</param>
    /// <param name="solution">The result's solution in that program's order.</param>
    public static Verdict Of(Result result, LinearProgram program, Solution solution, double tolerance, CancellationToken cancellation)
    {
        program = program.Ordinary;
        if (result.Stages is { } stages)
            return stages.Check(result, program, solution, tolerance, cancellation);
        if (program.Data.Objectives.Length > 0 && result.Outcome != Status.Infeasible)
            return new Verdict();
        if (program.Data.Discrete is not null)
            return CheckSearchProof(result, program, cancellation) ?? CheckWhole(result, program, solution, tolerance);
        if (result.Charge is { } charge)
            return ChargedCheck.Of(result, charge, program, solution, tolerance, cancellation);
        Verdict verdict = CheckRules(result, program, solution, tolerance);
        if (result is { IsExact: true, ExactBasis: { } basis } && program.HasSameNames(result.LinearProgram))
        {
            bool isNearestPlan = result is { Outcome: Status.Optimal, IsVertex: false };
            if (isNearestPlan)
                return verdict with { Valid = verdict.Valid && HasExactOptimum(program.Data, basis, result.ExactObjective, cancellation) };
            if (ExactCheck.Holds(program.Data, result.Outcome, basis, result.Solution, result.ExactObjective, cancellation))
                return Verdict.OfExact(result.Outcome, result.Objective);

            // Against other data, the exact proof need not hold for the answer to keep the ordinary rules.
            return program == result.LinearProgram ? verdict with { Valid = false } : verdict;
        }

        if (verdict is { KeepsRules: true, Valid: false })
            return verdict with { Valid = FreshSolveAgrees(result, program, verdict, tolerance, cancellation) };
        if (result.IsUnfinished && !verdict.Conclusive && result.Outcome is Status.Optimal or Status.Infeasible or Status.Unbounded)
        {
            bool isNear = HasSmallResiduals(verdict, result.Outcome, tolerance);
            return verdict with { Valid = isNear && FinishAgrees(result, program, verdict, cancellation) };
        }

        return verdict;
    }

    /// <summary>Null without a proof, or where it does not fit other data, against which the plan may still hold.</summary>
    private static Verdict? CheckSearchProof(Result result, LinearProgram program, CancellationToken cancellation)
    {
        if (result.Proof is not { } proof || !program.HasSameNames(result.LinearProgram))
            return null;
        Status status = result.Outcome;
        return SearchProofCheck.Holds(program.Data, proof, status, result.Solution, result.Objective, result.ExactObjective, cancellation)
            ? Verdict.OfExact(status, result.Objective)
            : program == result.LinearProgram ? new Verdict() : null;
    }

    /// <summary>The plan must also have the objective that the result gives it, since the search proved its bound for that.</summary>
    private static Verdict CheckWhole(Result result, LinearProgram program, Solution solution, double tolerance)
    {
        Verdict verdict = WholePlan.Check(program.Data, result.Outcome, solution, tolerance);
        if (result.Outcome is not (Status.Optimal or Status.Feasible))
            return verdict;
        bool hasObjective = Math.Abs(verdict.Objective - result.Objective) <= tolerance * (1 + Math.Abs(result.Objective));
        return verdict with { Valid = verdict.Valid && hasObjective, DualObjective = result.DualObjective, Gap = result.Gap };
    }

    /// <summary>A quadratic row's cone depends on the order of the variables, so its duals are checked in the solved order.</summary>
    private static Verdict CheckRules(Result result, LinearProgram program, Solution solution, double tolerance)
    {
        double gap = result.Options.AllowedGap;
        if (program.Data.QuadraticRows.Length == 0 || program == result.LinearProgram)
            return Verifier.Check(program.Data, result.Outcome, solution, tolerance, gap);
        var order = new ColumnOrder(program, like: result.LinearProgram);
        Verdict verdict = Verifier.Check(order.Apply(program.Data), result.Outcome, order.Apply(solution), tolerance, gap);
        return verdict with { Worst = verdict.Worst is { } worst ? order.Undo(worst) : null };
    }

    private static bool HasExactOptimum(ProgramData program, Basis basis, string objective, CancellationToken cancellation) =>
        ExactSolver.Solve(program, basis, new ExactControl { Cancellation = cancellation }) is { Status: Status.Optimal, Pivots: 0 } exact
        && exact.Objective == objective;

    private static bool HasSmallResiduals(Verdict verdict, Status status, double tolerance) =>
        verdict.DualResidual <= tolerance
        && (status == Status.Infeasible || verdict.PrimalResidual <= tolerance)
        && (status != Status.Optimal || verdict.Gap <= tolerance);

    /// <summary>With cones or squares, a point that keeps the rules but proves no objective is held against an optimum that does.</summary>
    private static bool FreshSolveAgrees(
        Result result, LinearProgram program, Verdict verdict, double tolerance, CancellationToken cancellation)
    {
        var options = new SolveOptions { Tolerance = Math.Max(tolerance, SolveOptions.DefaultTolerance) };
        Result optimum = ConvexSolver.Solve(program, options, new SolveListeners(), cancellation);
        return optimum.Outcome == Status.Optimal && KnownOptimum.Of(optimum).Confirms(result.Outcome, verdict);
    }

    private static bool FinishAgrees(Result result, LinearProgram program, Verdict verdict, CancellationToken cancellation)
    {
        Result finished = ConvexSolver.Solve(program, new SolveOptions { WarmStart = result }, new SolveListeners(), cancellation);
        if (finished.Outcome != result.Outcome || result.Outcome != Status.Optimal)
            return finished.Outcome == result.Outcome;
        double unitCost = Math.Min(Sums.LargestFinite(program.Data.Cost), 1);
        return Math.Abs(finished.Objective - verdict.Objective) <= Math.Max(SixDigits * Math.Abs(finished.Objective), NearZero * unitCost);
    }
}
