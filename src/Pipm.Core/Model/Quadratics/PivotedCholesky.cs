using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Model.Quadratics;

/// <summary>Dense Cholesky of a positive semidefinite matrix, always on the largest diagonal entry that is left.</summary>
internal static class PivotedCholesky
{
    /// <summary>Each row of the factor with the column of its pivot, until no pivot is above the floor. The rows share one array.</summary>
    public static IEnumerable<(int Pivot, double[] Row)> Rows(SparseMatrix matrix, double floor, CancellationToken cancellation)
    {
        int order = matrix.Columns;
        double[][] columns = [.. Enumerable.Range(0, order).Select(_ => new double[order])];
        double[] diagonal = QuadraticForm.DiagonalOf(matrix, 1), row = new double[order];
        List<int> left = [.. Enumerable.Range(0, order)];
        for (int rank = 0; rank < order; rank++)
        {
            cancellation.ThrowIfCancellationRequested();
            int pivot = left.MaxBy(j => diagonal[j]);
            if (diagonal[pivot] <= floor)
                yield break;
            left.Remove(pivot);

            Array.Clear(row);
            row[pivot] = Math.Sqrt(diagonal[pivot]);
            for (int p = matrix.Start[pivot]; p < matrix.Start[pivot + 1]; p++)
                columns[matrix.Index[p]][rank] = matrix.Value[p];
            foreach (int j in left)
            {
                row[j] = (columns[j][rank] - Vectors.Dot(columns[j].AsSpan(0, rank), columns[pivot].AsSpan(0, rank))) / row[pivot];
                columns[j][rank] = row[j];
                diagonal[j] -= row[j] * row[j];
            }

            yield return (pivot, row);
        }
    }
}
