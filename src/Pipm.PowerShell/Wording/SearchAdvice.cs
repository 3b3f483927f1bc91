using Pipm.Model;
using Pipm.Verification;
using static System.FormattableString;

namespace Pipm.PowerShell.Wording;

/// <summary>What to tell a user whose search for whole numbers did not end with an optimum.</summary>
internal static class SearchAdvice
{
    /// <summary>Null where the advice for a continuous program holds.</summary>
    public static string? Explain(Result result) => result.LinearProgram.Data.Discrete is null || result.Options.Textbook
        ? null
        : result.Outcome switch
        {
            Status.Optimal when result is { Options.Exact: true, IsExact: false } =>
                "The search found this plan the best, but its exact proof was too large or too slow to keep. Try a larger -TimeLimit.",
            Status.Infeasible =>
                (IsRelaxationInfeasible(result) ? "No plan keeps every limit, not even the relaxation in fractions. "
                    : "No whole plan keeps every limit, though the relaxation has a plan. ")
                + "Try Get-PipmConflict on the result, or Repair-LinearProgram on the program.",
            Status.IterationLimit when result.Nodes >= result.Options.MaxNodes =>
                Invariant($"The search ended at node {result.Nodes}. {Standing(result)} Try a larger -MaxNodes."),
            Status.IterationLimit when result.Recovery.Contains("out of memory", StringComparison.Ordinal) =>
                $"The search outgrew the memory. {Standing(result)} Try an -AllowedGap, or tighter bounds.",
            Status.IterationLimit => $"A relaxation ran out of iterations. {Standing(result)} Try a larger -MaxIterations.",
            Status.TimeLimit =>
                Invariant($"The search ended after {result.Options.TimeLimit} s. {Standing(result)} Try a larger -TimeLimit")
                + (result.IsFeasible ? ", or an -AllowedGap." : ", or a -WarmStart."),
            Status.Stalled or Status.Inaccurate =>
                $"The search could not go on{(result.Recovery.Length > 0 ? $" ({result.Recovery})" : "")}. {Standing(result)} "
                + "Try an -AllowedGap, tighter bounds, or units that bring the numbers nearer to 1.",
            _ => null,
        };

    public static bool IsRelaxationInfeasible(Result result) =>
        Verifier.Check(result.LinearProgram.Data.Relaxation(), Status.Infeasible, result.Solution, result.Options.Tolerance).Valid;

    private static string Standing(Result result) =>
        !result.IsFeasible ? "It found no whole plan."
        : !double.IsFinite(result.DualObjective) ? "The plan in X keeps every limit."
        : Invariant($"The plan in X keeps every limit, and none is better than {result.DualObjective:G9}.");
}
