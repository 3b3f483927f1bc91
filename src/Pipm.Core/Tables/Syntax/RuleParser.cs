namespace Pipm.Tables.Syntax;

/// <summary>Reads the text of a rule into a tree. It knows no table and no program.</summary>
/// <remarks><code>
/// rule      = sum relation sum [relation sum]
/// sum       = product {sign product}
/// product   = {sign} power {('*' | '/') {sign} power}
/// power     = primary ['^2']
/// primary   = number | ['.'] word | family '[' slot {',' slot} ['where' condition] ']' | '(' sum ')'
/// condition = all {'or' all}
/// all       = test {'and' test}
/// test      = 'not' test | sum {relation sum}, where a primary may also be quoted text or '(' condition ')'
/// </code></remarks>
internal sealed partial class RuleParser
{
    // Far beyond what people write, and little enough to be read in a moment and within any thread's stack.
    private const int LongestText = 1_000_000, DeepestNesting = 100;

    // A sign that starts another stands after it.
    private static readonly (string Sign, Relation Relation)[] Relations =
    [
        ("<=", Relation.AtMost), ("=<", Relation.AtMost), ("≤", Relation.AtMost),
        (">=", Relation.AtLeast), ("=>", Relation.AtLeast), ("≥", Relation.AtLeast),
        ("<>", Relation.Unequal), ("!=", Relation.Unequal), ("≠", Relation.Unequal),
        ("<", Relation.Below), (">", Relation.Above), ("==", Relation.Equal), ("=", Relation.Equal),
    ];

    private readonly RuleScanner _text;
    private bool _inCondition;
    private int _depth;

    private RuleParser(string text, string parameter)
    {
        if (text.Length > LongestText)
        {
            throw new PipmException(
                "InvalidRule",
                $"{parameter} is too long: it has {text.Length} characters, and may have {LongestText}. Write a sum over a key as x[*].");
        }

        _text = new RuleScanner(text, parameter);
        _text.Advance(0);
    }

    /// <param name="parameter">What errors call the text.</param>
    public static Rule ParseRule(string text, string parameter)
    {
        var parser = new RuleParser(text, parameter);
        return parser.Whole(parser.ReadRule(), "+, -, *, / or the end of the rule");
    }

    public static Expression ParseSum(string text, string parameter)
    {
        var parser = new RuleParser(text, parameter);
        return parser.Whole(parser.ReadSum(), "+, -, *, / or the end");
    }

    public static Expression ParseCondition(string text, string parameter)
    {
        var parser = new RuleParser(text, parameter) { _inCondition = true };
        return parser.Whole(parser.ReadCondition(), "a comparison, 'and', 'or' or the end");
    }

    private T Whole<T>(T read, string expected) => _text.Rest.IsEmpty ? read : throw _text.Expected(expected);

    private Rule ReadRule()
    {
        List<Expression> sides = [ReadSum()];
        Relation relation = TakeLimitRelation() ?? throw _text.Expected("+, -, *, /, <=, >= or =");
        sides.Add(ReadSum());
        int second = _text.Position;
        if (TakeLimitRelation() is Relation other)
        {
            if (other != relation || relation == Relation.Equal)
                throw _text.Error("a range needs <= on both sides, or >= on both", second);
            sides.Add(ReadSum());
        }

        return new Rule([.. sides], relation);
    }

    private Relation? TakeLimitRelation()
    {
        int start = _text.Position;
        return TakeRelation() switch
        {
            Relation.Below => Relation.AtMost,
            Relation.Above => Relation.AtLeast,
            Relation.Unequal => throw _text.Error("only a condition can ask that two things differ", start),
            var relation => relation,
        };
    }

    private Relation? TakeRelation()
    {
        foreach ((string sign, Relation relation) in Relations)
        {
            if (_text.Take(sign))
                return relation;
        }

        return null;
    }

    private Expression ReadSum()
    {
        int start = _text.Position;
        List<Expression> terms = [ReadProduct()];
        while (_text.IsAtSign)
            terms.Add(ReadProduct());
        return terms.Count == 1 ? terms[0] : new Sum([.. terms]) { Source = _text.Since(start) };
    }

    private Expression ReadProduct()
    {
        int start = _text.Position;
        List<Factor> factors = [];
        bool negative = false, divides = false, goesOn = true;
        while (goesOn)
        {
            RefuseShellOperator();
            for (; _text.IsAtSign; _text.Advance(1))
                negative ^= _text.Next != '+';
            factors.Add(new Factor(ReadPower(), divides));
            divides = _text.Take("/");
            goesOn = divides || _text.Take("*") || (factors[^1].Operand is Number && IsAtImpliedFactor());
        }

        if (negative)
            factors.Insert(0, new Factor(new Number(-1)));
        return factors.Count == 1 ? factors[0].Operand : new Product([.. factors]) { Source = _text.Since(start) };
    }

    /// <summary>A number needs no * before a word, as in 3 x.</summary>
    private bool IsAtImpliedFactor() =>
        (_text.Next is '{' or '(' || _text.IsAtDot || RuleScanner.WordLength(_text.Rest) > 0)
        && !(_inCondition && (_text.IsAtKeyword("and") || _text.IsAtKeyword("or")));

    private Expression ReadPower()
    {
        int start = _text.Position;
        Expression operand = ReadPrimary() with { Source = _text.Since(start) };
        if (_text.Take("^"))
        {
            int power = _text.Position;
            if (!char.IsAsciiDigit(_text.Next) || _text.ReadNumber() != 2)
                throw _text.Error("the only power is ^2", power);
        }
        else if (!_text.Take("²"))
        {
            return operand;
        }

        return new Square(operand) { Source = _text.Since(start) };
    }

    private Expression ReadPrimary()
    {
        if (_text.IsAtNumber)
            return new Number(_text.ReadNumber());
        if (_inCondition && _text.Next is '\'' or '"')
            return new QuotedText(_text.ReadEnclosed());
        if (_text.Take("("))
        {
            Expression inner = Nested(_inCondition ? ReadCondition : ReadSum);
            return _text.Take(")") ? new Parenthesis(inner) : throw _text.Expected("+, -, *, / or )");
        }

        bool isOwn = _text.Take(".");
        if (_text.Next == '{')
            return new Word(_text.ReadEnclosed(), IsBraced: true, isOwn);
        string name = _text.ReadWord();
        if (_inCondition && _text.Next == '[')
            throw _text.Error("a condition compares cells, and cannot hold a variable", _text.Position);
        return !isOwn && _text.Take("[") ? ReadReference(name) : new Word(name, IsBraced: false, isOwn);
    }

    private Expression Nested(Func<Expression> read)
    {
        if (++_depth > DeepestNesting)
            throw _text.Error($"it is nested too deeply, by more than {DeepestNesting} levels", _text.Position);
        Expression inner = read();
        _depth--;
        return inner;
    }
}
