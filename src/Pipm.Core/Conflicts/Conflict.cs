using Pipm.Conflicts;
using Pipm.Model;
using Pipm.Solving;
using Pipm.Verification;

namespace Pipm;

/// <summary>Limits of a program that cannot all hold.</summary>
public sealed class Conflict
{
    private Conflict(LinearProgram program, IEnumerable<Multiplier> limits, bool isIrreducible, Multiplier[] members)
    {
        Limits = [.. limits.Select(limit => new ConflictRow(program, limit.Member, limit.Value, isIrreducible))];
        IsIrreducible = isIrreducible;
        Members = members;
    }

    /// <summary>The constraints' limits, heaviest first, and then the variables' bounds. The program's cones are taken as given.</summary>
    public IReadOnlyList<ConflictRow> Limits { get; }

    /// <summary>Whether it was proved, in rational arithmetic, that without any one of the limits the others can hold.</summary>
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

        LinearProgram program = result.LinearProgram;
        ProgramData data = program.Data.WithoutObjective();
        if (CrossedLimits.Find(data) is { Length: > 0 } crossed)
            return OfCrossedLimits(program, crossed);

        using var clock = new SolveClock(timeLimit, cancellation);
        var search = new ConflictSearch(data, result.Solution, effort, result.Options.ThreadCount, clock, report);
        try
        {
            search.Run();
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            // Time is up, and the best so far stands.
        }

        return new Conflict(program, Multipliers.OfLimits(data, search.Best), search.IsIrreducible, Multipliers.OfRows(search.Best));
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
