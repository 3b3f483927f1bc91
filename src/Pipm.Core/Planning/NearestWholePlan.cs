using Pipm.Model;
using Pipm.Solving;
using Pipm.Verification;

namespace Pipm.Planning;

/// <summary>
/// Seeks the whole plan that is nearest to an old one. No duals mark the optimal whole plans, so a second search keeps the objective
/// as a row. The program with its discrete choices fixed then gives the prices.
/// </summary>
internal sealed class NearestWholePlan(Result optimum, OldPlan old, SolveSequence solves, Action<string> warn)
{
    /// <summary>Objectives that differ by this share are a tie. With cones or squares, a solve cannot tell them apart.</summary>
    private const double Tie = 1e-7;

    private readonly LinearProgram _program = optimum.LinearProgram;
    private readonly double _sense = optimum.LinearProgram.Data.Maximize ? -1 : 1;

    public Answer Find()
    {
        if (old.DistanceTo(optimum.X) == 0)
            return AnswerOf(optimum.Solution, optimum);
        ChargedProgram near = NearProgram.WithObjectiveUpTo(_program, WorstObjective(), old.Measured);
        Result nearest = solves.Next(near.Program, start: optimum);
        double[]? plan = nearest.IsFeasible ? near.PlanOf(nearest.X) : null;
        Answer? answer = plan is not null && old.DistanceTo(plan) < old.DistanceTo(optimum.X) ? Priced(WithBestFreePart(plan)) : null;
        if (nearest.Outcome != Status.Optimal)
        {
            string instead = answer is null ? "the ordinary optimum" : "the nearest so far";
            string advice = NearestPlan.LimitAdvice(nearest) ?? "Try a larger -AllowedGap.";
            warn($"The nearest plan was not found, so this is {instead}. {advice}");
        }

        return answer ?? AnswerOf(optimum.Solution, optimum);
    }

    private double WorstObjective()
    {
        double tie = _program.Data.IsLinear ? 0 : TieOf(optimum.X);
        return NearProgram.WorstObjective(optimum, solves.Options.AllowedGap) ?? optimum.Objective + (_sense * tie);
    }

    private double TieOf(double[] plan)
    {
        CompensatedSum objective = Sums.Objective(_program.Data, plan);
        return (Tie * Math.Abs(objective.Value)) + (Allowance.Rounding * objective.Size);
    }

    private double ObjectiveOf(double[] plan) => Sums.Objective(_program.Data, plan).Value + _program.Data.Offset;

    /// <summary>Variables that may move freely have no reason to use up the gap.</summary>
    private double[] WithBestFreePart(double[] plan) =>
        old.IsPartial && solves.Options.AllowedGap > 0 && solves.Next(old.HoldMeasured(_program, plan)) is { Outcome: Status.Optimal } best
            ? best.X
            : plan;

    /// <summary>A plan that is as good as its discrete choices allow is put exactly on that optimal face.</summary>
    private Answer Priced(double[] plan)
    {
        Result prices = solves.Next(_program.WithData(WholePlan.Restriction(_program.Data, plan)));
        bool usesGap = solves.Options.AllowedGap > 0 && _sense * (ObjectiveOf(plan) - prices.Objective) > TieOf(plan);
        if (prices.Outcome != Status.Optimal || usesGap)
            return AnswerOf(prices.Solution with { X = plan, Basis = null }, prices);
        return AnswerOf(new NearestPlan(prices, old, allowedGap: 0, solves, warn).Find().Answer.Solution, prices);
    }

    private Answer AnswerOf(Solution solution, Result prices)
    {
        double objective = ObjectiveOf(solution.X);
        bool usesGap = solves.Options.AllowedGap > 0 && _sense * (objective - optimum.Objective) > TieOf(optimum.X);
        ProgramData decided = WholePlan.Restriction(_program.Data, solution.X);
        var verdict = new Verdict
        {
            Objective = objective,
            PrimalResidual = Verifier.CheckLimits(decided, solution.X, solves.Options.Tolerance).PrimalResidual,
            DualResidual = prices.DualResidual,
            Gap = Math.Abs(objective - optimum.DualObjective) / (1 + Math.Abs(objective)),
        };
        return new Answer(usesGap ? Status.Feasible : Status.Optimal, solution, verdict);
    }
}
