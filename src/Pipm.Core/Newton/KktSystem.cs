using Pipm.Cones;
using Pipm.Form;
using Pipm.LinearAlgebra;

namespace Pipm.Newton;

/// <summary>The target t as a multiple of a vector, since a multiple of z then needs no copy.</summary>
internal readonly record struct Target(double[] Vector, double Factor = 1);

/// <summary>
/// The KKT system: the Newton equations at a point, for a share η of the residuals r and a target t:
/// <code>
///   A Δx = η r_primal      Δx + Δw = η r_upper      AᵀΔy + Δz − Δv − Q Δx = η r_dual      Δz + D⁻² Δx = t
/// </code>
/// It eliminates Δz, Δw and Δv, and leaves the rest to one of the eight algorithms.
/// </summary>
internal sealed class KktSystem
{
    private readonly StandardForm _form;
    private readonly IKktSolver _solver;
    private readonly double[] _f, _g;

    /// <summary>Δx in the cones' basis. Without cones it is solved for in place.</summary>
    private readonly double[]? _dx;

    public KktSystem(StandardForm form, Algorithm algorithm, bool textbook, int refinementSteps, SolveContext context)
    {
        _form = form;
        Cone = new ProductCone(form.Layout, new Slices(form.Layout, form.Rows, context.Team));
        Weights = new Weights(form, Cone, KktSolvers.KeepsBorder(algorithm, textbook));
        var sweeps = new ColumnSweeps(Weights.Columns, form.Layout.BoxedStart, context.Team);
        _solver = KktSolvers.Create(Weights, sweeps, algorithm, textbook, context);
        Refinement = new Refinement(Weights, sweeps, _solver, refinementSteps, context);
        _f = new double[Weights.Columns.Columns];
        _g = new double[Weights.Columns.Rows];
        _dx = Weights.Basis is null ? null : new double[Weights.Columns.Columns];
    }

    public Slices Slices => Cone.Slices;

    public ProductCone Cone { get; }

    public Weights Weights { get; }

    public Refinement Refinement { get; }

    public Accuracy Accuracy { get; set; }

    /// <inheritdoc cref="IKktSolver.UpdateCost"/>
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
        SolveReduced(residuals, eta, target, direction);
        Slices.Run((System: this, target, direction), static (slice, o) =>
        {
            o.System.RecoverSlacks(slice, o.target, o.direction);
            o.System.RecoverDuals(slice, o.target, o.direction);
        });
    }

    /// <summary>
    /// Leaves <see cref="RecoverSlacks"/> and <see cref="RecoverDuals"/> to the caller, who has more to do with each slice.
    /// </summary>
    public void SolveReduced(Residuals residuals, double eta, Target target, Iterate direction)
    {
        Slices.Run(
            (System: this, residuals, eta, target, direction),
            static (slice, o) => o.System.Eliminate(slice, o.residuals, o.eta, o.target, o.direction));
        Weights.Basis?.ToBasis(_f);
        Refinement.Solve(new KktVectors(_f, _g, _dx ?? direction.X, direction.Y), Accuracy);
        LeaveBasis(target, direction);
    }

    /// <summary>A solve of the back end's own regularised system, for a caller that refines in its own way.</summary>
    public void SolveRegularized(KktVectors vectors, Accuracy accuracy) => _solver.Solve(vectors, accuracy);

    /// <summary>Δw and Δv, once after each reduced solve.</summary>
    public void RecoverSlacks(Slice slice, Target target, Iterate direction)
    {
        slice.Boxed.Add(direction.X.AsSpan(_form.Layout.Columns), -1, direction.X.AsSpan(_form.Layout.BoxedStart));
        FindSlackDuals(slice, target, direction);
    }

    /// <summary>The orthant's Δz and Δv, from the present Δx and Δw.</summary>
    public void RecoverDuals(Slice slice, Target target, Iterate direction)
    {
        int orthant = _form.Layout.OrthantStart;
        slice.Orthant.SubtractProduct(
            direction.Z.AsSpan(orthant), target.Factor, target.Vector.AsSpan(orthant), Cone.Orthant.Curvature, direction.X.AsSpan(orthant));
    }

    private void FindSlackDuals(Slice slice, Target target, Iterate direction)
    {
        int slacks = _form.Layout.Columns;
        ReadOnlySpan<double> curvature = Cone.Orthant.Curvature.AsSpan(slacks - _form.Layout.OrthantStart);
        slice.Boxed.SubtractProduct(
            direction.Z.AsSpan(slacks), target.Factor, target.Vector.AsSpan(slacks), curvature, direction.X.AsSpan(slacks));
    }

    private void Eliminate(Slice slice, Residuals residuals, double eta, Target target, Iterate direction)
    {
        Layout layout = _form.Layout;

        // Δw and Δv as they would be if Δx were zero.
        slice.Boxed.Scale(direction.X.AsSpan(layout.Columns), eta, residuals.Upper);
        FindSlackDuals(slice, target, direction);
        slice.Columns.Combine(_f, eta, residuals.Dual, -target.Factor, target.Vector);
        slice.Boxed.Add(_f.AsSpan(layout.BoxedStart), 1, direction.Z.AsSpan(layout.Columns));
        slice.Rows.Scale(_g, eta, residuals.Primal);
    }

    /// <summary>Takes the cones' Δz = t − D⁻² Δx while Δx is still in their basis, where D⁻² cannot magnify its rounding.</summary>
    private void LeaveBasis(Target target, Iterate direction)
    {
        if (Weights.Basis is not { } basis || _dx is not { } dx)
            return;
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
