using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Newton.Qr;

/// <summary>
/// The Newton system seen from one of its sides, in the form
/// <code>
///   [ −diag(1 / Weight)   Cᵀ          ] [ u ]   [ f ]
///   [  C                  diag(Shift) ] [ v ] = [ g ]
/// </code>
/// Without u it is the normal equations N v = g + C diag(Weight) f.
/// </summary>
internal abstract class ReducedSystem(Weights weights, SparseMatrix matrix, ColumnSweeps sweeps, double[] weight, double[] shift)
    : WeightedColumns(matrix, weight, shift)
{
    /// <summary>The products with C.</summary>
    public ColumnSweeps Sweeps => sweeps;

    public override double RelativeShift => weights.Regularization.Relative;

    protected Weights Weights => weights;

    /// <inheritdoc cref="IKktSolver.Border"/>
    public abstract int[] Border { get; }

    /// <summary>The Newton system's right-hand side as f and g, with room for u and v.</summary>
    public abstract KktVectors Reduce(KktVectors vectors);

    /// <summary>Writes Δx and Δy from u and v.</summary>
    public abstract void Expand(KktVectors reduced, KktVectors vectors);

    /// <summary>The error that may be left in any of the normal equations.</summary>
    public abstract double AllowedError(Accuracy accuracy);
}

/// <summary>C is B, u is Δx and v is Δy, so N is A D² Aᵀ.</summary>
internal sealed class PrimalReduction(Weights weights, ColumnSweeps sweeps)
    : ReducedSystem(weights, weights.Columns, sweeps, weights.Weight, weights.RowShift)
{
    public override int[] Border => [];

    public override bool IsNegative(int column) => Weights.IsNegative(column);

    public override bool IsOnlyRegularization(int row) => true;

    public override void Update()
    {
    }

    public override KktVectors Reduce(KktVectors vectors) => vectors;

    public override void Expand(KktVectors reduced, KktVectors vectors)
    {
    }

    public override double AllowedError(Accuracy accuracy) => accuracy.Primal;
}
