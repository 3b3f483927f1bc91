using Pipm.Cones;

namespace Pipm.Tests.Cones;

/// <summary>Properties of the cone contract, on a product of an orthant and second-order cones of several lengths.</summary>
public class ConeTests
{
    private static readonly Layout Shape = new([0, 1, 3, 6, 18], 29, 0);

    [Fact]
    public void TheScalingTakesZToXInTwoSteps() => ForAnyPoint((cone, point, _) =>
    {
        double[] scaled = [.. point.Z];
        cone.SecondOrder!.ApplyScaling(scaled);
        cone.SecondOrder.ApplyScaling(scaled);
        for (int j = 0; j < Shape.Size; j++)
            Near(point.X[j], j < Shape.OrthantStart ? scaled[j] : point.Z[j] / cone.Orthant.Curvature[j - Shape.OrthantStart]);
    });

    [Fact]
    public void TheScalingKeepsTheCone() => ForAnyPoint((cone, _, random) =>
    {
        double[] other = Interior(cone, random);
        cone.SecondOrder!.ApplyScaling(other);
        Assert.True(cone.Margin(other) > 0);
    });

    [Fact]
    public void TheStepEndsOnTheBoundary() => ForAnyPoint((cone, point, random) =>
    {
        double[] direction = Any(random);
        double step = cone.StepToBoundary(point.X, direction).Step;
        Assert.True(cone.Margin(Along(point.X, direction, step * (1 - 1e-6))) > 0);
        Assert.True(cone.Margin(Along(point.X, direction, step * (1 + 1e-6))) < 0);
    });

    [Fact]
    public void ADirectionInsideTheConeNeverLeavesIt() =>
        ForAnyPoint((cone, point, random) => Assert.Equal(
            double.PositiveInfinity, cone.StepToBoundary(point.X, Interior(cone, random)).Step));

    [Fact]
    public void AStepTowardsTheApexEndsThere() =>
        ForAnyPoint((cone, point, _) => Near(
            0.5, cone.SecondOrder!.StepToBoundary(point.X, [.. point.X.Select(value => -2 * value)]).Step));

    [Fact]
    public void RecentringKeepsTheDifferenceAndNeedsNoFurtherCentring() => ForAnyPoint((cone, point, random) =>
    {
        const double Mu = 0.01;
        double[] x = Any(random), z = Any(random), target = new double[Shape.Size];
        x.CopyTo(point.X, 0);
        z.CopyTo(point.Z, 0);
        cone.Recentre(point, Mu);
        cone.Scale(point);
        cone.Aim(point, Mu, point, 0, target);
        Assert.True(cone.Margin(point.X) > 0 && cone.Margin(point.Z) > 0);
        for (int j = 0; j < Shape.Size; j++)
        {
            Near(x[j] - z[j], point.X[j] - point.Z[j]);
            Near(0, target[j]);
        }
    });

    [Fact]
    public void TheTargetChangesTheProductsByWhatIsAimedAt() => ForAnyPoint((cone, point, random) =>
    {
        // xᵀ(Δz + D⁻² Δx) = xᵀΔz + zᵀΔx, which the Newton equation sets to degree · μ − xᵀz − ΔxᵀΔz of the predictor.
        var predictor = new Iterate(Shape.Size, 0);
        Any(random).CopyTo(predictor.X, 0);
        Any(random).CopyTo(predictor.Z, 0);
        var target = new double[Shape.Size];
        cone.Aim(point, 0.3, predictor, 1, target);
        Near((cone.Degree * 0.3) - Dot(point.X, point.Z) - Dot(predictor.X, predictor.Z), Dot(point.X, target));
    });

    private static void ForAnyPoint(Action<ProductCone, Iterate, Random> check) => Assert.All(Enumerable.Range(0, 300), seed =>
    {
        var random = new Random(seed);
        var cone = new ProductCone(Shape);
        var point = new Iterate(Shape.Size, 0);
        Interior(cone, random).CopyTo(point.X, 0);
        Interior(cone, random).CopyTo(point.Z, 0);
        cone.Scale(point);
        check(cone, point, random);
    });

    private static double[] Any(Random random) => [.. Enumerable.Range(0, Shape.Size).Select(_ => (4 * random.NextDouble()) - 2)];

    /// <summary>Each block lies between 1e-4 and 1 inside its boundary.</summary>
    private static double[] Interior(ProductCone cone, Random random)
    {
        double[] v = Any(random);
        for (int j = Shape.OrthantStart; j < v.Length; j++)
            v[j] = Margin();
        for (int c = 0; c < Shape.Cones; c++)
            v[Shape.ConeStart[c]] = Lorentz.TailNorm(cone.SecondOrder!.Block(v, c)) + Margin();
        return v;

        double Margin() => Math.Pow(10, -4 * random.NextDouble());
    }

    private static double[] Along(double[] v, double[] direction, double step) =>
        [.. v.Zip(direction, (value, change) => value + (step * change))];

    private static double Dot(double[] a, double[] b) => a.Zip(b, (left, right) => left * right).Sum();

    private static void Near(double expected, double actual) => Assert.Equal(expected, actual, 1e-7 * (1 + Math.Abs(expected)));
}
