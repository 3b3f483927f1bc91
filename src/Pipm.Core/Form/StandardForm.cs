using Pipm.Cones;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Form;

/// <summary>
/// What the loop iterates on: minimise cᵀx + ½ xᵀQx subject to A x = b, x in the cones of the layout, and x + w = u with
/// w ≥ 0 on the boxed columns. Its dual is to maximise bᵀy − uᵀv − ½ xᵀQx subject to Aᵀy + z − v = c + Q x; w and v
/// are the tails of an iterate's X and Z.
/// </summary>
internal sealed record StandardForm(SparseMatrix Matrix, double[] Rhs, double[] Cost, double[] Upper, Layout Layout, double Offset)
{
    /// <summary>Null when the objective is linear.</summary>
    public Hessian? Hessian { get; init; }

    public int Rows => Matrix.Rows;

    public Iterate NewIterate() => new(Layout.Size, Rows);
}
