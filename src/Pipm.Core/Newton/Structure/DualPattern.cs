using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Newton.Structure;

/// <summary>The matrix of the dual's normal equations: the transpose of those columns of B that have two entries or more.</summary>
/// <param name="Columns">Those columns.</param>
/// <param name="Transposed">The pattern of their transpose.</param>
/// <param name="Source">Where each of its entries lies in B.</param>
internal sealed record DualPattern(int[] Columns, SparseMatrix Transposed, int[] Source)
{
    public static DualPattern Of(SparseMatrix b)
    {
        int[] columns = Patterns.ColumnsWith(b, 2, int.MaxValue);
        SparseMatrix transposed = Patterns.Transpose(b, columns, out int[] source);
        return new DualPattern(columns, transposed, source);
    }
}
