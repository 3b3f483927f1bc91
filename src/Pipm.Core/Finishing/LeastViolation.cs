using Pipm.Form;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using Pipm.Model.Quadratics;

namespace Pipm.Finishing;

/// <summary>
/// Gets a certificate from a program that always has an optimum. The embedding finds one by running off to infinity, and can
/// lose its digits on the way.
/// </summary>
internal static class LeastViolation
{
    /// <summary>Finds the duals of the least total violation of the rows, which are a Farkas certificate if it is not zero.</summary>
    public static Solution Certificate(ProgramData program, Func<ProgramData, Solution> solve, CancellationToken cancellation)
    {
        var rowCones = new QuadraticRowCones(program.WithoutObjective(), cancellation);
        var lifting = new ConeLifting(rowCones.Program);
        int columns = lifting.Transformed.Columns;
        Solution least = solve(WithElasticRows(lifting.Transformed));
        Solution certificate = lifting.Back(least with { X = least.X[..columns], Z = least.Z[..columns] }, SolutionKind.Certificate);
        return rowCones.Restore(certificate, Status.Infeasible);
    }

    /// <summary>Gives each finite row limit a variable of cost 1 that eases it by the row's largest coefficient.</summary>
    private static ProgramData WithElasticRows(ProgramData program)
    {
        SparseMatrix a = program.Matrix;
        var size = new double[a.Rows];
        var matrix = new ColumnAccumulator(a.Rows, a.Nonzeros + (2 * a.Rows));
        for (int j = 0; j < a.Columns; j++)
        {
            matrix.Add(a, j, 1);
            matrix.EndColumn();
        }

        for (int p = 0; p < a.Nonzeros; p++)
            size[a.Index[p]] = Math.Max(size[a.Index[p]], Math.Abs(a.Value[p]));
        for (int i = 0; i < a.Rows; i++)
        {
            Ease(i, program.RowLower[i], sign: 1);
            Ease(i, program.RowUpper[i], sign: -1);
        }

        SparseMatrix elastic = matrix.ToMatrix();
        int added = elastic.Columns - a.Columns;
        return new ProgramData
        {
            Matrix = elastic,
            RowLower = program.RowLower,
            RowUpper = program.RowUpper,
            Cones = program.Cones,
            Quadratic = null,
            QuadraticRows = [],
            Discrete = null,
            Cost = [.. new double[a.Columns], .. Enumerable.Repeat(1.0, added)],
            ColumnLower = [.. program.ColumnLower, .. new double[added]],
            ColumnUpper = [.. program.ColumnUpper, .. Enumerable.Repeat(double.PositiveInfinity, added)],
        };

        void Ease(int row, double limit, int sign)
        {
            if (!double.IsFinite(limit))
                return;
            matrix.Add(row, sign * (size[row] > 0 ? size[row] : 1));
            matrix.EndColumn();
        }
    }
}
