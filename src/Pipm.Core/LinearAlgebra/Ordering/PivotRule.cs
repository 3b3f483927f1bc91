namespace Pipm.LinearAlgebra.Ordering;

/// <summary>
/// What a greedy elimination makes as small as it can at each step. A variable's fill is taken as the pairs of its
/// neighbours that its newest clique does not join, and its weight is the number of nodes that it stands for.
/// </summary>
internal enum PivotRule
{
    /// <summary>The number of neighbours.</summary>
    Degree,

    /// <summary>The fill over the weight.</summary>
    MeanFill,

    /// <summary>The fill over the square root of the weight; the best of the three on average.</summary>
    DampedFill,
}
