namespace Pipm.Model;

/// <summary>A program given as dense arrays. The relations and each side's bounds are one value for all, or one each.</summary>
internal sealed class MatrixProgram
{
    public required double[] Cost { get; init; }

    /// <summary>The rows. One row alone may hold them all, one after another.</summary>
    public IReadOnlyList<double[]> Matrix { get; init; } = [];

    /// <summary>The rows of Q, given as <see cref="Matrix"/> is; null for a linear objective.</summary>
    public IReadOnlyList<double[]>? Quadratic { get; init; }

    public double[] Rhs { get; init; } = [];

    public string[] Relation { get; init; } = ["Eq"];

    public double[] LowerBound { get; init; } = [0];

    public double[] UpperBound { get; init; } = [double.PositiveInfinity];

    public bool Maximize { get; init; }

    public LinearProgram ToProgram(string name, IReadOnlyList<NamedCone> cones)
    {
        int rows = Rhs.Length, columns = Cost.Length;
        CheckShape(rows, columns);
        CheckCount("-Relation", Relation.Length, rows, "-Rhs");
        CheckCount("-LowerBound", LowerBound.Length, columns, "-Cost");
        CheckCount("-UpperBound", UpperBound.Length, columns, "-Cost");

        var draft = new ProgramDraft { Maximize = Maximize };
        string[] rowNames = DefaultNames.Rows(rows), columnNames = DefaultNames.Columns(columns);
        for (int j = 0; j < columns; j++)
        {
            double lower = LowerBound[LowerBound.Length == 1 ? 0 : j], upper = UpperBound[UpperBound.Length == 1 ? 0 : j];
            InputChecks.CheckLimits(lower, upper, columnNames[j]);
            draft.AddColumn(InputChecks.Finite(Cost[j], "cost of", columnNames[j]), lower, upper);
        }

        for (int i = 0; i < rows; i++)
        {
            (double lower, double upper) = LimitsOf(Relation[Relation.Length == 1 ? 0 : i], Rhs[i]);
            InputChecks.CheckLimits(lower, upper, rowNames[i]);
            draft.AddRow(lower, upper);
            ReadOnlySpan<double> row = Matrix.Count == 1 ? Matrix[0].AsSpan(i * columns, columns) : Matrix[i];
            string role = $"coefficient in '{rowNames[i]}' of";
            for (int j = 0; j < columns; j++)
            {
                if (row[j] != 0)
                    draft.Entries.Add(i, j, InputChecks.Finite(row[j], role, columnNames[j]));
            }
        }

        if (Quadratic is not null)
            draft.Quadratic.AddAll(HessianRows.ToTerms(Quadratic, columnNames, "-Quadratic"));
        return NamedCone.AddTo(new LinearProgram(name, draft.ToData(), rowNames, columnNames), cones);
    }

    private static (double Lower, double Upper) LimitsOf(string relation, double rhs) => relation.Trim().ToUpperInvariant() switch
    {
        "EQ" or "=" => (rhs, rhs),
        "LE" or "<=" => (double.NegativeInfinity, rhs),
        "GE" or ">=" => (rhs, double.PositiveInfinity),
        _ => throw InputChecks.Invalid($"-Relation has '{relation}'; expected Eq, Le or Ge, or '=', '<=' or '>='."),
    };

    private static void CheckCount(string parameter, int count, int expected, string other)
    {
        if (count != 1 && count != expected)
            throw InputChecks.Invalid($"{parameter} has {count} values; expected one for all, or {expected} as {other} has.");
    }

    private void CheckShape(int rows, int columns)
    {
        if (Matrix.Count == 1)
        {
            if (Matrix[0].Length != (long)rows * columns)
                throw InputChecks.Invalid(
                    $"-Matrix has {Matrix[0].Length} numbers; expected {(long)rows * columns}: {rows} for -Rhs times {columns} for -Cost.");
            return;
        }

        if (Matrix.Count != rows)
            throw InputChecks.Invalid($"-Matrix has {Matrix.Count} rows; expected {rows}, one for each value of -Rhs.");
        for (int i = 0; i < rows; i++)
        {
            if (Matrix[i].Length != columns)
                throw InputChecks.Invalid(
                    $"Row {i + 1} of -Matrix has {Matrix[i].Length} numbers; expected {columns}, one for each value of -Cost.");
        }
    }
}
