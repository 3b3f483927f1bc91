using Pipm.Cones;
using Pipm.Form;
using Pipm.LinearAlgebra;

namespace Pipm.Newton;

/// <summary>How far a point is from meeting the form's equations.</summary>
internal sealed class Residuals(StandardForm form, WorkerTeam? team = null)
{
    private readonly ColumnSweeps _sweeps = new(form.Matrix, team);

    /// <summary>b − A x.</summary>
    public readonly double[] Primal = new double[form.Rows];

    /// <summary>u − x − w.</summary>
    public readonly double[] Upper = new double[form.Layout.Boxed];

    /// <summary>c − Aᵀy − z + v.</summary>
    public readonly double[] Dual = new double[form.Layout.Columns];

    /// <summary>cᵀx.</summary>
    public double Objective { get; private set; }

    /// <summary>bᵀy − uᵀv.</summary>
    public double DualObjective { get; private set; }

    /// <summary>xᵀz + wᵀv.</summary>
    public double Complementarity { get; private set; }

    public double PrimalNorm { get; private set; }

    public double DualNorm { get; private set; }

    public static double DualObjectiveOf(StandardForm form, Iterate point) =>
        Vectors.Dot(form.Rhs, point.Y) - Vectors.Dot(form.Upper, point.Z.AsSpan(form.Layout.Columns));

    public void Update(Iterate point)
    {
        Layout layout = form.Layout;
        form.Rhs.AsSpan().CopyTo(Primal);
        Vectors.Combine(Dual, 1, form.Cost, -1, point.Z);
        Vectors.Add(Dual.AsSpan(layout.BoxedStart), 1, point.Z.AsSpan(layout.Columns));
        _sweeps.SubtractBoth(point.X, point.Y, Primal, Dual);
        Vectors.Combine(Upper, 1, form.Upper, -1, point.X.AsSpan(layout.BoxedStart));
        Vectors.Add(Upper, -1, point.X.AsSpan(layout.Columns));
        Objective = Vectors.Dot(form.Cost, point.X);
        DualObjective = DualObjectiveOf(form, point);
        Complementarity = Vectors.Dot(point.X, point.Z);
        PrimalNorm = Math.Max(Vectors.MaxAbs(Primal), Vectors.MaxAbs(Upper));
        DualNorm = Vectors.MaxAbs(Dual);
    }
}
