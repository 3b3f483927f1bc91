namespace Pipm.Simplex;

/// <summary>How far a run of the simplex method may go, and who hears of it.</summary>
internal sealed record SimplexControl
{
    /// <summary>Ends the run with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Hears the number of pivots so far, every few hundredths of a second's work.</summary>
    public Action<int>? Progress { get; init; }

    /// <summary>In entries of sparse vectors and factors visited, each of which takes a few nanoseconds.</summary>
    public long WorkLimit { get; init; } = long.MaxValue;

    /// <summary>Also stops when the pivots that are still to come would by themselves exceed the limit.</summary>
    public bool GivesUpEarly { get; init; }

    /// <summary>
    /// Pivots with the most care, and forgives only rounding: a program that misses feasibility or boundedness by less than
    /// the usual tolerance is then reported as it is, and not as optimal.
    /// </summary>
    public bool Strict { get; init; }
}
