using MathNet.Numerics.LinearAlgebra.Double;
using Pipm.LinearAlgebra;

namespace Pipm.Analysis;

/// <summary>σmax / σmin of a tall dense matrix whose rows may differ in size by many orders of magnitude.</summary>
/// <remarks>
/// A plain SVD finds σmin only to within ε σmax. Householder QR with the rows sorted by size and the columns pivoted
/// has an error that is small for each row by itself (Cox and Higham, 1998), and gives an R whose inverse is accurate
/// too. Then σmax = ‖R‖ and 1 / σmin = ‖R⁻¹‖ are both largest singular values, which an SVD finds to full precision.
/// </remarks>
internal static class DenseCondition
{
    /// <param name="columns">The matrix, which is overwritten.</param>
    /// <param name="cancellation">Checked at each column.</param>
    public static double Of(double[][] columns, CancellationToken cancellation)
    {
        double largest = SortRows(columns);
        if (!double.IsFinite(largest))
            return double.NaN;
        if (largest == 0 || columns[0].Length < columns.Length || !Triangularize(columns, cancellation))
            return double.PositiveInfinity;

        double[][] inverse = Invert(columns);
        return Norm(columns, cancellation) * Norm(inverse, cancellation);
    }

    /// <summary>Puts the largest rows first, and scales the largest entry, which it returns, to about 1.</summary>
    private static double SortRows(double[][] columns)
    {
        var sizes = new double[columns[0].Length];
        foreach (double[] column in columns)
        {
            for (int i = 0; i < sizes.Length; i++)
                sizes[i] = Math.Max(sizes[i], Math.Abs(column[i]));
        }

        double largest = sizes.Aggregate(0.0, Math.Max);
        int[] order = [.. Enumerable.Range(0, sizes.Length).OrderByDescending(i => sizes[i])];
        double scale = Math.ScaleB(1, -Math.ILogB(largest));
        foreach (double[] column in columns)
        {
            column.CopyTo(sizes, 0);
            for (int i = 0; i < order.Length; i++)
                column[i] = scale * sizes[order[i]];
        }

        return largest;
    }

    /// <summary>Leaves R in the upper triangle. False when the matrix is singular.</summary>
    private static bool Triangularize(double[][] columns, CancellationToken cancellation)
    {
        double[] squares = Array.ConvertAll(columns, column => Vectors.Dot(column, column));
        for (int k = 0; k < columns.Length; k++)
        {
            cancellation.ThrowIfCancellationRequested();
            int pivot = k;
            for (int j = k + 1; j < columns.Length; j++)
                pivot = squares[j] > squares[pivot] ? j : pivot;
            if (squares[pivot] == 0)
                return false;
            (columns[k], columns[pivot]) = (columns[pivot], columns[k]);

            Span<double> reflector = columns[k].AsSpan(k);
            double diagonal = -Math.CopySign(Math.Sqrt(squares[pivot]), reflector[0]);
            reflector[0] -= diagonal;
            for (int j = k + 1; j < columns.Length; j++)
            {
                // The norms are summed afresh, because downdating them cancels completely when D is stiff.
                Span<double> rest = columns[j].AsSpan(k);
                Vectors.Add(rest, Vectors.Dot(reflector, rest) / (diagonal * reflector[0]), reflector);
                squares[j] = Vectors.Dot(rest[1..], rest[1..]);
            }

            reflector[0] = diagonal;
        }

        return true;
    }

    private static double[][] Invert(double[][] triangle)
    {
        var inverse = new double[triangle.Length][];
        for (int j = 0; j < triangle.Length; j++)
        {
            double[] column = inverse[j] = new double[j + 1];
            column[j] = 1;
            for (int k = j; k >= 0; k--)
            {
                column[k] /= triangle[k][k];
                Vectors.Add(column.AsSpan(0, k), -column[k], triangle[k].AsSpan(0, k));
            }
        }

        return inverse;
    }

    private static double Norm(double[][] triangle, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var matrix = new DenseMatrix(triangle.Length);
        for (int j = 0; j < triangle.Length; j++)
            Array.Copy(triangle[j], 0, matrix.Values, j * triangle.Length, j + 1);
        return Array.TrueForAll(matrix.Values, double.IsFinite) ? matrix.L2Norm() : double.PositiveInfinity;
    }
}
