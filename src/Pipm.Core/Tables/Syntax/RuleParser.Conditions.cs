using System.Text.RegularExpressions;

namespace Pipm.Tables.Syntax;

// Conditions, and the brackets that may hold one.
internal sealed partial class RuleParser
{
    [GeneratedRegex(@"(?<=[\s*])where(?=[\s(.{])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex WhereKeyword();

    [GeneratedRegex(@"^-(eq|ne|lt|le|gt|ge|and|or)\s+[\w'""{(.]", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ShellOperator();

    private Expression ReadCondition() => ReadList("or", () => ReadList("and", ReadTest, parts => new And(parts)), parts => new Or(parts));

    private Expression ReadList(string keyword, Func<Expression> read, Func<Expression[], Expression> combine)
    {
        int start = _text.Position;
        List<Expression> parts = [read()];
        while (_text.TakeKeyword(keyword))
            parts.Add(read());
        return parts.Count == 1 ? parts[0] : combine([.. parts]) with { Source = _text.Since(start) };
    }

    /// <summary>A chain such as <c>1 &lt;= Week &lt;= 4</c> is each of its comparisons.</summary>
    private Expression ReadTest()
    {
        int start = _text.Position;
        if (_text.TakeKeyword("not"))
            return new Not(Nested(ReadTest)) { Source = _text.Since(start) };

        Expression left = ReadSum();
        List<Expression> chain = [];
        while (TakeRelation() is Relation relation)
        {
            Expression right = ReadSum();
            chain.Add(new Comparison(left, relation, right) { Source = _text.Since(start) });
            left = right;
        }

        return chain.Count > 1 ? new And([.. chain]) { Source = _text.Since(start) } : chain.FirstOrDefault(left);
    }

    private void RefuseShellOperator()
    {
        if (_inCondition && _text.Next == '-' && ShellOperator().IsMatch(_text.Rest))
            throw _text.Error("a condition has =, <>, <, <=, >, >=, 'and', 'or' and 'not', with no dash", _text.Position);
    }

    private Reference ReadReference(string family)
    {
        List<string> slots = [];
        PipmException? fault = null;
        do
        {
            int start = _text.Position;
            bool isBare = _text.Next is not ('\'' or '{' or '*');
            if (_text.Next is '\'' or '{')
                _text.ReadEnclosed();
            int tail = Math.Max(start, _text.Position - 1), end = _text.Position + SlotLength(_text.Rest);
            _text.Position = end;
            string whole = _text.Since(start).Span.TrimEnd().ToString();
            if (WhereKeyword().Match(_text.Since(tail).ToString()) is { Success: true } keyword)
            {
                _text.Position = tail + keyword.Index;
                string head = _text.Since(start).Span.TrimEnd().ToString();
                try
                {
                    Expression condition = ReadBracketedCondition(out int close);
                    return new Reference(family, [.. slots, head], condition) { UnsplitSlot = isBare && close == end ? whole : null };
                }
                catch (PipmException refusal) when (isBare)
                {
                    fault ??= refusal;
                    _text.Position = end;
                }
            }

            slots.Add(whole.Length > 0 ? whole : throw fault ?? _text.Expected("a column, a key in quotes or *"));
        }
        while (_text.Take(","));
        return _text.Take("]") ? new Reference(family, [.. slots], null) { Fault = fault } : throw fault ?? _text.Expected("a comma or ]");
    }

    private Expression ReadBracketedCondition(out int close)
    {
        int depth = _depth;
        _text.TakeKeyword("where");
        _inCondition = true;
        try
        {
            Expression condition = ReadCondition();
            close = _text.Position;
            if (_text.Next == ',')
                throw _text.Error("a condition stands after the last key, as in x[*,Week where .Line = Line]", close);
            return _text.Take("]") ? condition : throw _text.Expected("a comparison, 'and', 'or' or ]");
        }
        finally
        {
            (_inCondition, _depth) = (false, depth);
        }
    }

    /// <summary>Up to a comma or bracket, but past one in the header of a step or in the end of a range.</summary>
    private static int SlotLength(ReadOnlySpan<char> text)
    {
        for (int length = 0; length < text.Length; length++)
        {
            if (text[length] is ',' or '[' or ']')
                return length;
            bool opens = text[length] is '{' or '\'' && text[..length].TrimEnd() is var before
                && (before is [.., '.', '.'] || (text[length] == '{' && before is [.., '+' or '-' or '−']));
            if (opens && RuleScanner.Enclosed(text[length..], out int enclosed) is not null && !text.Slice(length, enclosed).Contains('['))
                length += enclosed - 1;
        }

        return text.Length;
    }
}
