namespace Pipm.LinearAlgebra.Dense;

/// <summary>
/// The Householder reflections that reduce one vector's width of columns, on rows that lie anywhere in memory. Reflection k adds
/// vₖ yₖ to the rows A, where yₖ = Sₖₖ vₖᵀA + the sum of Sₖᵢ yᵢ over the earlier i.
/// </summary>
internal unsafe struct ReflectionBlock<T>
    where T : unmanaged
{
    /// <summary>A vector for each row, with its entry of vₖ in lane k.</summary>
    public readonly T* Vectors;

    /// <summary>A vector for each row of S. Lanes after the diagonal mean nothing.</summary>
    public readonly T* Coupling;

    /// <summary>The rows, padded to whole vectors. Those that have survived a column lead, in the order of their columns.</summary>
    public readonly T** Rows;

    /// <summary>For each group of reflections that are applied together, the first row that they change.</summary>
    public fixed int FirstRow[ReflectionBlock.MostGroups];

    public int Count, Survivors;

    /// <param name="space">Of <see cref="ReflectionBlock.Length"/>, on a cache line.</param>
    public ReflectionBlock(double* space)
    {
        Vectors = (T*)space;
        Coupling = (T*)(space + (ReflectionBlock.MostRows * Panel.Line));
        Rows = (T**)(space + ((ReflectionBlock.MostRows + ReflectionBlock.MostLanes) * Panel.Line));
    }
}

internal static class ReflectionBlock
{
    /// <summary>They then stay in cache, and a byte numbers them.</summary>
    public const int MostRows = 248;

    public const int MostLanes = 16, MostGroups = 2;

    /// <summary>The doubles of space that a block needs.</summary>
    public const int Length = ((MostRows + MostLanes) * Panel.Line) + MostRows;
}
