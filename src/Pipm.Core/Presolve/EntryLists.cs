using System.Runtime.CompilerServices;

namespace Pipm.Presolve;

/// <summary>A coefficient as its row or its column sees it. <see cref="Twin"/> is its place in the other view.</summary>
internal struct Entry(int index, int twin, double value)
{
    public int Index = index;
    public int Twin = twin;
    public double Value = value;

    public static Entry None => new(-1, 0, 0);
}

/// <summary>The rows, or the columns, of a <see cref="DynamicMatrix"/>: unsorted lines that share one array.</summary>
internal sealed class EntryLists(int lines, int entries)
{
    public readonly int[] Start = new int[lines];
    public readonly int[] Length = new int[lines];
    public Entry[] Pool = GC.AllocateUninitializedArray<Entry>(entries + (entries >> 1) + 16);

    private readonly int[] _capacity = new int[lines];
    private int _used;

    /// <summary>A line's entries, valid until the matrix changes.</summary>
    public ReadOnlySpan<Entry> this[int line]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Pool, Start[line], Length[line]);
    }

    /// <summary>Gives each line the room that <see cref="Length"/> asks for, and leaves it empty.</summary>
    public void Reserve()
    {
        int next = 0;
        for (int line = 0; line < Start.Length; line++)
        {
            Start[line] = next;
            next += _capacity[line] = Length[line];
            Length[line] = 0;
        }

        _used = next;
    }

    /// <summary>Lengthens a line by one, moving it to the end of the pool when it is full.</summary>
    public int Extend(int line, EntryLists other)
    {
        int length = Length[line];
        if (length == _capacity[line])
        {
            int room = 2 * length + 2;
            if (_used + room > Pool.Length)
            {
                Entry[] larger = GC.AllocateUninitializedArray<Entry>(_used + room + (_used >> 1));
                Array.Copy(Pool, larger, _used);
                Pool = larger;
            }

            for (int k = 0, from = Start[line]; k < length; k++)
            {
                Entry moved = Pool[_used + k] = Pool[from + k];
                other.Pool[moved.Twin].Twin = _used + k;
            }

            Start[line] = _used;
            _capacity[line] = room;
            _used += room;
        }

        return Start[line] + Length[line]++;
    }

    /// <summary>Overwrites an entry with the last of its line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void RemoveAt(int line, int position, EntryLists other)
    {
        int last = Start[line] + --Length[line];
        if (position != last)
        {
            Entry moved = Pool[position] = Pool[last];
            other.Pool[moved.Twin].Twin = position;
        }
    }
}
