using Pipm.Cones;
using Pipm.Form;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model.Quadratics;
using Pipm.Newton;

namespace Pipm.Analysis;

/// <summary>
/// The measures need a diagonal D². A form whose Hessian has cross terms is therefore measured as the algorithms on A D² Aᵀ
/// would have it: with Q = diag(d) + FᵀF, rows F x − t = 0, and free columns t of weight 1 before all others.
/// </summary>
internal sealed class SeparableRows
{
    private readonly int _rank;

    public SeparableRows(Weights solved, CancellationToken cancellation)
    {
        (SparseMatrix a, Layout layout) = (solved.Matrix, solved.Layout);
        QuadraticFactor factor = QuadraticFactor.Of(solved.Hessian!.ToMatrix(), maximize: false, cancellation);
        SparseMatrix f = factor.Matrix;
        _rank = f.Rows;
        var matrix = new ColumnAccumulator(a.Rows + _rank, a.Nonzeros + f.Nonzeros + _rank);
        for (int t = 0; t < _rank; t++)
        {
            matrix.Add(a.Rows + t, -1);
            matrix.EndColumn();
        }

        for (int j = 0; j < a.Columns; j++)
        {
            matrix.Add(a, j, 1);
            for (int p = f.Start[j]; p < f.Start[j + 1]; p++)
                matrix.Add(a.Rows + f.Index[p], f.Value[p]);
            matrix.EndColumn();
        }

        Matrix = matrix.ToMatrix();
        Layout = new Layout(Array.ConvertAll(layout.ConeStart, start => start + _rank), layout.Columns + _rank, layout.Boxed);
        Hessian = new Hessian(Extended(factor.Diagonal));
    }

    public SparseMatrix Matrix { get; }

    public Layout Layout { get; }

    public Hessian Hessian { get; }

    /// <summary>A vector of the form, with zeros for t.</summary>
    public double[] Extended(double[] values) => [.. new double[_rank], .. values];

    /// <summary>Of t and the form's free columns. One whose curvature has gone to t has the finite weight of any free column.</summary>
    public double[] FreeWeights(Weights solved)
    {
        var weights = new double[Layout.Free];
        weights.AsSpan(0, _rank).Fill(1);
        for (int j = 0; j < solved.Layout.Free; j++)
            weights[_rank + j] = solved.CrossTerms!.CountIn(j) > 0 ? 1 / solved.Regularization.FreeColumn : solved.Weight[j];
        return weights;
    }
}
