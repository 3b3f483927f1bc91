using System.Runtime.CompilerServices;

namespace Pipm.LinearAlgebra.Sparse;

/// <summary>Rearranges where the entries of a matrix lie. The results have no values, but tell where to find each.</summary>
internal static class Patterns
{
    public static SparseMatrix Transpose(SparseMatrix a) => Transpose(a, out _);

    /// <param name="source">Where each entry of the result lies in <paramref name="a"/>.</param>
    public static SparseMatrix Transpose(SparseMatrix a, out int[] source) => Transpose(a, [.. Enumerable.Range(0, a.Columns)], out source);

    /// <summary>The columns whose number of entries lies in a range, bounds included.</summary>
    public static int[] ColumnsWith(SparseMatrix a, int fewest, int most)
    {
        List<int> columns = [];
        for (int j = 0; j < a.Columns; j++)
        {
            if (a.CountIn(j) >= fewest && a.CountIn(j) <= most)
                columns.Add(j);
        }

        return [.. columns];
    }

    public static int[] Without(int[] columns, int[] others) => others.Length == 0 ? columns : [.. columns.Except(others)];

    /// <summary>The matrix whose k-th row is column <c>columns[k]</c> of <paramref name="a"/>.</summary>
    /// <param name="source">Where each entry of the result lies in <paramref name="a"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static SparseMatrix Transpose(SparseMatrix a, int[] columns, out int[] source)
    {
        int[] from = a.Start, rows = a.Index, start = new int[a.Rows + 1];
        foreach (int j in columns)
        {
            foreach (int i in rows.AsSpan(from[j]..from[j + 1]))
                start[i + 1]++;
        }

        for (int i = 0; i < a.Rows; i++)
            start[i + 1] += start[i];

        int[] next = start[..^1], index = GC.AllocateUninitializedArray<int>(start[^1]);
        source = GC.AllocateUninitializedArray<int>(start[^1]);
        for (int k = 0; k < columns.Length; k++)
        {
            for (int p = from[columns[k]], end = from[columns[k] + 1]; p < end; p++)
            {
                int q = next[rows[p]]++;
                index[q] = k;
                source[q] = p;
            }
        }

        return new SparseMatrix(columns.Length, a.Rows, start, index, []);
    }

    /// <summary>Some columns of <paramref name="a"/>, with its row <c>rows[k]</c> as the k-th, and indices rising.</summary>
    /// <param name="source">Where each entry of the result lies in <paramref name="a"/>.</param>
    public static SparseMatrix Select(SparseMatrix a, int[] rows, int[] columns, out int[] source)
    {
        SparseMatrix selected = Transpose(Transpose(a, columns, out int[] first), rows, out source);
        for (int p = 0; p < source.Length; p++)
            source[p] = first[source[p]];
        return selected;
    }
}
