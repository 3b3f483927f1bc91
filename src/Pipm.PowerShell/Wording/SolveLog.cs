using Pipm.Model;
using Pipm.PowerShell.Hosting;
using Pipm.Solving;
using static System.FormattableString;

namespace Pipm.PowerShell.Wording;

/// <summary>The lines of <c>-Verbose</c> and of the progress bar. With the shell's prefix they fit 100 columns.</summary>
internal static class SolveLog
{
    public const string Header = "iter        objective   dual objective   primal     dual       mu  step p  step d    cg";

    /// <summary>Shows iterations, pivots and a search on the progress bar, and all but the pivots also as verbose lines.</summary>
    /// <param name="unlimited">As for a <see cref="SearchLog"/>.</param>
    public static SolveListeners Listeners(Work work, bool verbose, string? unlimited = null) => new(
        Iteration: record =>
        {
            work.Progress(ProgressText(record));
            if (verbose)
                work.Verbose(Line(record));
        },
        Pivots: pivots => work.Progress(Invariant($"Pivot {pivots}")))
    {
        Search = new SearchLog(work, verbose, unlimited).Note,
    };

    public static string Opening(LinearProgram program) =>
        Invariant($"{program.Name}: {program.Rows} rows, {program.Columns} columns, {program.Nonzeros} nonzeros, {program.Cones} cones")
        + (program.Integers > 0 ? Invariant($", {program.Integers} integers") : "");

    public static string Line(IterationRecord line) =>
        Invariant($"{line.Iteration,4} {line.Objective,16:0.00000000e+00} {line.DualObjective,16:0.00000000e+00} ") +
        Invariant($"{line.PrimalResidual,8:0.0e+00} {line.DualResidual,8:0.0e+00} {line.Mu,8:0.0e+00} ") +
        Invariant($"{line.PrimalStep,7:0.0000} {line.DualStep,7:0.0000} {line.CgIterations,5}");

    public static string ProgressText(IterationRecord line) =>
        Invariant($"Iteration {line.Iteration}, mu {line.Mu:0.0e+00}");

    public static string Closing(Result result) =>
        Invariant($"{result.Problem}: {result.Status} by {result.Algorithm} after {result.Iterations} iterations") +
        (result.Nodes > 0 ? Invariant($", {result.Nodes} nodes") : "") +
        Invariant($"{(result.Pivots > 0 ? $", {result.Pivots} pivots" : "")} and {result.Seconds:0.000} s") +
        (result.Recovery.Length > 0 ? $" (recovery: {result.Recovery})" : "");

    public static IEnumerable<string> PhaseLines(PhaseTimes phases) =>
        phases.Totals().Select(total => Invariant($"{total.Phase,-20} {total.Seconds,9:0.000} s"));
}
