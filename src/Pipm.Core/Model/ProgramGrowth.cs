using System.Runtime.InteropServices;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Model;

/// <summary>Appends rows and columns to a program, matching variables by name.</summary>
internal sealed class ProgramGrowth
{
    private readonly LinearProgram _program;
    private readonly ProgramDraft _draft;
    private readonly List<string> _rowNames, _columnNames;
    private readonly NameIndex _rows, _columns;
    private QuadraticSum? _newQuadratic;
    private string _objectiveName;

    public ProgramGrowth(LinearProgram program)
    {
        _program = program;
        _objectiveName = program.ObjectiveName;
        _draft = ProgramDraft.From(program.Data);
        _rowNames = [.. program.RowNames];
        _columnNames = [.. program.ColumnNames];
        _rows = new NameIndex(_rowNames, ofRows: true, program.Families);
        _columns = new NameIndex(_columnNames, ofRows: false, program.Families);
    }

    public int AddVariable(string name, double cost = 0, double lower = 0, double upper = double.PositiveInfinity)
    {
        if (string.IsNullOrWhiteSpace(name))
            throw InputChecks.Invalid("The name of a new variable is blank.");
        _columns.RequireFree(name);
        _columnNames.Add(_columns.ProperName(name));
        return _draft.AddColumn(cost, lower, upper);
    }

    /// <param name="additions">A constraint with an empty name is named by its position.</param>
    public void Add(LinearProgram additions, bool replaceObjective, CancellationToken cancellation)
    {
        if (replaceObjective)
            additions = ObjectivePatterns.Expand(additions, _columns, cancellation);
        ProgramData added = additions.Data;
        int firstRow = _rowNames.Count;
        int[] columns = MatchVariables(additions);
        for (int i = 0; i < added.Rows; i++)
        {
            if (additions.RowNames[i].Length > 0)
                _rows.RequireFree(additions.RowNames[i]);
            _rowNames.Add(_rows.ProperName(additions.RowNames[i]));
            _draft.AddRow(added.RowLower[i], added.RowUpper[i]);
        }

        SparseMatrix matrix = added.Matrix;
        for (int j = 0; j < added.Columns; j++)
        {
            for (int p = matrix.Start[j]; p < matrix.Start[j + 1]; p++)
                _draft.Entries.Add(firstRow + matrix.Index[p], columns[j], matrix.Value[p]);
        }

        foreach (QuadraticRow row in added.QuadraticRows)
            _draft.QuadraticOf(firstRow + row.Row).AddAll(Moved(row.Terms, columns));
        foreach (Cone cone in added.Cones)
            _draft.Cones.Add(cone with { Members = Array.ConvertAll(cone.Members, MovedMember) });
        if (added.Discrete is { } rules)
            AddRules(rules, firstRow, columns);
        foreach (RankedObjective objective in added.Objectives)
            _draft.Objectives.Add(Moved(objective, columns));
        if (replaceObjective)
            ReplaceObjective(additions, columns);
        else if (added.Quadratic is not null)
            throw InputChecks.Invalid("The additions have quadratic terms in their objective, which only ReplaceObjective takes over.");

        ConeMember MovedMember(ConeMember member) =>
            member with { Index = member.IsRow ? firstRow + member.Index : columns[member.Index] };
    }

    public LinearProgram ToProgram()
    {
        string[] rowNames = [.. _rowNames];
        DefaultNames.FillRows(rowNames);
        string[] columnNames = _columnNames.Count == _program.Columns ? _program.ColumnNames : [.. _columnNames];
        ProgramData data = _draft.ToData();
        if (_newQuadratic is not null)
            data = data.WithObjective(data.Cost, _newQuadratic.ToHessian(data.Columns), data.Offset, data.Maximize);
        return new LinearProgram(_program.Name, data, rowNames, columnNames, _objectiveName) { Families = _program.Families };
    }

    private static IEnumerable<QuadraticTerm> Moved(IEnumerable<QuadraticTerm> terms, int[] columns) =>
        terms.Select(term => new QuadraticTerm(columns[term.First], columns[term.Second], term.Coefficient));

    private static RankedObjective Moved(RankedObjective objective, int[] columns)
    {
        var products = new QuadraticSum();
        products.AddAll(Moved(objective.Products, columns));
        return objective.WithTerms(objective.Terms.Select(term => (columns[term.Column], term.Coefficient))) with
        {
            Products = products.ToTerms(),
        };
    }

    /// <summary>A variable that both programs have is whole if either says so, and takes the added lot in place of its own.</summary>
    private void AddRules(DiscreteRules rules, int firstRow, int[] columns)
    {
        for (int j = 0; j < columns.Length; j++)
            _draft.IsInteger[columns[j]] |= rules.IsInteger[j];
        HashSet<int> withLot = [.. rules.Lots.Select(lot => columns[lot.Column])];
        _draft.Lots.RemoveAll(lot => withLot.Contains(lot.Column));
        _draft.Lots.AddRange(rules.Lots.Select(lot => lot with { Column = columns[lot.Column] }));
        _draft.Indicators.AddRange(rules.Indicators.Select(rule => rule with { Row = firstRow + rule.Row, Column = columns[rule.Column] }));
        _draft.Sets.AddRange(rules.Sets.Select(set => set with { Columns = Array.ConvertAll(set.Columns, column => columns[column]) }));
    }

    private int[] MatchVariables(LinearProgram additions)
    {
        ProgramData added = additions.Data;
        var columns = new int[added.Columns];
        for (int j = 0; j < columns.Length; j++)
        {
            string name = additions.ColumnNames[j];
            columns[j] = _columns.IndexOf(name);
            if (columns[j] < 0)
                columns[j] = AddVariable(name, added.Cost[j], added.ColumnLower[j], added.ColumnUpper[j]);
        }

        return columns;
    }

    private void ReplaceObjective(LinearProgram additions, int[] columns)
    {
        ProgramData added = additions.Data;
        CollectionsMarshal.AsSpan(_draft.Cost).Clear();
        for (int j = 0; j < columns.Length; j++)
            _draft.Cost[columns[j]] += added.Cost[j];
        _draft.Offset = added.Offset;
        _draft.Maximize = added.Maximize;
        _objectiveName = additions.ObjectiveName;
        _newQuadratic = new QuadraticSum();
        _newQuadratic.AddAll(Moved(QuadraticSum.TermsOf(added.Quadratic), columns));
    }
}
