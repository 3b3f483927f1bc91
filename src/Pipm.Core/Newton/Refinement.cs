using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra;
using static Pipm.Newton.NewtonTuning.Checks;

namespace Pipm.Newton;

/// <summary>
/// Solves the system without its row shifts and with infinite weights on free columns, by generalised conjugate
/// residuals with the regularised solver as preconditioner. The residual is measured in units of the accuracy asked
/// for, and no step can raise it; where plain refinement creeps, because the regularisation hides a few directions,
/// this finds them in as many steps.
/// </summary>
internal sealed class Refinement
{
    private readonly Weights _weights;
    private readonly ColumnSweeps _sweeps;
    private readonly IKktSolver _solver;
    private readonly int _mostSteps;
    private readonly SolveContext _context;

    /// <summary>The columns whose equations may be left with a residual. They follow the rows in a residual vector.</summary>
    private readonly int[] _inexact;

    private readonly ColumnEquations _columnEquations;
    private readonly double[] _residual;
    private readonly List<Step> _steps = [];
    private double[]? _f, _g;
    private ErrorCauses? _causes;

    /// <summary>What a pass over the matrix found after the factorization's first solve; infinite if none was made.</summary>
    private double _firstError = double.PositiveInfinity;

    public Refinement(Weights weights, ColumnSweeps sweeps, IKktSolver solver, int mostSteps, SolveContext context)
    {
        (_weights, _sweeps, _solver, _mostSteps, _context) = (weights, sweeps, solver, mostSteps, context);
        List<int> inexact = [];
        for (int j = 0; j < weights.Free; j++)
            inexact.Add(j);
        foreach (int j in solver.Border)
        {
            if (j >= weights.Free)
                inexact.Add(j);
        }

        _inexact = [.. inexact];
        _columnEquations = new ColumnEquations(weights, _inexact, context.Team);
        _residual = new double[weights.Columns.Rows + _inexact.Length];
    }

    /// <summary>
    /// The error left by the latest solve, in units of the accuracy asked for. For one that went unchecked it is that of the
    /// factorization's first.
    /// </summary>
    public double Error { get; private set; }

    /// <summary>Of the first solve with the current factorization.</summary>
    public ErrorCauses Causes => _causes.GetValueOrDefault();

    public void Solve(KktVectors vectors, Accuracy accuracy)
    {
        _context.Cancellation.ThrowIfCancellationRequested();
        _solver.Solve(vectors, accuracy);
        if (_firstError < NegligibleError)
            Error = _firstError;
        else if (_mostSteps > 0)
            Refine(vectors, accuracy);
    }

    /// <summary>Starts on a new factorization, of which nothing is known.</summary>
    public void Reset() => (_causes, _firstError, Error) = (null, double.PositiveInfinity, 0);

    private void Refine(KktVectors vectors, Accuracy accuracy)
    {
        (double[] f, double[] g, double[] dx, double[] dy) = vectors;

        // What an iterative method has left on purpose is no rounding error, and needs no second measurement.
        if (_solver.KnownError <= 1)
        {
            ErrorCauses shifts = ShiftErrors(dx, dy, accuracy);
            Error = _solver.KnownError + Math.Max(shifts.RowShift, shifts.ColumnShift);
            _causes ??= shifts;
            if (Error <= 1)
                return;
        }

        g.AsSpan().CopyTo(_residual);
        for (int k = 0; k < _inexact.Length; k++)
            _residual[g.Length + k] = f[_inexact[k]];
        SubtractImage(dx, dy, _residual, accuracy);
        Error = Vectors.MaxAbs(_residual);
        if (_causes is null)
            (_causes, _firstError) = (Diagnose(dx, dy, accuracy), Error);
        if (Error > 1)
            Improve(dx, dy, accuracy);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ErrorCauses ShiftErrors(double[] dx, double[] dy, Accuracy accuracy)
    {
        double column = 0;
        foreach (int j in _inexact)
            column = double.MaxNative(column, Math.Abs(_weights.ColumnShift(j) * dx[j]));
        return new ErrorCauses(_weights.Regularization.Row * Vectors.MaxAbs(dy) / accuracy.Primal, 0, column / accuracy.Dual, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ErrorCauses Diagnose(double[] dx, double[] dy, Accuracy accuracy)
    {
        double[] rest = _g ??= new double[dy.Length];
        double rowShift = _weights.Regularization.Row / accuracy.Primal, columnShift = 0, columnRounding = 0;
        Vectors.Combine(rest, 1, _residual, -rowShift, dy);
        for (int k = 0; k < _inexact.Length; k++)
        {
            double left = -_weights.ColumnShift(_inexact[k]) * dx[_inexact[k]] / accuracy.Dual;
            columnShift = Math.Max(columnShift, Math.Abs(left));
            columnRounding = Math.Max(columnRounding, Math.Abs(_residual[dy.Length + k] - left));
        }

        return new ErrorCauses(rowShift * Vectors.MaxAbs(dy), Vectors.MaxAbs(rest), columnShift, columnRounding);
    }

    private void Improve(double[] dx, double[] dy, Accuracy accuracy)
    {
        double[] f = _f ??= new double[_weights.Columns.Columns], g = _g ??= new double[dy.Length];
        double norm = Vectors.Norm(_residual);
        for (int count = 0, poor = 0; count < _mostSteps && Error > 1 && poor < 2; count++)
        {
            _context.Cancellation.ThrowIfCancellationRequested();
            if (count == _steps.Count)
                _steps.Add(new Step(new double[f.Length], new double[dy.Length], new double[_residual.Length]));
            Step step = _steps[count];
            Vectors.Scale(g, accuracy.Primal, _residual);
            for (int k = 0; k < _inexact.Length; k++)
                f[_inexact[k]] = accuracy.Dual * _residual[g.Length + k];
            _solver.Solve(new KktVectors(f, g, step.X, step.Y), accuracy);

            Array.Clear(step.Change);
            SubtractImage(step.X, step.Y, step.Change, accuracy);
            for (int k = 0; k < count; k++)
                _steps[k].AddBest(step.X, step.Y, step.Change);
            step.Square = Vectors.Dot(step.Change, step.Change);
            if (!double.IsNormal(step.Square))
                return;
            step.AddBest(dx, dy, _residual);

            double before = norm;
            norm = Vectors.Norm(_residual);
            poor = norm > PoorProgress * before ? poor + 1 : 0;
            Error = Vectors.MaxAbs(_residual);
        }
    }

    /// <summary>Takes the true system's image of (dx, dy) from a residual, and puts that in units of the accuracy.</summary>
    private void SubtractImage(double[] dx, double[] dy, double[] residual, Accuracy accuracy)
    {
        _sweeps.SubtractProduct(dx, residual);
        Vectors.Scale(residual.AsSpan(0, dy.Length), 1 / accuracy.Primal, residual);
        _columnEquations.SubtractImage(dx, dy, residual, 1 / accuracy.Dual);
    }

    /// <summary>A direction, and what a unit step along it adds to the residual.</summary>
    private sealed record Step(double[] X, double[] Y, double[] Change)
    {
        public double Square { get; set; }

        /// <summary>Adds the multiple of this step that leaves the smallest residual.</summary>
        public void AddBest(double[] x, double[] y, double[] residual)
        {
            double length = -Vectors.Dot(Change, residual) / Square;
            Vectors.Add(x.AsSpan(0, X.Length), length, X);
            Vectors.Add(y, length, Y);
            Vectors.Add(residual, length, Change);
        }
    }
}
