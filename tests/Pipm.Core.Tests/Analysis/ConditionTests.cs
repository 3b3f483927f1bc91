using MathNet.Numerics.LinearAlgebra;
using Pipm.Analysis;
using Pipm.Cones;
using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Newton;

namespace Pipm.Tests.Analysis;

public sealed class ConditionTests : IDisposable
{
    private readonly WorkerTeam _team = new(1);

    public void Dispose() => _team.Dispose();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void BothMeasuresFollowTheDefinition(bool preconditioned)
    {
        double[][] entries = RandomRows(new Random(1), 12, 30, denseColumns: 0);
        double[] x = [.. Enumerable.Range(1, 30).Select(j => (double)j * j)], z = [.. Enumerable.Range(1, 30).Select(j => 1.0 / j)];
        Matrix<double> a = Matrix<double>.Build.DenseOfRowArrays(entries);
        Matrix<double> weighted = a.Transpose().MapIndexed((j, _, entry) => entry * Math.Sqrt(x[j] / z[j]));
        double expected =
            (preconditioned ? weighted * (a * a.Transpose()).Cholesky().Factor.Transpose().Inverse() : weighted).ConditionNumber();

        WeightedRows rows = Weigh(Runs.Sparse(entries), [0], preconditioned, x, z);
        Assert.Equal(1, ExactCondition.Of(rows) / expected, 9);
        Assert.Equal(1, new EstimatedCondition(rows).Measure(20, 1e-6) / expected, 6);
    }

    [Theory]
    [InlineData(0, 0, 0)]
    [InlineData(6, 0, 0)]
    [InlineData(12, 0, 0)]
    [InlineData(10, 2, 0)]
    [InlineData(4, 0, 3)]
    [InlineData(4, 1, 30)]
    public void TheEstimateAgreesWithTheSvd(int decades, int denseColumns, int coneLength)
    {
        for (int seed = 0; seed < 6; seed++)
        {
            // Fewer large weights than rows, as at a degenerate optimum: κ is about 10 to the decades.
            var random = new Random(seed);
            double[] x =
                [.. Enumerable.Range(0, 300).Select(_ => (1 + random.NextDouble()) * (random.Next(4) == 0 ? Math.Pow(10, decades) : 1))];
            double[] z = Array.ConvertAll(x, value => 1 / value);
            int[] cones = coneLength == 0 ? [0] : [0, coneLength, 2 * coneLength];
            foreach (int head in cones[..^1])
                (x[head], z[head]) =
                    (1.001 * Vectors.Norm(x.AsSpan(head + 1, coneLength - 1)), 1.001 * Vectors.Norm(z.AsSpan(head + 1, coneLength - 1)));

            WeightedRows rows = Weigh(Runs.Sparse(RandomRows(random, 120, 300, denseColumns)), cones, preconditioned: seed % 2 == 1, x, z);
            Assert.InRange(new EstimatedCondition(rows).Measure(20, 1e-6) / ExactCondition.Of(rows), 0.99, 1.01);
        }
    }

    [Theory]
    [InlineData(false, 2)]
    [InlineData(true, 1)]
    public void DependentRowsAreLeftOut(bool preconditioned, double expected)
    {
        WeightedRows rows = Weigh(Runs.Sparse([3, 4, 0], [0, 0, 0], [0, 0, 10], [-3, -4, 0]), [0], preconditioned, [1, 1, 1], [1, 1, 1]);
        Assert.Equal(2, rows.Matrix.Rows);
        Assert.Equal(expected, ExactCondition.Of(rows), 9);
        Assert.Equal(expected, new EstimatedCondition(rows).Measure(20, 1e-6), 9);
    }

    [Fact]
    public void VariabilityIsTheLongestWayOfOneComponentAndARestartIsNoStep()
    {
        var variability = new Variability();
        variability.Add([0, 0], isStart: true);
        variability.Add([3, 2], isStart: false);
        variability.Add([3, -1], isStart: false);
        variability.Add([100], isStart: true);
        variability.Add([101], isStart: false);
        Assert.Equal(5, variability.Largest);
    }

    private static double[][] RandomRows(Random random, int rows, int columns, int denseColumns) =>
    [
        .. Enumerable.Range(0, rows).Select(i => Enumerable.Range(0, columns)
            .Select(j => j == i || j >= columns - denseColumns || random.Next(columns) < 4 ? random.NextDouble() + 0.5 : 0).ToArray()),
    ];

    private WeightedRows Weigh(SparseMatrix matrix, int[] coneStart, bool preconditioned, double[] x, double[] z)
    {
        var context = new SolveContext(_team, TestContext.Current.CancellationToken);
        var rows = new WeightedRows(matrix, new Layout(coneStart, matrix.Columns, 0), preconditioned, context);
        rows.MoveTo(x, z, []);
        return rows;
    }
}
