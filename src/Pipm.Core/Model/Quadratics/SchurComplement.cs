using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Model.Quadratics;

/// <summary>What the rows of a factor so far leave of the columns that were not eliminated.</summary>
internal static class SchurComplement
{
    /// <summary>The rows and columns <paramref name="nodes"/> of a symmetric matrix, less GᵀG, without negligible entries.</summary>
    public static SparseMatrix Of(SparseMatrix matrix, int[] nodes, SparseMatrix g, double negligible, CancellationToken cancellation)
    {
        var place = new int[matrix.Columns];
        Array.Fill(place, -1);
        for (int s = 0; s < nodes.Length; s++)
            place[nodes[s]] = s;

        SparseMatrix byRow = g.Transpose();
        var complement = new EntryList();
        var sum = new double[nodes.Length];
        var touched = new List<int>();
        void Add(int t, double term)
        {
            if (sum[t] == 0)
                touched.Add(t);
            sum[t] += term;
        }

        for (int s = 0; s < nodes.Length; s++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int p = matrix.Start[nodes[s]]; p < matrix.Start[nodes[s] + 1]; p++)
            {
                if (place[matrix.Index[p]] is int t and >= 0 && t <= s)
                    Add(t, matrix.Value[p]);
            }

            for (int p = g.Start[s]; p < g.Start[s + 1]; p++)
            {
                int row = g.Index[p];
                for (int q = byRow.Start[row]; q < byRow.Start[row + 1] && byRow.Index[q] <= s; q++)
                    Add(byRow.Index[q], -g.Value[p] * byRow.Value[q]);
            }

            foreach (int t in touched)
            {
                if (Math.Abs(sum[t]) > negligible)
                {
                    complement.Add(t, s, sum[t]);
                    if (t != s)
                        complement.Add(s, t, sum[t]);
                }

                sum[t] = 0;
            }

            touched.Clear();
        }

        return complement.ToMatrix(nodes.Length, nodes.Length);
    }
}
