using System.Globalization;
using Pipm.Formats;
using Pipm.Model;

namespace Pipm.Tables.Syntax;

/// <summary>A place in the text of a rule, which takes its signs, numbers and names one by one and skips the spaces after each.</summary>
/// <param name="parameter">What errors call the text.</param>
internal sealed class RuleScanner(string text, string parameter)
{
    public int Position { get; set; }

    public ReadOnlySpan<char> Rest => text.AsSpan(Position);

    public char Next => Position < text.Length ? text[Position] : '\0';

    public bool IsAtSign => IsSign(Next);

    /// <summary>A dot that starts a member's own cell, and not a number.</summary>
    public bool IsAtDot => Next == '.' && (Rest[1..] is ['{', ..] || WordLength(Rest[1..]) > 0);

    public bool IsAtNumber => char.IsAsciiDigit(Next) || Next == '∞' || (Next == '.' && !IsAtDot);

    public static bool IsSign(char letter) => letter is '+' or '-' or '−';

    /// <summary>The length of the word at the start of the text.</summary>
    public static int WordLength(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty || !(char.IsLetter(text[0]) || text[0] == '_'))
            return 0;
        int length = 1;
        while (length < text.Length && (char.IsLetterOrDigit(text[length]) || text[length] is '_' or '.' || IsAccent(text[length])))
            length++;
        return length;
    }

    /// <summary>
    /// The content of the quotes or braces at the start of the text, in which the closing mark is doubled. Null if they are not closed.
    /// </summary>
    /// <param name="length">With the marks.</param>
    public static string? Enclosed(ReadOnlySpan<char> text, out int length)
    {
        char close = text[0] == '{' ? '}' : text[0];
        for (length = 2; length <= text.Length; length++)
        {
            if (text[length - 1] != close)
                continue;
            if (length == text.Length || text[length] != close)
                return text[1..(length - 1)].Trim().ToString().Replace(new string(close, 2), close.ToString());
            length++;
        }

        return null;
    }

    public ReadOnlyMemory<char> Since(int start) => text.AsMemory(start..Position);

    public void Advance(int length)
    {
        Position += length;
        while (char.IsWhiteSpace(Next))
            Position++;
    }

    public bool Take(string sign)
    {
        bool found = Rest.StartsWith(sign);
        if (found)
            Advance(sign.Length);
        return found;
    }

    public bool IsAtKeyword(string keyword) => Rest.StartsWith(keyword, StringComparison.OrdinalIgnoreCase)
        && (WordLength(Rest) == keyword.Length || Rest[keyword.Length] == '.');

    public bool TakeKeyword(string keyword)
    {
        bool found = IsAtKeyword(keyword);
        if (found)
            Advance(keyword.Length);
        return found;
    }

    public string ReadWord()
    {
        string word = Rest[..WordLength(Rest)].ToString();
        Advance(word.Length);
        return word.Length > 0 ? word : throw Expected("a number, a column or a variable");
    }

    public string ReadEnclosed()
    {
        bool isHeader = Next == '{';
        string content = Enclosed(Rest, out int length) ?? throw Error($"the {(isHeader ? "brace" : "quote")} is not closed", Position);
        if (isHeader && content.Length == 0)
            throw Error("the braces hold no header", Position);
        Advance(length);
        return content;
    }

    public double ReadNumber()
    {
        ReadOnlySpan<char> rest = Rest;
        int length = 1;
        while (length < rest.Length
            && (char.IsAsciiDigit(rest[length]) || rest[length] == '.' || rest[length..] is [',', >= '0' and <= '9', ..]))
            length++;
        if (rest[length..] is ['e' or 'E', >= '0' and <= '9', ..] or ['e' or 'E', '+' or '-', >= '0' and <= '9', ..])
        {
            length += 2;
            while (length < rest.Length && char.IsAsciiDigit(rest[length]))
                length++;
        }

        double number = NumberReader.Parse(rest[..length].ToString())
            ?? throw Error("expected a number with a decimal point and no separator of thousands", Position);
        Advance(length);
        return number;
    }

    public PipmException Expected(string what)
    {
        string cause = Next switch
        {
            '(' => $"expected {what}; there are no functions, a sum is x[*], and a header that holds parentheses stands in braces",
            ':' => "a rule has no label; -Name gives it",
            '\'' or '"' => $"expected {what}; quotes are for keys and conditions, and a header stands in braces, as in {{Unit Cost}}",
            _ when IsAtKeyword("where") => "a condition on members stands in their brackets, and one on rows in -Where",
            _ when WordLength(Rest) > 0 => $"expected {what}; a header with spaces stands in braces, as in {{Unit Cost}}",
            _ => $"expected {what}",
        };
        return Error(cause, Position);
    }

    public PipmException Error(string cause, int position)
    {
        string place = position < text.Length ? $"'{Listing.Excerpt(text[position..])}'" : "the end";
        return new PipmException("InvalidRule", $"{parameter}, column {position + 1}, at {place}: {cause}.");
    }

    private static bool IsAccent(char letter) =>
        char.GetUnicodeCategory(letter) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
}
