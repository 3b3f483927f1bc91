using Pipm.Cones;
using Pipm.Form;
using Pipm.LinearAlgebra;
using Pipm.Newton;
using static Pipm.InteriorPoint.IterationTuning.ColdStarts;

namespace Pipm.InteriorPoint;

/// <summary>Starting points that know nothing of the answer.</summary>
internal static class ColdStart
{
    /// <summary>Free columns count like any other here, and the rest is for dependent rows.</summary>
    private static readonly Regularization StartRegularization = new(0, 1, 1e-8, 1e-12);

    /// <summary>A start needs only the rough size of things.</summary>
    private static readonly Accuracy StartAccuracy = new(1e-3, double.MaxValue, 1e-4);

    /// <summary>x = z = e and y = 0.</summary>
    public static Iterate Identity(StandardForm form, ICone cone)
    {
        Iterate point = form.NewIterate();
        cone.AddIdentity(point.X, 1);
        cone.AddIdentity(point.Z, 1);
        return point;
    }

    /// <summary>Mehrotra's start: the shortest x and z that meet the equations, moved into the cone and balanced.</summary>
    /// <remarks>With a Hessian, x then moves towards the least objective. Without bounds, that is the answer.</remarks>
    /// <param name="residuals">Scratch space, all zero.</param>
    /// <param name="direction">Scratch space.</param>
    public static Iterate LeastSquares(StandardForm form, KktSystem kkt, Residuals residuals, Iterate direction)
    {
        Layout layout = form.Layout;
        ProductCone cone = kkt.Cone;
        Iterate point = Identity(form, cone);

        // Upper bounds get no weight: a far one would pull x halfway out to it.
        point.Z.AsSpan(layout.Columns).Clear();
        kkt.Accuracy = StartAccuracy;
        kkt.Scale(point, StartRegularization);
        kkt.Factor();

        var noTarget = new Target(point.Z, 0);
        form.Rhs.CopyTo(residuals.Primal, 0);
        form.Upper.CopyTo(residuals.Upper, 0);
        kkt.Solve(residuals, 1, noTarget, direction);
        direction.X.CopyTo(point.X, 0);

        Array.Clear(residuals.Primal);
        form.Hessian?.Multiply(point.X, residuals.Dual);
        Vectors.Add(residuals.Dual, 1, form.Cost);
        if (form.Hessian is not null)
            Array.Clear(residuals.Upper);
        kkt.Solve(residuals, 1, noTarget, direction);

        // With a Hessian, x has a part in the dual equations, and they hold only once it has moved too.
        if (form.Hessian is not null)
            Vectors.Add(point.X, 1, direction.X);
        direction.Y.CopyTo(point.Y, 0);
        direction.Z.CopyTo(point.Z, 0);
        for (int j = layout.BoxedStart; j < layout.Columns; j++)
            (point.Z[j], point.Z[j + layout.Boxed]) = (Math.Max(point.Z[j], 0), Math.Max(-point.Z[j], 0));

        if (cone.Degree > 0)
            MoveInside(point, cone);
        return point;
    }

    private static void MoveInside(Iterate point, ProductCone cone)
    {
        cone.AddIdentity(point.X, Math.Max(-ViolationShare * cone.Margin(point.X), LeastMargin));
        cone.AddIdentity(point.Z, Math.Max(-ViolationShare * cone.Margin(point.Z), LeastMargin));
        double products = Vectors.Dot(point.X, point.Z) / 2, primalTrace = cone.Trace(point.X);
        cone.AddIdentity(point.X, products / cone.Trace(point.Z));
        cone.AddIdentity(point.Z, products / primalTrace);
    }
}
