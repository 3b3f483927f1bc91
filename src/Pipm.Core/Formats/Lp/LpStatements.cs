using System.Text;
using Pipm.Model;

namespace Pipm.Formats;

/// <summary>Reads the objective, the constraints and the bounds of LP-format text, each up to the end of its section.</summary>
internal sealed class LpStatements(LpLexer lexer, LpModel model)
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
        int colon = LpNames.LabelEnd(lexer.Ahead);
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
        while (!Terms.AtSectionEnd())
        {
            ReadConstraint();
            if (lexer.IsFile && !lexer.StartsLine && lexer.Kind == LpToken.Label && model.RowNames[^1] == "")
                model.Warnings.Add(LabelAfterConstraint, lexer.Source.LineNumber, TextSource.Excerpt(lexer.Text));

            // On the same line, "x >= 2 + y" and "x >= 2 y" are not the start of another constraint.
            if (!lexer.StartsLine && lexer.Kind != LpToken.Label && !Terms.AtSectionEnd())
                throw lexer.Expected("the constraint to end after one number (variables belong on the left)");
        }
    }

    public void ReadBounds()
    {
        while (!Terms.AtSectionEnd())
        {
            double? first = lexer.Kind == LpToken.Name && !LpSyntax.IsInfinity(lexer.Text)
                ? null
                : Terms.ReadLimit("a bound such as x <= 4, 1 <= x <= 4 or x free");
            LpToken before = first == null ? LpToken.Other : Terms.ReadRelation("<=, >= or = (a bound has no coefficient)");
            int column = lexer.Kind == LpToken.Name ? model.ColumnOf(lexer) : throw lexer.Expected("a variable");
            int line = lexer.Source.LineNumber;
            lexer.Advance();

            if (first is double limit)
                SetBound(column, Mirrored(before), limit, line);
            if (first == null && lexer.Is("free"))
            {
                SetBound(column, LpToken.AtLeast, double.NegativeInfinity, line);
                SetBound(column, LpToken.AtMost, double.PositiveInfinity, line);
                lexer.Advance();
            }
            else if (first == null || lexer.IsRelation)
            {
                if (first != null)
                    CheckRange(before);
                LpToken relation = Terms.ReadRelation("<=, >=, = or free (a bound is on one variable)");
                SetBound(column, relation, Terms.ReadLimit("a number"), line);
            }

            if (!lexer.StartsLine && !Terms.AtSectionEnd() && (lexer.Kind != LpToken.Name || !lexer.IsFile))
                throw lexer.Expected("the bound to end (a bound is on one variable, and takes one number a side)");
        }
    }

    private static LpToken Mirrored(LpToken relation) =>
        relation switch { LpToken.AtMost => LpToken.AtLeast, LpToken.AtLeast => LpToken.AtMost, _ => relation };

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
        Terms.ReadSum(_sum);
        if (_sum.IsEmpty && (!lexer.IsFile || !lexer.IsRelation))
            throw lexer.Expected("a constraint's first term");

        (_lower, _upper) = (double.NegativeInfinity, double.PositiveInfinity);
        LpToken relation = Terms.ReadRelation("+, -, <=, >= or =");
        if (_sum.HasVariables || _sum.IsEmpty || IsInfinityAhead() || IsLastNumberOfLine())
            Limit(relation, Terms.ReadLimit(NumberOnTheRight));
        else
            ReadAfterLeftLimit(_sum.Constant, relation);

        if (!Limits.AreUsable(_lower, _upper))
            throw lexer.Source.ErrorAt(line, $"the constraint can never hold: {Limits.UnusableReason}");
        if (noted && TryJoinRange())
            return;
        int row = _draft.AddRow(_lower, _upper);
        model.RowNames.Add(name);
        model.RowConstants.Add(_sum.Constant);
        for (int k = 0; k < _sum.Columns.Count; k++)
            _draft.Entries.Add(row, _sum.Columns[k], _sum.Coefficients[k], line);
        if (_sum.Products.Count > 0)
            _draft.QuadraticOf(row).AddAll(_sum.Products);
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

        Limit(Mirrored(relation), left);
        if (!lexer.IsRelation)
            return;
        CheckRange(relation);
        lexer.Advance();
        Limit(relation, Terms.ReadLimit(NumberOnTheRight));
    }

    private void Limit(LpToken relation, double limit)
    {
        limit = Limits.Normalize(limit) - _sum.Constant;
        _lower = relation == LpToken.AtMost ? _lower : limit;
        _upper = relation == LpToken.AtLeast ? _upper : limit;
    }

    private bool IsInfinityAhead()
    {
        int ignored = 0;
        return lexer.IsSign
            ? LpSyntax.Opens(lexer.Rest, "inf", ref ignored) || LpSyntax.Opens(lexer.Rest, "infinity", ref ignored)
            : LpSyntax.IsInfinity(lexer.Text);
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
        int colon = LpNames.LabelEnd(lexer.Ahead);
        if (colon < 0)
            return "";
        lexer.TakeLabel(colon);
        string name = lexer.Text.IsEmpty ? "" : model.LabelOf(lexer);
        lexer.Advance();
        bool isSet = lexer.Kind == LpToken.Label && (lexer.Rest is [(byte)':', ..] || name is "S1" or "S2" or "s1" or "s2");
        return isSet ? throw lexer.Refusal("special ordered sets (SOS)") : name;
    }

    private void CheckRange(LpToken firstRelation)
    {
        if (lexer.Kind != firstRelation || firstRelation == LpToken.Equal)
            throw lexer.Error("a range needs <= on both sides, or >= on both");
    }

    private bool TryJoinRange()
    {
        if (_draft.RowUpper.Count == 0 || double.IsFinite(_lower) || double.IsFinite(_draft.RowUpper[^1]) || !_sum.IsSameAs(_previous))
            return false;
        _draft.RowUpper[^1] = _upper;
        return true;
    }

    private void SetBound(int column, LpToken relation, double limit, int line)
    {
        limit = Limits.Normalize(limit);
        if (relation != LpToken.AtMost)
            SetSide(_draft.ColumnLower, 2 * column);
        if (relation != LpToken.AtLeast)
            SetSide(_draft.ColumnUpper, 2 * column + 1);
        if (!Limits.AreUsable(_draft.ColumnLower[column], _draft.ColumnUpper[column]))
            throw lexer.Source.ErrorAt(line, $"the bound on '{model.Columns[column]}' can never hold: {Limits.UnusableReason}");

        void SetSide(List<double> side, int key)
        {
            if (!model.BoundLines.TryAdd(key, line) && double.IsFinite(side[column]) && side[column] != limit)
                model.Warnings.Add("A bound is given twice, and the later one is used", line, model.Columns[column]);
            side[column] = limit;
        }
    }
}
