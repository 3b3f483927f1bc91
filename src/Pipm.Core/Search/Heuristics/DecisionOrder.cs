namespace Pipm.Search.Heuristics;

/// <summary>Columns in a queue in which those of the latest conflicts come first (Ryan, 2004; Biere and Fröhlich, 2015).</summary>
internal sealed class DecisionOrder
{
    private readonly int[] _earlier, _later;

    /// <summary>Rises towards the front; 0 for a column that is not in the queue.</summary>
    private readonly long[] _stamp;

    private int _front = -1;
    private long _stamps;

    /// <summary>All columns before this one are fixed.</summary>
    private int _cursor;

    public DecisionOrder(int columns, IEnumerable<int> order)
    {
        (_earlier, _later, _stamp) = (new int[columns], new int[columns], new long[columns]);
        foreach (int column in order.Reverse())
            Push(column);
        _cursor = _front;
    }

    /// <summary>The first that is not fixed, or −1.</summary>
    public int Next(Propagation.Domain domain)
    {
        for (; _cursor >= 0 && domain.IsFixed(_cursor); _cursor = _later[_cursor])
            domain.Work += 2;
        return _cursor;
    }

    public void NoteFreed(int column)
    {
        if (_stamp[column] > (_cursor < 0 ? 0 : _stamp[_cursor]))
            _cursor = column;
    }

    public void MoveToFront(int column)
    {
        if (_stamp[column] > 0 && column != _front)
        {
            _later[_earlier[column]] = _later[column];
            if (_later[column] >= 0)
                _earlier[_later[column]] = _earlier[column];
            Push(column);
        }

        _cursor = _front;
    }

    private void Push(int column)
    {
        if (_front >= 0)
            _earlier[_front] = column;
        (_later[column], _stamp[column], _front) = (_front, ++_stamps, column);
    }
}
