using System.Text;

namespace Pipm.Formats;

/// <summary>Reads what follows <c>multi-objectives</c>: for each a line <c>name: Priority=2 Weight=1</c>, and then its terms.</summary>
internal sealed class LpObjectives(LpLexer lexer, LpTerms terms)
{
    public List<FileObjective> Read()
    {
        terms.InObjective = true;
        List<FileObjective> objectives = [];
        do
        {
            objectives.Add(ReadOne($"obj{objectives.Count + 1}"));
        }
        while (!terms.AtSectionEnd());
        return objectives;
    }

    private FileObjective ReadOne(string defaultName)
    {
        if (lexer.LabelEnd() is not (>= 0 and int colon))
            throw lexer.Expected("an objective's name and a colon, + or - and a term, or Subject To");
        lexer.TakeLabel(colon);
        var objective = new FileObjective(lexer.Text.IsEmpty ? defaultName : Encoding.UTF8.GetString(lexer.Text), lexer.Source.LineNumber);
        lexer.Advance();
        while (TryReadAttribute(objective))
        {
        }

        if (lexer.StartsLine && lexer.LabelEnd() >= 0)
            return objective;
        var sum = new LpExpression();
        terms.ReadSum(sum);
        if (sum.Products.Count > 0)
            throw lexer.Source.ErrorAt(objective.Line, FileObjective.MustBeLinear, ModelFormatException.Unsupported);
        objective.Terms.AddRange(sum.Columns.Zip(sum.Coefficients));
        objective.Constant = sum.Constant;
        return objective;
    }

    private bool TryReadAttribute(FileObjective objective)
    {
        int equals = lexer.Kind == LpToken.Name ? lexer.Ahead.IndexOf((byte)'=') : -1;
        Action<double>? assign = (equals < 0 ? "" : Words.KeywordOf(lexer.Ahead[..equals].TrimEnd(" \t"u8))) switch
        {
            "PRIORITY" => value => objective.Priority = value,
            "WEIGHT" => value => objective.Weight = value,
            "ABSTOL" => value => objective.AbsoluteTolerance = value,
            "RELTOL" => value => objective.RelativeTolerance = value,
            _ => null,
        };
        if (assign == null)
            return false;
        lexer.SkipAhead(equals + 1);
        double number = terms.ReadLimit("a number");
        assign(double.IsFinite(number) ? number : throw lexer.Source.ErrorAt(objective.Line, "an objective's attributes must be finite"));
        return true;
    }
}
