using Pipm.Model;

namespace Pipm.Formats;

/// <summary>Reads quadratic terms: in square brackets, and in text given to a cmdlet also without them.</summary>
internal sealed class LpProducts(LpLexer lexer, LpModel model, LpTerms terms)
{
    /// <summary>Reads <c>[ x^2 + 2 x * y ]</c>, and the <c>/ 2</c> after it.</summary>
    public void ReadBracket(LpExpression sum, double sign)
    {
        int first = sum.Products.Count;
        lexer.Advance();
        for (bool more = lexer.Kind != LpToken.Close; more; more = lexer.IsSign)
        {
            double coefficient = sign * terms.ReadSigns();
            if ((lexer.Kind == LpToken.Number && !terms.ReadCoefficient(ref coefficient)) || lexer.Kind != LpToken.Name)
                throw lexer.Expected("a variable; square brackets that stand alone hold only terms such as 2 x^2 or 3 x * y");
            int column = model.ColumnOf(lexer);
            lexer.Advance();
            sum.Products.Add(ReadProduct(column, coefficient));
        }

        if (lexer.Kind != LpToken.Close)
            throw lexer.Expected("+, - or ]");
        lexer.Advance();
        if (!ReadHalf())
            return;
        for (int k = first; k < sum.Products.Count; k++)
            sum.Products[k] = sum.Products[k] with { Coefficient = sum.Products[k].Coefficient / 2 };
    }

    /// <summary>Reads the <c>^2</c> or <c>* y</c> after a variable outside brackets.</summary>
    public QuadraticTerm ReadBare(int column, double coefficient)
    {
        // Readers disagree on whether such a term in a file is halved.
        if (lexer.IsFile && !IsNumberAfterTimes())
            throw lexer.Error("in a file, quadratic terms stand in square brackets: [ x^2 ] / 2 in the objective, [ x^2 ] in a constraint");
        return ReadProduct(column, coefficient);
    }

    private bool IsNumberAfterTimes() => lexer.Kind == LpToken.Times && lexer.PrecedesNumber;

    private QuadraticTerm ReadProduct(int column, double coefficient)
    {
        if (IsNumberAfterTimes())
            throw lexer.Error("expected the coefficient before its variable, as in 3 x");
        int other = lexer.Kind switch
        {
            LpToken.Power => ReadSquare(column),
            LpToken.Times => ReadFactor(),
            _ => throw lexer.Expected("^2, or * and a variable; linear terms belong outside the square brackets"),
        };
        lexer.Advance();
        if (IsNumberAfterTimes())
            throw lexer.Error("expected the coefficient before its variables, as in 3 x * y");
        if (lexer.Kind is LpToken.Times or LpToken.Power)
            throw lexer.Refusal("products of more than two variables");
        return new QuadraticTerm(Math.Min(column, other), Math.Max(column, other), coefficient);
    }

    private int ReadSquare(int column)
    {
        lexer.Advance();
        if (lexer.Kind == LpToken.End)
            throw lexer.Expected("2 after ^");
        return IsTwo() ? column : throw lexer.Refusal("powers other than 2");
    }

    private int ReadFactor()
    {
        lexer.Advance();
        if (lexer.Kind == LpToken.Name)
            return model.ColumnOf(lexer);
        throw lexer.Expected(lexer.Kind == LpToken.Times ? "a variable after *; a square is written x^2" : "a variable after *");
    }

    /// <returns>Whether <c>/ 2</c> follows.</returns>
    private bool ReadHalf()
    {
        bool halved = lexer.IsSlash;
        if (lexer.IsFile && terms.InObjective && !halved)
            throw lexer.Expected("/ 2 after the objective's quadratic terms, without which readers disagree on their size");
        if (!halved)
            return false;

        lexer.SkipAhead(1);
        if (!IsTwo())
            throw lexer.Expected("2 after the /");
        lexer.Advance();
        return true;
    }

    private bool IsTwo() => lexer.Kind == LpToken.Number && lexer.Numbers.TryRead(lexer.Text, out double value) && value == 2;
}
