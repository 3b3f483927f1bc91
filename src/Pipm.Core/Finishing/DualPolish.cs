using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using Pipm.Verification;

namespace Pipm.Finishing;

/// <summary>Closes the dual equations of a nearly optimal solution, as far as doubles can.</summary>
internal sealed class DualPolish
{
    /// <summary>Residuals are brought to this share of what the verifier allows, so that its own rounding cannot undo the work.</summary>
    private const double Margin = 0.9;

    /// <summary>What a few roundings of the duals leave in a sum, relative to its terms.</summary>
    private const double LastPlaces = 1e-15;

    private readonly ProgramData _program;
    private readonly double[] _x, _y, _z;
    private readonly Basis? _basis;
    private readonly double _allowed;

    /// <summary>c − AᵀY in twice the working precision.</summary>
    private readonly CompensatedSum[] _exact;

    private DualPolish(ProgramData program, Solution solution, double tolerance)
    {
        _program = program;
        _x = [.. solution.X];
        _y = [.. solution.Y];
        _z = solution.Z;
        _basis = solution.Basis;
        _allowed = Margin * tolerance * Verifier.DualUnit(program);
        _exact = new CompensatedSum[program.Columns];
        for (int j = 0; j < _exact.Length; j++)
            _exact[j] = Sums.ReducedCost(program, j, solution.X, _y);
    }

    /// <summary>Sets Z = c − AᵀY wherever a bound can carry that, which moves the dual residual into the gap.</summary>
    public static Solution Of(ProgramData program, Solution solution, double tolerance)
    {
        var polish = new DualPolish(program, solution, tolerance);
        polish.AbsorbRounding();
        if (program.Quadratic is { } q)
            polish.MoveCurvedColumns(q);
        var z = new double[program.Columns];
        for (int j = 0; j < z.Length; j++)
            z[j] = polish.ReducedCost(j, polish._exact[j]);
        return solution with { X = polish._x, Y = polish._y, Z = z };
    }

    /// <summary>
    /// The last place of a reduced cost far above the costs is wider than the tolerance. A smaller dual of the same
    /// column has finer places, and is moved until c − AᵀY falls near a double.
    /// </summary>
    private void AbsorbRounding()
    {
        SparseMatrix a = _program.Matrix;
        SparseMatrix? byRow = null;
        for (int j = 0; j < a.Columns; j++)
        {
            for (int p = a.Start[j]; p < a.Start[j + 1] && IsBetweenDoubles(j); p++)
            {
                double nearest = _exact[j].Value, rest = Residual(j, _exact[j]);
                double other = rest > 0 ? Math.BitIncrement(nearest) : Math.BitDecrement(nearest);
                byRow ??= a.Transpose();

                // The row's sign, or its other columns, may allow only the longer way or half of the shorter.
                _ = TryMove(byRow, a.Index[p], rest / a.Value[p])
                    || TryMove(byRow, a.Index[p], (rest + (nearest - other)) / a.Value[p])
                    || TryMove(byRow, a.Index[p], rest / 2 / a.Value[p]);
            }
        }
    }

    /// <summary>Duals far above the costs are too coarse to close an equation. Its own variable, through Q, has finer places.</summary>
    private void MoveCurvedColumns(SparseMatrix q)
    {
        for (int j = 0; j < q.Columns; j++)
        {
            int diagonal = Array.IndexOf(q.Index, j, q.Start[j], q.CountIn(j));
            if (diagonal < 0 || !(Excess(j, _exact[j]) > 0))
                continue;
            double stationary = _x[j] - (Residual(j, _exact[j]) / q.Value[diagonal]);
            double moved = Math.Clamp(stationary, _program.ColumnLower[j], _program.ColumnUpper[j]);
            for (int p = q.Start[j]; p < q.Start[j + 1]; p++)
                _exact[q.Index[p]].Add(q.Value[p], moved - _x[j]);
            _x[j] = moved;
        }
    }

    private bool IsBetweenDoubles(int column) =>
        ReducedCost(column, _exact[column]) == _exact[column].Value && Excess(column, _exact[column]) > 0;

    /// <summary>Moves a row's dual if a limit can carry it and the row's columns gain on the whole.</summary>
    private bool TryMove(SparseMatrix byRow, int row, double step)
    {
        double moved = _y[row] + step, gain = 0;
        step = moved - _y[row];
        if (step == 0 || !CanCarry(moved, _program.RowLower[row], _program.RowUpper[row]))
            return false;
        for (int p = byRow.Start[row]; p < byRow.Start[row + 1]; p++)
        {
            int column = byRow.Index[p];
            CompensatedSum after = _exact[column];
            after.Add(-byRow.Value[p], step);
            gain += Excess(column, _exact[column]) - Excess(column, after);
        }

        if (!(gain > 0))
            return false;
        _y[row] = moved;
        for (int p = byRow.Start[row]; p < byRow.Start[row + 1]; p++)
            _exact[byRow.Index[p]].Add(-byRow.Value[p], step);
        return true;
    }

    private bool CanCarry(double multiplier, double lower, double upper) =>
        double.IsFinite(Limits.PricedBy(multiplier, lower, upper, _program.Maximize));

    /// <summary>
    /// A basic variable keeps its reduced cost of zero. So does one that a finish has left between its bounds, unless the rounding of
    /// its terms alone exceeds the tolerance, as beside a big M. No duals close its equation then, and a bound takes what is left.
    /// </summary>
    private double ReducedCost(int column, CompensatedSum exact)
    {
        double lower = _program.ColumnLower[column], upper = _program.ColumnUpper[column], size = Math.Abs(exact.Value);
        bool isBetween = _z[column] == 0 && _x[column] != lower && _x[column] != upper;
        bool cannotClose = size > _allowed && size <= LastPlaces * exact.Size;
        bool staysZero = _basis?.Columns[column] == BasisStatus.Basic || (isBetween && !cannotClose);
        return !staysZero && CanCarry(exact.Value, lower, upper) ? exact.Value : _z[column];
    }

    private double Residual(int column, CompensatedSum exact)
    {
        exact.Add(-ReducedCost(column, exact));
        return exact.Value;
    }

    private double Excess(int column, CompensatedSum exact) => Math.Max(Math.Abs(Residual(column, exact)) - _allowed, 0);
}
