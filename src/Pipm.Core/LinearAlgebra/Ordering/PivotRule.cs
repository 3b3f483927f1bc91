namespace Pipm.LinearAlgebra.Ordering;

/// <summary>What a greedy elimination makes as small as it can at each step.</summary>
internal enum PivotRule
{
    /// <summary>The number of neighbours.</summary>
    Degree,

    /// <summary>The pairs of neighbours that are not known to be joined already.</summary>
    Fill,

    /// <summary>That fill, shared among the nodes that are eliminated together.</summary>
    MeanFill,
}
