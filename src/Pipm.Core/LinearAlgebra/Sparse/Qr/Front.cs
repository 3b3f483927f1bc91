using Pipm.LinearAlgebra.Dense;

namespace Pipm.LinearAlgebra.Sparse.Qr;

/// <summary>A dense QR step: its first <see cref="Pivots"/> rows of R are final, and the others go on the stack for its parent.</summary>
internal struct Front
{
    /// <summary>The rows that enter together; with a block's rows of the triangle they fill one block of reflections.</summary>
    public const int BatchRows = Reflection.MaxRows - Reflection.BlockWidth;

    public int Columns, Pivots;

    /// <summary>Its range in <see cref="FrontPlan.Rows"/>.</summary>
    public int RowStart, RowEnd;

    public long StackStart;

    /// <summary>The doubles between rows: an odd number of cache lines, so that a column spreads over the cache.</summary>
    public readonly int Stride => (int)Panel.RoundToLine(Columns) | Panel.Line;

    /// <summary>The most rows alive at once: the triangle and one batch.</summary>
    public readonly int Slots => Math.Min(Pivots + RowEnd - RowStart, Columns + BatchRows);
}
