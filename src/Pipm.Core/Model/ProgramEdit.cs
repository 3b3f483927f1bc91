using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using Pipm.Model.Quadratics;

namespace Pipm;

/// <summary>
/// Changes to a program, by name: removals first, then additions, then integrality, then values. In the lists and the maps, a family's
/// name or a wildcard stands for all that it matches, after an exact match, and the narrower of two keys wins.
/// </summary>
/// <remarks>The copy shares every array that the edit leaves alone, the matrix's pattern too when only its values change.</remarks>
public sealed class ProgramEdit
{
    /// <summary>The copy's name; by default the original's.</summary>
    public string? Name { get; init; }

    /// <summary>The constraints to remove.</summary>
    public IReadOnlyList<string> RemoveConstraints { get; init; } = [];

    /// <summary>The variables to remove, with all their terms.</summary>
    public IReadOnlyList<string> RemoveVariables { get; init; } = [];

    /// <summary>New variables, with cost 0 and bounds from 0 to infinity.</summary>
    public IReadOnlyList<string> AddVariables { get; init; } = [];

    /// <summary>
    /// A program whose constraints, cones, discrete rules and ranked objectives are added. Its variables are matched by name, and those
    /// that are new come with their costs and bounds.
    /// </summary>
    public LinearProgram? Additions { get; init; }

    /// <summary>
    /// Whether the objective of <see cref="Additions"/>, with its sense and quadratic terms, replaces the program's costs. In it, a family
    /// or a wildcard stands for the sum of its variables.
    /// </summary>
    public bool ReplaceObjective { get; init; }

    /// <summary>New cones v₀ ≥ ‖v₁…‖ over variables or constraints, head first.</summary>
    public IReadOnlyList<string[]> AddCones { get; init; } = [];

    /// <summary>New cones 2 v₀ v₁ ≥ ‖v₂…‖².</summary>
    public IReadOnlyList<string[]> AddRotatedCones { get; init; } = [];

    /// <summary>The variables that become whole numbers.</summary>
    public IReadOnlyList<string> IntegerVariables { get; init; } = [];

    /// <summary>The variables that become whole numbers, with their bounds cut to 0 and 1.</summary>
    public IReadOnlyList<string> BinaryVariables { get; init; } = [];

    /// <summary>The variables that become continuous. Their lots go too, and the conditions and ordered sets that rest on them.</summary>
    public IReadOnlyList<string> ContinuousVariables { get; init; } = [];

    /// <summary>Whether a quadratic objective that is not convex gets the least multiple of the identity that makes it so.</summary>
    public bool Convexify { get; init; }

    /// <summary>One number for a row's finite limit, or a pair for both limits.</summary>
    public Dictionary<string, double[]> Rhs { get; init; } = [];

    /// <summary>By variable.</summary>
    public Dictionary<string, double> Cost { get; init; } = [];

    /// <summary>By variable.</summary>
    public Dictionary<string, double> LowerBound { get; init; } = [];

    /// <summary>By variable.</summary>
    public Dictionary<string, double> UpperBound { get; init; } = [];

    /// <summary>By constraint, then by variable. 0 removes the entry.</summary>
    public Dictionary<string, Dictionary<string, double>> Coefficients { get; init; } = [];

    /// <summary>The constant that each added constraint has as a cone's member; none if empty.</summary>
    internal IReadOnlyList<double> AddedRowConstants { get; init; } = [];

    /// <summary>The edited copy.</summary>
    /// <exception cref="PipmException">A name is unknown, a value is unusable, or the copy would not be convex.</exception>
    public LinearProgram Apply(LinearProgram program) => Apply(program, warn: null, CancellationToken.None);

    /// <inheritdoc cref="Apply(LinearProgram)"/>
    public LinearProgram Apply(LinearProgram program, Action<string>? warn, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(program);
        return SetValues(Reshape(program, warn, cancellation), program.Data, warn, cancellation);
    }

    /// <summary>The first half of the edit, which is not yet checked: all but the maps.</summary>
    internal LinearProgram Reshape(LinearProgram program, Action<string>? warn, CancellationToken cancellation)
    {
        if (ReplaceObjective && Additions is null)
            throw InputChecks.Invalid("ReplaceObjective takes the objective from Additions, which is missing.");
        if (ReplaceObjective || Cost.Count > 0)
            program = program.Ordinary;
        if (RemoveConstraints.Count + RemoveVariables.Count > 0)
            program = ProgramRemoval.Remove(program, RemoveConstraints, RemoveVariables, cancellation);
        program = Grow(program, cancellation);
        cancellation.ThrowIfCancellationRequested();
        return new IntegerChoice(IntegerVariables, BinaryVariables, ContinuousVariables).ApplyTo(program, warn, cancellation);
    }

