using Pipm.Model;
using static System.FormattableString;

namespace Pipm.PowerShell.Wording;

/// <summary>What to tell a user whose solve did not end with an optimum.</summary>
internal static class Advice
{
    public static string For(Result result) => $"{result.Problem}: {result.Status}. " + result.Outcome switch
    {
        Status.Infeasible =>
            "No point meets every limit. Try Get-PipmConstraint -Conflict on the result to see which constraints clash.",
        Status.Unbounded =>
            $"The objective improves without end, led by '{LeadOfRay(result)}'. Try adding the missing bound or constraint; the result's Ray gives the direction.",
        Status.IterationLimit =>
            Invariant($"No answer was proved by iteration {result.Iterations}. Try a larger -MaxIterations{OtherMethod(result)}."),
        Status.TimeLimit =>
            Invariant($"No answer was proved in {result.Options.TimeLimit} s. Try a larger -TimeLimit or a looser -Tolerance."),
        Status.Inaccurate =>
            Invariant($"Progress ended at an error of {WorstError(result):0.0e+00}, without a proof to the tolerance of {result.Options.Tolerance:0.###e+00}. ") +
            $"Try a looser -Tolerance or units that bring the numbers nearer to 1{OtherMethod(result)}.",
        _ => $"Progress ended far from an answer. Try units that bring the numbers nearer to 1{OtherMethod(result)}.",
    };

    private static double WorstError(Result result) => Math.Max(result.Gap, Math.Max(result.PrimalResidual, result.DualResidual));

    private static string OtherMethod(Result result) => result.Options switch
    {
        { Textbook: true } => ", or solve without -Textbook",
        { NoScaling: true } => ", or solve without -NoScaling",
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
