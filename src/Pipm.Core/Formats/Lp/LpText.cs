using Pipm.Model;

namespace Pipm.Formats;

/// <summary>Builds a program from pieces of LP-format text, each the inside of one section.</summary>
internal sealed class LpText(CancellationToken cancellation = default)
{
    private readonly LpModel _model = new(new WarningLog());
    private readonly LpSlips _slips = new();
    private int _columnsBeforeBounds = int.MaxValue;

    /// <summary>The constant that stood beside each constraint's variables, which a cone over that constraint keeps.</summary>
    public IReadOnlyList<double> RowConstants => _model.RowConstants;

    public void ReadObjective(string text, bool maximize) =>
        Read(text, maximize ? "-Maximize" : "-Minimize", statements => statements.ReadObjective(maximize));

    /// <param name="texts">Each holds one constraint, or several on lines of their own.</param>
    /// <param name="parameter">What errors call the texts.</param>
    public void ReadConstraints(IReadOnlyList<string> texts, string parameter) =>
        ReadEach(texts, parameter, statements => statements.ReadConstraints());

    public void ReadBounds(IReadOnlyList<string> texts)
    {
        _columnsBeforeBounds = _model.Columns.Count;
        ReadEach(texts, "-Bounds", statements => statements.ReadBounds());
    }

    /// <summary>
    /// The constraints alone, and the objective if one is given, for adding to <paramref name="program"/>. Constraints with no label
    /// have an empty name.
    /// </summary>
    public LinearProgram ReadAdditions(
        IReadOnlyList<string> texts, LinearProgram program, string? objective = null, bool maximize = false, Action<string>? warn = null)
    {
        _model.Existing = NameIndex.OfVariables(program);
        if (objective != null)
            ReadObjective(objective, maximize);
        ReadConstraints(texts, "-AddConstraint");
        LinearProgram additions = Complete("");
        if (warn != null)
            _slips.Report(additions.ColumnNames, program, warn);
        return additions;
    }

    public LinearProgram ToProgram(string name, IReadOnlyList<NamedCone> cones, Action<string>? warn)
    {
        LinearProgram program = Complete(name);
        DefaultNames.FillRows(program.RowNames);
        program = NamedCone.AddTo(program, cones, _model.RowConstants);

        var inCones = new HashSet<string>();
        foreach (NamedCone cone in cones)
            inCones.UnionWith(cone.Members);
        for (int j = _columnsBeforeBounds; j < program.Columns; j++)
        {
            if (!inCones.Contains(program.ColumnNames[j]))
                _model.Warnings.Add("A bound names a variable that appears nowhere else; check its spelling", 1, program.ColumnNames[j]);
        }

        if (warn != null)
            _slips.Report(program.ColumnNames, null, warn);
        _model.Warnings.Report("-Bounds", warn, withLines: false);
        return program;
    }

    private LinearProgram Complete(string name)
    {
        using var source = new TextSource("", "The text");
        return _model.ToProgram(name, source);
    }

    private void ReadEach(IReadOnlyList<string> texts, string parameter, Action<LpStatements> read)
    {
        for (int k = 0; k < texts.Count; k++)
            Read(texts[k], texts.Count == 1 ? parameter : $"{parameter} item {k + 1}", read);
    }

    private void Read(string text, string origin, Action<LpStatements> read)
    {
        cancellation.ThrowIfCancellationRequested();
        using var source = new TextSource(text, origin);
        var lexer = new LpLexer(source, isFile: false) { Trace = [] };
        lexer.Advance();
        read(new LpStatements(lexer, _model));
        lexer.Numbers.Finish();
        _slips.Note(lexer.Trace);
    }
}
