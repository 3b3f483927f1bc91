using Pipm.Analysis;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Tests.Analysis;

/// <summary>Made-up stability rows and small programs.</summary>
internal static class Runs
{
    public static StabilityRow Row(string problem, int switches, double value, string status = "Optimal") =>
        new(problem, (Algorithm)switches, status)
        {
            Iterations = value,
            Seconds = value,
            Condition = value,
            XVariability = value,
            YVariability = value,
            ZVariability = value,
            History = [.. Enumerable.Range(0, 12).Select(k =>
                new MeasuredIteration(new IterationRecord { Iteration = k, Mu = 1.0 / (k + 1), Objective = k }, value * (k + 1), k + 1))],
        };

    public static StabilityRow[] AllEight(string problem, Func<int, double> value) =>
        [.. Enumerable.Range(0, 8).Select(k => Row(problem, k, value(k)))];

    public static SparseMatrix Sparse(params double[][] rows)
    {
        List<int> start = [0], index = [];
        List<double> value = [];
        foreach (double[] row in rows)
        {
            index.AddRange(Enumerable.Range(0, row.Length).Where(j => row[j] != 0));
            value.AddRange(row.Where(entry => entry != 0));
            start.Add(index.Count);
        }

        return new SparseMatrix(rows[0].Length, rows.Length, [.. start], [.. index], [.. value]).Transpose();
    }

    /// <summary>Minimise cᵀx subject to A x = b and x ≥ 0.</summary>
    public static LinearProgram Program(string name, SparseMatrix matrix, double[]? cost = null, double[]? rhs = null) => new(
        name,
        new ProgramData
        {
            Matrix = matrix,
            Cost = cost ?? new double[matrix.Columns],
            RowLower = rhs ?? new double[matrix.Rows],
            RowUpper = rhs ?? new double[matrix.Rows],
            ColumnLower = new double[matrix.Columns],
            ColumnUpper = [.. Enumerable.Repeat(double.PositiveInfinity, matrix.Columns)],
            Quadratic = null,
            QuadraticRows = [],
            Discrete = null,
        },
        [.. Enumerable.Range(1, matrix.Rows).Select(i => $"r{i}")],
        [.. Enumerable.Range(1, matrix.Columns).Select(j => $"x{j}")]);
}
