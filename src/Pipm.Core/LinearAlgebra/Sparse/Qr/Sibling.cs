using System.Numerics;
using System.Runtime.CompilerServices;

namespace Pipm.LinearAlgebra.Sparse.Qr;

/// <summary>
/// Rows that enter a front together: those that a child hands on, the front's own that start at one pivot, or a group of such.
/// </summary>
/// <param name="wide">The columns of that front. Each of the sibling's is known by its place among them.</param>
internal sealed class Sibling(int wide)
{
    private readonly ulong[] _columns = new ulong[(wide + 63) / 64];

    public int Rows { get; set; }

    public int Columns { get; private set; }

    /// <summary>The number of the group that has taken it in, or −1.</summary>
    public int Group { get; set; } = -1;

    /// <summary>Those of a group.</summary>
    public List<Sibling> Members => field ??= [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddColumn(int place)
    {
        ref ulong word = ref _columns[place >> 6];
        Columns += (int)(~word >> place) & 1;
        word |= 1UL << place;
    }

    /// <summary>The number of columns that the two have between them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ColumnsWith(Sibling other)
    {
        ulong[] own = _columns, others = other._columns;
        int count = 0;
        for (int word = 0; word < own.Length; word++)
            count += BitOperations.PopCount(own[word] | others[word]);
        return count;
    }

    public void Take(Sibling member)
    {
        Rows += member.Rows;
        Columns = ColumnsWith(member);
        for (int word = 0; word < _columns.Length; word++)
            _columns[word] |= member._columns[word];
        Members.Add(member);
    }

    public Sibling NewGroup() => new(wide);
}
