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
        _statements = new LpStatements(_lexer, _model, _discrete);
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

        _discrete.Finish(column => _model.Columns[column]);
        LinearProgram program = _model.ToProgram(name, _lexer.Source);
        DefaultNames.FillRows(program.RowNames);
        return _lexer.Notes.Restore(program);
    }

    private void ReadObjective()
    {
        LpSection sense = LpSyntax.SectionOf(Words.KeywordOf(_lexer.Text), default, out int length);
        if (sense is not (LpSection.Minimize or LpSection.Maximize))
            throw _lexer.Error("expected Minimize or Maximize, which opens an LP file, or a comment that starts with \\");
        if (LpSyntax.Opens(_lexer.Rest, "multi-objectives", ref length))
        {
            _lexer.Skip(length);
            _model.Draft.Maximize = sense == LpSection.Maximize;
            _model.ObjectiveName = _model.Draft.Rank(new LpObjectives(_lexer, _statements.Terms).Read(), _lexer.Source);
            return;
        }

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
            case LpSection.Constraints:
                _statements.ReadConstraints();
                break;
            case LpSection.LazyConstraints:
                SkipLevel();
                _statements.ReadConstraints();
                break;
            case LpSection.Bounds:
                _statements.ReadBounds();
                break;
            case LpSection.Integers or LpSection.Binaries or LpSection.SemiContinuous or LpSection.SemiIntegers:
                ReadVariables(section);
                break;
            case LpSection.Sos:
                new LpSets(_lexer, _model, _statements.Terms, _discrete).ReadSection();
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
        LpSection.UserCuts => "user cuts",
        LpSection.GeneralConstraints => "general constraints",
        _ => "piecewise-linear terms",
    };

    // Gurobi's "Lazy Constraints 2" says how eagerly its own search brings the rows in.
    private void SkipLevel()
    {
        if (_lexer is { Kind: LpToken.Number, StartsLine: false, Rest: [] or [(byte)'\\', ..] })
            _lexer.Advance();
    }

    private void ReadVariables(LpSection section)
    {
        bool areSemi = section is LpSection.SemiContinuous or LpSection.SemiIntegers;
        for (; !_statements.Terms.AtSectionEnd(); _lexer.Advance())
        {
            if (_lexer.Kind != LpToken.Name)
                throw _lexer.Expected("a variable's name or a section");
            int column = _model.DeclaredColumnOf(_lexer, areSemi ? "A semi-continuous variable" : "An integer variable");
            if (areSemi)
                _discrete.MarkSemiContinuous(column);
            if (section != LpSection.SemiContinuous)
                _discrete.MarkInteger(column);
            if (section == LpSection.Binaries)
                _binaries.Add(column);
        }
    }
}
