using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Model;

/// <summary>
/// Changes to a program, by name: removals first, then additions, then values. The copy shares every array that the edit
/// leaves alone, the matrix's pattern too when only its values change.
/// </summary>
internal sealed class ProgramEdit
{
    public string? Name { get; init; }

    public IReadOnlyList<string> RemoveConstraints { get; init; } = [];

    public IReadOnlyList<string> RemoveVariables { get; init; } = [];

    /// <summary>New constraints over old or new variables. One with an empty name is named by its position.</summary>
    public LinearProgram? Additions { get; init; }

    /// <summary>One number for a row's finite limit, or a pair for both limits.</summary>
    public Dictionary<string, double[]> Rhs { get; init; } = [];

    public Dictionary<string, double> Cost { get; init; } = [];

    public Dictionary<string, double> LowerBound { get; init; } = [];

    public Dictionary<string, double> UpperBound { get; init; } = [];

    /// <summary>By constraint, then by variable.</summary>
    public Dictionary<string, Dictionary<string, double>> Coefficients { get; init; } = [];

    public LinearProgram Apply(LinearProgram program)
    {
        if (RemoveConstraints.Count + RemoveVariables.Count > 0)
            program = ProgramShape.Remove(program, RemoveConstraints, RemoveVariables);
        if (Additions is { Rows: > 0 })
            program = ProgramShape.Add(program, Additions);

        NameIndex rows = new(program.RowNames, ofRows: true), columns = new(program.ColumnNames, ofRows: false);
        ProgramData data = WithRhs(program.Data, rows) with
        {
            Matrix = WithCoefficients(program.Data.Matrix, rows, columns),
            Cost = With(program.Data.Cost, Cost, columns, "-Cost", (name, cost) => InputChecks.Finite(cost, "cost of", name)),
            ColumnLower = With(program.Data.ColumnLower, LowerBound, columns, "-LowerBound", (name, lower) => Checked(name, lower, double.PositiveInfinity).Lower),
            ColumnUpper = With(program.Data.ColumnUpper, UpperBound, columns, "-UpperBound", (name, upper) => Checked(name, double.NegativeInfinity, upper).Upper),
        };
        return new LinearProgram(Name ?? program.Name, data, program.RowNames, program.ColumnNames, program.ObjectiveName);
    }

    private static (double Lower, double Upper) Checked(string name, double lower, double upper)
    {
        InputChecks.CheckLimits(lower, upper, name);
        return (Limits.Normalize(lower), Limits.Normalize(upper));
    }

    private static double[] With(double[] values, Dictionary<string, double> changes, NameIndex columns, string parameter, Func<string, double, double> check)
    {
        double[] result = changes.Count == 0 ? values : (double[])values.Clone();
        foreach ((string name, double value) in changes)
            result[columns.Find(name, parameter)] = check(name, value);
        return result;
    }

    private ProgramData WithRhs(ProgramData data, NameIndex rows)
    {
        if (Rhs.Count == 0)
            return data;

        double[] lower = (double[])data.RowLower.Clone(), upper = (double[])data.RowUpper.Clone();
        foreach ((string name, double[] values) in Rhs)
        {
            int row = rows.Find(name, "-Rhs");
            bool hasLower = double.IsFinite(lower[row]), hasUpper = double.IsFinite(upper[row]);
            (lower[row], upper[row]) = values switch
            {
                [double low, double high] => Checked(name, low, high),
                [double value] when hasLower != hasUpper || lower[row] == upper[row] => Checked(name, hasLower ? value : lower[row], hasUpper ? value : upper[row]),
                [_] => throw InputChecks.Invalid($"The constraint '{name}' {(hasLower ? "is a range" : "has no finite limit")}, so -Rhs needs a pair for it: lo, hi."),
                _ => throw InputChecks.Invalid($"-Rhs has {values.Length} numbers for '{name}'; expected one, or a pair lo, hi."),
            };
        }

        return data with { RowLower = lower, RowUpper = upper };
    }

    private SparseMatrix WithCoefficients(SparseMatrix matrix, NameIndex rows, NameIndex columns)
    {
        if (Coefficients.Count == 0)
            return matrix;

        var values = (double[])matrix.Value.Clone();
        var entries = new EntryList();
        bool zeroed = false;
        foreach ((string constraint, Dictionary<string, double> changes) in Coefficients)
        {
            int row = rows.Find(constraint, "-Coefficient");
            foreach ((string variable, double value) in changes)
            {
                int column = columns.Find(variable, "-Coefficient");
                InputChecks.Finite(value, $"coefficient in '{constraint}' of", variable);
                int p = Array.BinarySearch(matrix.Index, matrix.Start[column], matrix.CountIn(column), row);
                if (p >= 0)
                    (values[p], zeroed) = (value, zeroed || value == 0);
                else if (value != 0)
                    entries.Add(row, column, value);
            }
        }

        matrix = new SparseMatrix(matrix.Rows, matrix.Columns, matrix.Start, matrix.Index, values);
        if (entries.Count == 0 && !zeroed)
            return matrix;
        entries.AddAll(matrix);
        return entries.ToMatrix(matrix.Rows, matrix.Columns);
    }
}
