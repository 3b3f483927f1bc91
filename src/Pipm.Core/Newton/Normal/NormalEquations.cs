using Pipm.LinearAlgebra;
using Pipm.Newton.Structure;
using static Pipm.Newton.NewtonTuning.CgSteps;

namespace Pipm.Newton.Normal;

/// <summary>
/// Solves through M Δy = r with M = A D² Aᵀ, composed from the three switches: <c>Precondition</c> turns the system
/// into (L⁻¹ M L⁻ᵀ) w = L⁻¹ r, <c>Qr</c> picks how that is factored, and <c>Cg</c> iterates where the others solve directly.
/// </summary>
internal sealed class NormalEquations : IKktSolver
{
    /// <summary>The smallest relative residual that double precision can show.</summary>
    private const double TightestTolerance = 1e-14;

    private readonly Weights _weights;
    private readonly ColumnSweeps _sweeps;
    private readonly SolveContext _context;
    private readonly RowPreconditioner? _rows;
    private readonly INormalFactor? _factor;
    private readonly ConjugateGradients? _cg;
    private readonly bool _factorPreconditions;
    private readonly double[] _rhs, _solution, _residual, _scratch;

    /// <summary>The steps that the current factor has cost in this iteration, and may still cost while it is stale.</summary>
    private int _steps, _staleBudget;

    /// <summary>After a kept factor has failed to pay, the next try waits, twice as long each time.</summary>
    private int _wait = 1, _patience = 1;

    public NormalEquations(Weights weights, ColumnSweeps sweeps, Algorithm algorithm, bool textbook, SolveContext context)
    {
        (_weights, _sweeps, _context) = (weights, sweeps, context);
        bool cg = algorithm.HasFlag(Algorithm.Cg), qr = algorithm.HasFlag(Algorithm.Qr), factored = qr || !cg;
        int m = weights.Matrix.Rows;
        if (algorithm.HasFlag(Algorithm.Precondition))
        {
            if (factored)
                PreconditionedFactor.RequireSize(m);
            _rows = new RowPreconditioner(weights.Matrix, context);
        }

        if (factored)
        {
            _factor = _rows is null
                ? new NormalFactor(weights, qr, textbook ? BorderUse.ConesOnly : BorderUse.Updates, context)
                : new PreconditionedFactor(weights, _rows, qr, context);
        }

        // The study ran conjugate gradients on RᵀR. Preconditioned by R they would be exact, and damp nothing.
        _factorPreconditions = cg && qr && !textbook;
        if (cg && qr && textbook)
            _cg = new ConjugateGradients(m, _factor!.Multiply, null);
        else if (cg)
            _cg = new ConjugateGradients(m, Multiply, _factorPreconditions ? ApplyFactor : null);
        (_rhs, _solution, _residual, _scratch) = (new double[m], new double[m], new double[m], new double[m]);
    }

    public int[] Border => [];

    public double UpdateCost => _factor?.UpdateCost / (_cg is null ? 1 : 2) ?? 0;

    public void Update()
    {
        if (_factor is null)
            return;
        bool keep = _factorPreconditions && _factor.UpdateCost > StaleSteps && --_wait < 0 && _steps < _factor.UpdateCost / 2;
        _steps = 0;
        _staleBudget = keep ? (int)_factor.UpdateCost : 0;
        if (!keep)
            _factor.Update();
    }

    public void Solve(KktVectors vectors, Accuracy accuracy)
    {
        (double[] f, double[] g, double[] dx, double[] dy) = vectors;
        g.AsSpan().CopyTo(_rhs);
        _sweeps.AddWeightedProduct(_weights.Weight, f, _rhs);
        double tolerance = Math.Max(Math.Min(accuracy.Relative, accuracy.Primal / Vectors.Norm(_rhs)), TightestTolerance);
        _rows?.SolveLower(_rhs);
        if (_cg is null)
        {
            _rhs.AsSpan().CopyTo(_solution);
            ApplyFactor(_solution);
        }
        else
        {
            Iterate(_cg, tolerance);
        }

        _solution.AsSpan().CopyTo(dy);
        _rows?.SolveUpper(dy);
        _sweeps.WeightedExcess(_weights.Weight, dy, f, dx);
    }

    private void Iterate(ConjugateGradients cg, double tolerance)
    {
        // The previous solution is the first guess where it beats zero.
        double size = Vectors.Norm(_rhs);
        cg.Multiply(_solution, _residual);
        Vectors.Combine(_residual, 1, _rhs, -1, _residual);
        if (!(Vectors.Norm(_residual) < size))
        {
            Array.Clear(_solution);
            _rhs.AsSpan().CopyTo(_residual);
        }

        _context.Counts.NoteCgTolerance(tolerance);
        if (_staleBudget > 0)
        {
            _staleBudget -= Improve(_staleBudget, whileFalling: false);
            if (_staleBudget > 0)
                return;
            _factor!.Update();
            _patience *= 2;
            _wait = _patience;
        }

        // With a fresh factor, a step that raises the residual follows rounding error along dependent rows, and spoils Δx.
        bool fresh = _factorPreconditions;
        Improve(fresh ? ExactSteps : StepsPerRow * _rhs.Length, whileFalling: fresh);

        int Improve(int mostSteps, bool whileFalling)
        {
            int steps = cg.Improve(_solution, _residual, tolerance * size, mostSteps, whileFalling, _context.Cancellation);
            _steps += steps;
            _context.Counts.CgIterations += steps;
            return steps;
        }
    }

    private void ApplyFactor(double[] v)
    {
        _factor!.SolveLower(v);
        _factor.SolveUpper(v);
    }

    private void Multiply(double[] v, double[] product)
    {
        v.AsSpan().CopyTo(_scratch);
        _rows?.SolveUpper(_scratch);
        Vectors.Multiply(product, _weights.RowShift, _scratch);
        _sweeps.AddNormalProduct(_weights.Weight, _scratch, product);
        _rows?.SolveLower(product);
    }
}
