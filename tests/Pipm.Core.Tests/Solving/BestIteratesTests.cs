using Pipm.Cones;
using Pipm.Form;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Newton;
using Pipm.Solving;

namespace Pipm.Tests.Solving;

public class BestIteratesTests
{
    private const double Tolerance = 0.3;

    /// <summary>An iterate is known by its only x, which is its objective too.</summary>
    [Fact]
    public void HoldsTheBestOfAllThatItHasSeenWhileThePointMovesOn()
    {
        var form = new StandardForm(new SparseMatrix(0, 1, [0, 0], [], []), [], [1], [], new Layout([0], 1, 0), 0);
        var residuals = new Residuals(form);
        for (int seed = 0; seed < 300; seed++)
        {
            var random = new Random(seed);
            var best = new BestIterates(Tolerance);
            Iterate point = form.NewIterate(), previous = form.NewIterate();
            List<Measures> seen = [];
            for (int step = 0; step < 12; step++)
            {
                previous.X[0] = random.NextDouble();
                (point, previous) = (previous, point);
                residuals.Update(point);
                double broken = step > 0 && random.Next(8) == 0 ? double.NaN : 0;
                var measures = new Measures(
                    0, point.X[0], 0, random.NextDouble(), random.NextDouble(), random.NextDouble() + broken, 0, 0)
                { ScaledError = step };
                if (broken == 0)
                    seen.Add(measures);

                best.Consider(point, previous, measures, residuals);

                previous.X[0] = double.NaN;
                Measures accurate = seen.MinBy(m => m.Error), useful = seen.MinBy(
                    m => m.Primal <= Tolerance ? m.Objective - 1 : Math.Max(m.Primal, m.Dual));
                Assert.Equal((accurate.Objective, accurate.ScaledError, useful.Objective),
                    (best.MostAccurate!.X[0], best.ScaledError, best.MostUseful!.X[0]));
            }
        }
    }
}
