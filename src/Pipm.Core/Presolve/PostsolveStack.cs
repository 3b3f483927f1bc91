namespace Pipm.Presolve;

/// <summary>The reductions in the order in which they were made, and the coefficients that they saved.</summary>
internal sealed class PostsolveStack
{
    private readonly List<Reduction> _reductions = [];
    private int _used;

    public Entry[] Entries { get; private set; } = new Entry[256];

    public int Count => _reductions.Count;

    public ReadOnlySpan<Entry> this[SavedLine line] => new(Entries, line.Start, line.Length);

    public void Add(Reduction reduction) => _reductions.Add(reduction);

    /// <summary>Copies a line without the entry whose index is <paramref name="except"/>.</summary>
    public SavedLine Save(ReadOnlySpan<Entry> line, int except = -1)
    {
        if (_used + line.Length > Entries.Length)
        {
            Entry[] larger = GC.AllocateUninitializedArray<Entry>((3 * _used) + line.Length);
            Array.Copy(Entries, larger, _used);
            Entries = larger;
        }

        Entry[] entries = Entries;
        int start = _used, next = start;
        foreach (ref readonly Entry entry in line)
        {
            if (entry.Index != except)
                entries[next++] = entry;
        }

        _used = next;
        return new SavedLine(start, next - start);
    }

    public void Undo(PostsolvePoint point)
    {
        for (int k = _reductions.Count - 1; k >= 0; k--)
            _reductions[k].Undo(point);
    }

    public void Project(PostsolvePoint point)
    {
        foreach (Reduction reduction in _reductions)
            reduction.Project(point);
    }
}
