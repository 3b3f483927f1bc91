namespace Pipm.LinearAlgebra.Ordering;

/// <summary>What an unfinished order is sure to reach, and what it has taken so far.</summary>
/// <param name="Entries">The least entries of its factor.</param>
/// <param name="Flops">The least operations of its factor.</param>
/// <param name="Reads">The entries of neighbour lists that the search has read.</param>
internal readonly record struct OrderingProgress(long Entries, double Flops, long Reads);
