using Pipm.Conflicts;
using Pipm.Model;
using Pipm.Solving;
using Pipm.Verification;

namespace Pipm;

/// <summary>Limits of a program that cannot all hold.</summary>
public sealed class Conflict
{
    private readonly Multiplier[] _weights;

    private Conflict(LinearProgram program, Multiplier[] limits, bool isIrreducible, Multiplier[] members)
    {
        _weights = limits;
        Limits = [.. limits.Select(limit => new ConflictRow(program, limit.Member, limit.Value, isIrreducible))];
        IsIrreducible = isIrreducible;
        Members = members;
    }

    /// <summary>
    /// The constraints' limits, heaviest first, and then the variables' bounds. The program's cones, whole numbers, lots and ordered sets
    /// are taken as given.
    /// </summary>
    public IReadOnlyList<ConflictRow> Limits { get; }

    /// <summary>
    /// Whether it was proved that without any one of the limits the others can hold: in rational arithmetic, or by a whole plan for each.
    /// </summary>
    public bool IsIrreducible { get; }

    /// <summary>The rows of the proof, heaviest first and those of cones among them; or all that have crossed limits.</summary>
    internal Multiplier[] Members { get; }

    /// <summary>
    /// Finds an irreducible conflict of few constraints. With cones, or when time runs out, it gives the smallest found.
    /// </summary>
    /// <param name="result">An infeasible result.</param>
    /// <param name="timeLimit">The most seconds that the search may take.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="PipmException">The result is not infeasible, or the time limit is negative.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Conflict Find(Result result, double timeLimit = double.PositiveInfinity, CancellationToken cancellation = default) =>
        Find(result, Effort.Thorough, timeLimit, report: null, cancellation);

    /// <summary>The smallest conflict that the work of a few solves finds.</summary>
    internal static Conflict FindQuickly(Result result, CancellationToken cancellation) =>
        Find(result, Effort.Quick, double.PositiveInfinity, report: null, cancellation);

    /// <param name="report">Told the number of constraints each time that a smaller conflict is found.</param>
    internal static Conflict Find(Result result, Effort effort, double timeLimit, Action<int>? report, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(result);
        new SolveOptions { TimeLimit = timeLimit }.Validate();
        if (result.Outcome != Status.Infeasible)
            throw new PipmException("NotInfeasible", $"{result.Problem} is {result.Status}, not Infeasible, so it has no conflict.");

        using var clock = new SolveClock(timeLimit, cancellation);
        LinearProgram program = result.LinearProgram;
        ProgramData data = program.Data.WithoutObjective(), relaxation = data.Relaxation();
        if (data.Discrete is null || result.Options.Textbook)
            return OfCertificate();

        // A conflict of the relaxation is one of whole plans too, and far cheaper to find. Whole numbers may need less of it.
        Conflict? relaxed = Thinning.Proves(relaxation, result.Solution) ? OfCertificate() : null;
        var whole = new WholeConflictSearch(data, result, effort, clock, report);
        UntilTimeIsUp(() => whole.Run(relaxed?._weights), cancellation);
        Multiplier[] limits = [.. whole.Limits];
        if (limits.Length == relaxed?._weights.Length)
            return new Conflict(program, relaxed._weights, whole.IsIrreducible, relaxed.Members);
        bool hasRows = Array.Exists(limits, limit => limit.Member.IsRow);
        Multiplier[] members = [.. limits.Where(limit => limit.Member.IsRow || !hasRows).DistinctBy(limit => limit.Member)];
        return new Conflict(program, limits, whole.IsIrreducible, members);

        Conflict OfCertificate()
        {
            if (CrossedLimits.Find(relaxation) is { Length: > 0 } crossed)
                return OfCrossedLimits(program, crossed);
            var search = new ConflictSearch(relaxation, result.Solution, effort, result.Options.ThreadCount, clock, report);
            UntilTimeIsUp(search.Run, cancellation);
            Multiplier[] weights = Multipliers.OfLimits(relaxation, search.Best);
            return new Conflict(program, weights, search.IsIrreducible, Multipliers.OfRows(search.Best));
        }
    }

    private static void UntilTimeIsUp(Action search, CancellationToken cancellation)
    {
        try
        {
            search();
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            // Time is up, and the best so far stands.
        }
    }

    private static Conflict OfCrossedLimits(LinearProgram program, RowOrColumn[] crossed)
    {
        ProgramData data = program.Data;
        RowOrColumn first = crossed[0];
        Multiplier[] limits = [new(first, 1), new(first, -1)];

        // A row without entries is zero, and one of its limits excludes that alone.
        bool isLinear = data.Cones.Length == 0 && data.QuadraticRows.Length == 0;
        if (isLinear && first.IsRow && !data.Matrix.Index.AsSpan(0, data.Matrix.Nonzeros).Contains(first.Index))
            limits = [new(first, data.RowLower[first.Index] > 0 ? 1 : -1)];
        return new Conflict(program, limits, isLinear, [.. crossed.Select(member => new Multiplier(member, 0))]);
    }
}
