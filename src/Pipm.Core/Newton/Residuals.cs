using Pipm.Cones;
using Pipm.Form;
using Pipm.LinearAlgebra;

namespace Pipm.Newton;

/// <summary>How far a point is from meeting the form's equations, and how large it is.</summary>
internal sealed class Residuals(StandardForm form, WorkerTeam? team = null)
{
    /// <summary>b − A x.</summary>
    public readonly double[] Primal = new double[form.Rows];

    /// <summary>u − x − w.</summary>
    public readonly double[] Upper = new double[form.Layout.Boxed];

    /// <summary>c + Q x − Aᵀy − z + v.</summary>
    public readonly double[] Dual = new double[form.Layout.Columns];

    /// <summary>Q x; null when the objective is linear.</summary>
    public readonly double[]? Curvature = form.Hessian is null ? null : new double[form.Layout.Columns];

    private readonly ColumnSweeps _sweeps = new(form.Matrix, form.Layout.BoxedStart, team);

    private Figures _figures;

    public Slices Slices { get; } = new(form.Layout, form.Rows, team);

    /// <summary>cᵀx + ½ xᵀQx.</summary>
    public double Objective => _figures.Objective;

    /// <summary>bᵀy − uᵀv − ½ xᵀQx.</summary>
    public double DualObjective => _figures.DualObjective;

    /// <summary>½ xᵀQx.</summary>
    public double QuadraticPart => _figures.QuadraticPart;

    /// <summary>xᵀz + wᵀv.</summary>
    public double Complementarity => _figures.Complementarity;

    public double PrimalNorm => _figures.PrimalNorm;

    public double DualNorm => _figures.DualNorm;

    public double LargestX => _figures.LargestX;

    public double LargestY => _figures.LargestY;

    public double LargestZ => _figures.LargestZ;

    public static double DualObjectiveOf(StandardForm form, Iterate point, Slice slice) =>
        slice.Rows.Dot(form.Rhs, point.Y) - slice.Boxed.Dot(form.Upper, point.Z.AsSpan(form.Layout.Columns));

    public void Update(Iterate point)
    {
        form.Hessian?.Multiply(point.X, Curvature!);
        Slices.Run((Residuals: this, Point: point), static (slice, o) => o.Residuals.Start(slice, o.Point));
        _sweeps.SubtractBoth(point.X, point.Y, Primal, Dual);
        _figures = Slices.Reduce((Residuals: this, Point: point), static (slice, o) => o.Residuals.Finish(slice, o.Point), Figures.Join);
    }

    private void Start(Slice slice, Iterate point)
    {
        slice.Rows.Copy(Primal, form.Rhs);
        slice.Columns.Combine(Dual, 1, form.Cost, -1, point.Z);
        if (Curvature is not null)
            slice.Columns.Add(Dual, 1, Curvature);
        slice.Boxed.Add(Dual.AsSpan(form.Layout.BoxedStart), 1, point.Z.AsSpan(form.Layout.Columns));
    }

    private Figures Finish(Slice slice, Iterate point)
    {
        slice.Boxed.Combine(Upper, 1, form.Upper, -1, point.X.AsSpan(form.Layout.BoxedStart));
        slice.Boxed.Add(Upper, -1, point.X.AsSpan(form.Layout.Columns));
        double quadratic = Curvature is null ? 0 : slice.Columns.Dot(Curvature, point.X) / 2;
        return new Figures(
            slice.Columns.Dot(form.Cost, point.X) + quadratic,
            DualObjectiveOf(form, point, slice) - quadratic,
            quadratic,
            slice.Variables.Dot(point.X, point.Z),
            Math.Max(slice.Rows.MaxAbs(Primal), slice.Boxed.MaxAbs(Upper)),
            slice.Columns.MaxAbs(Dual),
            slice.Variables.MaxAbs(point.X),
            slice.Rows.MaxAbs(point.Y),
            slice.Variables.MaxAbs(point.Z));
    }

    private readonly record struct Figures(
        double Objective,
        double DualObjective,
        double QuadraticPart,
        double Complementarity,
        double PrimalNorm,
        double DualNorm,
        double LargestX,
        double LargestY,
        double LargestZ)
    {
        public static Figures Join(Figures a, Figures b) => new(
            a.Objective + b.Objective,
            a.DualObjective + b.DualObjective,
            a.QuadraticPart + b.QuadraticPart,
            a.Complementarity + b.Complementarity,
            Math.Max(a.PrimalNorm, b.PrimalNorm),
            Math.Max(a.DualNorm, b.DualNorm),
            Math.Max(a.LargestX, b.LargestX),
            Math.Max(a.LargestY, b.LargestY),
            Math.Max(a.LargestZ, b.LargestZ));
    }
}
