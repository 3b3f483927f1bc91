using Pipm.Form;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using Pipm.Model.Quadratics;

namespace Pipm.Transforms;

/// <summary>
/// Makes the Hessian diagonal, as all algorithms but the default need it. With Q = diag(d) + FᵀF, free variables t = F x take
/// the place of the products: ½ xᵀQx = ½ Σ dⱼ xⱼ² + ½ ‖t‖².
/// </summary>
internal sealed class SeparableObjective : IProgramTransform
{
    private readonly ProgramData _original;
    private readonly SparseMatrix _factor;

    private SeparableObjective(ProgramData original, QuadraticFactor factor)
    {
        (_original, _factor) = (original, factor.Matrix);
        int rank = _factor.Rows;
        var matrix = new ColumnAccumulator(original.Rows + rank, original.Matrix.Nonzeros + _factor.Nonzeros + rank);
        var hessian = new ColumnAccumulator(original.Columns + rank, original.Columns + rank);
        for (int j = 0; j < original.Columns + rank; j++)
        {
            double diagonal = 1;
            if (j < original.Columns)
            {
                matrix.Add(original.Matrix, j, 1);
                for (int p = _factor.Start[j]; p < _factor.Start[j + 1]; p++)
                    matrix.Add(original.Rows + _factor.Index[p], _factor.Value[p]);
                diagonal = factor.Diagonal[j] - (factor.Shift?[j] ?? 0);
            }
            else
            {
                matrix.Add(original.Rows + j - original.Columns, -1);
            }

            if (diagonal != 0)
                hessian.Add(j, diagonal);
            matrix.EndColumn();
            hessian.EndColumn();
        }

        Transformed = new ProgramData
        {
            Matrix = matrix.ToMatrix(),
            Cost = Extended(original.Cost, 0),
            RowLower = Extended(original.RowLower, 0),
            RowUpper = Extended(original.RowUpper, 0),
            ColumnLower = Extended(original.ColumnLower, double.NegativeInfinity),
            ColumnUpper = Extended(original.ColumnUpper, double.PositiveInfinity),
            Offset = original.Offset,
            Cones = original.Cones,
            Quadratic = hessian.ToMatrix(),
            QuadraticRows = [],
            Discrete = null,
        };
    }

    public ProgramData Transformed { get; }

    /// <summary>Null when the Hessian is diagonal already. The program is minimised.</summary>
    public static SeparableObjective? Of(ProgramData program, CancellationToken cancellation)
    {
        if (program.Quadratic is not { } q || Enumerable.Range(0, q.Columns).All(j => IsAlone(q, j)))
            return null;
        return new SeparableObjective(program, QuadraticFactor.Of(q, maximize: false, cancellation));
    }

    public Solution Forward(Solution start)
    {
        var t = new double[_factor.Rows];
        _factor.AddProduct(1, start.X, t);
        return new Solution([.. start.X, .. t], [.. start.Y, .. t.Select(value => -value)], Extended(start.Z, 0), start.ConeDuals);
    }

    public Solution Back(Solution solution, SolutionKind kind) => kind == SolutionKind.Ray
        ? solution with { X = solution.X[.._original.Columns] }
        : new Solution(solution.X[.._original.Columns], solution.Y[.._original.Rows], solution.Z[.._original.Columns], solution.ConeDuals);

    private static bool IsAlone(SparseMatrix q, int column) =>
        q.CountIn(column) == 0 || (q.CountIn(column) == 1 && q.Index[q.Start[column]] == column);

    private double[] Extended(double[] values, double added) => [.. values, .. Enumerable.Repeat(added, _factor.Rows)];
}
