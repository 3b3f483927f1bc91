namespace Pipm.Exact;

/// <summary>What may end an exact solve, and who hears of its pivots.</summary>
internal sealed record ExactControl
{
    public CancellationToken Cancellation { get; init; }

    /// <summary>An operation is about one product of machine words, and takes a few nanoseconds.</summary>
    public long MaxOperations { get; init; } = long.MaxValue;

    /// <summary>Called after each pivot, with their number so far.</summary>
    public Action<int>? Progress { get; init; }
}
