namespace Pipm.LinearAlgebra.Ordering;

/// <summary>Nodes by falling gain, where gains only rise. Among equal gains, the one that changed last leaves first.</summary>
internal sealed class GainHeap(int capacity)
{
    // The gain in the high half, the time of its last change in the low half.
    private readonly long[] _keys = new long[capacity];
    private readonly int[] _nodes = new int[capacity];
    private readonly int[] _places = new int[capacity];
    private uint _time;

    public int Count { get; private set; }

    public void Clear() => Count = 0;

    public void Add(int node, int gain) => Lift(node, KeyOf(gain), Count++);

    /// <summary>Raises the gain of a node, if it is still in the heap.</summary>
    public void Raise(int node, int amount)
    {
        if (Contains(node))
            Lift(node, KeyOf((int)(_keys[_places[node]] >> 32) + amount), _places[node]);
    }

    public int TakeBest()
    {
        int best = _nodes[0], last = --Count;
        Sink(_nodes[last], _keys[last], 0);
        return best;
    }

    private bool Contains(int node) => _places[node] < Count && _nodes[_places[node]] == node;

    private long KeyOf(int gain) => ((long)gain << 32) | ++_time;

    private void Lift(int node, long key, int place)
    {
        for (int parent; place > 0 && _keys[parent = (place - 1) >> 1] < key; place = parent)
            Put(_nodes[parent], _keys[parent], place);
        Put(node, key, place);
    }

    private void Sink(int node, long key, int place)
    {
        for (int child = 2 * place + 1; child < Count; child = 2 * place + 1)
        {
            if (child + 1 < Count)
                child += _keys[child + 1] > _keys[child] ? 1 : 0;
            if (_keys[child] <= key)
                break;
            Put(_nodes[child], _keys[child], place);
            place = child;
        }

        Put(node, key, place);
    }

    private void Put(int node, long key, int place)
    {
        _keys[place] = key;
        _nodes[place] = node;
        _places[node] = place;
    }
}
