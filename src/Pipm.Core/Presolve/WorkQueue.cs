using System.Runtime.CompilerServices;

namespace Pipm.Presolve;

/// <summary>The rows, or columns, that have changed since the rules last saw them. It starts with all of them.</summary>
internal sealed class WorkQueue
{
    private readonly int[] _ring;
    private readonly bool[] _queued;
    private int _head;
    private int _tail;

    public WorkQueue(int lines)
    {
        _ring = new int[lines + 1];
        _queued = new bool[lines];
        for (int line = 0; line < lines; line++)
        {
            _ring[line] = line;
            _queued[line] = true;
        }

        _tail = lines;
    }

    public bool IsEmpty => _head == _tail;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int line)
    {
        if (_queued[line])
            return;
        _queued[line] = true;
        _ring[_tail] = line;
        if (++_tail == _ring.Length)
            _tail = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Take()
    {
        int line = _ring[_head];
        if (++_head == _ring.Length)
            _head = 0;
        _queued[line] = false;
        return line;
    }
}
