using Pipm.LinearAlgebra.Sparse;
using Pipm.Simplex.Lu;
using Pipm.Tests.Planted;

namespace Pipm.Tests.Simplex;

/// <summary>Every solve is multiplied out again. The densities reach the singletons, the sparse nucleus and the dense one.</summary>
public class BasisFactorTests
{
    public static TheoryData<int, double> Shapes =>
        new() { { 1, 1 }, { 7, 0.3 }, { 64, 0.02 }, { 200, 0.008 }, { 150, 0.03 }, { 60, 0.6 } };

    [Theory]
    [MemberData(nameof(Shapes))]
    public void SolvesHoldAfterFactoringAndAfterEachUpdate(int rows, double density)
    {
        var random = new Random(rows);
        SparseMatrix matrix = WithSlacks(Draw(random, rows, 3 * rows, density), rows);
        var factor = new BasisFactor(matrix, TestContext.Current.CancellationToken);
        int[] basic = new int[rows];
        factor.Factor([.. Enumerable.Range(0, rows)], PivotLimits.Usual, basic);
        int updates = 0;
        for (int step = 0; step < 120; step++)
        {
            AssertSolves(factor, matrix, basic, random);
            if (factor.IsStale)
                factor.Factor(basic, PivotLimits.Usual, basic);
            int entering = random.Next(matrix.Columns);
            var column = new IndexedVector(rows);
            column.Load(Dense(matrix, entering));
            factor.Solve(column, isEntering: true);
            if (column.Count == 0)
                continue;
            int position = column.Nonzeros.ToArray().MaxBy(k => Math.Abs(column.Values[k]));
            if (step % 2 == 0)
                factor.InverseRow(position, new IndexedVector(rows));
            factor.Update(position, column.Values[position]);
            basic[position] = entering;
            updates++;
        }

        Assert.InRange(updates, 60, 120);
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void DependentAndSurplusColumnsAreLeftOutAndSlacksFillIn(int rows, double density)
    {
        var random = new Random(rows);
        int rank = (rows + 1) / 2;
        List<double[]> columns = Draw(random, rows, rank, density);
        for (int j = 0; j < rank; j++)
            columns[j][j] += 100;
        for (int j = 0; j < 2 * rows; j++)
            columns.Add([.. columns[random.Next(rank)].Zip(columns[random.Next(rank)], (a, b) => a + (2 * b))]);
        SparseMatrix matrix = WithSlacks([.. columns.Select(column => column.Select(a => a / 128).ToArray())], rows);
        var factor = new BasisFactor(matrix, TestContext.Current.CancellationToken);
        int[] basic = new int[rows];

        factor.Factor([.. Enumerable.Range(0, columns.Count)], PivotLimits.Choosing, basic);

        Assert.Equal(rank, basic.Count(j => j < columns.Count));
        Assert.Equal(rows, basic.Distinct().Count());
        AssertSolves(factor, matrix, basic, random);
    }

    private static List<double[]> Draw(Random random, int rows, int columns, double density) =>
    [
        .. Enumerable.Range(0, columns).Select(
            _ => Enumerable.Range(0,
                rows).Select(_ => random.NextDouble() < density ? random.Next(1, 5) * (random.Next(2) - 0.5) : 0).ToArray()),
    ];

    private static SparseMatrix WithSlacks(List<double[]> columns, int rows)
    {
        IEnumerable<double[]> slacks =
            Enumerable.Range(0, rows).Select(i => Enumerable.Range(0, rows).Select(k => k == i ? -1.0 : 0).ToArray());
        return DenseRows.ToSparse([.. columns, .. slacks], rows).Transpose();
    }

    private static double[] Dense(SparseMatrix matrix, int column)
    {
        var dense = new double[matrix.Rows];
        for (int p = matrix.Start[column]; p < matrix.Start[column + 1]; p++)
            dense[matrix.Index[p]] = matrix.Value[p];
        return dense;
    }

    private static void AssertSolves(BasisFactor factor, SparseMatrix matrix, int[] basic, Random random)
    {
        double share = random.Next(2) == 0 ? 1 : 2.0 / basic.Length;
        double[] right = [.. basic.Select(_ => random.NextDouble() < share ? random.NextDouble() : 0)];
        IndexedVector x = new(basic.Length), y = new(basic.Length);
        x.Load(right);
        y.Load(right);
        factor.Solve(x);
        factor.SolveTransposed(y);

        double[] spread = new double[matrix.Columns], product = new double[basic.Length], prices = new double[matrix.Columns];
        foreach (int position in x.Nonzeros)
            spread[basic[position]] += x.Values[position];
        matrix.AddProduct(1, spread, product);
        matrix.AddTransposedProduct(1, y.Values, prices);
        Assert.Equal(y.Values.Count(value => value != 0), y.Count);
        Assert.InRange(right.Select((value, k) => Math.Abs(value - product[k])).Max(), 0, 1e-11 * (1 + x.Values.Max(Math.Abs)));
        Assert.InRange(right.Select((value, k) => Math.Abs(value - prices[basic[k]])).Max(), 0, 1e-11 * (1 + y.Values.Max(Math.Abs)));
    }
}
