using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Tests.Model.Quadratics;

/// <summary>Positive semidefinite matrices BᵀB with a known rank.</summary>
internal static class Gram
{
    public static SparseMatrix Of(IEnumerable<(int Column, double Value)[]> rows, int order)
    {
        var entries = new EntryList();
        foreach ((int Column, double Value)[] row in rows)
        {
            foreach ((int i, double left) in row)
            {
                foreach ((int j, double right) in row)
                    entries.Add(i, j, left * right);
            }
        }

        return entries.ToMatrix(order, order);
    }

    /// <summary>Rows of random entries, each with a column of its own, which makes them independent.</summary>
    public static (int Column, double Value)[][] RandomRows(Random random, int rank, int order, int perRow)
    {
        int[] columns = [.. Enumerable.Range(0, order)];
        random.Shuffle(columns);
        return
        [
            .. Enumerable.Range(0, rank).Select(row => random.GetItems(columns, perRow).Where(j => j != columns[row]).Distinct()
                .Select(j => (j, random.NextDouble() - 0.5))
                .Append((columns[row], 1 + Math.Sqrt(perRow)))
                .ToArray()),
        ];
    }

    public static SparseMatrix Map(SparseMatrix matrix, Func<int, int, double, double> entry)
    {
        var entries = new EntryList();
        for (int j = 0; j < matrix.Columns; j++)
        {
            for (int p = matrix.Start[j]; p < matrix.Start[j + 1]; p++)
                entries.Add(matrix.Index[p], j, entry(matrix.Index[p], j, matrix.Value[p]));
        }

        return entries.ToMatrix(matrix.Rows, matrix.Columns);
    }
}
