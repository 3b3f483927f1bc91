namespace Pipm.LinearAlgebra.Dense;

/// <summary>One Householder step on rows that lie anywhere in memory: all but one of them become zero in <see cref="Column"/>.</summary>
internal unsafe struct Reflection<T>
    where T : unmanaged
{
    /// <summary>The rows, padded to whole vectors. Entries before <see cref="Column"/> are left meaningless.</summary>
    public T** Rows;

    /// <summary>Unless null, receives v of H = I − τ v vᵀ, with <see cref="VectorStride"/> between entries.</summary>
    public T* Vector;

    public int VectorStride, Count, Column, End;

    public T Tau;
}

internal static class Reflection
{
    /// <summary>The most rows in one step or one block of steps; they then stay in cache, and a byte numbers them.</summary>
    public const int MaxRows = 248;

    /// <summary>The most steps in a block: three of the widest vectors.</summary>
    public const int MaxBlockWidth = 48;
}
