using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Newton.Qr;

/// <summary>The matrix N = C diag(Weight) Cᵀ + diag(Shift), which is never formed.</summary>
internal abstract class WeightedColumns(SparseMatrix matrix, double[] weight, double[] shift)
{
    /// <summary>C.</summary>
    public SparseMatrix Matrix => matrix;

    public double[] Weight => weight;

    public double[] Shift => shift;

    /// <summary>The entries that a step of conjugate gradients multiplies by.</summary>
    public virtual int StepEntries => matrix.Nonzeros;

    /// <summary>The share of each diagonal entry of N that a factor is to add to it.</summary>
    public abstract double RelativeShift { get; }

    /// <summary>Whether a column is the negative term of a long cone.</summary>
    public virtual bool IsNegative(int column) => false;

    /// <summary>Whether the shift of a row is only regularisation, and no term of the Newton system.</summary>
    public virtual bool IsOnlyRegularization(int row) => false;

    /// <summary>Follows the weights of the Newton system.</summary>
    public abstract void Update();
}
