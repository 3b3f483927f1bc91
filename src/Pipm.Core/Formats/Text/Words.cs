using System.Runtime.CompilerServices;
using System.Text;

namespace Pipm.Formats;

/// <summary>The first few blank-separated words of the current line.</summary>
internal sealed class Words(TextSource source)
{
    // More than any line of MPS or CBF has, so that one word too many shows.
    private const int Capacity = 8;

    private readonly int[] _start = new int[Capacity], _end = new int[Capacity];

    public int Count;

    public ReadOnlySpan<byte> this[int word]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(source.Bytes, _start[word], _end[word] - _start[word]);
    }

    /// <summary>The number of bytes in the line before a word.</summary>
    public int Indent(int word) => _start[word] - source.Start;

    public bool StartsWith(int word, char first) => _end[word] > _start[word] && source.Bytes[_start[word]] == first;

    public bool Is(int word, string keyword) => Ascii.EqualsIgnoreCase(this[word], keyword);

    public string Text(int word) => TextSource.Excerpt(this[word]);

    /// <summary>A word in capitals, or nothing if it is too long to be a keyword.</summary>
    public string Keyword(int word) => KeywordOf(this[word]);

    public static string KeywordOf(ReadOnlySpan<byte> text)
    {
        const int LongestKeyword = 24;
        return text.Length > LongestKeyword ? "" : Encoding.ASCII.GetString(text).ToUpperInvariant();
    }

    public void Add(int start, int end)
    {
        _start[Count] = start;
        _end[Count++] = end;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Split()
    {
        byte[] bytes = source.Bytes;
        int p = source.Start, end = source.End, count = 0;
        while (count < Capacity)
        {
            while (p < end && bytes[p] <= ' ')
                p++;
            if (p == end)
                break;
            _start[count] = p;
            while (p < end && bytes[p] > ' ')
                p++;
            _end[count++] = p;
        }

        Count = count;
    }
}
