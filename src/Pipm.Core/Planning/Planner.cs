using Pipm.Planning;
using Pipm.Solving;

namespace Pipm;

/// <summary>Compares, checks, repairs and protects plans and programs.</summary>
public static class Planner
{
    /// <summary>The variables that differ between two plans, largest change first.</summary>
    /// <param name="tolerance">The largest change that does not count; by default only the noise of solving is left out.</param>
    public static IReadOnlyList<PlanChange> ComparePlans(Plan before, Plan after, double? tolerance = null)
    {
        ArgumentNullException.ThrowIfNull(before);
        ArgumentNullException.ThrowIfNull(after);
        return PlanComparison.Compare(before, after, tolerance);
    }

    /// <summary>All that differs between two programs, whose variables and constraints are matched by name.</summary>
    public static IReadOnlyList<ProgramChange> ComparePrograms(
        LinearProgram before, LinearProgram after, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(before);
        ArgumentNullException.ThrowIfNull(after);
        return ProgramComparison.Compare(before, after, cancellation);
    }

    /// <summary>The limits that a plan breaks, worst first; none if it is feasible.</summary>
    /// <param name="uncertainty">If given, each limit must hold in its worst case.</param>
    /// <param name="tolerance">That of a solve: a limit may be missed by as much as an optimal result may miss it.</param>
    /// <exception cref="PipmException">The plan names a variable that the program does not have.</exception>
    public static IReadOnlyList<BrokenLimit> Check(
        LinearProgram program, Plan plan, Uncertainty? uncertainty = null, double tolerance = 1e-8, Action<string>? warn = null)
    {
        ArgumentNullException.ThrowIfNull(program);
        ArgumentNullException.ThrowIfNull(plan);
        new SolveOptions { Tolerance = tolerance }.Validate();
        return PlanCheck.Run(program, plan, uncertainty, tolerance, warn);
    }

    /// <summary>The program whose plans stay feasible whatever errors the uncertainty allows.</summary>
    public static LinearProgram MakeRobust(
        LinearProgram program, Uncertainty uncertainty, Action<string>? warn = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(program);
        ArgumentNullException.ThrowIfNull(uncertainty);
        return RobustProgram.Of(program, uncertainty, warn, cancellation);
    }

    /// <summary>The program with its limits moved outward by the least weighted sum that makes it feasible; of such, the best.</summary>
    /// <param name="relax">The names, families or wildcards whose limits or bounds may move; by default all constraints.</param>
    /// <param name="weights">The price of one unit of movement, by name, family or wildcard; by default 1.</param>
    /// <param name="options">For the solve that finds the moves.</param>
    /// <exception cref="PipmException">No move of those limits will do, or none was found within the options' limits.</exception>
    public static LinearProgram Repair(
        LinearProgram program,
        IEnumerable<string>? relax = null,
        IReadOnlyDictionary<string, double>? weights = null,
        SolveOptions? options = null,
        Action<string>? warn = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(program);
        var prices = new RepairWeights(program, relax, weights, warn, cancellation);
        LinearProgram repaired = LeastRepair.Of(program, prices, options ?? new SolveOptions(), warn, new SolveListeners(), cancellation);
        RepairDoubts.Warn(program, repaired, warn);
        return repaired;
    }

    /// <summary>
    /// Of the optimal plans, or of those within the options' allowed gap, the one with the least Σ|x − before|. Its duals are
    /// those of the ordinary optimum.
    /// </summary>
    /// <param name="warn">Told of names that the program lacks, and when a limit ends the search for the nearest plan.</param>
    public static Result SolveNear(
        LinearProgram program,
        Plan before,
        SolveOptions? options = null,
        Action<string>? warn = null,
        CancellationToken cancellation = default) => Replan(program, before, new ReplanOptions(), options, warn, cancellation);

    /// <summary>
    /// As <see cref="SolveNear"/>, on some of the variables only, or at a charge for each change. The result's objective leaves the
    /// charge out; its dual objective, gap and duals are those of the charged program.
    /// </summary>
    public static Result Replan(
        LinearProgram program,
        Plan before,
        ReplanOptions replan,
        SolveOptions? options = null,
        Action<string>? warn = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(program);
        ArgumentNullException.ThrowIfNull(before);
        ArgumentNullException.ThrowIfNull(replan);
        return new Replanning(before, replan, warn, cancellation).Solve(program, options ?? new SolveOptions(), new SolveListeners());
    }
}
