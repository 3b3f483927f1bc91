using Pipm.LinearAlgebra.Dense;
using Pipm.LinearAlgebra.Sparse.Symbolic;

namespace Pipm.LinearAlgebra.Sparse.Triangular;

/// <summary>The product with a matrix that is known by its factors L and D.</summary>
internal static unsafe class TriangularProduct
{
    /// <summary>x := L D Lᵀ x.</summary>
    public static void Multiply(SymbolicFactor symbolic, double* values, double[] diagonal, double[] x)
    {
        int blocks = symbolic.ThinCount + symbolic.Panels.Length;
        for (int block = 0; block < blocks; block++)
        {
            Panel panel = Block(symbolic, block);
            for (int i = 1; i < panel.Height; i++)
            {
                ReadOnlySpan<double> row = Row(panel, values, i);
                Vectors.Add(x.AsSpan(panel.First, row.Length), x[symbolic.Rows[panel.RowStart + i]], row);
            }
        }

        Vectors.Multiply(x.AsSpan(0, symbolic.Order), x, diagonal);
        for (int block = blocks - 1; block >= 0; block--)
        {
            Panel panel = Block(symbolic, block);
            for (int i = panel.Height - 1; i >= 1; i--)
                x[symbolic.Rows[panel.RowStart + i]] += Vectors.Dot(Row(panel, values, i), x.AsSpan(panel.First));
        }
    }

    /// <summary>The thin columns as panels of one column, then the panels.</summary>
    private static Panel Block(SymbolicFactor symbolic, int block)
    {
        if (block >= symbolic.ThinCount)
            return symbolic.Panels[block - symbolic.ThinCount];

        int start = symbolic.RowStart[block];
        return new Panel(block, 1, symbolic.RowStart[block + 1] - start, start, start);
    }

    /// <summary>The entries of a panel's row that lie left of the diagonal.</summary>
    private static ReadOnlySpan<double> Row(in Panel panel, double* values, int i) =>
        new(values + panel.ValueStart + (long)i * panel.Stride, Math.Min(i, panel.Width));
}
