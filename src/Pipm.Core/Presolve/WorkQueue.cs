using System.Runtime.CompilerServices;

namespace Pipm.Presolve;

/// <summary>The rows, or columns, that have changed since the rules last saw them. It starts with all of them.</summary>
internal sealed class WorkQueue
{
    private readonly int[] ring;
    private readonly bool[] queued;
    private int head;
    private int tail;

    public WorkQueue(int lines)
    {
        ring = new int[lines + 1];
        queued = new bool[lines];
        for (int line = 0; line < lines; line++)
        {
            ring[line] = line;
            queued[line] = true;
        }

        tail = lines;
    }

    public bool IsEmpty => head == tail;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int line)
    {
        if (queued[line])
            return;
        queued[line] = true;
        ring[tail] = line;
        if (++tail == ring.Length)
            tail = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Take()
    {
        int line = ring[head];
        if (++head == ring.Length)
            head = 0;
        queued[line] = false;
        return line;
    }
}
