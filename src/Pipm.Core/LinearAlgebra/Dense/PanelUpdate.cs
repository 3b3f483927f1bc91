using System.Runtime.CompilerServices;

namespace Pipm.LinearAlgebra.Dense;

/// <summary>
/// What a finished panel owes a later one: target −= L D L₁ᵀ, where L is the source from the first row that
/// meets the target's columns, and L₁ is those <see cref="Columns"/> rows.
/// </summary>
internal unsafe struct PanelUpdate
{
    /// <summary>Rows that share one pass over the packed operand while they sit in the second-level cache.</summary>
    public const int ChunkRows = 96;

    /// <summary>The doubles at the start of the work space that hold a chunk of three-vector tiles.</summary>
    public const int TileLength = ChunkRows * 3 * Panel.Line;

    // Below this many entries, packing costs more than it saves.
    private const int MaxScalarEntries = 64;

    /// <summary>The source and its pivots must be readable for <see cref="Product.Overread"/> more rows.</summary>
    public double* Source, Pivot;

    public double* Target, Scratch;

    /// <summary>The factor's row number for each row of L.</summary>
    public int* Rows;

    /// <summary>For a row number, its place among the target's rows.</summary>
    public int* Place;

    public int Height, Columns, Depth, SourceStride, TargetStride, TargetFirst;

    public readonly bool IsScalar => Depth <= Panel.MaxNarrowWidth && (Columns == 1 || Height * Columns <= MaxScalarEntries);

    /// <summary>The doubles of work space when no panel has a larger stride: the tiles, then the packed operand.</summary>
    public static int ScratchLength(int stride) => TileLength + (stride + 3 * Panel.Line) * (stride + Panel.Line);

    /// <summary>The update by plain loops, for a narrow source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly void ApplyNarrow()
    {
        nint height = Height, stride = TargetStride, depth = Depth;
        int* rows = Rows, place = Place;
        for (nint j = 0; j < Columns; j++)
        {
            double* column = Target + (rows[j] - TargetFirst), l = Source + j * depth;
            double b0 = l[0] * Pivot[0];
            if (depth == 1)
            {
                for (nint i = j; i < height; i++, l++)
                    column[place[rows[i]] * stride] -= l[0] * b0;
            }
            else if (depth == 2)
            {
                double b1 = l[1] * Pivot[1];
                for (nint i = j; i < height; i++, l += 2)
                    column[place[rows[i]] * stride] -= l[0] * b0 + l[1] * b1;
            }
            else
            {
                double b1 = l[1] * Pivot[1], b2 = l[2] * Pivot[2];
                for (nint i = j; i < height; i++, l += 3)
                    column[place[rows[i]] * stride] -= l[0] * b0 + l[1] * b1 + l[2] * b2;
            }
        }
    }
}
