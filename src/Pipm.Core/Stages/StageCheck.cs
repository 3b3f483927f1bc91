using Pipm.Model;
using Pipm.Solving;
using Pipm.Verification;

namespace Pipm.Stages;

/// <summary>
/// Checks a result of several objectives: the proof of each stage holds, and the plan keeps the user's limits and the value of each
/// earlier objective.
/// </summary>
internal sealed class StageCheck(Result[] results) : IStages
{
    public Result[] Results => results;

    /// <summary>The discrete rules are the same in every stage, whose own check covers them.</summary>
    public static bool KeepsLimits(LinearProgram program, double[] plan, double tolerance) =>
        Verifier.KeepsLimits(program.Data.Relaxation(), plan, tolerance);

    /// <summary>Whether the plan is as good as each stage but the last allows, to the six digits of an optimum.</summary>
    public static bool KeepsEarlierObjectives(RankedObjective[] objectives, Result[] stages, double[] plan, double tolerance) =>
        stages[..^1].Zip(objectives).All(pair => Keeps(pair.Second, pair.First, plan, tolerance));

    public Verdict Check(Result result, LinearProgram program, Solution solution, double tolerance, CancellationToken cancellation)
    {
        RankedObjective[] objectives = program.AllObjectives();
        if (objectives.Length != result.LinearProgram.AllObjectives().Length || !program.HasSameNames(result.LinearProgram))
            return new Verdict();

        // Against other data, each stage is built anew from that data and the duals of the stage before.
        bool isOwn = program == result.LinearProgram;
        LinearProgram plans = StagedSolve.FirstPlans(program, result.Options);
        for (int rank = 0; ; rank++)
        {
            Result stage = results[rank];
            LinearProgram solved = isOwn ? stage.LinearProgram : plans.WithData(plans.Data.WithOnly(objectives[rank]));
            if (!solved.HasSameNames(stage.LinearProgram))
                return new Verdict();

            bool isLast = rank == results.Length - 1;
            Solution claimed = isLast ? AsShown(stage.Solution, solution) : stage.Solution;
            Verdict verdict = ResultCheck.Of(stage, solved, claimed, tolerance, cancellation);
            if (isLast || !verdict.Valid)
                return Conclude(verdict, result, program, solution.X, tolerance);
            if (!isOwn)
                plans = HeldObjective.Hold(Restated(stage, solved, verdict), objectives[rank], cancellation);
        }
    }

    private static Result Restated(Result stage, LinearProgram program, Verdict verdict) =>
        new(program, stage.Outcome, stage.Solution, stage.Options)
        {
            Objective = verdict.Objective,
            DualObjective = stage.DualObjective,
            IsExact = stage.IsExact,
        };

    /// <summary>A check must judge the numbers that the user sees, so those take the place of the last stage's own.</summary>
    private static Solution AsShown(Solution stage, Solution shown) => stage with
    {
        X = [.. shown.X, .. stage.X.Skip(shown.X.Length)],
        Y = Over(stage.Y, shown.Y),
        Z = Over(stage.Z, shown.Z),
        Ray = Over(stage.Ray, shown.Ray),
    };

    private static double[] Over(double[] own, double[] shown) =>
        [.. own.Select((value, k) => k < shown.Length && !double.IsNaN(shown[k]) ? shown[k] : value)];

    private static bool Keeps(RankedObjective objective, Result stage, double[] plan, double tolerance)
    {
        var allowance = new Allowance(stage.LinearProgram.Data, tolerance);
        double worst = HeldObjective.WorstValue(stage, objective);
        double loss = (objective.Maximize ? -1 : 1) * (objective.ValueAt(plan) - worst);

        // An objective of zero has no digits, so each value may also be off by what is noise beside the largest of the plan.
        double[] largest = [.. Enumerable.Repeat(Math.Max(Sums.LargestFinite(plan), Sums.LargestFinite(stage.X)), plan.Length)];
        double noise = (allowance.IsLinear ? Allowance.Rounding : tolerance) * objective.SizeAt(largest);
        return loss <= (allowance.Share * Math.Max(Math.Abs(worst - objective.Offset), objective.SizeAt(plan))) + noise;
    }

    private Verdict Conclude(Verdict verdict, Result result, LinearProgram program, double[] plan, double tolerance)
    {
        bool isValid = verdict.Valid && result.Outcome switch
        {
            Status.Infeasible => results.Length == 1,
            Status.Optimal or Status.Feasible or Status.Unbounded => KeepsLimits(program, plan, tolerance)
                && KeepsEarlierObjectives(program.AllObjectives(), results, plan, tolerance),
            _ => false,
        };
        bool isUsers = verdict.Worst is { } worst && worst.Index < (worst.IsRow ? program.Rows : program.Columns);
        return verdict with { Valid = isValid, Conclusive = verdict.Conclusive && isValid, Worst = isUsers ? verdict.Worst : null };
    }
}
