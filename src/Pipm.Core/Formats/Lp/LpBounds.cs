using Pipm.Model;

namespace Pipm.Formats;

/// <summary>Reads the bounds of LP-format text, up to the end of their section.</summary>
internal sealed class LpBounds(LpLexer lexer, LpModel model, LpTerms terms)
{
    private readonly ProgramDraft _draft = model.Draft;

    public void Read()
    {
        while (!terms.AtSectionEnd())
        {
            ReadOne();
            if (!lexer.StartsLine && !terms.AtSectionEnd() && !(lexer.IsFile && IsBoundAhead()))
                throw lexer.Expected("the bound to end (a bound is on one variable, and takes one number a side)");
        }
    }

    private bool IsBoundAhead() =>
        lexer.Kind is LpToken.Name or LpToken.Number || terms.IsInfinityAhead() || (lexer.IsSign && lexer.PrecedesNumber);

    private void ReadOne()
    {
        double? first = lexer.Kind == LpToken.Name && !LpSyntax.IsInfinity(lexer.Text)
            ? null
            : terms.ReadLimit("a bound such as x <= 4, 1 <= x <= 4 or x free");
        LpToken before = first == null ? LpToken.Other : terms.ReadRelation("<=, >= or = (a bound has no coefficient)");
        int column = lexer.Kind == LpToken.Name ? model.ColumnOf(lexer) : throw lexer.Expected("a variable");
        int line = lexer.Source.LineNumber;
        lexer.Advance();

        if (first is double limit)
            SetBound(column, LpSyntax.Mirrored(before), limit, line);
        if (first == null && lexer.Is("free"))
        {
            SetBound(column, LpToken.AtLeast, double.NegativeInfinity, line);
            SetBound(column, LpToken.AtMost, double.PositiveInfinity, line);
            lexer.Advance();
        }
        else if (first == null || lexer.IsRelation)
        {
            if (first != null)
                terms.CheckRange(before);
            LpToken relation = terms.ReadRelation("<=, >=, = or free (a bound is on one variable)");
            SetBound(column, relation, terms.ReadLimit("a number"), line);
        }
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
