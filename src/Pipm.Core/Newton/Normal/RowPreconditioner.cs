using Pipm.Cones;
using Pipm.Form;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Newton.Structure;

namespace Pipm.Newton.Normal;

/// <summary>L with A Aᵀ = L Lᵀ, factored once. A row that depends on earlier ones is left out: its component is zero.</summary>
internal sealed class RowPreconditioner
{
    /// <summary>
    /// A row is dependent when it lies within this share of its length, squared, of the span of the others. The factor
    /// comes from QR, whose noise there is near 1e-30.
    /// </summary>
    private const double DependentPivot = 1e-18;

    private readonly NormalFactor _factor;

    public RowPreconditioner(SparseMatrix a, SolveContext context)
    {
        var layout = new Layout([0], a.Columns, 0);
        var weights = new Weights(new StandardForm(a, [], [], [], layout, 0), new ProductCone(layout));
        Array.Fill(weights.Weight, 1);
        var length = new double[a.Rows];
        for (int p = 0; p < a.Nonzeros; p++)
            length[a.Index[p]] += a.Value[p] * a.Value[p];

        // Without its dense columns A may have empty rows; a shift far below the test keeps their pivots finite.
        for (int i = 0; i < a.Rows; i++)
            weights.RowShift[i] = length[i] > 0 ? 1e-4 * DependentPivot * length[i] : 1;
        _factor = new NormalFactor(weights, qr: true, BorderUse.Updates, context);
        _factor.Update();
        Dependent = [.. Enumerable.Range(0, a.Rows).Where(IsDependent)];

        bool IsDependent(int k) => length[_factor.RowOf(k)] == 0 || _factor.Pivot(k) <= DependentPivot * length[_factor.RowOf(k)];
    }

    /// <summary>The components that are left out, in pivot order.</summary>
    public int[] Dependent { get; }

    /// <inheritdoc cref="NormalFactor.RowOf"/>
    public int RowOf(int k) => _factor.RowOf(k);

    /// <summary>v = L⁻¹ v.</summary>
    public void SolveLower(double[] v)
    {
        _factor.SolveLower(v);
        foreach (int k in Dependent)
            v[k] = 0;
    }

    /// <summary>v = L⁻ᵀ v.</summary>
    public void SolveUpper(double[] v)
    {
        foreach (int k in Dependent)
            v[k] = 0;
        _factor.SolveUpper(v);
    }
}
