using Pipm.Cones;
using Pipm.Form;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Newton;
using Pipm.Newton.Normal;

namespace Pipm.Analysis;

/// <summary>
/// The makings of the matrix under study, D Aᵀ or D Aᵀ L⁻ᵀ: A without its dependent rows, and D without regularisation.
/// It keeps its own copy of the iterate, so it can be measured after the solve has ended.
/// </summary>
internal sealed class WeightedRows
{
    private readonly ProductCone _cone;
    private readonly Iterate _point;

    public WeightedRows(SparseMatrix matrix, Layout layout, bool preconditioned, SolveContext context, Hessian? hessian = null)
    {
        Context = context;
        RowPreconditioner? factor = matrix.Rows > 0 ? new RowPreconditioner(matrix, context) : null;
        if (factor?.Dependent.Length > 0)
        {
            matrix = Without(matrix, Array.ConvertAll(factor.Dependent, factor.RowOf));
            factor = preconditioned && matrix.Rows > 0 ? new RowPreconditioner(matrix, context) : null;
        }

        Preconditioner = preconditioned ? factor : null;
        _cone = new ProductCone(layout);
        _point = new Iterate(layout.Size, matrix.Rows);
        Weights = new Weights(new StandardForm(matrix, [], [], [], layout, 0) { Hessian = hessian }, _cone);
    }

    public SparseMatrix Matrix => Weights.Matrix;

    public Weights Weights { get; }

    /// <summary>L; null when the algorithm does not precondition.</summary>
    public RowPreconditioner? Preconditioner { get; }

    public SolveContext Context { get; }

    /// <param name="x">The primal point.</param>
    /// <param name="z">The dual slacks.</param>
    /// <param name="freeWeights">The finite weights that the solve gives the free columns, whose true ones are infinite.</param>
    public void MoveTo(double[] x, double[] z, ReadOnlySpan<double> freeWeights)
    {
        x.CopyTo(_point.X, 0);
        z.CopyTo(_point.Z, 0);
        _cone.Scale(_point);
        Weights.Update(default);
        freeWeights.CopyTo(Weights.Weight);
    }

    private static SparseMatrix Without(SparseMatrix matrix, int[] rows)
    {
        var place = new int[matrix.Rows];
        foreach (int row in rows)
            place[row] = -1;
        int kept = 0;
        for (int i = 0; i < place.Length; i++)
            place[i] = place[i] < 0 ? -1 : kept++;

        var rest = new ColumnAccumulator(kept, matrix.Nonzeros);
        for (int j = 0; j < matrix.Columns; j++)
        {
            for (int p = matrix.Start[j]; p < matrix.Start[j + 1]; p++)
            {
                if (place[matrix.Index[p]] >= 0)
                    rest.Add(place[matrix.Index[p]], matrix.Value[p]);
            }

            rest.EndColumn();
        }

        return rest.ToMatrix();
    }
}
