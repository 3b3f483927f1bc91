using System.Runtime.CompilerServices;
using System.Text;

namespace Pipm.Formats;

internal enum LpToken
{
    End,
    Name,

    /// <summary>A name and the colon after it.</summary>
    Label,
    Number,
    Plus,
    Minus,
    Times,
    Power,

    /// <summary>A square bracket that is joined to no name.</summary>
    Open,
    Close,
    AtMost,
    AtLeast,
    Equal,
    Other,
}

/// <summary>The tokens of LP-format text, one at a time. It looks ahead only within the current line.</summary>
internal sealed class LpLexer(TextSource source, bool isFile)
{
    private int _start, _end, _next;
    private bool _hasBegun, _isGurobi;

    public LpToken Kind { get; private set; }

    public bool StartsLine { get; private set; }

    /// <summary>Whether a comment that starts with <see cref="LpSyntax.NotePrefix"/> came just before the token.</summary>
    public bool FollowsNote { get; private set; }

    public TextSource Source => source;

    /// <summary>A file has sections; text given to a cmdlet is the inside of one, so it has no reserved words.</summary>
    public bool IsFile => isFile;

    /// <summary>Collects the tokens that have been passed, if set.</summary>
    public List<TypedToken>? Trace { get; init; }

    public NameNotes Notes { get; } = new();

    public NumberReader Numbers { get; } = new(source);

    public ReadOnlySpan<byte> Text => new(source.Bytes, _start, _end - _start);

    public bool IsIndented => _start > source.Start;

    public bool TouchesPrevious => _start > source.Start && At(_start - 1) > ' ';

    public bool IsRelation => Kind is LpToken.AtMost or LpToken.AtLeast or LpToken.Equal;

    public bool IsSign => Kind is LpToken.Plus or LpToken.Minus;

    /// <summary>Whether the next token of the line is a number.</summary>
    public bool PrecedesNumber => _isGurobi
        ? GurobiWords.IsNumber(Rest[..GurobiWords.WordLength(Rest)])
        : Rest is [(>= (byte)'0' and <= (byte)'9') or (byte)'.', ..];

    public bool IsArrow => Text is [(byte)'-', (byte)'>'];

    /// <summary>A slash may be part of a name, so it is a sign only where the parser looks for one.</summary>
    public bool IsSlash => Kind == LpToken.Name && Text[0] == '/';

    /// <summary>The line from the start of the token.</summary>
    public ReadOnlySpan<byte> Ahead => source.Bytes.AsSpan(_start, source.End - _start);

    /// <summary>The line after the token, without leading blanks.</summary>
    public ReadOnlySpan<byte> Rest => source.Bytes.AsSpan(_next, source.End - _next).TrimStart(" \t"u8);

    public bool Is(string word) => Kind == LpToken.Name && Ascii.EqualsIgnoreCase(Text, word);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Advance()
    {
        Trace?.Add(new TypedToken(Kind, Encoding.UTF8.GetString(Text), At(_next) > ' '));
        StartsLine = FollowsNote = false;
        int p = SkipBlanks(_next);
        while (p == source.End || source.Bytes[p] == '\\')
        {
            if (p < source.End)
                ReadComment(p);
            StartsLine = true;
            if (!source.NextLine())
            {
                Take(LpToken.End, source.End, source.End);
                return;
            }

            p = SkipBlanks(source.Start);
        }

        _hasBegun = true;
        byte first = source.Bytes[p], second = At(p + 1);
        if (_isGurobi && !LpSyntax.IsOperator(first) && first is not ((byte)'[' or (byte)']'))
            TakeWord(p);
        else if (IsDigit(first) || (first is (byte)'.' or (byte)',' && IsDigit(second)))
            Take(LpToken.Number, p, NumberEnd(p));
        else if (first == '+')
            Take(LpToken.Plus, p, p + 1);
        else if (first == '-' && second != '>')
            Take(LpToken.Minus, p, p + 1);
        else if (!EndsName(p) && first is not ((byte)'[' or (byte)']' or (byte)','))
            TakeName(p);
        else
            TakeSymbol(p);
    }

