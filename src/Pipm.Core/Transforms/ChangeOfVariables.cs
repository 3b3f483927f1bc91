using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using Pipm.Verification;

namespace Pipm.Transforms;

/// <summary>
/// Puts x = T w for the variables of a <see cref="ConjugateBasis"/>, so that a nearly flat direction becomes a variable with a unit of its
/// own. Each w is free and takes its x's place, and the bounds of an x become a row.
/// </summary>
internal sealed class ChangeOfVariables : IProgramTransform
{
    private readonly ProgramData _original;
    private readonly ConjugateBasis _basis;

    /// <summary>The variable whose bounds each added row holds.</summary>
    private readonly List<int> _bounded = [];

    public ChangeOfVariables(ProgramData program, ConjugateBasis basis, CancellationToken cancellation)
    {
        (_original, _basis) = (program, basis);
        var draft = new ProgramDraft { Offset = program.Offset };
        draft.Cones.AddRange(program.Cones);
        for (int i = 0; i < program.Rows; i++)
            draft.AddRow(program.RowLower[i], program.RowUpper[i]);
        for (int j = 0; j < program.Columns; j++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (Array.BinarySearch(basis.Columns, j) is >= 0 and int k)
                AddDirection(draft, k);
            else
                AddUnchanged(draft, j);
        }

        foreach (QuadraticTerm term in QuadraticSum.TermsOf(program.Quadratic))
        {
            if (Array.BinarySearch(basis.Columns, term.First) < 0)
                draft.Quadratic.Add(term.First, term.Second, term.Coefficient);
        }

        Transformed = draft.ToData();
    }

    public ProgramData Transformed { get; }

    public Solution Forward(Solution start)
    {
        double[] x = [.. start.X], z = [.. start.Z];
        int[] columns = _basis.Columns;
        for (int k = columns.Length - 1; k >= 0; k--)
        {
            double[] direction = _basis.Directions[k];
            x[columns[k]] /= direction[k];
            z[columns[k]] = 0;
            for (int i = 0; i < k; i++)
                x[columns[i]] -= direction[i] * x[columns[k]];
        }

        return new Solution(x, [.. start.Y, .. _bounded.Select(j => start.Z[j])], z, start.ConeDuals);
    }

    public Solution Back(Solution solution, SolutionKind kind)
    {
        double[] x = [.. solution.X];
        int[] columns = _basis.Columns;
        for (int i = 0; i < columns.Length && kind != SolutionKind.Certificate; i++)
        {
            CompensatedSum value = default;
            for (int k = i; k < columns.Length; k++)
                value.Add(_basis.Directions[k][i], solution.X[columns[k]]);
            int j = columns[i];
            x[j] = kind == SolutionKind.Point ? Math.Clamp(value.Value, _original.ColumnLower[j], _original.ColumnUpper[j]) : value.Value;
        }

        if (kind == SolutionKind.Ray)
            return solution with { X = x };
        foreach (int j in columns)
            solution.Z[j] = 0;
        foreach ((int added, int j) in _bounded.Index())
            solution.Z[j] = solution.Y[_original.Rows + added];
        return new Solution(x, solution.Y[.._original.Rows], solution.Z, solution.ConeDuals);
    }

    private void AddUnchanged(ProgramDraft draft, int column)
    {
        SparseMatrix a = _original.Matrix;
        draft.AddColumn(_original.Cost[column], _original.ColumnLower[column], _original.ColumnUpper[column]);
        for (int p = a.Start[column]; p < a.Start[column + 1]; p++)
            draft.Entries.Add(a.Index[p], column, a.Value[p]);
    }

    private void AddDirection(ProgramDraft draft, int k)
    {
        int[] columns = _basis.Columns;
        int column = columns[k];
        var direction = new double[_original.Columns];
        CompensatedSum cost = default;
        for (int i = 0; i <= k; i++)
        {
            direction[columns[i]] = _basis.Directions[k][i];
            cost.Add(_original.Cost[columns[i]], direction[columns[i]]);
        }

        draft.AddColumn(_basis.IsFlat[k] ? WithoutRounding(cost) : cost.Value, double.NegativeInfinity);
        foreach ((int row, CompensatedSum entry) in Sums.Product(_original.Matrix, direction).Index())
        {
            if (entry.Size > 0)
                draft.Entries.Add(row, column, _basis.IsFlat[k] ? WithoutRounding(entry) : entry.Value);
        }

        if (_original.Quadratic is { } q && !_basis.IsFlat[k])
            AddCurvature(draft, k, Sums.Product(q, direction));
        if (double.IsFinite(_original.ColumnLower[column]) || double.IsFinite(_original.ColumnUpper[column]))
            AddBoundsAsRow(draft, k);
    }

    /// <summary>Along a flat direction the variable is free to go so far that rounding would count.</summary>
    private static double WithoutRounding(CompensatedSum sum) => Math.Abs(sum.Value) <= Allowance.Noise * sum.Size ? 0 : sum.Value;

    private void AddCurvature(ProgramDraft draft, int k, CompensatedSum[] image)
    {
        int[] columns = _basis.Columns;
        for (int other = 0; other <= k && image[columns[k]].Size > 0; other++)
        {
            CompensatedSum entry = default;
            for (int i = 0; i <= other && !_basis.IsFlat[other]; i++)
                entry.Add(_basis.Directions[other][i], image[columns[i]].Value);
            draft.Quadratic.Add(columns[other], columns[k], other == k ? entry.Value / 2 : entry.Value);
        }
    }

    private void AddBoundsAsRow(ProgramDraft draft, int place)
    {
        int[] columns = _basis.Columns;
        int row = draft.AddRow(_original.ColumnLower[columns[place]], _original.ColumnUpper[columns[place]]);
        _bounded.Add(columns[place]);
        for (int k = place; k < columns.Length; k++)
            draft.Entries.Add(row, columns[k], _basis.Directions[k][place]);
    }
}
