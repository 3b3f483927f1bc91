namespace Pipm.Formats;

/// <summary>A file of one packed stream, or of several in a row, as parallel packers and joined files have.</summary>
internal abstract class StreamSeries(Stream packed) : Unpacker
{
    private Stream? _text;
    private long _streams, _unpackedBytes;

    public override int Read(Span<byte> target)
    {
        int count;
        while ((count = _text?.Read(target) ?? 0) == 0 && SkipPadding())
        {
            if (++_streams > ReadLimits.UnbackedStreams + _unpackedBytes / ReadLimits.BytesForAStream)
            {
                throw new UnreadableFileException(
                    $"the file is over {ReadLimits.UnbackedStreams} streams with little text in them, which is the limit; unpack it first",
                    ModelFormatException.TooLarge);
            }

            _text?.Dispose();
            _text = Open(packed);
        }

        _unpackedBytes += count;
        return count;
    }

    public override void Dispose() => _text?.Dispose();

    /// <summary>Unpacks the one stream that starts at the file's position, and reads no further than its end.</summary>
    protected abstract Stream Open(Stream file);

    /// <returns>Whether anything follows the zeros that may stand between streams.</returns>
    private bool SkipPadding()
    {
        Span<byte> chunk = stackalloc byte[512];
        for (int count; (count = packed.Read(chunk)) > 0;)
        {
            int next = chunk[..count].IndexOfAnyExcept((byte)0);
            if (next < 0)
                continue;
            packed.Position -= count - next;
            return true;
        }

        return false;
    }
}
