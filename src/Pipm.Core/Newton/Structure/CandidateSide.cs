using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Newton.Structure;

/// <summary>
/// The columns whose weighted product is to be factored: those of B, or for the dual's normal equations its rows. Their lengths
/// are at hand. The dual's pattern is built on first use, since most of its candidates are never evaluated.
/// </summary>
internal sealed class CandidateSide
{
    private readonly Lazy<SparseMatrix> _pattern, _byRow;
    private readonly Lazy<DualPattern>? _dual;

    private CandidateSide(Weights weights, SparseMatrix byRow, bool[]? pinned)
    {
        SparseMatrix b = weights.Columns;
        (Rows, Columns, Start) = (b.Rows, b.Columns, b.Start);
        OwnColumns = weights.Matrix.Columns;
        Pinned = pinned;
        CrossTerms = weights.CrossTerms;
        _pattern = new(b);
        _byRow = new(byRow);
    }

    private CandidateSide(int rows, int[] start, Lazy<DualPattern> dual)
    {
        (Rows, Columns, Start) = (rows, start.Length - 1, start);
        OwnColumns = Columns;
        _dual = dual;
        _pattern = new(() => dual.Value.Transposed);
        _byRow = new(() => Patterns.Transpose(dual.Value.Transposed));
    }

    public int Rows { get; }

    public int Columns { get; }

    /// <summary>Where each column of <see cref="Pattern"/> starts.</summary>
    public int[] Start { get; }

    /// <summary>The columns from this one on are terms of long cones, and always in the border.</summary>
    public int OwnColumns { get; }

    /// <summary>The columns that are never in the border.</summary>
    public bool[]? Pinned { get; }

    /// <summary>The Hessian's entries between columns. A column that has any is always in the border.</summary>
    public SparseMatrix? CrossTerms { get; }

    public bool IsDual => _dual is not null;

    /// <summary>Null on the primal side.</summary>
    public DualPattern? Dual => _dual?.Value;

    public SparseMatrix Pattern => _pattern.Value;

    /// <summary>The transpose of <see cref="Pattern"/>.</summary>
    public SparseMatrix ByRow => _byRow.Value;

    public static CandidateSide PrimalOf(Weights weights, SparseMatrix byRow, bool[]? pinned) => new(weights, byRow, pinned);

    /// <summary>Null when no column of <paramref name="b"/> has two entries.</summary>
    public static CandidateSide? DualOf(SparseMatrix b, SparseMatrix byRow)
    {
        var start = new int[b.Rows + 1];
        int[] shortColumns = Patterns.ColumnsWith(b, 0, 1);
        foreach (int j in shortColumns.Where(j => b.CountIn(j) == 1))
            start[b.Index[b.Start[j]] + 1]--;
        for (int i = 0; i < b.Rows; i++)
            start[i + 1] += start[i] + byRow.CountIn(i);

        int rows = b.Columns - shortColumns.Length;
        return rows == 0 ? null : new CandidateSide(rows, start, new Lazy<DualPattern>(() => DualPattern.Of(b)));
    }

    public int CountIn(int column) => Start[column + 1] - Start[column];
}
