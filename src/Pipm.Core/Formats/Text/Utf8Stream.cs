using System.Text;

namespace Pipm.Formats;

/// <summary>A file's bytes, unpacked, without a byte-order mark, and as UTF-8 where the encoding is marked or given.</summary>
/// <param name="content">Is disposed with this.</param>
/// <param name="encoding">Counts where the file has no byte-order mark.</param>
internal sealed class Utf8Stream(FileContent content, Encoding? encoding) : IDisposable
{
    /// <summary>The room that <see cref="Read"/> needs.</summary>
    public const int SmallestRead = 1 << 15;

    private Encoding? _encoding = encoding;
    private Decoder? _decoder;
    private Encoder? _encoder;
    private char[] _characters = [];
    private bool _started, _ended;

    public double ShareRead => content.ShareRead;

    /// <summary>Returns 0 at the end.</summary>
    public int Read(Span<byte> target)
    {
        if (_ended)
            return 0;

        // A byte becomes at most three in UTF-8.
        bool first = !_started;
        Span<byte> raw = first || _decoder != null ? target[..(SmallestRead / 4)] : target;
        int count = content.Read(raw);
        _started = true;
        _ended = count < raw.Length;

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

    public void Dispose() => content.Dispose();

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
