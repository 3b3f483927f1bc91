using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Tests.Planted;

internal static class DenseRows
{
    public static double Dot(double[] first, double[] second) => first.Zip(second, (a, b) => a * b).Sum();

    public static SparseMatrix ToSparse(IReadOnlyList<double[]> rows, int columns)
    {
        var start = new int[columns + 1];
        List<int> index = [];
        List<double> value = [];
        for (int j = 0; j < columns; j++)
        {
            for (int i = 0; i < rows.Count; i++)
            {
                if (rows[i][j] != 0)
                {
                    index.Add(i);
                    value.Add(rows[i][j]);
                }
            }

            start[j + 1] = index.Count;
        }

        return new SparseMatrix(rows.Count, columns, start, [.. index], [.. value]);
    }
}
