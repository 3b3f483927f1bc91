using System.Globalization;
using Pipm.Formats;
using Pipm.Model;

namespace Pipm.Tables;

/// <summary>Reads the text of a rule. It knows no table and no program, so no cell can change how a rule is read.</summary>
internal sealed class RuleParser
{
    private static readonly (string Sign, Relation Relation)[] Relations =
    [
        ("<=", Relation.AtMost), ("=<", Relation.AtMost), ("<", Relation.AtMost), ("≤", Relation.AtMost),
        (">=", Relation.AtLeast), ("=>", Relation.AtLeast), (">", Relation.AtLeast), ("≥", Relation.AtLeast),
        ("==", Relation.Equal), ("=", Relation.Equal),
    ];

    private readonly string _text;
    private int _position;

    private RuleParser(string text) => _text = text;

    private ReadOnlySpan<char> Rest => _text.AsSpan(_position);

    private char Next => _position < _text.Length ? _text[_position] : '\0';

    public static Rule Parse(string text) => new RuleParser(text).ReadRule();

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

    private static bool IsAccent(char letter) =>
        char.GetUnicodeCategory(letter) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    private Rule ReadRule()
    {
        Advance(0);
        List<RuleTerm[]> sides = [ReadSide()];
        Relation relation = TakeRelation() ?? throw Expected("+, -, *, <=, >= or =");
        sides.Add(ReadSide());
        int second = _position;
        if (TakeRelation() is Relation other)
        {
            if (other != relation || relation == Relation.Equal)
                throw Error("a range needs <= on both sides, or >= on both", second);
            sides.Add(ReadSide());
        }

        return Rest.IsEmpty ? new Rule([.. sides], relation) : throw Expected("+, -, * or the end of the rule");
    }

    private Relation? TakeRelation()
    {
        foreach ((string sign, Relation relation) in Relations)
        {
            if (Take(sign))
                return relation;
        }

        return null;
    }

    private RuleTerm[] ReadSide()
    {
        List<RuleTerm> terms = [ReadTerm()];
        while (Next is '+' or '-' or '−')
            terms.Add(ReadTerm());
        return [.. terms];
    }

    private RuleTerm ReadTerm()
    {
        double number = 1;
        List<RuleWord> words = [];
        bool goesOn = true;
        while (goesOn)
        {
            for (; Next is '+' or '-' or '−'; Advance(1))
                number *= Next == '+' ? 1 : -1;
            bool isNumber = char.IsAsciiDigit(Next) || Next is '.' or '∞';
            if (isNumber)
                number *= ReadNumber();
            else
                words.Add(ReadWord());

            // A number needs no * before a word, as in 3 x.
            goesOn = Take("*") || (isNumber && (Next == '{' || WordLength(Rest) > 0));
        }

        return new RuleTerm(number, [.. words]);
    }

    private double ReadNumber()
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
            ?? throw Error("expected a number with a decimal point and no separator of thousands", _position);
        Advance(length);
        return number;
    }

    private RuleWord ReadWord()
    {
        int start = _position;
        bool braced = Next == '{';
        string name = braced ? ReadBraced() : Rest[..WordLength(Rest)].ToString();
        if (name.Length == 0)
            throw Expected("a number, a column or a variable");
        if (!braced)
            Advance(name.Length);

        RuleKey[]? keys = !braced && Take("[") ? ReadKeys() : null;
        string text = _text[start.._position].TrimEnd();
        bool squared = Take("²");
        if (!squared && Take("^"))
        {
            int power = _position;
            if (!char.IsAsciiDigit(Next) || ReadNumber() != 2)
                throw Error("the only power is ^2", power);
            squared = true;
        }

        return new RuleWord(name, braced ? Spelling.Braced : Spelling.Bare, keys, squared, text);
    }

    /// <summary>A header's own closing brace is doubled.</summary>
    private string ReadBraced()
    {
        for (int p = _position + 1; p < _text.Length; p++)
        {
            if (_text[p] != '}')
                continue;
            if (_text.AsSpan(p).StartsWith("}}"))
            {
                p++;
                continue;
            }

            string header = _text[(_position + 1)..p].Replace("}}", "}").Trim();
            if (header.Length == 0)
                throw Error("the braces hold no header", _position);
            Advance(p + 1 - _position);
            return header;
        }

        throw Error("the brace is not closed", _position);
    }

    private RuleKey[] ReadKeys()
    {
        List<RuleKey> keys = [ReadKey()];
        while (Take(","))
            keys.Add(ReadKey());
        return Take("]") ? [.. keys] : throw Expected("a comma or ]");
    }

    private RuleKey ReadKey()
    {
        if (Take("*"))
            return new RuleKey("*", Spelling.Star, 0, "*");
        Spelling spelling = Next switch { '{' => Spelling.Braced, '\'' => Spelling.Quoted, _ => Spelling.Bare };
        string name = spelling switch { Spelling.Braced => ReadBraced(), Spelling.Quoted => ReadQuoted(), _ => "" };

        int start = _position, length = Rest.IndexOfAny(",[]");
        string tail = (length < 0 ? Rest : Rest[..length]).TrimEnd().ToString();
        Advance(tail.Length);
        int sign = tail.AsSpan().LastIndexOfAny('+', '-', '−'), steps = 0;
        bool shifted = sign >= (spelling == Spelling.Bare ? 1 : 0)
            && int.TryParse(tail.AsSpan(sign + 1).Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out steps);
        string before = shifted ? tail[..sign].TrimEnd() : tail;
        if (shifted && tail[sign] != '+')
            steps = -steps;

        if (spelling != Spelling.Bare)
            return before.Length == 0 ? new RuleKey(name, spelling, steps, name) : throw Error("expected a comma, ], +k or -k", start);
        return tail.Length > 0 ? new RuleKey(before, spelling, steps, tail) : throw Expected("a column, a key in quotes or *");
    }

    private string ReadQuoted()
    {
        ReadOnlySpan<char> rest = Rest;
        string key = MemberName.TakeQuoted(ref rest) ?? throw Error("the quote is not closed", _position);
        Advance(Rest.Length - rest.Length);
        return key;
    }

    private bool Take(string sign)
    {
        bool found = Rest.StartsWith(sign);
        if (found)
            Advance(sign.Length);
        return found;
    }

    private void Advance(int length)
    {
        _position += length;
        while (char.IsWhiteSpace(Next))
            _position++;
    }

    private PipmException Expected(string what)
    {
        string cause = Next switch
        {
            '(' or ')' => "a rule has no parentheses; multiply them out, write a sum as x[*], and put a header that holds them in braces",
            '/' => "a rule has no division; multiply the other side instead",
            ':' => "a rule has no label; -Name gives it",
            '\'' or '"' => $"expected {what}; quotes are for keys, and a header stands in braces, as in {{Unit Cost}}",
            _ when WordLength(Rest) > 0 => $"expected {what}; a header with spaces stands in braces, as in {{Unit Cost}}",
            _ => $"expected {what}",
        };
        return Error(cause, _position);
    }

    private PipmException Error(string cause, int position)
    {
        string place = position < _text.Length ? $"'{Listing.Excerpt(_text[position..])}'" : "the end";
        return new PipmException("InvalidRule", $"-Rule, column {position + 1}, at {place}: {cause}.");
    }
}
