using System.Text;
using Pipm.Model;

namespace Pipm.Formats;

/// <summary>Reads the objective, the constraints and the bounds of LP-format text, each up to the end of its section.</summary>
/// <param name="discrete">Null for text that can have neither indicators nor sets.</param>
internal sealed class LpStatements(LpLexer lexer, LpModel model, DiscreteMarks? discrete = null)
{
    private const string NumberOnTheRight = "a number (variables belong on the left)";
    private const string LabelAfterConstraint = "What stands before a label on its line is read as a constraint, not as part of the label";

    private readonly ProgramDraft _draft = model.Draft;
    private LpExpression _sum = new(), _previous = new();
    private double _lower, _upper;

    public LpTerms Terms { get; } = new(lexer, model);

    public void ReadObjective(bool maximize)
    {
        _draft.Maximize = maximize;
        Terms.InObjective = true;
        int colon = lexer.LabelEnd();
        if (colon >= 0 && !LeavesObjective(lexer.Ahead[..colon]))
        {
            lexer.TakeLabel(colon);
            model.ObjectiveName = Encoding.UTF8.GetString(lexer.Text);
            lexer.Advance();
        }

        if (lexer.StartsLine || model.ObjectiveName != "" || !Terms.AtSectionEnd())
            Terms.ReadSum(_sum);
        if (!Terms.AtSectionEnd())
            throw lexer.Expected(lexer.IsFile ? "+ or - and a term, or Subject To" : "+ or - and a term");
        for (int k = 0; k < _sum.Columns.Count; k++)
            _draft.Cost[_sum.Columns[k]] += _sum.Coefficients[k];
        _draft.Quadratic.AddAll(_sum.Products);
        _draft.Offset = _sum.Constant;
    }

    public void ReadConstraints()
    {
        LpSets? sets = discrete == null ? null : new LpSets(lexer, model, Terms, discrete);
        while (!Terms.AtSectionEnd())
        {
            if (sets != null && sets.IsAhead())
            {
                sets.Read(amongConstraints: true);
                continue;
            }

            ReadConstraint();
            if (lexer.IsFile && !lexer.StartsLine && lexer.Kind == LpToken.Label && model.RowNames[^1] == "")
                model.Warnings.Add(LabelAfterConstraint, lexer.Source.LineNumber, TextSource.Excerpt(lexer.Text));

            // On the same line, "x >= 2 + y" and "x >= 2 y" are not the start of another constraint.
            if (!lexer.StartsLine && lexer.Kind != LpToken.Label && !Terms.AtSectionEnd())
                throw lexer.Expected("the constraint to end after one number (variables belong on the left)");
        }
    }

    public void ReadBounds() => new LpBounds(lexer, model, Terms).Read();

    // The first colon may belong to the next section, as in "Bounds:" or the one-line model "max x st cap: x <= 1".
    private bool LeavesObjective(ReadOnlySpan<byte> text)
    {
        if (!lexer.IsFile)
            return false;
        if (lexer.Kind == LpToken.Label)
            return lexer.Rest.IsEmpty && Terms.AtSectionEnd();
        foreach (Range word in text.SplitAny(" \t"u8))
        {
            if (LpSyntax.SectionOf(Words.KeywordOf(text[word]), text[word.End..].TrimStart(" \t"u8), out _) == LpSection.Constraints)
                return true;
        }

        return false;
    }

    private void ReadConstraint()
    {
        bool noted = lexer.FollowsNote;
        int line = lexer.Source.LineNumber;
        string name = ReadLabel();
        (_sum, _previous) = (_previous, _sum);
        ReadRelation();
        Indicator? condition = null;
        if (lexer.IsArrow && discrete != null)
        {
            discrete.Require(DiscreteMarks.Indicators);
            condition = TakeCondition();
            ReadRelation();
        }

        if (!Limits.AreUsable(_lower, _upper))
            throw lexer.Source.ErrorAt(line, $"the constraint can never hold: {Limits.UnusableReason}");
        if (noted && TryJoinRange(condition))
            return;
        int row = _draft.AddRow(_lower, _upper);
        if (condition is { } rule)
            discrete!.AddIndicator(rule, line);
        model.RowNames.Add(name);
        model.RowConstants.Add(_sum.Constant);
        for (int k = 0; k < _sum.Columns.Count; k++)
            _draft.Entries.Add(row, _sum.Columns[k], _sum.Coefficients[k], line);
        if (_sum.Products.Count > 0)
            _draft.QuadraticOf(row).AddAll(_sum.Products);
    }

