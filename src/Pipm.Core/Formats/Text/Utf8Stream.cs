using System.Text;

namespace Pipm.Formats;

/// <summary>A file's bytes, unpacked, without a byte-order mark, and as UTF-8 where the encoding is marked or given.</summary>
internal sealed class Utf8Stream : IDisposable
{
    private const int HeadBytes = 4;

    private readonly Stream _file;
    private readonly Stream _unpacked;
    private Encoding? _encoding;
    private Decoder? _decoder;
    private Encoder? _encoder;
    private char[] _characters = [];
    private long _unpackedBytes;
    private bool _ended, _lookedAhead;

    /// <param name="file">Must be able to seek; stays open.</param>
    /// <param name="encoding">Counts where the file has no byte-order mark.</param>
    public Utf8Stream(Stream file, Encoding? encoding)
    {
        var head = new byte[HeadBytes];
        file.Position = 0;
        file.ReadAtLeast(head, HeadBytes, throwOnEndOfStream: false);
        file.Position = 0;
        _file = file;
        _unpacked = Gzip.Starts(head) ? Gzip.Unpack(file) : file;
        _encoding = encoding;
    }

    /// <summary>The room that <see cref="Read"/> needs.</summary>
    public const int SmallestRead = 1 << 15;

    public double ShareRead => _file.Length == 0 ? 1 : (double)_file.Position / _file.Length;

    /// <summary>Which limit on size the text passes, if that is known by now.</summary>
    public string? Excess { get; private set; }

    /// <summary>Returns 0 at the end, and throws <see cref="InvalidDataException"/> for damaged or incomplete gzip data.</summary>
    public int Read(Span<byte> target)
    {
        if (_ended)
            return 0;

        // A byte becomes at most three in UTF-8.
        Span<byte> raw = target[..(SmallestRead / 4)];
        bool first = _unpackedBytes == 0;
        if (!first && _decoder == null)
            raw = target;
        int count = _unpacked.ReadAtLeast(raw, raw.Length, throwOnEndOfStream: false);
        _unpackedBytes += count;
        _ended = count < raw.Length;
        CheckSize();
        if (_ended && _unpacked != _file && !Gzip.IsComplete(_file, _unpackedBytes))
            throw new InvalidDataException();

        raw = raw[(first ? ChooseEncoding(raw[..count]) : 0)..count];
        if (_decoder == null)
        {
            if (first)
                raw.CopyTo(target);
            return raw.Length;
        }

        int characters = _decoder.GetChars(raw, _characters, _ended);
        return _encoder!.GetBytes(_characters.AsSpan(0, characters), target, _ended);
    }

    public void Dispose()
    {
        if (_unpacked != _file)
            _unpacked.Dispose();
    }

    private static string? ExcessOf(long unpacked, long packed) =>
        unpacked > ReadLimits.TextBytes ? "the text is larger than the limit of 2 GB"
        : unpacked > ReadLimits.UnpackRatioFromBytes && unpacked > ReadLimits.UnpackRatio * packed
            ? "the file unpacks to over 64 MiB and over 200 times its size, which is the limit; if it is a real model, unpack it first"
        : null;

    // At the first sign of extreme packing the whole file is unpacked once and thrown away, so that it is refused before a model of it fills memory.
    private void CheckSize()
    {
        long position = _file.Position;
        Excess = ExcessOf(_unpacked == _file ? _file.Length : _unpackedBytes, _unpacked == _file ? _file.Length : position);
        if (_lookedAhead || _unpackedBytes <= ReadLimits.UnpackRatio * position)
            return;

        _lookedAhead = true;
        _file.Position = 0;
        using Stream ahead = Gzip.Unpack(_file);
        var discarded = new byte[SmallestRead];
        long total = 0;
        for (int count; Excess == null && (count = ahead.Read(discarded)) > 0;)
            Excess = ExcessOf(total += count, _file.Position);
        _file.Position = position;
    }

    /// <returns>The length of the byte-order mark.</returns>
    private int ChooseEncoding(ReadOnlySpan<byte> head)
    {
        int mark = 0;
        switch (head)
        {
            case [0xEF, 0xBB, 0xBF, ..]: (_encoding, mark) = (null, 3); break;
            case [0xFF, 0xFE, 0, 0, ..]: (_encoding, mark) = (Encoding.UTF32, 4); break;
            case [0, 0, 0xFE, 0xFF, ..]: (_encoding, mark) = (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4); break;
            case [0xFF, 0xFE, ..]: (_encoding, mark) = (Encoding.Unicode, 2); break;
            case [0xFE, 0xFF, ..]: (_encoding, mark) = (Encoding.BigEndianUnicode, 2); break;
            case [not 0, 0, not 0, 0, ..]: _encoding ??= Encoding.Unicode; break;
            case [0, not 0, 0, not 0, ..]: _encoding ??= Encoding.BigEndianUnicode; break;
        }

        if (_encoding != null)
        {
            // Replacing what cannot be decoded could make two names one.
            _decoder = _encoding.GetDecoder();
            _decoder.Fallback = DecoderFallback.ExceptionFallback;
            _encoder = Encoding.UTF8.GetEncoder();
            _characters = new char[SmallestRead / 2];
        }

        return mark;
    }
}
