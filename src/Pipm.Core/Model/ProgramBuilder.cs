using Pipm.Model;
using Pipm.Model.Quadratics;

namespace Pipm;

/// <summary>Builds a <see cref="LinearProgram"/> by name. A call that throws a <see cref="PipmException"/> changes nothing.</summary>
public sealed class ProgramBuilder
{
    private readonly string _name;
    private readonly ProgramDraft _draft = new();
    private readonly List<string> _rowNames = [], _columnNames = [];
    private readonly NameIndex _rows, _columns;
    private readonly HashSet<int> _withLot = [];

    /// <summary>Starts an empty program.</summary>
    public ProgramBuilder(string name, bool maximize = false)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        (_name, _draft.Maximize) = (name, maximize);
        (_rows, _columns) = (new NameIndex(_rowNames, ofRows: true), new NameIndex(_columnNames, ofRows: false));
    }

    /// <inheritdoc cref="ProgramEdit.Convexify"/>
    public bool Convexify { get; init; }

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

    /// <summary>Adds a variable that must be a whole number.</summary>
    public ProgramBuilder AddInteger(string name, double cost = 0, double lower = 0, double upper = double.PositiveInfinity)
    {
        AddVariable(name, cost, lower, upper);
        _draft.IsInteger[^1] = true;
        return this;
    }

    /// <summary>Adds a variable that is 0 or 1.</summary>
    public ProgramBuilder AddBinary(string name, double cost = 0) => AddInteger(name, cost, upper: 1);

    /// <summary>Makes a variable 0, or else at least <paramref name="least"/>; at most that, if negative. Its bounds hold too.</summary>
    public ProgramBuilder AddMinimumLot(string variable, double least)
    {
        int column = _columns.Find(variable, "A minimum lot");
        InputChecks.Finite(least, "minimum lot of", variable);
        if (!_withLot.Add(column))
            throw InputChecks.Duplicate("minimum lot for", variable);
        if (least != 0)
            _draft.Lots.Add(new Lot(column, least));
        return this;
    }

    /// <summary>Makes a linear constraint hold only when a binary variable is 1, or only when it is 0.</summary>
    public ProgramBuilder AddIndicator(string constraint, string variable, bool whenOne = true)
    {
        _draft.Indicators.Add(new Indicator(_rows.Find(constraint, "An indicator"), _columns.Find(variable, "An indicator"), whenOne));
        return this;
    }

    /// <summary>Adds a special ordered set, in which at most <paramref name="width"/> neighbouring variables are nonzero.</summary>
    /// <param name="width">1 or 2.</param>
    public ProgramBuilder AddOrderedSet(string name, int width, params string[] variables)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        ArgumentNullException.ThrowIfNull(variables);
        int[] columns = Array.ConvertAll(variables, variable => _columns.Find(variable, $"The ordered set '{name}'"));
        if (width is not (1 or 2) || columns.Length == 0 || columns.Distinct().Count() < columns.Length)
            throw InputChecks.Invalid($"The ordered set '{name}' needs a width of 1 or 2, and variables that each stand in it once.");
        _draft.Sets.Add(new OrderedSet(name, width, columns));
        return this;
    }

    /// <summary>Adds an objective that is met after those added before it, and before the costs.</summary>
    /// <param name="products">Terms <c>coefficient · first · second</c>, as written and with no ½.</param>
    /// <param name="allowedGap">The share of its optimum that later objectives may give up.</param>
    public ProgramBuilder AddObjective(
        string name,
        bool maximize,
        IEnumerable<(string Variable, double Coefficient)> terms,
        IEnumerable<(string First, string Second, double Coefficient)>? products = null,
        double allowedGap = 0)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        ArgumentNullException.ThrowIfNull(terms);
        string asker = $"The objective '{name}'";
        var quadratic = new QuadraticSum();
        quadratic.AddAll((products ?? []).Select(product => Product(product, asker)));
        (int, double)[] linear = [.. Sum(terms, asker).Where(term => term.Value != 0).Select(term => (term.Key, term.Value))];
        _draft.Objectives.Add(new RankedObjective(name, maximize, linear, quadratic.ToTerms(), Offset: 0, allowedGap));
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

        string asker = $"The constraint '{name}'";
        Dictionary<int, double> sums = Sum(terms, asker);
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
    /// <exception cref="PipmException">Its quadratic terms are not convex, or an indicator's variable is not binary.</exception>
    public LinearProgram Build() => Build(warn: null, CancellationToken.None);

    /// <inheritdoc cref="Build()"/>
    /// <param name="warn">Hears of quadratic terms that are convex only within the rounding of typed data.</param>
    public LinearProgram Build(Action<string>? warn, CancellationToken cancellation)
    {
        var program = new LinearProgram(_name, _draft.ToData(), [.. _rowNames], [.. _columnNames]);
        return ModelChecks.Checked(Convexify ? ConvexShift.Convexify(program, warn, cancellation) : program, warn, cancellation);
    }

    private Dictionary<int, double> Sum(IEnumerable<(string Variable, double Coefficient)> terms, string asker)
    {
        var sums = new Dictionary<int, double>();
        foreach ((string variable, double coefficient) in terms)
        {
            int column = _columns.Find(variable, asker);
            sums[column] = InputChecks.Finite(sums.GetValueOrDefault(column) + coefficient, "coefficient of", variable);
        }

        return sums;
    }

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
