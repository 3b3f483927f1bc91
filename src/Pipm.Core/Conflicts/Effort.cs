namespace Pipm.Conflicts;

/// <summary>How much a search for a conflict may do. All is counted in operations, so the answer does not depend on the clock.</summary>
internal sealed record Effort
{
    /// <summary>A search for whole numbers that took fewer nodes than this counts as having taken this many.</summary>
    public const int LeastNodes = 200;

    /// <summary>The work of a few solves. Pivoting and the exact proof each end after a few seconds.</summary>
    public static readonly Effort Quick = new()
    {
        SearchesAllRows = false,
        Softness = [0.1],
        SimplexWork = 1_000_000_000,
        ExactOperations = 300_000_000,
        Halvings = 3,
        WholeSearches = 100,
        NodeShare = 1,
    };

    /// <summary>The limits, of some minutes each, only end a search that has lost its way.</summary>
    public static readonly Effort Thorough = new()
    {
        SearchesAllRows = true,
        Softness = [1, 0.3, 0.1, 0.01],
        SimplexWork = 100_000_000_000,
        ExactOperations = 50_000_000_000,
        Halvings = 20,
        WholeSearches = int.MaxValue,
        NodeShare = 20,
    };

    /// <summary>Whether to look beyond the rows of the given certificate.</summary>
    public required bool SearchesAllRows { get; init; }

    /// <summary>One reweighted solve for each. Soft weights let the conflict move, and hard ones then shed its lightest rows.</summary>
    public required double[] Softness { get; init; }

    public required long SimplexWork { get; init; }

    public required long ExactOperations { get; init; }

    /// <summary>With cones, the most solves of the bisection for the rows to keep.</summary>
    public required int Halvings { get; init; }

    /// <summary>With whole numbers, the most searches for a plan that keeps some of the limits.</summary>
    public required int WholeSearches { get; init; }

    /// <summary>Each of those may take this many times the nodes that proved the whole program infeasible.</summary>
    public required int NodeShare { get; init; }
}
