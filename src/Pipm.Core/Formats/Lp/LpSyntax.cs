using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;

namespace Pipm.Formats;

internal enum LpSection
{
    None,
    Minimize,
    Maximize,
    Constraints,
    LazyConstraints,
    Bounds,
    Integers,
    Binaries,
    SemiContinuous,
    SemiIntegers,
    Sos,
    UserCuts,
    GeneralConstraints,
    PiecewiseLinear,
    End,
}

/// <summary>The words and signs of the LP format, for the reader and the writer alike.</summary>
internal static class LpSyntax
{
    /// <summary>
    /// Opens the comment by which the writer marks what it has spelt out for other readers: the second half of a range, and
    /// the variable that carries the objective's constant. The program means the same with or without it.
    /// </summary>
    public static ReadOnlySpan<byte> NotePrefix => "\\ Pipm: "u8;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsOperator(byte b) => (char)b is <= ' ' or '+' or '-' or '*' or '^' or '<' or '=' or '>' or ':' or '\\';

    /// <summary>Signs that word processors put in. They must not pass for part of a name.</summary>
    public static LpToken SymbolAt(ReadOnlySpan<byte> text, out int length) =>
        Rune.DecodeFromUtf8(text, out Rune rune, out length) != OperationStatus.Done ? LpToken.Name : rune.Value switch
        {
            '\u2212' => LpToken.Minus,
            '≤' => LpToken.AtMost,
            '≥' => LpToken.AtLeast,
            '×' or '·' => LpToken.Times,
            (>= '\u2010' and <= '\u2015') or '≠' or '÷' => LpToken.Other,
            _ => LpToken.Name,
        };

    /// <summary>The relation with its sides exchanged.</summary>
    public static LpToken Mirrored(LpToken relation) =>
        relation switch { LpToken.AtMost => LpToken.AtLeast, LpToken.AtLeast => LpToken.AtMost, _ => relation };

    public static bool IsInfinity(ReadOnlySpan<byte> word) =>
        word.Length is 3 or 8
            && (Ascii.EqualsIgnoreCase(word, "inf") || Ascii.EqualsIgnoreCase(word, "infinity") || word.SequenceEqual("∞"u8));

    /// <summary>
    /// The section that a word opens, given the rest of its line, of which the keyword takes <paramref name="extra"/> bytes.
    /// </summary>
    public static LpSection SectionOf(string word, ReadOnlySpan<byte> rest, out int extra)
    {
        extra = 0;
        switch (word)
        {
            case "MIN" or "MINIMIZE" or "MINIMISE" or "MINIMUM":
                return LpSection.Minimize;
            case "MAX" or "MAXIMIZE" or "MAXIMISE" or "MAXIMUM":
                return LpSection.Maximize;
            case "ST" or "S.T." or "ST." or "S.T":
            case "SUBJECT" when Opens(rest, "to", ref extra):
            case "SUCH" when Opens(rest, "that", ref extra):
                return LpSection.Constraints;
            case "LAZY" when Opens(rest, "constraints", ref extra):
                return LpSection.LazyConstraints;
            case "USER" when Opens(rest, "cuts", ref extra):
                return LpSection.UserCuts;
            case "GENERAL" when Opens(rest, "constraints", ref extra):
            case "GENCONS":
                return LpSection.GeneralConstraints;
            case "SEMI" when Opens(rest, "-integer", ref extra) || Opens(rest, "-integers", ref extra):
            case "SEMI-INTEGER" or "SEMI-INTEGERS":
                return LpSection.SemiIntegers;
            case "SEMI" when Opens(rest, "-continuous", ref extra):
            case "SEMI" or "SEMIS" or "SEMI-CONTINUOUS":
                return LpSection.SemiContinuous;
            default:
                return word switch
                {
                    "BOUND" or "BOUNDS" => LpSection.Bounds,
                    "GEN" or "GENERAL" or "GENERALS" or "INT" or "INTEGER" or "INTEGERS" => LpSection.Integers,
                    "BIN" or "BINARY" or "BINARIES" => LpSection.Binaries,
                    "SOS" => LpSection.Sos,
                    "PWL" or "PWLOBJ" => LpSection.PiecewiseLinear,
                    "END" => LpSection.End,
                    _ => LpSection.None,
                };
        }
    }

    /// <summary>Whether the text opens with the whole word; if so, <paramref name="length"/> covers it and a colon after it.</summary>
    public static bool Opens(ReadOnlySpan<byte> text, string word, ref int length)
    {
        if (text.Length < word.Length || !Ascii.EqualsIgnoreCase(text[..word.Length], word)
            || (text.Length > word.Length && !IsOperator(text[word.Length])))
            return false;
        length = text[word.Length..] is [(byte)':', ..] ? word.Length + 1 : word.Length;
        return true;
    }
}
