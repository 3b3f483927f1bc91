namespace Pipm.LinearAlgebra.Ordering;

/// <summary>What an unfinished order is sure to reach.</summary>
/// <param name="Entries">The least entries of its factor.</param>
/// <param name="Flops">The least operations of its factor.</param>
internal readonly record struct OrderingProgress(long Entries, double Flops);
