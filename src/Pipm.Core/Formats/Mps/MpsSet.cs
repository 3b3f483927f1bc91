namespace Pipm.Formats;

/// <summary>Follows the set names of RHS, RANGES or BOUNDS, of which only the first counts.</summary>
internal sealed class MpsSet(string section, TextSource source, WarningLog warnings)
{
    private readonly string warning = $"{section} has several sets: the first is used, and the lines of the others are ignored";
    private bool inFirst = true;

    /// <summary>The first set's name; null before the first line.</summary>
    public byte[]? Name { get; private set; }

    /// <summary>Whether a line belongs to the first set. An empty name repeats the one before.</summary>
    public bool Accepts(ReadOnlySpan<byte> name)
    {
        Name ??= name.ToArray();
        if (!name.IsEmpty)
            inFirst = name.SequenceEqual(Name);
        if (!inFirst)
            warnings.Add(warning, source.LineNumber, TextSource.Excerpt(name));
        return inFirst;
    }
}
