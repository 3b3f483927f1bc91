using Pipm.LinearAlgebra.Sparse;
using Pipm.Newton;
using Pipm.Newton.Normal;
using Pipm.Newton.Structure;

namespace Pipm.Analysis;

/// <summary>κ by two Lanczos runs, with sparse matrices alone. Both converge from below, so the estimate does too.</summary>
/// <remarks>
/// σmax² is the largest eigenvalue of L⁻¹ M L⁻ᵀ. With M = C Cᵀ from a sparse QR of D Aᵀ, 1 / σmin² is the largest
/// eigenvalue of C⁻¹ A Aᵀ C⁻ᵀ. Without preconditioning, L and A Aᵀ drop out.
/// </remarks>
internal sealed class EstimatedCondition(WeightedRows rows)
{
    // Without its dense columns A may have empty rows, whose pivots must not be zero. This share of a row's squared
    // length lies 28 orders of magnitude under its rounding error.
    private const double PivotFloor = 1e-60;

    private readonly NormalFactor _factor = new(rows.Weights, qr: true, BorderUse.Updates, rows.Context);
    private readonly double[] _wide = new double[rows.Matrix.Columns];

    /// <inheritdoc cref="Lanczos.Largest"/>
    public double Measure(int steadySteps, double tolerance)
    {
        double Root(Action<double[]> apply) =>
            Math.Sqrt(Lanczos.Largest(apply, rows.Matrix.Rows, steadySteps, tolerance, rows.Context.Cancellation));

        FloorPivots();
        _factor.Update();
        return Root(Multiply) * Root(Divide);
    }

    private void Multiply(double[] v)
    {
        rows.Preconditioner?.SolveUpper(v);
        ThroughColumns(v, weighted: true);
        rows.Preconditioner?.SolveLower(v);
    }

    private void Divide(double[] v)
    {
        _factor.SolveUpper(v);
        if (rows.Preconditioner is not null)
            ThroughColumns(v, weighted: false);
        _factor.SolveLower(v);
    }

    /// <summary>v = A D² Aᵀ v, or A Aᵀ v.</summary>
    private void ThroughColumns(double[] v, bool weighted)
    {
        Array.Clear(_wide);
        rows.Matrix.AddTransposedProduct(1, v, _wide);
        if (weighted)
            rows.Weights.ApplySquare(_wide);
        Array.Clear(v);
        rows.Matrix.AddProduct(1, _wide, v);
    }

    private void FloorPivots()
    {
        SparseMatrix b = rows.Weights.Columns;
        double[] shift = rows.Weights.RowShift;
        Array.Clear(shift);
        for (int j = 0; j < b.Columns; j++)
        {
            for (int p = b.Start[j]; p < b.Start[j + 1]; p++)
                shift[b.Index[p]] += PivotFloor * Math.Abs(rows.Weights.Weight[j]) * b.Value[p] * b.Value[p];
        }
    }
}
