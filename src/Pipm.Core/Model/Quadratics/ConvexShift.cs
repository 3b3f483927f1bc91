using System.Globalization;
using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Model.Quadratics;

/// <summary>Makes quadratic objectives convex by the least multiple of the identity, over the variables in their quadratic terms.</summary>
internal static class ConvexShift
{
    // Negative curvature under this share of the largest is likelier to come from rounded data than from the model.
    private const double LikelyRounding = 0.01;

    // The shift exceeds the least by at most this share of itself.
    private const double Accuracy = 1e-6;

    // A shift below this share of the largest curvature is lost in the rounding of the diagonal.
    private const double LeastShare = 1e-16;

    // Power iteration only has to size the largest curvature for a hint.
    private const int PowerSteps = 30;

    /// <summary>The program with each objective convex in its own sense. Each that had to change gets a warning.</summary>
    public static LinearProgram Convexify(LinearProgram program, Action<string>? warn, CancellationToken cancellation)
    {
        ProgramData data = program.Data;
        var costs = RankedObjective.OfCosts(data, "");
        RankedObjective[] objectives = Array.ConvertAll(data.Objectives, objective => Shifted(objective, $" '{objective.Name}'"));
        RankedObjective convexCosts = Shifted(costs, "");
        return program.WithData((ReferenceEquals(convexCosts, costs) ? data : data.WithOnly(convexCosts)).WithObjectives(objectives));

        RankedObjective Shifted(RankedObjective objective, string label)
        {
            if (objective.Hessian(data.Columns) is not { } hessian || !Array.TrueForAll(hessian.Value, double.IsFinite))
                return objective;
            var form = QuadraticForm.OfObjective(hessian, objective.Maximize);
            if (form.Curvature(cancellation) is { IsConvex: true, DeservesWarning: false })
                return objective;

            double shift = LeastShift(form, hessian, cancellation);
            warn?.Invoke(string.Create(
                CultureInfo.InvariantCulture,
                $"{program.Name}: -Convexify {(objective.Maximize ? "took" : "added")} {shift:G3} times the identity "
                + $"{(objective.Maximize ? "from" : "to")} the Q of the objective{label}, "
                + $"which is {100 * shift / LargestCurvature(hessian):G2}% of its largest curvature."));
            return WithSquares(objective, hessian, (objective.Maximize ? -shift : shift) / 2);
        }
    }

    /// <summary>Whether the curvature that goes the wrong way is small beside the largest.</summary>
    public static bool IsSlight(SparseMatrix hessian, bool maximize, CancellationToken cancellation)
    {
        using var team = new WorkerTeam(1);
        Func<double, bool> isDefinite = DefinitenessTest(QuadraticForm.OfObjective(hessian, maximize), team, cancellation);
        return isDefinite(LikelyRounding * LargestCurvature(hessian));
    }

    private static RankedObjective WithSquares(RankedObjective objective, SparseMatrix hessian, double coefficient)
    {
        var sum = new QuadraticSum();
        sum.AddAll(objective.Products);
        for (int j = 0; j < hessian.Columns; j++)
        {
            if (hessian.CountIn(j) > 0)
                sum.Add(j, j, coefficient);
        }

        return objective with { Products = sum.ToTerms() };
    }

    /// <summary>Bisects on a logarithmic scale, below twice Gershgorin's bound.</summary>
    private static double LeastShift(QuadraticForm form, SparseMatrix hessian, CancellationToken cancellation)
    {
        using var team = new WorkerTeam(1);
        Func<double, bool> isDefinite = DefinitenessTest(form, team, cancellation);
        int[] start = hessian.Start;
        double holds = 2 * Enumerable.Range(0, hessian.Columns).Max(j => hessian.Value[start[j]..start[j + 1]].Sum(Math.Abs));
        double fails = LeastShare * holds;
        while (holds - fails > Accuracy * holds)
        {
            double middle = Math.Sqrt(fails) * Math.Sqrt(holds);
            if (isDefinite(middle))
                holds = middle;
            else
                fails = middle;
        }

        return holds;
    }

    private static Func<double, bool> DefinitenessTest(QuadraticForm form, WorkerTeam team, CancellationToken cancellation)
    {
        double leastSquare = form.Diagonal.Min();
        ShiftedLdl? ldl = form.Coupled.Length > 0 ? new ShiftedLdl(form.Scaled, form.Symbolic(cancellation), team) : null;
        var floor = new double[form.Coupled.Length];
        return shift => leastSquare + shift > 0
            && (ldl?.Factor(Array.ConvertAll(form.Scale, scale => shift / (scale * scale)), floor, cancellation) ?? 0) == 0;
    }

    /// <summary>The largest magnitude of an eigenvalue, from below.</summary>
    private static double LargestCurvature(SparseMatrix hessian)
    {
        var vector = new double[hessian.Columns];
        vector[hessian.Index[hessian.Value.Index().MaxBy(entry => Math.Abs(entry.Item)).Index]] = 1;
        double length = 0;
        for (int step = 0; step < PowerSteps; step++)
        {
            var product = new double[vector.Length];
            hessian.AddProduct(1, vector, product);
            length = product.Aggregate(0.0, double.Hypot);
            vector = Array.ConvertAll(product, entry => entry / length);
        }

        return length;
    }
}
