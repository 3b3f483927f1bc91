using System.Runtime.CompilerServices;

namespace Pipm.Simplex.Lu;

/// <summary>Rows or columns in a doubly linked list for each count of entries.</summary>
internal sealed class CountLists
{
    /// <summary>−1 ends a list.</summary>
    public int[] First = [], Next = [];

    /// <summary>The item before, or the complement of the count for the first of a list.</summary>
    private int[] _previous = [];

    public void Reset(int items, int largestCount)
    {
        if (Next.Length < items)
        {
            Next = new int[items + (items / 4)];
            _previous = new int[Next.Length];
        }

        if (First.Length <= largestCount)
            First = new int[largestCount + 1 + (largestCount / 4)];
        Array.Fill(First, -1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int item, int count)
    {
        int next = First[count];
        Next[item] = next;
        _previous[item] = ~count;
        First[count] = item;
        if (next >= 0)
            _previous[next] = item;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remove(int item)
    {
        int previous = _previous[item], next = Next[item];
        if (previous >= 0)
            Next[previous] = next;
        else
            First[~previous] = next;
        if (next >= 0)
            _previous[next] = previous;
    }
}