    /// <summary>The second half: the maps, and the checks.</summary>
    /// <param name="original">The program before <see cref="Reshape"/>.</param>
    internal LinearProgram SetValues(LinearProgram program, ProgramData original, Action<string>? warn, CancellationToken cancellation)
    {
        NameIndex rows = NameIndex.OfConstraints(program).StoppedBy(cancellation);
        NameIndex columns = NameIndex.OfVariables(program).StoppedBy(cancellation);
        ProgramData data = WithRhs(program.Data, rows)
            .WithMatrix(WithCoefficients(program.Data.Matrix, rows, columns))
            .WithCost(With(program.Data.Cost, Cost, columns, "-Cost", (name, cost) => InputChecks.Finite(cost, "cost of", name)))
            .WithBounds(
                With(program.Data.ColumnLower, LowerBound, columns, "-LowerBound", CheckedLower),
                With(program.Data.ColumnUpper, UpperBound, columns, "-UpperBound", CheckedUpper));
        var copy = new LinearProgram(Name ?? program.Name, data, program.RowNames, program.ColumnNames, program.ObjectiveName)
        {
            Families = program.Families,
        };
        if (Convexify)
            copy = ConvexShift.Convexify(copy, warn, cancellation);
        bool sameCurvature = data.Quadratic == original.Quadratic && data.Maximize == original.Maximize && data.QuadraticRows.Length == 0
            && data.Objectives.SequenceEqual(original.Objectives);
        return ModelChecks.Checked(copy, warn, cancellation, isKnownConvex: sameCurvature);
    }

    private static (double Lower, double Upper) Checked(string name, double lower, double upper)
    {
        InputChecks.CheckLimits(lower, upper, name);
        return (Limits.Normalize(lower), Limits.Normalize(upper));
    }

    private static double CheckedLower(string name, double lower) => Checked(name, lower, double.PositiveInfinity).Lower;

    private static double CheckedUpper(string name, double upper) => Checked(name, double.NegativeInfinity, upper).Upper;

    private static double[] With(
        double[] values, Dictionary<string, double> changes, NameIndex columns, string parameter, Func<string, double, double> check)
    {
        double[] result = changes.Count == 0 ? values : (double[])values.Clone();
        foreach ((int column, double value) in NameMap.Resolve(changes, columns, parameter))
            result[column] = check(columns[column], value);
        return result;
    }

    private LinearProgram Grow(LinearProgram program, CancellationToken cancellation)
    {
        int keptRows = program.Rows;
        if (AddVariables.Count > 0 || ReplaceObjective || Additions is { Rows: > 0 } or { Columns: > 0 })
        {
            var growth = new ProgramGrowth(program);
            foreach (string name in AddVariables)
                growth.AddVariable(name);
            if (Additions is not null)
                growth.Add(Additions, ReplaceObjective, cancellation);
            program = growth.ToProgram();
        }

        NamedCone[] cones = NamedCone.Of(AddCones, AddRotatedCones);
        double[]? constants = cones.Length > 0 && AddedRowConstants.Count > 0 ? [.. new double[keptRows], .. AddedRowConstants] : null;
        return NamedCone.AddTo(program, cones, constants);
    }

    private ProgramData WithRhs(ProgramData data, NameIndex rows)
    {
        if (Rhs.Count == 0)
            return data;

        double[] lower = (double[])data.RowLower.Clone(), upper = (double[])data.RowUpper.Clone();
        foreach ((int row, double[] values) in NameMap.Resolve(Rhs, rows, "-Rhs", (first, second) => first.SequenceEqual(second)))
        {
            string name = rows[row];
            bool hasLower = double.IsFinite(lower[row]), hasUpper = double.IsFinite(upper[row]);
            (lower[row], upper[row]) = values switch
            {
                [double low, double high] => Checked(name, low, high),
                [double value] when hasLower != hasUpper || lower[row] == upper[row] =>
                    Checked(name, hasLower ? value : lower[row], hasUpper ? value : upper[row]),
                [_] => throw InputChecks.Invalid(
                    $"The constraint '{name}' {(hasLower ? "is a range" : "has no finite limit")}, so -Rhs needs a pair for it: lo, hi."),
                _ => throw InputChecks.Invalid($"-Rhs has {values.Length} numbers for '{name}'; expected one, or a pair lo, hi."),
            };
        }

        return data.WithRowLimits(lower, upper);
    }

    private SparseMatrix WithCoefficients(SparseMatrix matrix, NameIndex rows, NameIndex columns)
    {
        if (Coefficients.Count == 0)
            return matrix;

        var values = (double[])matrix.Value.Clone();
        var entries = new EntryList();
        bool zeroed = false;
        foreach (((int row, int column), double value) in NameMap.ResolveEntries(Coefficients, rows, columns, "-Coefficient"))
        {
            if (!double.IsFinite(value))
                InputChecks.Finite(value, $"coefficient in '{rows[row]}' of", columns[column]);
            int p = matrix.PlaceOf(row, column);
            if (p >= 0)
                values[p] = value;
            else if (value != 0)
                entries.Add(row, column, value);
            zeroed |= p >= 0 && value == 0;
        }

        matrix = new SparseMatrix(matrix.Rows, matrix.Columns, matrix.Start, matrix.Index, values);
        if (entries.Count == 0 && !zeroed)
            return matrix;
        entries.AddAll(matrix);
        return entries.ToMatrix(matrix.Rows, matrix.Columns);
    }
}
