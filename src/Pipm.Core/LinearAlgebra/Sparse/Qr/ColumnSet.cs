using System.Runtime.CompilerServices;

namespace Pipm.LinearAlgebra.Sparse.Qr;

/// <summary>Some columns, each with its place in the order of adding. It is emptied in constant time.</summary>
internal sealed class ColumnSet(int order)
{
    private readonly int[] _place = new int[order], _columns = new int[order];

    public int Count { get; private set; }

    public ReadOnlySpan<int> Columns => _columns.AsSpan(0, Count);

    public void Clear() => Count = 0;

    /// <summary>−1 for a column that is not in the set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PlaceOf(int column) => _place[column] is var place && place < Count && _columns[place] == column ? place : -1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int column)
    {
        if (PlaceOf(column) < 0)
            _columns[_place[column] = Count++] = column;
    }

    public void Add(ReadOnlySpan<int> columns)
    {
        foreach (int column in columns)
            Add(column);
    }

    public void Sort()
    {
        Array.Sort(_columns, 0, Count);
        for (int place = 0; place < Count; place++)
            _place[_columns[place]] = place;
    }
}
