using System.Runtime.CompilerServices;

namespace Pipm.Formats;

/// <summary>The parts that LP statements are made of: sums of terms, limits, and the keywords that end them.</summary>
internal sealed class LpTerms(LpLexer lexer, LpModel model)
{
    private LpProducts Products => field ??= new LpProducts(lexer, model, this);

    public LpHyphens Hyphens { get; } = new(lexer, model);

    /// <summary>Only the objective can be followed by <c>Subject To</c>.</summary>
    public bool InObjective { get; set; }

    /// <summary>The section that the current token opens. A keyword is a name where it is used as one.</summary>
    public LpSection SectionAhead(out int extra)
    {
        extra = 0;
        if (!lexer.IsFile || lexer.Kind is not (LpToken.Name or LpToken.Label))
            return LpSection.None;
        ReadOnlySpan<byte> rest = lexer.Rest;
        LpSection section = LpSyntax.SectionOf(Words.KeywordOf(lexer.Text), rest, out extra);
        if (section == LpSection.None || extra > 0 || (section == LpSection.Constraints && InObjective))
            return section;

        if (lexer.Kind == LpToken.Label && rest.IsEmpty && !InObjective)
            throw lexer.Error("this could open a section or name a constraint; drop the colon, or put the constraint on the same line");

        int ignored = 0;
        bool usedAsName = lexer.Kind == LpToken.Label
            || rest is [(byte)'+' or (byte)'-' or (byte)'<' or (byte)'=' or (byte)'>' or (byte)'*' or (byte)'^', ..]
            || (section != LpSection.Sos && lexer.LabelEnd() >= 0)
            || LpSyntax.Opens(rest, "free", ref ignored)
            || (lexer.IsIndented && model.Columns.Find(lexer.Text) >= 0);
        return usedAsName ? LpSection.None : section;
    }

    public bool AtSectionEnd() => lexer.Kind == LpToken.End || SectionAhead(out _) != LpSection.None;

    /// <summary>Reads terms for as long as a sign joins them. The sum may be empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ReadSum(LpExpression sum)
    {
        sum.Clear();
        if (!lexer.IsSign && lexer.Kind is not (LpToken.Number or LpToken.Open)
            && (lexer.Kind != LpToken.Name || (lexer.StartsLine && AtSectionEnd())))
            return;

        do
        {
            bool noted = lexer.FollowsNote;
            double value = ReadSigns();
            if (lexer.Kind == LpToken.Name && sum.IsEmpty && LpSyntax.IsInfinity(lexer.Text))
            {
                sum.Constant = value * double.PositiveInfinity;
                lexer.Advance();
                if (!lexer.IsRelation)
                    throw lexer.Expected("<= or >= after an infinite limit (a coefficient must be finite)");
            }
            else if (lexer.Kind == LpToken.Open)
            {
                Products.ReadBracket(sum, value);
            }
            else if (lexer.Kind != LpToken.Number || ReadCoefficient(ref value))
            {
                ReadVariables(sum, value, noted);
            }
            else
            {
                sum.Constant += value;
            }

            sum.IsEmpty = false;
        }
        while (lexer.IsSign);
    }

    /// <summary>Reads a number with its signs; it may be infinite.</summary>
    public double ReadLimit(string expected)
    {
        double sign = ReadSigns();
        double value = lexer.Kind == LpToken.Number ? ReadNumber()
            : lexer.Kind == LpToken.Name && LpSyntax.IsInfinity(lexer.Text) ? double.PositiveInfinity
            : throw lexer.Expected(expected);
        lexer.Advance();
        return sign * value;
    }

    public LpToken ReadRelation(string expected)
    {
        LpToken relation = lexer.IsRelation ? lexer.Kind : throw lexer.Expected(expected);
        lexer.Advance();
        return relation;
    }

    /// <summary>Checks the second relation of a range.</summary>
    public void CheckRange(LpToken firstRelation)
    {
        if (lexer.Kind != firstRelation || firstRelation == LpToken.Equal)
            throw lexer.Error("a range needs <= on both sides, or >= on both");
    }

    public bool IsInfinityAhead()
    {
        int ignored = 0;
        return lexer.IsSign
            ? LpSyntax.Opens(lexer.Rest, "inf", ref ignored) || LpSyntax.Opens(lexer.Rest, "infinity", ref ignored)
            : LpSyntax.IsInfinity(lexer.Text);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ReadSigns()
    {
        double sign = 1;
        for (; lexer.IsSign; lexer.Advance())
            sign = lexer.Kind == LpToken.Minus ? -sign : sign;
        return sign;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ReadVariables(LpExpression sum, double coefficient, bool noted)
    {
        int column = lexer.Kind == LpToken.Name ? model.ColumnOf(lexer) : throw lexer.Expected("a number or a variable");
        lexer.Advance();
        if (lexer.Kind is LpToken.Times or LpToken.Power)
        {
            sum.Products.Add(Products.ReadBare(column, coefficient));
            return;
        }

        if (lexer.IsFile && lexer.IsSign)
            Hyphens.Note(column);
        sum.Columns.Add(column);
        sum.Coefficients.Add(coefficient);
        if (noted && InObjective)
            model.NotedColumn = column;
    }

    public double ReadNumber() =>
        lexer.Numbers.TryRead(lexer.Text, out double value) ? value : throw lexer.Error(lexer.Numbers.Complaint(lexer.Text));

    /// <returns>Whether a variable follows; if not, the number is a constant.</returns>
    public bool ReadCoefficient(ref double value)
    {
        value *= ReadNumber();
        if (!double.IsFinite(value))
            throw lexer.Error(lexer.Numbers.Complaint(lexer.Text));
        int exponent = lexer.Text.IndexOfAny("eEdD"u8);
        if (exponent >= 0 && char.IsAsciiDigit((char)lexer.Text[exponent + 1])
            && (lexer.Rest.IsEmpty || (LpSyntax.IsOperator(lexer.Rest[0]) && lexer.Rest[0] != '*')))
            NoteDoubt(exponent);

        lexer.Advance();
        if (lexer.Kind == LpToken.Open && !lexer.StartsLine)
            throw lexer.Error("a number cannot multiply square brackets; put it before each term inside them");
        if (lexer.Kind != LpToken.Times)
            return lexer.Kind == LpToken.Name && !(lexer.StartsLine && AtSectionEnd());
        lexer.Advance();
        return lexer.Kind == LpToken.Name ? true : throw lexer.Expected("a variable after *");
    }

    private void NoteDoubt(int exponent)
    {
        // Each doubt costs a pass over its line, and real exponents are few.
        const int MostDoubts = 100;
        string name = TextSource.Excerpt(lexer.Text[exponent..]);
        if (model.DoubtfulConstants.Count < MostDoubts && !model.DoubtfulConstants.ContainsKey(name))
            model.DoubtfulConstants[name] = lexer.Error($"this could be a number, or a multiple of the variable '{name}'; "
                + "put a space before the variable, or a sign in the exponent");
    }
}
