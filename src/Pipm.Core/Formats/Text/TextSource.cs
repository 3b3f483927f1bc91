using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;

namespace Pipm.Formats;

/// <summary>
/// The lines of a model file, one at a time, as UTF-8 in a reused buffer. Whatever the file held, a line has no control
/// characters but tabs, and no blanks but spaces and tabs.
/// </summary>
internal sealed class TextSource : IDisposable
{
    private const byte EndOfFileMark = 0x1A;

    private readonly Utf8Stream? _stream;
    private readonly Action<double>? _progress;
    private readonly CancellationToken _cancellation;
    private byte[] _buffer;
    private int _next, _filled;
    private bool _ended, _afterCarriageReturn;

    /// <summary>The current line is <c>Bytes[Start..End]</c>.</summary>
    public byte[] Bytes = [];
    public int Start, End;
    public int LineNumber;
    public bool IsAscii;

    public TextSource(Stream file, string origin, Encoding? encoding, Action<double>? progress, CancellationToken cancellation)
    {
        _stream = new Utf8Stream(new FileContent(file, cancellation), encoding);
        Origin = origin;
        _progress = progress;
        _cancellation = cancellation;
        _buffer = new byte[2 * Utf8Stream.SmallestRead];
    }

    public TextSource(string text, string origin)
    {
        _buffer = Encoding.UTF8.GetBytes(text);
        (Origin, _filled, _ended) = (origin, _buffer.Length, true);
    }

    /// <summary>The file's path, or what else messages call the text.</summary>
    public string Origin { get; }

    public long BytesRead { get; private set; }

    public ReadOnlySpan<byte> Line => Bytes.AsSpan(Start, End - Start);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool NextLine()
    {
        bool plain = true;
        for (int length = 0; ; Fill())
        {
            byte[] buffer = _buffer;
            int filled = _filled;
            if (_afterCarriageReturn && _next < filled)
            {
                _afterCarriageReturn = false;
                if (buffer[_next] == '\n')
                    _next++;
            }

            int p = _next + length;
            for (; p < filled; p++)
            {
                byte b = buffer[p];
                if ((sbyte)b >= ' ')
                    continue;
                if (b is (byte)'\n' or (byte)'\r')
                    break;
                plain &= b == '\t';
            }

            length = p - _next;
            if (p == filled && !_ended)
                continue;
            if (p == filled && length == 0)
                return false;

            Bytes = buffer;
            Start = _next;
            End = p;
            IsAscii = plain;
            LineNumber++;
            _afterCarriageReturn = p < filled && buffer[p] == '\r';
            _next = Math.Min(p + 1, filled);
            if (!plain)
                Clean();
            return true;
        }
    }

    /// <summary>An error at the current line, which it quotes.</summary>
    public ModelFormatException Error(string cause, string errorId = ModelFormatException.Invalid) =>
        ErrorAt(LineNumber, $"{cause}. The line reads: {Excerpt(Line.Trim(" \t"u8))}", errorId, "");

    public ModelFormatException ErrorAt(int line, string cause, string errorId = ModelFormatException.Invalid, string ending = ".") =>
        new(errorId, $"{Origin}, line {Math.Max(line, 1)}: {cause}{ending}", Math.Max(line, 1));

    public ModelFormatException Refusal(string feature) => Error(NotSupported(feature), ModelFormatException.Unsupported);

    public static string NotSupported(string feature) =>
        $"{feature} are not supported; Pipm solves linear, convex quadratic and second-order cone programs, with or without integers";

    public ModelFormatException CutShort(string expected) =>
        ErrorAt(LineNumber, $"the file is cut short: it ends where {expected} was expected");

    /// <summary>Text from a file, short enough for a message.</summary>
    public static string Excerpt(ReadOnlySpan<byte> text)
    {
        const int Longest = 100;
        return text.Length <= Longest ? Encoding.UTF8.GetString(text) : Encoding.UTF8.GetString(text[..Longest]) + "...";
    }

    public void Dispose() => _stream?.Dispose();

    private void Fill()
    {
        Utf8Stream stream = _stream!;
        _cancellation.ThrowIfCancellationRequested();
        _progress?.Invoke(stream.ShareRead);
        int kept = _filled - _next;
        if (kept > ReadLimits.LineBytes)
            throw ErrorAt(LineNumber + 1, "the line is longer than the limit of 32 MiB", ModelFormatException.TooLarge);

        byte[] target = _buffer.Length - kept < Utf8Stream.SmallestRead ? new byte[2 * _buffer.Length] : _buffer;
        if (target != _buffer || _next > 0)
            Buffer.BlockCopy(_buffer, _next, target, 0, kept);
        (_buffer, _next, _filled) = (target, 0, kept);
        try
        {
            int count = stream.Read(_buffer.AsSpan(kept, Utf8Stream.SmallestRead));
            _filled += count;
            BytesRead += count;
            _ended = count == 0;
        }
        catch (UnreadableFileException fault)
        {
            throw ErrorAt(LineNumber + 1, fault.Message, fault.ErrorId);
        }
        catch (DecoderFallbackException)
        {
            throw ErrorAt(LineNumber + 1, "the text from here on is cut short or not valid in its encoding; check -Encoding");
        }
    }

    private string NotText(char control) =>
        LineNumber > 1 && control == 0
            ? "the text holds a zero byte: it is damaged, or a part in UTF-16 was appended to it, as >> does in Windows PowerShell"
            : $"the control character 0x{(int)control:X2} is not text, so the file is binary or damaged; {Packing.Readable}";

    private void Clean()
    {
        Encoding lineEncoding = Utf8.IsValid(Line) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        char[] text = lineEncoding.GetChars(Bytes, Start, End - Start);
        int kept = 0;
        foreach (char c in text)
        {
            // Joined files carry a byte-order mark in the middle, and text copied from a page has zero-width spaces.
            if (c is '\uFEFF' or '\u200B')
                continue;
            bool blank = char.IsWhiteSpace(c) || c == EndOfFileMark;
            if (c < ' ' && !blank)
                throw ErrorAt(LineNumber, NotText(c));
            text[kept++] = blank && c != '\t' ? ' ' : c;
        }

        Bytes = Encoding.UTF8.GetBytes(text, 0, kept);
        (Start, End, IsAscii) = (0, Bytes.Length, Bytes.Length == kept);
    }
}
