namespace Pipm.LinearAlgebra.Ordering;

/// <summary>Nodes by falling gain, where gains only rise. Among equal gains, the one that changed last leaves first.</summary>
internal sealed class GainHeap(int capacity)
{
    // The gain in the high half, the time of its last change in the low half.
    private readonly long[] keys = new long[capacity];
    private readonly int[] nodes = new int[capacity];
    private readonly int[] places = new int[capacity];
    private uint time;

    public int Count { get; private set; }

    public void Clear() => Count = 0;

    public void Add(int node, int gain) => Lift(node, KeyOf(gain), Count++);

    /// <summary>Raises the gain of a node, if it is still in the heap.</summary>
    public void Raise(int node, int amount)
    {
        if (Contains(node))
            Lift(node, KeyOf((int)(keys[places[node]] >> 32) + amount), places[node]);
    }

    public int TakeBest()
    {
        int best = nodes[0], last = --Count;
        Sink(nodes[last], keys[last], 0);
        return best;
    }

    private bool Contains(int node) => places[node] < Count && nodes[places[node]] == node;

    private long KeyOf(int gain) => ((long)gain << 32) | ++time;

    private void Lift(int node, long key, int place)
    {
        for (int parent; place > 0 && keys[parent = (place - 1) >> 1] < key; place = parent)
            Put(nodes[parent], keys[parent], place);
        Put(node, key, place);
    }

    private void Sink(int node, long key, int place)
    {
        for (int child = 2 * place + 1; child < Count; child = 2 * place + 1)
        {
            if (child + 1 < Count)
                child += keys[child + 1] > keys[child] ? 1 : 0;
            if (keys[child] <= key)
                break;
            Put(nodes[child], keys[child], place);
            place = child;
        }

        Put(node, key, place);
    }

    private void Put(int node, long key, int place)
    {
        keys[place] = key;
        nodes[place] = node;
        places[node] = place;
    }
}
