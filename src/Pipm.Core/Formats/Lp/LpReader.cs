using Pipm.Model;

namespace Pipm.Formats;

/// <summary>Reads a file in the CPLEX LP format, section by section.</summary>
internal sealed class LpReader
{
    private readonly LpLexer _lexer;
    private readonly LpModel _model;
    private readonly LpStatements _statements;
    private readonly DiscreteMarks _discrete;
    private readonly List<int> _binaries = [];

    public LpReader(TextSource source, WarningLog warnings, bool keepDiscrete)
    {
        _lexer = new LpLexer(source, isFile: true);
        _model = new LpModel(warnings);
        _discrete = new DiscreteMarks(source, warnings, _model.Draft, keepDiscrete);
        _statements = new LpStatements(_lexer, _model);
    }

    public LinearProgram Read(string name)
    {
        _lexer.Advance();
        ReadObjective();
        while (ReadSection())
        {
        }

        if (_lexer.Kind != LpToken.End)
            throw _lexer.Expected("nothing after End");
        _lexer.Numbers.Finish();
        _statements.Terms.Hyphens.Report();
        foreach (int column in _binaries)
        {
            _model.Draft.ColumnLower[column] = Math.Max(_model.Draft.ColumnLower[column], 0);
            _model.Draft.ColumnUpper[column] = Math.Min(_model.Draft.ColumnUpper[column], 1);
        }

        _discrete.Finish();
        LinearProgram program = _model.ToProgram(name, _lexer.Source);
        DefaultNames.FillRows(program.RowNames);
        return program;
    }

    private void ReadObjective()
    {
        LpSection sense = LpSyntax.SectionOf(Words.KeywordOf(_lexer.Text), default, out int length);
        if (sense is not (LpSection.Minimize or LpSection.Maximize))
            throw _lexer.Error("expected Minimize or Maximize, which opens an LP file, or a comment that starts with \\");
        if (LpSyntax.Opens(_lexer.Rest, "multi-objectives", ref length))
            throw _lexer.Refusal("multiple objectives");
        _lexer.Advance();
        _statements.ReadObjective(sense == LpSection.Maximize);
    }

    /// <returns>False after End.</returns>
    private bool ReadSection()
    {
        LpSection section = _statements.Terms.SectionAhead(out int extra);
        if (section is LpSection.None or LpSection.Minimize or LpSection.Maximize)
            throw _lexer.Expected(section == LpSection.None ? "End" : "one objective only");
        _statements.Terms.InObjective = false;
        _lexer.Skip(extra);
        switch (section)
        {
            case LpSection.Constraints or LpSection.LazyConstraints:
                _statements.ReadConstraints();
                break;
            case LpSection.Bounds:
                _statements.ReadBounds();
                break;
            case LpSection.Integers or LpSection.Binaries:
                ReadIntegers(section == LpSection.Binaries);
                break;
            case LpSection.End:
                return false;
            default:
                // Some writers put in every section, with nothing under it.
                if (!_statements.Terms.AtSectionEnd())
                    throw _lexer.Refusal(FeatureOf(section));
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
        for (; !_statements.Terms.AtSectionEnd(); _lexer.Advance())
        {
            int known = _model.Columns.Count;
            int column = _lexer.Kind == LpToken.Name ? _model.ColumnOf(_lexer) : throw _lexer.Expected("a variable's name or a section");
            _discrete.MarkInteger(column);
            if (column == known)
                _model.Warnings.Add(
                    "An integer variable appears nowhere before; check its spelling", _lexer.Source.LineNumber, _model.Columns[column]);
            if (areBinary)
                _binaries.Add(column);
        }
    }
}
