using System.Runtime.CompilerServices;
using Pipm.Cones;
using Pipm.Form;
using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Newton;

/// <summary>
/// D² at the current point, as weighted columns: A D² Aᵀ = B diag(weight) Bᵀ. For a linear program B is A. A boxed
/// column's weight takes in both of its bounds, and a free column gets a finite one.
/// </summary>
internal sealed class Weights
{
    private readonly Layout _layout;
    private readonly ProductCone _cone;

    public Weights(StandardForm form, ProductCone cone, bool bordered = false)
    {
        (_layout, _cone, Matrix) = (form.Layout, cone, form.Matrix);
        Hessian = form.Hessian;
        Basis = cone.SecondOrder is null ? null : new ConeBasis(form.Matrix, _layout, cone.SecondOrder, bordered);
        Columns = Basis?.Columns ?? form.Matrix;
        Weight = new double[Columns.Columns];
        RowShift = new double[form.Rows];
    }

    /// <summary>A.</summary>
    public SparseMatrix Matrix { get; }

    /// <summary>B. Its pattern never changes.</summary>
    public SparseMatrix Columns { get; }

    public Layout Layout => _layout;

    /// <inheritdoc cref="StandardForm.Hessian"/>
    public Hessian? Hessian { get; }

    /// <summary>What the weights leave out of the Hessian. Only a back end that keeps a border takes it.</summary>
    public SparseMatrix? CrossTerms => Hessian?.CrossTerms;

    public ConeBasis? Basis { get; }

    public double[] Weight { get; }

    /// <summary>The regularisation that is added to the diagonal of A D² Aᵀ.</summary>
    public double[] RowShift { get; }

    public Regularization Regularization { get; private set; }

    /// <summary>The first columns are free and not in the Hessian: their true weight is infinite.</summary>
    public int Free => _layout.Free - _layout.Curved;

    /// <summary>Every second column after those of A is the negative term of a long cone.</summary>
    public bool IsNegative(int column) => column >= _layout.Columns && (column - _layout.Columns) % 2 == 1;

    /// <summary>Follows the cone's latest scaling.</summary>
    public void Update(Regularization regularization)
    {
        Regularization = regularization;
        Weight.AsSpan(0, Free).Fill(1 / regularization.FreeColumn);
        Array.Fill(RowShift, regularization.Row);
        _cone.Slices.Run(this, static (slice, weights) => weights.UpdateLinear(slice));
        if (Hessian is not null)
            AddHessian(Hessian.Diagonal);
        Basis?.Update(Weight);
    }

    /// <summary>What the regularisation adds to the true D⁻² of a free column, or of one in the border.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ColumnShift(int column) => column < _layout.Columns ? Regularization.FreeColumn : 0;

    /// <summary>The regularised D⁻² of a column in the border.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double BorderCurvature(int column) => ColumnShift(column) + (column < Free ? 0 : 1 / Weight[column]);

    /// <summary>v = D v, over the columns of A.</summary>
    public void ApplyRoot(double[] v)
    {
        for (int j = 0; j < _layout.Columns; j++)
        {
            if (j < _layout.Free || j >= _layout.OrthantStart)
                v[j] *= Math.Sqrt(Weight[j]);
        }

        _cone.SecondOrder?.ApplyScaling(v);
    }

    /// <summary>v = D² v, over the columns of A.</summary>
    public void ApplySquare(double[] v)
    {
        Vectors.Multiply(v.AsSpan(0, _layout.Free), v, Weight);
        Span<double> linear = v.AsSpan(_layout.OrthantStart.._layout.Columns);
        Vectors.Multiply(linear, linear, Weight.AsSpan(_layout.OrthantStart));
        _cone.SecondOrder?.ApplyScaling(v);
        _cone.SecondOrder?.ApplyScaling(v);
    }

    /// <summary>Of D².</summary>
    public (double Smallest, double Largest) ExtremeEigenvalues()
    {
        double smallest = double.PositiveInfinity, largest = 0;
        for (int j = 0; j < _layout.Columns; j++)
        {
            if (j < _layout.Free || j >= _layout.OrthantStart)
                (smallest, largest) = (Math.Min(smallest, Weight[j]), Math.Max(largest, Weight[j]));
        }

        for (int cone = 0; cone < _layout.Cones; cone++)
        {
            ReadOnlySpan<double> w = _cone.SecondOrder!.UnitPoint(cone);
            double eta = _cone.SecondOrder.Eta(cone), stretch = w[0] + Lorentz.TailNorm(w);
            (smallest, largest) = (Math.Min(smallest, Math.Pow(eta / stretch, 2)), Math.Max(largest, Math.Pow(eta * stretch, 2)));
        }

        return (smallest, largest);
    }

    /// <summary>The diagonal adds to D⁻². An entry that the rounding of typed data has made negative is left to the residuals.</summary>
    private void AddHessian(double[] hessian)
    {
        for (int j = Free; j < _layout.Free; j++)
            Weight[j] = 1 / (hessian[j] + Regularization.Column);
        for (int j = _layout.OrthantStart; j < _layout.Columns; j++)
            Weight[j] /= 1 + (Math.Max(hessian[j], 0) * Weight[j]);
    }

    private void UpdateLinear(Slice slice)
    {
        ReadOnlySpan<double> curvature = _cone.Orthant.Curvature;
        Span<double> boxed = Weight.AsSpan(_layout.BoxedStart);
        slice.Unboxed.Invert(Weight.AsSpan(_layout.OrthantStart), curvature, Regularization.Column);
        slice.Boxed.Combine(boxed, 1, curvature[^(2 * _layout.Boxed)..], 1, curvature[^_layout.Boxed..]);
        slice.Boxed.Invert(boxed, boxed, Regularization.Column);
    }
}
