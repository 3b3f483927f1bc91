using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Newton.Qr;

/// <summary>
/// Columns without the entries that are small beside their row's own diagonal, which is its shift and its columns with one entry.
/// Their squares join that diagonal. N is at least that diagonal, so the ratio at which entries go bounds the condition number
/// that is left to conjugate gradients, however far the weights have spread.
/// </summary>
internal sealed class ThinnedColumns : WeightedColumns
{
    private readonly WeightedColumns _original;

    private ThinnedColumns(WeightedColumns original, SparseMatrix matrix, double[] shift)
        : base(matrix, original.Weight, shift) => _original = original;

    public override int StepEntries => _original.StepEntries;

    public override double RelativeShift => _original.RelativeShift;

    /// <param name="columns">Those that may lose entries, rising.</param>
    /// <param name="ratio">An entry goes if its weighted square is at most this many times its row's own diagonal.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ThinnedColumns Of(WeightedColumns original, int[] columns, double ratio)
    {
        SparseMatrix c = original.Matrix;
        double[] own = OwnDiagonal(original), shift = [.. original.Shift], value = new double[c.Nonzeros];
        int[] start = new int[c.Columns + 1], index = new int[c.Nonzeros];
        for (int j = 0, next = 0, count = 0; j < c.Columns; start[++j] = count)
        {
            bool mayLose = next < columns.Length && columns[next] == j;
            next += mayLose ? 1 : 0;
            for (int p = c.Start[j]; p < c.Start[j + 1]; p++)
            {
                int i = c.Index[p];
                double square = original.Weight[j] * c.Value[p] * c.Value[p];
                if (mayLose && square <= ratio * own[i])
                    shift[i] += square;
                else
                    (index[count], value[count++]) = (i, c.Value[p]);
            }
        }

        return new ThinnedColumns(original, new SparseMatrix(c.Rows, c.Columns, start, index, value), shift);
    }

    /// <summary>It is made anew for each set of weights.</summary>
    public override void Update()
    {
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] OwnDiagonal(WeightedColumns system)
    {
        SparseMatrix c = system.Matrix;
        double[] own = [.. system.Shift];
        for (int j = 0; j < c.Columns; j++)
        {
            int p = c.Start[j];
            if (c.CountIn(j) == 1)
                own[c.Index[p]] += system.Weight[j] * c.Value[p] * c.Value[p];
        }

        return own;
    }
}
