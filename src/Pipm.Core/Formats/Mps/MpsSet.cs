namespace Pipm.Formats;

/// <summary>Follows the set names of RHS, RANGES or BOUNDS, of which only the first counts.</summary>
internal sealed class MpsSet(string section, TextSource source, WarningLog warnings)
{
    private readonly string _warning = $"{section} has several sets: the first is used, and the lines of the others are ignored";
    private bool _inFirst = true;

    /// <summary>The first set's name; null before the first line.</summary>
    public byte[]? Name { get; private set; }

    /// <summary>Whether a line belongs to the first set. An empty name repeats the one before.</summary>
    public bool Accepts(ReadOnlySpan<byte> name)
    {
        Name ??= name.ToArray();
        if (!name.IsEmpty)
            _inFirst = name.SequenceEqual(Name);
        if (!_inFirst)
            warnings.Add(_warning, source.LineNumber, TextSource.Excerpt(name));
        return _inFirst;
    }
}
