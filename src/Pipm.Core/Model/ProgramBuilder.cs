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
        _columns.RequireFree(name);
        InputChecks.CheckLimits(lower, upper, name);
        _draft.AddColumn(InputChecks.Finite(cost, "cost of", name), lower, upper);
        _columnNames.Add(name);
        return this;
    }

    /// <summary>Adds ½ xᵀQx to the objective. Q is symmetric, with a row and a column for each variable added so far.</summary>
    public ProgramBuilder AddQuadratic(IReadOnlyList<double[]> rows)
    {
        ArgumentNullException.ThrowIfNull(rows);
        _draft.Quadratic.AddAll(HessianRows.ToTerms(rows, _columnNames, "Q"));
        return this;
    }

    /// <summary>Adds <c>coefficient · first · second</c> to the objective, as written and with no ½. Repeated terms are summed.</summary>
    public ProgramBuilder AddQuadraticCost(string first, string second, double coefficient)
    {
        _draft.Quadratic.AddAll([Product((first, second, coefficient), "The objective")]);
        return this;
    }

    /// <summary>Adds <c>lower ≤ Σ coefficient · variable ≤ upper</c> over variables already added. Repeated terms are summed.</summary>
    public ProgramBuilder AddConstraint(
        string name,
        IEnumerable<(string Variable, double Coefficient)> terms,
        double lower = double.NegativeInfinity,
        double upper = double.PositiveInfinity) => AddQuadraticConstraint(name, terms, [], lower, upper);

    /// <summary>Adds a constraint that also has terms <c>coefficient · first · second</c>. It must be convex, or a cone.</summary>
    public ProgramBuilder AddQuadraticConstraint(
        string name,
        IEnumerable<(string Variable, double Coefficient)> terms,
        IEnumerable<(string First, string Second, double Coefficient)> products,
        double lower = double.NegativeInfinity,
        double upper = double.PositiveInfinity)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        ArgumentNullException.ThrowIfNull(terms);
        ArgumentNullException.ThrowIfNull(products);
        _rows.RequireFree(name);
        InputChecks.CheckLimits(lower, upper, name);

        var sums = new Dictionary<int, double>();
        string asker = $"The constraint '{name}'";
        foreach ((string variable, double coefficient) in terms)
        {
            int column = _columns.Find(variable, asker);
            sums[column] = InputChecks.Finite(sums.GetValueOrDefault(column) + coefficient, "coefficient of", variable);
        }

        QuadraticTerm[] quadratic = [.. products.Select(product => Product(product, asker))];
        int row = _draft.AddRow(lower, upper);
        _rowNames.Add(name);
        foreach ((int column, double sum) in sums)
            _draft.Entries.Add(row, column, sum);
        if (quadratic.Length > 0)
            _draft.QuadraticOf(row).AddAll(quadratic);
        return this;
    }

    /// <summary>Adds v₀ ≥ ‖v₁…‖ over variables or constraints already added. They keep their own limits.</summary>
    public ProgramBuilder AddCone(params string[] members) => AddCone(ConeKind.SecondOrder, members);

    /// <summary>Adds 2 v₀ v₁ ≥ ‖v₂…‖², with v₀ and v₁ nonnegative, over variables or constraints already added.</summary>
    public ProgramBuilder AddRotatedCone(params string[] members) => AddCone(ConeKind.Rotated, members);

    /// <summary>The program so far. Later calls do not change it.</summary>
    /// <exception cref="PipmException">Its quadratic terms are not convex.</exception>
    public LinearProgram Build() => Build(warn: null, CancellationToken.None);

    /// <inheritdoc cref="Build()"/>
    /// <param name="warn">Hears of quadratic terms that are convex only within the rounding of typed data.</param>
    public LinearProgram Build(Action<string>? warn, CancellationToken cancellation) =>
        ModelChecks.Checked(new LinearProgram(_name, _draft.ToData(), [.. _rowNames], [.. _columnNames]), warn, cancellation);

    private QuadraticTerm Product((string First, string Second, double Coefficient) term, string asker) => new(
        _columns.Find(term.First, asker),
        _columns.Find(term.Second, asker),
        InputChecks.Finite(term.Coefficient, "coefficient of", term.First));

    private ProgramBuilder AddCone(ConeKind kind, string[] members)
    {
        ArgumentNullException.ThrowIfNull(members);
        _draft.Cones.Add(new NamedCone(kind, members).Resolve(_columns, _rows));
        return this;
    }
}
