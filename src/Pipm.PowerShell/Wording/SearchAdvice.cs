using Pipm.Model;
using Pipm.Proving;
using Pipm.Search;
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
            Status.Optimal when LacksProof(result) => $"The search found this plan the best, but {WhyNoProof(result)}",
            Status.Infeasible when LacksProof(result) => $"The search found no plan that keeps every limit, but {WhyNoProof(result)}",
            Status.IterationLimit when result.Recovery.Contains(ProvingSolver.TooLarge, StringComparison.Ordinal) =>
                $"{Standing(result)} Another may be better, and {WhyNoProof(result)}",
            Status.Infeasible =>
                (IsRelaxationInfeasible(result) ? "No plan keeps every limit, not even the relaxation in fractions. "
                    : $"No whole plan keeps every limit, though the relaxation has a plan{(result.IsExact ? " to the tolerance" : "")}. ")
                + "Try Get-PipmConflict on the result, or Repair-LinearProgram on the program.",
            Status.IterationLimit when result.Nodes >= result.Options.MaxNodes =>
                Invariant($"The search ended at node {result.Nodes}. {Standing(result)} Try a larger -MaxNodes."),
            Status.IterationLimit when result.Recovery.Contains(SearchResults.OutOfMemory, StringComparison.Ordinal) =>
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

    private static bool LacksProof(Result result) => result is { Options.Exact: true, IsExact: false };

    private static string WhyNoProof(Result result) => result.Recovery.Split("; ").FirstOrDefault(ProvingSolver.IsReason) switch
    {
        ProvingSolver.OutOfTime => "time ran out before the exact proof. Try a larger -TimeLimit.",
        ProvingSolver.OutOfNodes => "the nodes ran out before the exact proof. Try a larger -MaxNodes.",
        ProvingSolver.TooLarge => "the exact proof is too large to keep. Try tighter bounds, or solve without -Exact.",
        _ => "the exact proof did not pass its check.",
    };

    private static string Standing(Result result) =>
        !result.IsFeasible ? "It found no whole plan."
        : !double.IsFinite(result.DualObjective) ? "The plan in X keeps every limit."
        : Invariant($"The plan in X keeps every limit, and none is better than {result.DualObjective:G9}.");
}
