using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Model;

/// <summary>
/// The numbers of a program: optimise <c>Cost·x + Offset</c> subject to <c>RowLower ≤ Matrix x ≤ RowUpper</c>,
/// <c>ColumnLower ≤ x ≤ ColumnUpper</c> and the cones. A missing limit is an infinity, and limits may cross.
/// Programs share these arrays, so nobody writes to them.
/// </summary>
internal sealed record ProgramData
{
    /// <summary>A limit of this magnitude or more stands for infinity, as it does in model files.</summary>
    public const double InfiniteLimit = 1e20;

    public required SparseMatrix Matrix { get; init; }

    public required double[] Cost { get; init; }

    public required double[] RowLower { get; init; }

    public required double[] RowUpper { get; init; }

    public required double[] ColumnLower { get; init; }

    public required double[] ColumnUpper { get; init; }

    public double Offset { get; init; }

    public bool Maximize { get; init; }

    public Cone[] Cones { get; init; } = [];

    public int Rows => Matrix.Rows;

    public int Columns => Matrix.Columns;
}
