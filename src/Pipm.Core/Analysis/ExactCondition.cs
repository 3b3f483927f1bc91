using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Analysis;

/// <summary>κ from the singular values of a dense copy of the matrix under study.</summary>
internal static class ExactCondition
{
    // The two SVDs of order m take as long as this many times m³ steps of the QR, which has n m² of them.
    private const double SvdSteps = 8;

    // So many numbers take 32 MB.
    private const double MostEntries = 4e6;

    /// <summary>The multiply-adds of one measure; infinite when the dense copy would be too large.</summary>
    public static double CostFor(SparseMatrix a) =>
        (double)a.Rows * a.Columns > MostEntries ? double.PositiveInfinity : (a.Columns + (SvdSteps * a.Rows)) * a.Rows * a.Rows;

    public static double Of(WeightedRows rows)
    {
        SparseMatrix a = rows.Matrix;
        double[][] dense = [.. Enumerable.Range(0, a.Rows).Select(_ => new double[a.Columns])];
        var column = new double[a.Rows];
        for (int j = 0; j < a.Columns; j++)
        {
            rows.Context.Cancellation.ThrowIfCancellationRequested();
            Array.Clear(column);
            for (int p = a.Start[j]; p < a.Start[j + 1]; p++)
                column[a.Index[p]] = a.Value[p];
            rows.Preconditioner?.SolveLower(column);
            for (int i = 0; i < a.Rows; i++)
                dense[i][j] = column[i];
        }

        Array.ForEach(dense, rows.Weights.ApplyRoot);
        return DenseCondition.Of(dense, rows.Context.Cancellation);
    }
}
