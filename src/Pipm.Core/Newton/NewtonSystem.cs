using Pipm.Cones;
using Pipm.Form;
using Pipm.LinearAlgebra;

namespace Pipm.Newton;

/// <summary>The target t as a multiple of a vector, since a multiple of z then needs no copy.</summary>
internal readonly record struct Target(double[] Vector, double Factor = 1);

/// <summary>
/// The Newton equations at a point, for a share η of the residuals r and a target t:
/// <code>
///   A Δx = η r_primal      Δx + Δw = η r_upper      AᵀΔy + Δz − Δv = η r_dual      Δz + D⁻² Δx = t
/// </code>
/// It eliminates Δz, Δw and Δv, and leaves the rest to one of the eight algorithms.
/// </summary>
internal sealed class NewtonSystem
{
    private readonly StandardForm _form;
    private readonly INewtonSolver _solver;
    private readonly double[] _f, _g;

    /// <summary>Δx in the cones' basis. Without cones it is solved for in place.</summary>
    private readonly double[]? _dx;

    public NewtonSystem(StandardForm form, Algorithm algorithm, bool textbook, int refinementSteps, SolveContext context)
    {
        _form = form;
        Cone = new ProductCone(form.Layout, new Slices(form.Layout, form.Rows, context.Team));
        bool bordered = algorithm == Algorithm.Basic && !textbook;
        Weights = new Weights(form, Cone, bordered);
        var sweeps = new ColumnSweeps(Weights.Columns, form.Layout.BoxedStart, context.Team);
        _solver = bordered ? new LdlSolver(Weights, sweeps, context) : new NormalEquations(Weights, sweeps, algorithm, textbook, context);
        Refinement = new Refinement(Weights, sweeps, _solver, refinementSteps, context);
        _f = new double[Weights.Columns.Columns];
        _dx = Weights.Basis is null ? null : new double[_f.Length];
        _g = new double[form.Rows];
    }

    public Slices Slices => Cone.Slices;

    public ProductCone Cone { get; }

    public Weights Weights { get; }

    public Refinement Refinement { get; }

    public Accuracy Accuracy { get; set; }

    /// <inheritdoc cref="INewtonSolver.UpdateCost"/>
    public double UpdateCost => _solver.UpdateCost;

    public bool HasBorder => _solver.Border.Length > 0;

    /// <summary>Computes D at an interior point.</summary>
    public void Scale(Iterate point, Regularization regularization)
    {
        Cone.Scale(point);
        Weights.Update(regularization);
    }

    public void Factor()
    {
        _solver.Update();
        Refinement.Reset();
    }

    public void Solve(Residuals residuals, double eta, Target target, Iterate direction)
    {
        var operands = (System: this, residuals, eta, target, direction);
        Slices.Run(operands, static (slice, o) => o.System.Eliminate(slice, o.residuals, o.eta, o.target, o.direction));
        Weights.Basis?.ToBasis(_f);
        Refinement.Solve(_f, _g, _dx ?? direction.X, direction.Y, Accuracy);
        if (_dx is not null)
            LeaveBasis(Weights.Basis!, _dx, target, direction);
        Slices.Run(operands, static (slice, o) => o.System.Recover(slice, o.target, o.direction));
    }

    private void Eliminate(Slice slice, Residuals residuals, double eta, Target target, Iterate direction)
    {
        Layout layout = _form.Layout;
        Span<double> dw = direction.X.AsSpan(layout.Columns), dv = direction.Z.AsSpan(layout.Columns);

        // Δw and Δv as they would be if Δx were zero.
        slice.Boxed.Scale(dw, eta, residuals.Upper);
        slice.Boxed.SubtractProduct(dv, target.Factor, target.Vector.AsSpan(layout.Columns), Cone.Orthant.Curvature.AsSpan(layout.Columns - layout.OrthantStart), dw);
        slice.Columns.Combine(_f, eta, residuals.Dual, -target.Factor, target.Vector);
        slice.Boxed.Add(_f.AsSpan(layout.BoxedStart), 1, dv);
        slice.Rows.Scale(_g, eta, residuals.Primal);
    }

    private void Recover(Slice slice, Target target, Iterate direction)
    {
        int orthant = _form.Layout.OrthantStart;
        slice.Boxed.Add(direction.X.AsSpan(_form.Layout.Columns), -1, direction.X.AsSpan(_form.Layout.BoxedStart));
        slice.Orthant.SubtractProduct(direction.Z.AsSpan(orthant), target.Factor, target.Vector.AsSpan(orthant), Cone.Orthant.Curvature, direction.X.AsSpan(orthant));
    }

    /// <summary>Takes the cones' Δz = t − D⁻² Δx while Δx is still in their basis, where D⁻² cannot magnify its rounding.</summary>
    private void LeaveBasis(ConeBasis basis, double[] dx, Target target, Iterate direction)
    {
        Range cones = _form.Layout.Free.._form.Layout.OrthantStart;
        Span<double> scaled = _f.AsSpan(cones);
        Vectors.Invert(scaled, Weights.Weight.AsSpan(cones), 0);
        Vectors.Multiply(scaled, scaled, dx.AsSpan(cones));
        _f.AsSpan(_form.Layout.Columns).Clear();
        basis.FromBasis(_f);
        Vectors.Combine(direction.Z.AsSpan(cones), target.Factor, target.Vector.AsSpan(cones), -1, scaled);
        basis.FromBasis(dx);
        dx.AsSpan(0, _form.Layout.Columns).CopyTo(direction.X);
    }
}