    // A sum and its limits.
    private void ReadRelation()
    {
        Terms.ReadSum(_sum);
        if (_sum.IsEmpty && (!lexer.IsFile || !lexer.IsRelation))
            throw lexer.Expected("a constraint's first term");

        (_lower, _upper) = (double.NegativeInfinity, double.PositiveInfinity);
        LpToken relation = Terms.ReadRelation("+, -, <=, >= or =");
        if (_sum.HasVariables || _sum.IsEmpty || Terms.IsInfinityAhead() || IsLastNumberOfLine())
            Limit(relation, Terms.ReadLimit(NumberOnTheRight));
        else
            ReadAfterLeftLimit(_sum.Constant, relation);
    }

    // What has been read up to the arrow is the condition of the next row.
    private Indicator TakeCondition()
    {
        if (_sum.Coefficients is not [1] || _sum.Products.Count > 0 || _lower != _upper || _lower is not (0 or 1))
            throw lexer.Error("expected a binary variable, = and 0 or 1 before the arrow");
        lexer.Advance();
        return new Indicator(_draft.RowLower.Count, _sum.Columns[0], WhenOne: _lower == 1);
    }

    // The rest of "2 <= x + y <= 5", "4 >= x + y" or "0 >= 1".
    private void ReadAfterLeftLimit(double left, LpToken relation)
    {
        Terms.ReadSum(_sum);
        if (_sum.IsEmpty)
            throw lexer.Expected("a number or a variable");
        if (!_sum.HasVariables && !lexer.IsRelation)
        {
            double right = _sum.Constant;
            _sum.Constant = left;
            Limit(relation, right);
            return;
        }

        Limit(LpSyntax.Mirrored(relation), left);
        if (!lexer.IsRelation)
            return;
        Terms.CheckRange(relation);
        lexer.Advance();
        Limit(relation, Terms.ReadLimit(NumberOnTheRight));
    }

    private void Limit(LpToken relation, double limit)
    {
        limit = Limits.Normalize(limit) - _sum.Constant;
        _lower = relation == LpToken.AtMost ? _lower : limit;
        _upper = relation == LpToken.AtLeast ? _upper : limit;
    }

    // "0 >= -1" is a whole row, whatever the next line starts with.
    private bool IsLastNumberOfLine()
    {
        ReadOnlySpan<byte> text = lexer.IsSign ? lexer.Rest : lexer.Ahead;
        int end = text.IndexOfAny(" \t\\"u8);
        return lexer.Numbers.IsNumber(end < 0 ? text : text[..end])
            && (end < 0 || text[end..].TrimStart(" \t"u8) is [] or [(byte)'\\', ..]);
    }

    private string ReadLabel()
    {
        int colon = lexer.LabelEnd();
        if (colon < 0)
            return "";
        lexer.TakeLabel(colon);
        string name = lexer.Text.IsEmpty ? "" : model.LabelOf(lexer);
        lexer.Advance();
        bool isSet = lexer.Kind == LpToken.Label && (lexer.Rest is [(byte)':', ..] || name is "S1" or "S2" or "s1" or "s2");
        return isSet && !lexer.IsFile
            ? throw lexer.Error($"{DiscreteMarks.Sets} are read only from files", ModelFormatException.Unsupported)
            : name;
    }

    private bool TryJoinRange(Indicator? condition)
    {
        int row = _draft.RowUpper.Count - 1;
        if (row < 0 || double.IsFinite(_lower) || double.IsFinite(_draft.RowUpper[row]) || !_sum.IsSameAs(_previous)
            || discrete?.IndicatorOf(row) != (condition is { } rule ? rule with { Row = row } : null))
            return false;
        _draft.RowUpper[row] = _upper;
        return true;
    }
}
