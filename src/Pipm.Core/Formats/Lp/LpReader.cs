using Pipm.Model;

namespace Pipm.Formats;

/// <summary>Reads a file in the CPLEX LP format, section by section.</summary>
internal sealed class LpReader
{
    private readonly LpLexer lexer;
    private readonly LpModel model;
    private readonly LpStatements statements;
    private readonly List<int> binaries = [];

    public LpReader(TextSource source, WarningLog warnings)
    {
        lexer = new LpLexer(source, isFile: true);
        model = new LpModel(warnings);
        statements = new LpStatements(lexer, model);
    }

    public LinearProgram Read(string name)
    {
        lexer.Advance();
        ReadObjective();
        while (ReadSection())
        {
        }

        if (lexer.Kind != LpToken.End)
            throw lexer.Expected("nothing after End");
        lexer.Numbers.Finish();
        foreach (int column in binaries)
        {
            model.Draft.ColumnLower[column] = Math.Max(model.Draft.ColumnLower[column], 0);
            model.Draft.ColumnUpper[column] = Math.Min(model.Draft.ColumnUpper[column], 1);
        }

        LinearProgram program = model.ToProgram(name, lexer.Source);
        DefaultNames.FillRows(program.RowNames);
        return program;
    }

    private void ReadObjective()
    {
        LpSection sense = LpSyntax.SectionOf(Words.KeywordOf(lexer.Text), default, out int length);
        if (sense is not (LpSection.Minimize or LpSection.Maximize))
            throw lexer.Expected("Minimize or Maximize, which opens an LP file");
        if (LpSyntax.Opens(lexer.Rest, "multi-objectives", ref length))
            throw lexer.Refusal("multiple objectives");
        lexer.Advance();
        statements.ReadObjective(sense == LpSection.Maximize);
    }

    /// <returns>False after End.</returns>
    private bool ReadSection()
    {
        LpSection section = statements.Terms.SectionAhead(out int extra);
        if (section is LpSection.None or LpSection.Minimize or LpSection.Maximize)
            throw lexer.Expected(section == LpSection.None ? "End" : "one objective only");
        statements.Terms.InObjective = false;
        lexer.Skip(extra);
        switch (section)
        {
            case LpSection.Constraints or LpSection.LazyConstraints:
                statements.ReadConstraints();
                break;
            case LpSection.Bounds:
                statements.ReadBounds();
                break;
            case LpSection.Integers or LpSection.Binaries:
                ReadIntegers(section == LpSection.Binaries);
                break;
            case LpSection.End:
                return false;
            default:
                // Some writers put in every section, with nothing under it.
                if (!statements.Terms.AtSectionEnd())
                    throw lexer.Refusal(FeatureOf(section));
                break;
        }

        return true;
    }

    private static string FeatureOf(LpSection section) => section switch
    {
        LpSection.SemiContinuous => "semi-continuous variables",
        LpSection.Sos => "special ordered sets (SOS)",
        LpSection.UserCuts => "user cuts",
        LpSection.GeneralConstraints => "general constraints",
        _ => "piecewise-linear terms",
    };

    private void ReadIntegers(bool areBinary)
    {
        for (; !statements.Terms.AtSectionEnd(); lexer.Advance())
        {
            int known = model.Columns.Count;
            int column = lexer.Kind == LpToken.Name ? model.ColumnOf(lexer) : throw lexer.Expected("a variable's name or a section");
            model.Warnings.Add(WarningLog.Relaxed, lexer.Source.LineNumber);
            if (column == known)
                model.Warnings.Add("An integer variable appears nowhere before; check its spelling", lexer.Source.LineNumber, model.Columns[column]);
            if (areBinary)
                binaries.Add(column);
        }
    }
}
