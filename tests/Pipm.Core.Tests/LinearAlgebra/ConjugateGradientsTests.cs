using Pipm.LinearAlgebra;

namespace Pipm.Tests.LinearAlgebra;

public class ConjugateGradientsTests
{
    private const int Order = 12;

    [Fact]
    public void WhileFallingItStopsJustBeforeTheResidualRises()
    {
        int stoppedEarly = 0;
        for (int seed = 0; seed < 50; seed++)
        {
            int expected = 1;
            while (expected < 6 && Run(seed, expected + 1, false).Residual < Run(seed, expected, false).Residual)
                expected++;
            Assert.Equal(Run(seed, expected, false), Run(seed, 6, true));
            stoppedEarly += expected < 6 ? 1 : 0;
        }

        Assert.InRange(stoppedEarly, 10, 50);
    }

    [Fact]
    public void OtherwiseItPassesRisesAndConverges()
    {
        for (int seed = 0; seed < 50; seed++)
            Assert.InRange(Run(seed, 20 * Order, false).Residual, 0, 1e-9);
    }

    /// <summary>On a diagonal matrix that spans four decades. The residual is worked out afresh from x.</summary>
    private static (int Steps, double Residual) Run(int seed, int mostSteps, bool whileFalling)
    {
        var random = new Random(seed);
        double[] diagonal = [.. Enumerable.Range(0, Order).Select(_ => Math.Pow(10, 4 * random.NextDouble()))];
        double[] rhs = Array.ConvertAll(diagonal, _ => random.NextDouble() - 0.5), x = new double[Order];
        var cg = new ConjugateGradients(Order, (v, product) => Vectors.Multiply(product, diagonal, v), null);
        int steps = cg.Improve(x, [.. rhs], 1e-12, mostSteps, whileFalling, TestContext.Current.CancellationToken);
        return (steps, Math.Sqrt(rhs.Select((entry, i) => Math.Pow(entry - (diagonal[i] * x[i]), 2)).Sum()));
    }
}
