using System.Runtime.CompilerServices;

namespace Pipm.Simplex.Lu;

/// <summary>Sparse lines in one pool. A line that outgrows its room moves to the end, with as much again to spare.</summary>
internal sealed class GrowingLines(bool hasValues)
{
    /// <summary>Most lines gain only a few entries, and then never move.</summary>
    private const int Spare = 4;

    public int[] Start = [], Count = [], Index = [];
    public double[] Value = [];

    private int[] _room = [];
    private int _lines, _used;

    public void Reset(int lines, int entries)
    {
        if (Start.Length < lines)
        {
            Start = new int[lines + (lines / 4)];
            Count = new int[Start.Length];
            _room = new int[Start.Length];
        }

        _lines = 0;
        _used = 0;
        if (Index.Length < entries + (Spare * lines))
            Repack(entries + (Spare * lines));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddLine(int room)
    {
        Count[_lines] = 0;
        _room[_lines] = 0;
        Move(_lines++, room + Spare);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<int> Indices(int line) => Index.AsSpan(Start[line], Count[line]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Values(int line) => Value.AsSpan(Start[line], Count[line]);

    /// <summary>Makes room in a line, which may move every line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reserve(int line, int more)
    {
        if (Count[line] + more > _room[line])
            Move(line, (2 * (Count[line] + more)) + Spare);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int line, int index) => Index[Start[line] + Count[line]++] = index;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int line, int index, double value)
    {
        int p = Start[line] + Count[line]++;
        Index[p] = index;
        Value[p] = value;
    }

    /// <summary>Where an index that the line holds stands in the pool.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(int line, int index) => Start[line] + Indices(line).IndexOf(index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void RemoveAt(int line, int p)
    {
        int last = Start[line] + --Count[line];
        Index[p] = Index[last];
        if (hasValues)
            Value[p] = Value[last];
    }

    public void Release(int line)
    {
        Count[line] = 0;
        _room[line] = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Move(int line, int room)
    {
        if (_used + room > Index.Length)
            Repack(room);
        if (Count[line] > 0)
        {
            Indices(line).CopyTo(Index.AsSpan(_used));
            if (hasValues)
                Values(line).CopyTo(Value.AsSpan(_used));
        }

        Start[line] = _used;
        _room[line] = room;
        _used += room;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Repack(int more)
    {
        long needed = more;
        foreach (int room in _room.AsSpan(0, _lines))
            needed += room;
        int size = (int)Math.Min(Math.Max(2 * needed, Index.Length * 3L / 2), Array.MaxLength);
        int[] index = GC.AllocateUninitializedArray<int>(size);
        double[] value = hasValues ? GC.AllocateUninitializedArray<double>(size) : [];
        _used = 0;
        for (int line = 0; line < _lines; line++)
        {
            if (Count[line] > 0)
            {
                Indices(line).CopyTo(index.AsSpan(_used));
                if (hasValues)
                    Values(line).CopyTo(value.AsSpan(_used));
            }

            Start[line] = _used;
            _used += _room[line];
        }

        Index = index;
        Value = value;
    }
}
