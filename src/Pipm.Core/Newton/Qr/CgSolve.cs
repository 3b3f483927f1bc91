using Pipm.LinearAlgebra;
using static Pipm.Newton.NewtonTuning.CgSteps;

namespace Pipm.Newton.Qr;

/// <summary>
/// Conjugate gradients on the normal equations of a <see cref="ReducedSystem"/>, a step at a time, so that the preconditioner can
/// change on the way. As in CGLS, u moves with v and the residual is g − C u − Shift v. Taking u from v at the end would multiply
/// v's rounding by the largest weight.
/// </summary>
internal sealed class CgSolve(ReducedSystem system)
{
    /// <summary>No residual shows less than this share of the largest term in it.</summary>
    private const double Rounding = 2e-16;

    private readonly int _length = system.Matrix.Columns;
    private readonly double[] _direction = new double[system.Matrix.Rows], _ownU = new double[system.Matrix.Columns];
    private double[] _residual = new double[system.Matrix.Rows];

    /// <summary>One is the caller's array and one is <see cref="_ownU"/>. They change places at each step.</summary>
    private double[] _u = [], _nextU = [];
    private KktVectors _vectors;
    private double _product, _relative;

    /// <summary>The error asked for, and the same raised to what rounding allows.</summary>
    private double _wanted, _tolerance;

    /// <summary>The error when it last halved, and the step at which it did.</summary>
    private double _halvedError;
    private int _halvedAt;
    private bool _isFirst;

    /// <summary>A copy of the residual, to which the caller applies the preconditioner before each step.</summary>
    public double[] Preconditioned { get; private set; } = new double[system.Matrix.Rows];

    /// <summary>The residual's largest entry.</summary>
    public double Error { get; private set; }

    /// <summary>The error allowed, as a share of the present one.</summary>
    public double RelativeTolerance => _tolerance / Error;

    public int Steps { get; private set; }

    public bool HasConverged => Error <= _tolerance;

    /// <summary>Whether the latest step was refused.</summary>
    public bool HasStalled { get; private set; }

    public bool IsActive => !HasConverged && !HasStalled;

    /// <summary>The largest entry of the normal equations' right-hand side. After a guess it is an estimate.</summary>
    public double RightSideSize { get; private set; }

    /// <param name="guess">Null to start from v = 0.</param>
    /// <param name="allowed">The error that may be left in any equation.</param>
    /// <param name="relative">The same as a share of the right-hand side. The smaller counts.</param>
    public void Start(KktVectors vectors, EarlierSolution? guess, double allowed, double relative)
    {
        (_vectors, _relative) = (vectors, relative);
        (_u, _nextU) = (_ownU, vectors.Dx);
        if (guess is null)
            StartAtZero();
        else
            StartAt(guess);
        _wanted = Math.Min(allowed, relative * RightSideSize);
        _tolerance = _wanted;
        Steps = 0;
        _halvedError = double.PositiveInfinity;
        if (guess is not null)
            ReviewTolerance();
        Restart();
    }

    /// <summary>Forgets the directions so far, as a new preconditioner requires.</summary>
    public void Restart()
    {
        _product = 0;
        _isFirst = true;
        HasStalled = false;
        _residual.CopyTo(Preconditioned, 0);
    }

    /// <param name="isExact">
    /// Whether the factor is exact but for its shift. What it then leaves may be rounding error along dependent rows, and following
    /// that spoils u. So the first step goes no further than a direct solve would, and any other must lower the residual.
    /// </param>
    public void Step(bool isExact)
    {
        double product = Vectors.Dot(_residual, Preconditioned);
        if (_product == 0)
            Preconditioned.CopyTo(_direction, 0);
        else
            Vectors.Combine(_direction, 1, Preconditioned, product / _product, _direction);

        double length = product / Curvature();
        bool isCut = isExact && _isFirst && length > LongStep;
        HasStalled = !(length > 0) || !Move(isCut ? 1 : length, mustFall: isExact && !_isFirst);
        _product = isCut ? 0 : product;
        _isFirst = false;
        Steps++;
        if (IsActive)
            _residual.CopyTo(Preconditioned, 0);
    }

    /// <summary>The first step, for a factor with which one is known to be enough. It leaves the residual unknown.</summary>
    public void StepOnce()
    {
        Preconditioned.CopyTo(_direction, 0);
        double length = Vectors.Dot(_residual, _direction) / Curvature();
        length = length is > 0 and <= LongStep ? length : 1;
        Vectors.Add(_vectors.Dy, length, _direction);
        Vectors.Combine(_nextU.AsSpan(0, _length), 1, _u, length, _nextU);
        (_u, _nextU) = (_nextU, _u);
        Steps++;
    }

    /// <summary>Leaves u where the caller wants it.</summary>
    public void Finish()
    {
        if (_u == _ownU)
            _u.CopyTo(_vectors.Dx, 0);
    }

    private void StartAtZero()
    {
        Array.Clear(_vectors.Dy);
        _vectors.G.CopyTo(_residual, 0);
        system.Sweeps.StartNormal(system.Weight, _vectors.F, _u, _residual);
        RightSideSize = Error = Vectors.MaxAbs(_residual);
    }

    /// <summary>Starts from the best multiple of the guess. Its image is known, so this takes no more passes than zero does.</summary>
    private void StartAt(EarlierSolution guess)
    {
        double multiple = guess.BestMultiple(_vectors);
        Vectors.Multiply(_vectors.Dy, guess.V, multiple);
        Vectors.SubtractProduct(_u, multiple, guess.Image, system.Weight, _vectors.F);
        Vectors.SubtractProduct(_residual, 1, _vectors.G, system.Shift, _vectors.Dy);
        system.Sweeps.SubtractProduct(_u, _residual);
        Error = Vectors.MaxAbs(_residual);
        RightSideSize = Math.Max(Error, Math.Abs(multiple) * guess.RightSideSize);
    }

    /// <summary>pᵀ N p for the direction p. It leaves the direction of u in <see cref="_nextU"/>.</summary>
    private double Curvature()
    {
        Vectors.Multiply(Preconditioned, system.Shift, _direction);
        return system.Sweeps.WeightedImage(system.Weight, _direction, _nextU) + Vectors.Dot(Preconditioned, _direction);
    }

    private bool Move(double length, bool mustFall)
    {
        double[] v = _vectors.Dy, next = Preconditioned;
        if (!double.IsFinite(length))
            return false;

        Vectors.Combine(next, 1, v, length, _direction);
        Vectors.SubtractProduct(next, 1, _vectors.G, system.Shift, next);
        system.Sweeps.AdvanceNormal(_u, length, _nextU, next);
        if (mustFall && !(Vectors.Dot(next, next) < Vectors.Dot(_residual, _residual)))
            return false;

        Vectors.Add(v, length, _direction);
        (_u, _nextU) = (_nextU, _u);
        (_residual, Preconditioned) = (next, _residual);
        Error = Vectors.MaxAbs(_residual);
        ReviewTolerance();
        return true;
    }

    private void ReviewTolerance()
    {
        if (Error < _halvedError / 2)
            (_halvedError, _halvedAt) = (Error, Steps);

        bool isIdle = Steps - _halvedAt >= IdleSteps;
        if (Steps > 0 && !isIdle && !HasConverged)
            return;

        // A first residual may be swollen by the weights, so the relative error is also taken against the terms that remain.
        double size = Vectors.MaxAbs(_u.AsSpan(0, _length));
        _wanted = Math.Min(_wanted, _relative * size);
        _tolerance = Math.Max(_wanted, (isIdle ? NearRounding : 1) * Rounding * size);
    }
}
