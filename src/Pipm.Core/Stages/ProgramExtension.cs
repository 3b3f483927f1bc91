using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Stages;

/// <summary>
/// A copy of a program to which helper variables and rows are added. The program's own keep their names and positions, and
/// each kind of helper gets a family whose name the program does not use.
/// </summary>
internal sealed class ProgramExtension
{
    private readonly LinearProgram _program;
    private readonly List<string> _rowNames, _columnNames;
    private readonly Dictionary<Family, Family> _families = [];
    private readonly Dictionary<int, QuadraticTerm[]> _quadraticRows;
    private readonly Dictionary<int, Indicator> _indicators;
    private readonly HashSet<int> _rowsInCones;
    private HashSet<string>? _takenStems;
    private SparseMatrix? _rows;

    public ProgramExtension(LinearProgram program)
    {
        _program = program;
        _rowNames = [.. program.RowNames];
        _columnNames = [.. program.ColumnNames];
        _quadraticRows = program.Data.QuadraticRows.ToDictionary(row => row.Row, row => row.Terms);
        _indicators = program.Data.IndicatorsByRow();
        _rowsInCones = program.Data.RowsInCones();
        Draft = ProgramDraft.From(program.Data);
    }

    public ProgramDraft Draft { get; }

    public string ColumnName(int column) => _columnNames[column];

    /// <summary>A term that is added to such a row would change its cone too.</summary>
    public bool IsInCone(int row) => _rowsInCones.Contains(row);

    public int AddColumn(Family family, string[] keys, double cost = 0, double lower = 0, double upper = double.PositiveInfinity)
    {
        _columnNames.Add(NameIn(family, keys));
        return Draft.AddColumn(cost, lower, upper);
    }

    public int AddRow(Family family, string[] keys, double lower = double.NegativeInfinity, double upper = double.PositiveInfinity)
    {
        _rowNames.Add(NameIn(family, keys));
        return Draft.AddRow(lower, upper);
    }

    public void AddTerm(int row, int column, double coefficient) => Draft.Entries.Add(row, column, coefficient);

    /// <summary>Gives a helper row the terms that one of the program's own rows came with, and its condition.</summary>
    public void CopyTerms(int from, int to)
    {
        _rows ??= _program.Data.Matrix.Transpose();
        for (int p = _rows.Start[from]; p < _rows.Start[from + 1]; p++)
            AddTerm(to, _rows.Index[p], _rows.Value[p]);
        if (_quadraticRows.TryGetValue(from, out QuadraticTerm[]? terms))
            Draft.QuadraticOf(to).AddAll(terms);
        if (_indicators.TryGetValue(from, out Indicator indicator))
            Draft.Indicators.Add(indicator with { Row = to });
    }

    public LinearProgram ToProgram() => new(_program.Name, Draft.ToData(), [.. _rowNames], [.. _columnNames], _program.ObjectiveName)
    {
        Families = [.. _program.Families, .. _families.Values],
    };

    private string NameIn(Family wanted, string[] keys)
    {
        if (!_families.TryGetValue(wanted, out Family? family))
        {
            IEnumerable<string> stems = _program.RowNames.Concat(_program.ColumnNames).Select(MemberName.StemOf);
            _takenStems ??= [.. stems, .. _program.Families.Select(own => own.Name)];
            family = wanted with { Name = DefaultNames.Claim(wanted.Name, _takenStems) };
            _families.Add(wanted, family);
        }

        return MemberName.Compose(family.Name, keys);
    }
}
