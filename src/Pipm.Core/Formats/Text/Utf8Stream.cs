using System.Text;

namespace Pipm.Formats;

/// <summary>A file's bytes, unpacked, without a byte-order mark, and as UTF-8 where the encoding is marked or given.</summary>
internal sealed class Utf8Stream : IDisposable
{
    private const int HeadBytes = 4;

    private readonly Stream file;
    private readonly Stream unpacked;
    private Encoding? encoding;
    private Decoder? decoder;
    private Encoder? encoder;
    private char[] characters = [];
    private long unpackedBytes;
    private bool ended, lookedAhead;

    /// <param name="file">Must be able to seek; stays open.</param>
    /// <param name="encoding">Counts where the file has no byte-order mark.</param>
    public Utf8Stream(Stream file, Encoding? encoding)
    {
        var head = new byte[HeadBytes];
        file.Position = 0;
        file.ReadAtLeast(head, HeadBytes, throwOnEndOfStream: false);
        file.Position = 0;
        this.file = file;
        unpacked = Gzip.Starts(head) ? Gzip.Unpack(file) : file;
        this.encoding = encoding;
    }

    /// <summary>The room that <see cref="Read"/> needs.</summary>
    public const int SmallestRead = 1 << 15;

    public double ShareRead => file.Length == 0 ? 1 : (double)file.Position / file.Length;

    /// <summary>Which limit on size the text passes, if that is known by now.</summary>
    public string? Excess { get; private set; }

    /// <summary>Returns 0 at the end, and throws <see cref="InvalidDataException"/> for damaged or incomplete gzip data.</summary>
    public int Read(Span<byte> target)
    {
        if (ended)
            return 0;

        // A byte becomes at most three in UTF-8.
        Span<byte> raw = target[..(SmallestRead / 4)];
        bool first = unpackedBytes == 0;
        if (!first && decoder == null)
            raw = target;
        int count = unpacked.ReadAtLeast(raw, raw.Length, throwOnEndOfStream: false);
        unpackedBytes += count;
        ended = count < raw.Length;
        CheckSize();
        if (ended && unpacked != file && !Gzip.IsComplete(file, unpackedBytes))
            throw new InvalidDataException();

        raw = raw[(first ? ChooseEncoding(raw[..count]) : 0)..count];
        if (decoder == null)
        {
            if (first)
                raw.CopyTo(target);
            return raw.Length;
        }

        int characters = decoder.GetChars(raw, this.characters, ended);
        return encoder!.GetBytes(this.characters.AsSpan(0, characters), target, ended);
    }

    public void Dispose()
    {
        if (unpacked != file)
            unpacked.Dispose();
    }

    private static string? ExcessOf(long unpacked, long packed) =>
        unpacked > ReadLimits.TextBytes ? "the text is larger than the limit of 2 GB"
        : unpacked > ReadLimits.UnpackRatioFromBytes && unpacked > ReadLimits.UnpackRatio * packed
            ? "the file unpacks to over 64 MiB and over 200 times its size, which is the limit; if it is a real model, unpack it first"
        : null;

    // At the first sign of extreme packing the whole file is unpacked once and thrown away, so that it is refused before a model of it fills memory.
    private void CheckSize()
    {
        long position = file.Position;
        Excess = ExcessOf(unpacked == file ? file.Length : unpackedBytes, unpacked == file ? file.Length : position);
        if (lookedAhead || unpackedBytes <= ReadLimits.UnpackRatio * position)
            return;

        lookedAhead = true;
        file.Position = 0;
        using Stream ahead = Gzip.Unpack(file);
        var discarded = new byte[SmallestRead];
        long total = 0;
        for (int count; Excess == null && (count = ahead.Read(discarded)) > 0;)
            Excess = ExcessOf(total += count, file.Position);
        file.Position = position;
    }

    /// <returns>The length of the byte-order mark.</returns>
    private int ChooseEncoding(ReadOnlySpan<byte> head)
    {
        int mark = 0;
        switch (head)
        {
            case [0xEF, 0xBB, 0xBF, ..]: (encoding, mark) = (null, 3); break;
            case [0xFF, 0xFE, 0, 0, ..]: (encoding, mark) = (Encoding.UTF32, 4); break;
            case [0, 0, 0xFE, 0xFF, ..]: (encoding, mark) = (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4); break;
            case [0xFF, 0xFE, ..]: (encoding, mark) = (Encoding.Unicode, 2); break;
            case [0xFE, 0xFF, ..]: (encoding, mark) = (Encoding.BigEndianUnicode, 2); break;
            case [not 0, 0, not 0, 0, ..]: encoding ??= Encoding.Unicode; break;
            case [0, not 0, 0, not 0, ..]: encoding ??= Encoding.BigEndianUnicode; break;
        }

        if (encoding != null)
        {
            // Replacing what cannot be decoded could make two names one.
            decoder = encoding.GetDecoder();
            decoder.Fallback = DecoderFallback.ExceptionFallback;
            encoder = Encoding.UTF8.GetEncoder();
            characters = new char[SmallestRead / 2];
        }

        return mark;
    }
}
