using System.Runtime.CompilerServices;

namespace Pipm.LinearAlgebra.Sparse.Qr;

/// <summary>
/// Rows that enter a front together, sorted by their first column. The list of them turns into a list of free storage, since no
/// more rows are freed than have been taken.
/// </summary>
/// <param name="firstColumns">That of each row, and then one that no front has.</param>
internal unsafe struct Batch<T>(T** rows, int* firstColumns, int count)
    where T : unmanaged
{
    private int _taken;

    public int Freed { get; private set; }

    public readonly int Waiting => count - _taken;

    /// <summary>Where the next row starts.</summary>
    public readonly int NextColumn => firstColumns[_taken];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T* Take() => rows[_taken++];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Free(T* row) => rows[Freed++] = row;
}
