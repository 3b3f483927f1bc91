using Pipm.LinearAlgebra.Sparse;
using static Pipm.Newton.NewtonTuning.Stretches;

namespace Pipm.Newton.Qr;

/// <summary>
/// Columns of which the long ones are cut into pieces. Each piece is tied to the next by a new row, with +1 in one and −1 in
/// the other, and each of k pieces has k times the weight. Eliminating the new rows gives back the original N. So a factor of
/// this larger, sparser matrix solves with N when the right-hand side is zero in the new rows.
/// </summary>
internal sealed class StretchedColumns(WeightedColumns original, Stretching stretching)
    : WeightedColumns(stretching.Matrix, new double[stretching.Matrix.Columns], new double[stretching.Matrix.Rows])
{
    public override double RelativeShift => original.RelativeShift;

    /// <summary>To be called after the original's.</summary>
    public override void Update()
    {
        original.Shift.CopyTo(Shift, 0);
        int[] first = stretching.FirstPiece, source = stretching.Source;
        for (int j = 0; j < original.Matrix.Columns; j++)
            Weight.AsSpan(first[j]..first[j + 1]).Fill((first[j + 1] - first[j]) * original.Weight[j]);

        double[] given = original.Matrix.Value, value = Matrix.Value;
        for (int p = 0; p < source.Length; p++)
        {
            if (source[p] != Stretching.Link)
                value[p] = given[source[p]];
        }
    }
}

/// <summary>Where the columns of a matrix are cut.</summary>
/// <param name="Matrix">The pieces, with the values of the new rows set. Indices need not rise.</param>
/// <param name="FirstPiece">For each original column, then the number of pieces.</param>
/// <param name="Source">Where each entry lies in the original, or <see cref="Link"/>.</param>
internal sealed record Stretching(SparseMatrix Matrix, int[] FirstPiece, int[] Source)
{
    public const int Link = -1;

    /// <summary>
    /// Follows a good order of the augmented system, in postorder. The rows that it eliminates after a column are joined by
    /// that column in any case, and stay in one piece. The others are cut in its order, which keeps neighbours together.
    /// </summary>
    public static Stretching Along(SparseMatrix c, Func<int, int> rowPosition, Func<int, int> columnPosition)
    {
        List<int> start = [0], index = [], source = [];
        List<double> value = [];
        var firstPiece = new int[c.Columns + 1];
        int rows = c.Rows;
        for (int j = 0; j < c.Columns; j++)
        {
            int[] entries = [.. Enumerable.Range(c.Start[j], c.CountIn(j))];
            int before = entries.Length <= PieceLength ? 0 : entries.Count(p => rowPosition(c.Index[p]) < columnPosition(j));
            if (before > PieceLength)
                Array.Sort(Array.ConvertAll(entries, p => rowPosition(c.Index[p])), entries);

            for (int k = 0; k < entries.Length; k++)
            {
                if (k > 0 && k % PieceLength == 0 && k + 1 < before)
                {
                    Add(rows, Link, 1);
                    start.Add(index.Count);
                    Add(rows++, Link, -1);
                }

                Add(c.Index[entries[k]], entries[k], 0);
            }

            start.Add(index.Count);
            firstPiece[j + 1] = start.Count - 1;
        }

        return new Stretching(new SparseMatrix(rows, start.Count - 1, [.. start], [.. index], [.. value]), firstPiece, [.. source]);

        void Add(int row, int from, double entry)
        {
            index.Add(row);
            source.Add(from);
            value.Add(entry);
        }
    }
}
