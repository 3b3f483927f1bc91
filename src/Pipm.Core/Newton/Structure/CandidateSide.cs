using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Newton.Structure;

/// <summary>The columns whose weighted product is to be factored: those of B, or for the dual's normal equations its rows.</summary>
/// <param name="Columns">Those of the dual have only their lengths, since most are never evaluated. See <see cref="Pattern"/>.</param>
/// <param name="ByRow">Their transpose.</param>
/// <param name="Own">The columns from this one on are terms of long cones, and always in the border.</param>
/// <param name="Pinned">The columns that are never in the border.</param>
internal sealed record CandidateSide(SparseMatrix Columns, Lazy<SparseMatrix> ByRow, int Own, bool[]? Pinned)
{
    /// <summary>Null on the primal side.</summary>
    public Lazy<DualPattern>? Dual { get; private init; }

    /// <summary>The Hessian's entries between columns. A column that has any is always in the border.</summary>
    public SparseMatrix? CrossTerms { get; init; }

    /// <summary>The columns with their rows.</summary>
    public SparseMatrix Pattern => Dual?.Value.Transposed ?? Columns;

    /// <summary>Null when no column of <paramref name="b"/> has two entries.</summary>
    public static CandidateSide? DualOf(SparseMatrix b, SparseMatrix byRow)
    {
        var start = new int[b.Rows + 1];
        int[] shortColumns = Patterns.ColumnsWith(b, 0, 1);
        foreach (int j in shortColumns.Where(j => b.CountIn(j) == 1))
            start[b.Index[b.Start[j]] + 1]--;
        for (int i = 0; i < b.Rows; i++)
            start[i + 1] += start[i] + byRow.CountIn(i);

        var lengths = new SparseMatrix(b.Columns - shortColumns.Length, b.Rows, start, [], []);
        var dual = new Lazy<DualPattern>(() => DualPattern.Of(b));
        return lengths.Rows == 0 ? null : new(lengths, new(() => Patterns.Transpose(dual.Value.Transposed)), b.Rows, null) { Dual = dual };
    }
}
