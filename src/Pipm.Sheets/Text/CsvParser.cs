using Pipm.Tables;

namespace Pipm.Sheets.Text;

/// <summary>Splits text into rows, with any line ending. A cell in quotes may hold separators, line ends and doubled quotes.</summary>
internal sealed class CsvParser(string text, char separator)
{
    /// <summary>Keys and amounts repeat. Sharing their strings spares memory and the collector's time.</summary>
    private const int MostSharedTexts = 50_000;

    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> _texts =
        new HashSet<string>(StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();

    private readonly List<object?> _cells = [];
    private int _position, _line = 1;

    /// <summary>Whether a cell of the last row went on after its closing quote, as happens under the wrong separator.</summary>
    public bool HadStrayQuote { get; private set; }

    /// <summary>The line of a quote that is never closed, at which reading has ended.</summary>
    public int? UnclosedQuote { get; private set; }

    public List<SheetRow> ReadAll(string source, CancellationToken cancellation)
    {
        List<SheetRow> rows = [];
        while (Next() is SheetRow row)
        {
            cancellation.ThrowIfCancellationRequested();
            rows.Add(row);
        }

        return UnclosedQuote is not int line ? rows : throw new PipmException(
            "InvalidTable", $"{source}, line {line}, opens a quote that no cell's end closes. The file may be cut short.");
    }

    /// <summary>The next row that is not empty; null at the end.</summary>
    public SheetRow? Next()
    {
        for (bool gap = false; _position < text.Length; gap = true)
        {
            int line = _line;
            bool declaresSeparator = _position == 0 && Separators.Declared(text) is not null, isFilled = false, isSpaced = true;
            HadStrayQuote = false;
            _cells.Clear();
            do
            {
                isSpaced &= _cells.Count == 0 || AfterSpaces(_position) > _position;
                string cell = TableDraft.Trim(ReadCell());
                _cells.Add(cell.Length > 0 ? cell : null);
                isFilled |= cell.Length > 0;
            }
            while (Skip(separator));

            Skip('\r');
            Skip('\n');
            _line++;
            if (isFilled && !declaresSeparator && UnclosedQuote is null)
                return new SheetRow(line, [.. _cells], gap) { IsSpaced = isSpaced && _cells.Count > 1 };
        }

        return null;
    }

    private bool Skip(char wanted)
    {
        bool isThere = _position < text.Length && text[_position] == wanted;
        _position += isThere ? 1 : 0;
        return isThere;
    }

    private string ReadCell()
    {
        int start = AfterSpaces(_position);
        if (start == text.Length || text[start] != '"')
            return TakeUpTo(EndOfCell(start));

        int close = text.IndexOf('"', start + 1);
        while (close >= 0 && close + 1 < text.Length && text[close + 1] == '"')
            close = text.IndexOf('"', close + 2);
        ReadOnlySpan<char> content = close < 0 ? "\n" : text.AsSpan()[(start + 1)..close];
        if (close >= 0 && EndOfCell(close + 1) is int end && end == AfterSpaces(close + 1))
        {
            _position = end;
            _line += content.Count('\n') is > 0 and int ends ? ends : content.Count('\r');
            return Share(content).Replace("\"\"", "\"");
        }

        // On one line, as in "Best" oak, the quotes are part of the text. Over several, they would swallow rows.
        HadStrayQuote = true;
        if (!content.ContainsAny('\r', '\n'))
            return TakeUpTo(EndOfCell(start));
        UnclosedQuote = _line;
        return TakeUpTo(text.Length);
    }

    private string Share(ReadOnlySpan<char> cell)
    {
        if (_texts.TryGetValue(cell, out string? known))
            return known;
        string made = cell.ToString();
        if (_texts.Set.Count < MostSharedTexts)
            _texts.Set.Add(made);
        return made;
    }

    private int AfterSpaces(int position)
    {
        while (position < text.Length && text[position] is ' ' or '\t' && text[position] != separator)
            position++;
        return position;
    }

    private int EndOfCell(int position) =>
        text.AsSpan(position).IndexOfAny(separator, '\r', '\n') is >= 0 and int length ? position + length : text.Length;

    private string TakeUpTo(int end)
    {
        string cell = Share(text.AsSpan()[_position..end]);
        _position = end;
        return cell;
    }
}
