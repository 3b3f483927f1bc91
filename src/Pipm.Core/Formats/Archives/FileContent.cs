namespace Pipm.Formats;

/// <summary>A file's bytes, unpacked and within the limits on size. Every fault is an <see cref="UnreadableFileException"/>.</summary>
internal sealed class FileContent : IDisposable
{
    private const int DiscardedBytes = 1 << 16;

    private readonly Stream _file;
    private readonly string? _packing;
    private readonly CancellationToken _cancellation;
    private Unpacker? _unpacker;
    private long _unpackedBytes;
    private bool _lookedAhead;

    /// <param name="file">Must be able to seek; stays open.</param>
    public FileContent(Stream file, CancellationToken cancellation)
    {
        var head = new byte[Packing.HeadBytes];
        file.Position = 0;
        int count = file.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        file.Position = 0;
        _file = file;
        _packing = Packing.Of(head.AsSpan(0, count));
        _cancellation = cancellation;
    }

    public double ShareRead => _file.Length == 0 ? 1 : (double)_file.Position / _file.Length;

    /// <summary>Unpacks the whole file and keeps nothing, to find damage or excess.</summary>
    public static void CheckPacking(Stream file, CancellationToken cancellation)
    {
        using var content = new FileContent(file, cancellation) { _lookedAhead = true };
        var discarded = new byte[DiscardedBytes];
        while (content._packing != null && content.Read(discarded) == discarded.Length)
            cancellation.ThrowIfCancellationRequested();
    }

    /// <summary>Fills the target, unless the content ends first.</summary>
    public int Read(Span<byte> target)
    {
        int count = _packing == null ? _file.ReadAtLeast(target, target.Length, throwOnEndOfStream: false) : Unpack(target);
        if (_unpackedBytes == 0 && Packing.Describe(target[..Math.Min(count, Packing.HeadBytes)]) is string kind)
        {
            string subject = _packing == null ? "the file is" : $"the {_packing} data holds";
            throw new UnreadableFileException($"{subject} {kind}; {Packing.Readable}", ModelFormatException.Unsupported);
        }

        _unpackedBytes += count;
        CheckSize();
        return count;
    }

    public void Dispose() => _unpacker?.Dispose();

    private int Unpack(Span<byte> target)
    {
        try
        {
            _unpacker ??= _packing switch
            {
                "gzip" => new Gzip(_file),
                "bzip2" => new Bzip2(_file),
                "xz" => new Xz(_file),
                _ => new Zip(_file),
            };
            int filled = 0;
            for (int count; filled < target.Length && (count = _unpacker.Read(target[filled..])) > 0;)
                filled += count;
            return filled;
        }
        catch (Exception damage) when (damage is not (UnreadableFileException or OutOfMemoryException))
        {
            // The libraries answer damaged data with exceptions of many types.
            throw new UnreadableFileException($"the {_packing} data is damaged or cut short");
        }
    }

    private void CheckSize()
    {
        if ((_packing == null ? _file.Length : _unpackedBytes) > ReadLimits.TextBytes)
            throw new UnreadableFileException("the text is larger than the limit of 2 GB", ModelFormatException.TooLarge);
        long position = _file.Position;
        if (_unpackedBytes <= ReadLimits.UnpackRatio * position)
            return;
        if (_unpackedBytes > ReadLimits.UnpackRatioFromBytes)
        {
            throw new UnreadableFileException(
                "the file unpacks to over 64 MiB and over 200 times its size, which is the limit; if it is a real model, unpack it first",
                ModelFormatException.TooLarge);
        }

        // At the first sign of extreme packing the whole file is tried, so that it is refused before a model of it fills memory.
        if (_lookedAhead)
            return;
        _lookedAhead = true;
        CheckPacking(_file, _cancellation);
        _file.Position = position;
    }
}
