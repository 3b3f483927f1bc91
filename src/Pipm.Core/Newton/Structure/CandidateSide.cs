using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Newton.Structure;

/// <summary>The columns whose weighted product is to be factored: those of B, or for the dual's normal equations its rows.</summary>
/// <param name="ByRow">Their transpose.</param>
/// <param name="Own">The columns from this one on are terms of long cones, and always in the border.</param>
/// <param name="Pinned">The columns that are never in the border.</param>
internal sealed record CandidateSide(SparseMatrix Columns, Lazy<SparseMatrix> ByRow, int Own, bool[]? Pinned, DualPattern? Dual = null)
{
    /// <summary>The Hessian's entries between columns. A column that has any is always in the border.</summary>
    public SparseMatrix? CrossTerms { get; init; }

    public static CandidateSide Of(DualPattern dual)
    {
        SparseMatrix c = dual.Transposed;
        return new CandidateSide(c, new(() => Patterns.Transpose(c)), c.Columns, null, dual);
    }
}
