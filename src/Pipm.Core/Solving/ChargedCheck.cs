using Pipm.Model;
using Pipm.Verification;

namespace Pipm.Solving;

/// <summary>Checks a result that was charged for its changes: its proof is one of the charged program, which is built anew.</summary>
internal static class ChargedCheck
{
    /// <inheritdoc cref="ResultCheck.Of"/>
    public static Verdict Of(
        Result result, ChangeCharge charge, LinearProgram program, Solution solution, double tolerance, CancellationToken cancellation)
    {
        var solved = new ChargedProgram(result.LinearProgram, charge.Before, charge.Cost);
        var lifted = new Result(solved.Program, result.Outcome, solved.Lift(result.Solution, charge.MovePrices), result.Options);
        int[] positions = NameIndex.OfVariables(result.LinearProgram).PositionsOf(program.ColumnNames);
        ChargedProgram charged = program == result.LinearProgram
            ? solved
            : new ChargedProgram(program, NameIndex.Gather(charge.Before, positions, double.NaN), charge.Cost);
        Solution point = charged.Lift(solution, NameIndex.Gather(charge.MovePrices, positions, 0));
        Verdict verdict = ResultCheck.Of(lifted, charged.Program, point, tolerance, cancellation);
        return verdict with { Worst = verdict.Worst is { } worst ? charged.Restore(worst) : null };
    }
}
