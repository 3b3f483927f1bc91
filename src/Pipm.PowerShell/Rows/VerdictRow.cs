using Pipm.Verification;

namespace Pipm;

/// <summary>What an independent check found in a result.</summary>
public sealed class VerdictRow
{
    internal VerdictRow(Result result, LinearProgram program, Verdict verdict)
    {
        Problem = result.Problem;
        Status = result.Status;
        Valid = verdict.Valid;
        PrimalResidual = verdict.PrimalResidual;
        DualResidual = verdict.DualResidual;
        Gap = verdict.Gap;
        Checked = RestsOnSearch(result, verdict) && !HasExactProof(result, program, verdict) ? "Plan" : "Proof";
        WorstName = verdict.Worst is { } worst ? program.NameOf(worst) : "";
    }

    /// <summary>The result's problem.</summary>
    public string Problem { get; }

    /// <summary>The status that the result claims.</summary>
    public string Status { get; }

    /// <summary>Whether the status makes a claim, and its proof holds.</summary>
    public bool Valid { get; }

    /// <inheritdoc cref="Result.PrimalResidual"/>
    public double PrimalResidual { get; }

    /// <inheritdoc cref="Result.DualResidual"/>
    public double DualResidual { get; }

    /// <inheritdoc cref="Result.Gap"/>
    public double Gap { get; }

    /// <summary>The constraint or variable with the worst violation; empty when there is none.</summary>
    public string WorstName { get; }

    /// <summary>
    /// <c>Proof</c> when all that the status claims was checked. <c>Plan</c> when only a plan and its objective could be, and that no plan
    /// is better rests on the search for whole numbers.
    /// </summary>
    public string Checked { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{Problem}: {(Valid ? "valid" : "not valid")}";

    /// <summary>Against other data the proof counts only if it bounds the objective there. Else the plan alone is checked.</summary>
    private static bool HasExactProof(Result result, LinearProgram program, Verdict verdict) =>
        result.IsExact && (program == result.LinearProgram || (result.Stages is null && verdict.DualFeasible));

    private static bool RestsOnSearch(Result result, Verdict verdict) =>
        result is { LinearProgram.Data.Discrete: not null, Options.Textbook: false } && result.Outcome switch
        {
            Model.Status.Infeasible => !verdict.Valid,
            Model.Status.Unbounded => result.Stages?.Results.Length > 1,
            _ => true,
        };
}