    /// <summary>Moves on past the token and <paramref name="bytes"/> bytes of <see cref="Rest"/>.</summary>
    public void Skip(int bytes)
    {
        _next = SkipBlanks(_next) + bytes;
        Advance();
    }

    /// <summary>Moves on past <paramref name="bytes"/> bytes of <see cref="Ahead"/>.</summary>
    public void SkipAhead(int bytes)
    {
        _next = _start + bytes;
        Advance();
    }

    /// <summary>The position in <see cref="Ahead"/> of the colon that ends the label of a statement that starts here, or −1.</summary>
    public int LabelEnd() => _isGurobi ? GurobiWords.LabelEnd(Ahead) : LpNames.LabelEnd(Ahead);

    /// <summary>Makes a label of what stands before the colon at this position of <see cref="Ahead"/>. MOSEK doubles the colon.</summary>
    public void TakeLabel(int colon)
    {
        Take(LpToken.Label, _start, _start + Ahead[..colon].TrimEnd(" \t"u8).Length);
        _next = _start + colon + (At(_start + colon + 1) == ':' ? 2 : 1);
    }

    public ModelFormatException Expected(string what) => Kind switch
    {
        LpToken.End when isFile => source.CutShort(what),
        LpToken.Open when TouchesPrevious && LpNames.IndexEnd(Ahead, 0) < 0 => Error("the square bracket is not closed on its line"),
        _ when IsSlash => Error($"expected {what}; there is no division, so write the coefficient before its variable, as in 0.5 x"),
        _ when Kind == LpToken.Label || Text is [(byte)':'] =>
            Error($"expected {what}; a label stands at the start of its constraint, and ends at its first colon"),
        _ when IsArrow && !isFile =>
            Error("text has no indicator constraints; use Add-PipmConstraint -If", ModelFormatException.Unsupported),
        _ when IsArrow => Error($"expected {what}; an indicator constraint is written b = 1 -> x + y <= 4"),
        _ when Text is [(byte)'<', (byte)'-', (byte)'>'] => Refusal("indicator constraints that hold both ways (<->)"),
        _ when Text is [(byte)',', ..] =>
            Error($"expected {what}, not a comma; give each item its own line or string, and write numbers with a decimal point"),
        _ when Text is [(byte)';'] => Error($"expected {what}; the format is CPLEX LP, not that of lp_solve"),
        _ => Error($"expected {what}"),
    };

    public ModelFormatException Refusal(string feature) => Error(TextSource.NotSupported(feature), ModelFormatException.Unsupported);

    /// <summary>An error at the token. It is one line, because the shell's error view joins lines and would move a mark.</summary>
    public ModelFormatException Error(string cause, string errorId = ModelFormatException.Invalid)
    {
        const int Context = 60;
        string before = Encoding.UTF8.GetString(source.Bytes, source.Start, _start - source.Start);
        string shown = (before.Length > Context ? "..." + before[^Context..] : before) + TextSource.Excerpt(
            source.Bytes.AsSpan(_start, source.End - _start));
        string place = Kind == LpToken.End ? "the end" : $"'{TextSource.Excerpt(Text)}'";
        int line = Math.Max(source.LineNumber, 1);
        return new ModelFormatException(errorId,
            $"{source.Origin}, line {line}, column {before.Length + 1}, at {place}: {cause}. The line reads: {shown.Trim()}", line);
    }

    private static bool IsDigit(byte b) => (uint)(b - '0') <= 9;

