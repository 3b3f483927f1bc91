using Pipm.Model;

namespace Pipm;

/// <summary>Builds a <see cref="LinearProgram"/> by name. A call that throws a <see cref="PipmException"/> changes nothing.</summary>
public sealed class ProgramBuilder
{
    private readonly string _name;
    private readonly ProgramDraft _draft = new();
    private readonly List<string> _rowNames = [], _columnNames = [];
    private readonly NameIndex _rows, _columns;

    /// <summary>Starts an empty program.</summary>
    public ProgramBuilder(string name, bool maximize = false)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        (_name, _draft.Maximize) = (name, maximize);
        (_rows, _columns) = (new NameIndex(_rowNames, ofRows: true), new NameIndex(_columnNames, ofRows: false));
    }

    /// <summary>Adds a variable, by default with no cost and bounds from 0 to infinity.</summary>
    public ProgramBuilder AddVariable(string name, double cost = 0, double lower = 0, double upper = double.PositiveInfinity)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        if (_columns.IndexOf(name) >= 0)
            throw InputChecks.Duplicate("variable", name);
        InputChecks.CheckLimits(lower, upper, name);
        _draft.AddColumn(InputChecks.Finite(cost, "cost of", name), lower, upper);
        _columnNames.Add(name);
        return this;
    }

    /// <summary>Adds <c>lower ≤ Σ coefficient · variable ≤ upper</c> over variables already added. Repeated terms are summed.</summary>
    public ProgramBuilder AddConstraint(
        string name, IEnumerable<(string Variable, double Coefficient)> terms, double lower = double.NegativeInfinity, double upper = double.PositiveInfinity)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        ArgumentNullException.ThrowIfNull(terms);
        if (_rows.IndexOf(name) >= 0)
            throw InputChecks.Duplicate("constraint", name);
        InputChecks.CheckLimits(lower, upper, name);

        var sums = new Dictionary<int, double>();
        string asker = $"The constraint '{name}'";
        foreach ((string variable, double coefficient) in terms)
        {
            int column = _columns.Find(variable, asker);
            sums[column] = InputChecks.Finite(sums.GetValueOrDefault(column) + coefficient, "coefficient of", variable);
        }

        int row = _draft.AddRow(lower, upper);
        _rowNames.Add(name);
        foreach ((int column, double sum) in sums)
            _draft.Entries.Add(row, column, sum);
        return this;
    }

    /// <summary>Adds v₀ ≥ ‖v₁…‖ over variables or constraints already added. They keep their own limits.</summary>
    public ProgramBuilder AddCone(params string[] members) => AddCone(ConeKind.SecondOrder, members);

    /// <summary>Adds 2 v₀ v₁ ≥ ‖v₂…‖², with v₀ and v₁ nonnegative, over variables or constraints already added.</summary>
    public ProgramBuilder AddRotatedCone(params string[] members) => AddCone(ConeKind.Rotated, members);

    /// <summary>The program so far. Later calls do not change it.</summary>
    public LinearProgram Build() => new(_name, _draft.ToData(), [.. _rowNames], [.. _columnNames]);

    private ProgramBuilder AddCone(ConeKind kind, string[] members)
    {
        ArgumentNullException.ThrowIfNull(members);
        _draft.Cones.Add(new NamedCone(kind, members).Resolve(_columns, _rows));
        return this;
    }
}
