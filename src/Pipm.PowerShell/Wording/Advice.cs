using Pipm.Model;
using static System.FormattableString;

namespace Pipm.PowerShell.Wording;

/// <summary>What to tell a user whose solve did not end with an optimum.</summary>
internal static class Advice
{
    /// <summary>The one warning of a result; null when it is all that was asked for.</summary>
    public static string? Warning(Result result) =>
        (SearchAdvice.Explain(result) ?? Explain(result)) is string text
            ? $"{result.Problem}: {result.Status}. {text}{StageReached(result)}"
            : null;

    private static string? Explain(Result result) => result.Outcome switch
    {
        Status.Optimal when result is { Options.Exact: true, IsExact: false } =>
            "A limit ended the work before the exact proof. Try a larger -TimeLimit or -MaxIterations.",
        Status.Optimal when result.Options.WantsVertex && !(result.Stages?.Results[^1] ?? result).IsVertex =>
            "The work ended before a vertex, so tied plans may be mixed. Try a larger -TimeLimit, or -Exact.",
        Status.Optimal => null,
        Status.Feasible =>
            Invariant($"The plan keeps every limit and is within {100 * result.Options.AllowedGap:0.###}% of the optimum. ")
            + "Try without -AllowedGap for the best one.",
        Status.Infeasible =>
            $"No plan keeps every limit. Try Get-PipmConflict on the result, or Repair-LinearProgram on the program.{NotExact(result)}",
        Status.Unbounded =>
            $"The objective improves without end, led by '{LeadOfRay(result)}'. "
            + $"Try adding the missing bound or constraint; the result's Ray gives the direction.{NotExact(result)}",
        Status.IterationLimit =>
            Invariant($"No answer was proved by iteration {result.Iterations}. ")
            + $"Try a larger -MaxIterations{OtherMethod(result)}.{PlanInHand(result)}",
        Status.TimeLimit =>
            Invariant($"No answer was proved in {result.Options.TimeLimit} s. ")
            + $"Try a larger -TimeLimit or a looser -Tolerance.{PlanInHand(result)}",
        Status.Inaccurate =>
            Invariant($"Progress ended at an error of {WorstError(result):0.0e+00}, ")
            + Invariant($"without a proof to the tolerance of {result.Options.Tolerance:0.###e+00}. ")
            + $"Try a looser -Tolerance or units that bring the numbers nearer to 1{OtherMethod(result)}.",
        _ => $"Progress ended far from an answer. Try units that bring the numbers nearer to 1{OtherMethod(result)}.",
    };

    private static string StageReached(Result result) => result is { Stages.Results.Length: int reached }
        && result.Outcome is not (Status.Optimal or Status.Feasible or Status.Infeasible)
            ? $" The solve ended at the objective '{result.LinearProgram.AllObjectives()[reached - 1].Name}'."
            : "";

    private static string NotExact(Result result) =>
        result is { Options.Exact: true, IsExact: false } ? " A limit ended the work before the exact proof." : "";

    private static double WorstError(Result result) => Math.Max(result.Gap, Math.Max(result.PrimalResidual, result.DualResidual));

    private static string PlanInHand(Result result) =>
        result.IsFeasible ? " The plan in X keeps every limit."
        : result.Options is { StayFeasible: false, Textbook: false } ? " -StayFeasible seeks a usable plan first." : "";

    private static string OtherMethod(Result result) => result.Options switch
    {
        { Textbook: true } => ", or solve without -Textbook",
        { NoScaling: true } => ", or solve without -NoScaling",
        { Exact: false } when result is { LinearProgram.Data.IsLinear: true, Outcome: not Status.IterationLimit } => ", or -Exact",
        { Algorithm: not null } => ", or leave the algorithm unchosen so that the solver may change it",
        _ => ", or -Cg -Qr",
    };

    private static string LeadOfRay(Result result)
    {
        int lead = 0;
        for (int j = 1; j < result.Ray.Length; j++)
        {
            if (Math.Abs(result.Ray[j]) > Math.Abs(result.Ray[lead]))
                lead = j;
        }

        return result.LinearProgram.ColumnNames[lead];
    }
}