    private void ReadComment(int p)
    {
        ReadOnlySpan<byte> comment = source.Bytes.AsSpan(p, source.End - p);
        if (_isGurobi && p > source.Start && char.IsAsciiLetter((char)At(p + 1)))
            throw source.Error("in a file that Gurobi wrote, \\word could be a name or a comment; a comment needs a space after the \\");
        _isGurobi |= isFile && !_hasBegun && GurobiWords.IsSignature(comment);
        FollowsNote |= comment.StartsWith(LpSyntax.NotePrefix);
        Notes.Read(comment[1..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private byte At(int p) => p < source.End ? source.Bytes[p] : (byte)' ';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SkipBlanks(int p)
    {
        while (p < source.End && source.Bytes[p] <= ' ')
            p++;
        return p;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Take(LpToken kind, int start, int end) => (Kind, _start, _end, _next) = (kind, start, end, end);

    // Takes every point and comma between digits, so that 1,000,000 is judged as a whole.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int NumberEnd(int p)
    {
        while (IsDigit(At(p)) || At(p) == '.' || (At(p) == ',' && IsDigit(At(p + 1))))
            p++;
        int exponent = At(p + 1) is (byte)'+' or (byte)'-' ? p + 2 : p + 1;
        if ((At(p) | ' ') is not ('e' or 'd') || !IsDigit(At(exponent)))
            return p;
        while (IsDigit(At(exponent)))
            exponent++;
        return exponent;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool EndsName(int p) =>
        LpSyntax.IsOperator(At(p)) || (At(p) >= 0xC2 && LpSyntax.SymbolAt(source.Bytes.AsSpan(p, source.End - p), out _) != LpToken.Name);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TakeName(int start)
    {
        int p = start;
        for (; !EndsName(p) && At(p) != ']'; p++)
        {
            if (At(p) == '(' && p > start)
                p = Math.Max(p, ParenthesisEnd(p));
            if (At(p) != '[')
                continue;

            // An index may hold operators and spaces, as in flow[a-b,New York].
            int close = LpNames.IndexEnd(source.Bytes.AsSpan(0, source.End), p);
            if (close < 0)
                break;
            p = close;
        }

        TakeNameOrLabel(start, p);
    }

    // As in out(2031-03-01T08:00). At the prompt, brackets with blanks in them are more likely arithmetic.
    private int ParenthesisEnd(int open)
    {
        int close = LpNames.ParenthesisEnd(source.Bytes.AsSpan(0, Math.Min(source.End, open + LpNames.LongestName)), open);
        return close > open && !source.Bytes.AsSpan(open..close).ContainsAny(isFile ? "\\"u8 : "\\ \t"u8) ? close : -1;
    }

    private void TakeWord(int start)
    {
        int end = start + GurobiWords.WordLength(source.Bytes.AsSpan(start..source.End));
        if (GurobiWords.IsNumber(source.Bytes.AsSpan(start..end)))
            Take(LpToken.Number, start, end);
        else
            TakeNameOrLabel(start, At(end - 1) == ':' ? end - 1 : end);
    }

    private void TakeNameOrLabel(int start, int end)
    {
        Take(LpToken.Name, start, end);
        int after = SkipBlanks(end);
        if (At(after) == ':')
            (Kind, _next) = (LpToken.Label, after + 1);
    }

    private void TakeSymbol(int p)
    {
        (LpToken kind, int length) = ((char)source.Bytes[p], (char)At(p + 1)) switch
        {
            ('<', '-') when At(p + 2) == '>' => (LpToken.Other, 3),
            ('-', '>') or ('<', '>') => (LpToken.Other, 2),
            ('<', '=') or ('=', '<') => (LpToken.AtMost, 2),
            ('>', '=') or ('=', '>') => (LpToken.AtLeast, 2),
            ('=', '=') => (LpToken.Equal, 2),
            ('<', _) => (LpToken.AtMost, 1),
            ('>', _) => (LpToken.AtLeast, 1),
            ('=', _) => (LpToken.Equal, 1),
            ('*', _) => (LpToken.Times, 1),
            ('^', _) => (LpToken.Power, 1),
            ('[', _) => (LpToken.Open, 1),
            (']', _) => (LpToken.Close, 1),
            ( < '\x80', _) => (LpToken.Other, 1),
            _ => (LpSyntax.SymbolAt(source.Bytes.AsSpan(p, source.End - p), out int bytes), bytes),
        };
        Take(kind, p, p + length);
    }
}
