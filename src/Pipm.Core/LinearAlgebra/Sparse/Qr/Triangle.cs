using System.Runtime.CompilerServices;

namespace Pipm.LinearAlgebra.Sparse.Qr;

/// <summary>The reduced rows of a front. Rows never move: there is a pointer for each column, null where none starts.</summary>
/// <param name="space">The front's storage, which begins with the diagonal's row for each pivot.</param>
internal readonly unsafe struct Triangle<T>(in Front front, T** rows, T* space)
    where T : unmanaged
{
    public readonly T** Rows = rows;
    public readonly int Columns = front.Columns, Pivots = front.Pivots, Stride = front.Stride(sizeof(T));

    /// <summary>The storage of a row, by number. A pivot's number gives the row of the diagonal that belongs to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T* Slot(long number) => space + (number * Stride);
}
