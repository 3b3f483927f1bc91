namespace Pipm.LinearAlgebra.Dense;

/// <summary>
/// Adjacent columns of a unit lower triangular factor that share one list of rows, stored by rows. The first
/// <see cref="Width"/> rows are the diagonal block, of which only the strict lower triangle has meaning.
/// </summary>
internal readonly struct Panel(int first, int width, int height, int rowStart, long valueStart)
{
    /// <summary>Deep enough to hide the loads and stores of a tile, while three vectors of that depth fit the first-level cache.</summary>
    public const int MaxWidth = 144;

    /// <summary>Up to here padding would cost more than vectors gain, so rows are unpadded and handled by scalars.</summary>
    public const int MaxNarrowWidth = 3;

    /// <summary>The doubles in a cache line and in the widest vector. Wider rows are padded with zeros to a multiple.</summary>
    public const int Line = 8;

    public readonly int First = first;
    public readonly int Width = width;
    public readonly int Stride = StrideOf(width);
    public readonly int Height = height;
    public readonly int RowStart = rowStart;
    public readonly long ValueStart = valueStart;

    public bool IsNarrow => Width <= MaxNarrowWidth;

    public static int StrideOf(int width) => width <= MaxNarrowWidth ? width : (width + Line - 1) & -Line;

    public static long RoundToLine(long count) => (count + Line - 1) & -Line;
}
