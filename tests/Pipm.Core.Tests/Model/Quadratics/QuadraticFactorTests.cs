using System.Globalization;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model.Quadratics;

namespace Pipm.Tests.Model.Quadratics;

public class QuadraticFactorTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(1, 5, 30)]
    [InlineData(3, 8, 30)]
    [InlineData(20, 60, 3)]
    [InlineData(59, 60, 4)]
    [InlineData(60, 60, 4)]
    [InlineData(40, 200, 600)]
    [InlineData(300, 400, 5)]
    public void HasThePlantedRankInAnyUnits(int rank, int order, int perRow)
    {
        for (int seed = 0; seed < 8; seed++)
        {
            var random = new Random(seed);
            SparseMatrix q = Gram.Of(Gram.RandomRows(random, rank, order, perRow), order);
            double[] unit = [.. Enumerable.Range(0, order).Select(_ => Math.Pow(10, random.Next(-8, 9)))];
            AssertFactors(q, rank);
            AssertFactors(Gram.Map(q, (i, j, value) => value * (unit[i] * unit[j])), rank);
        }
    }

    [Fact]
    public void NearlyParallelColumnsDoNotRaiseTheRank()
    {
        // Columns in pairs that differ by 1e-4. Pivoting on both of a pair first would magnify rounding by 1e8.
        const int Rank = 6, Order = 24;
        for (int seed = 0; seed < 50; seed++)
        {
            var random = new Random(seed);
            (int, double)[] Row()
            {
                double[] shared = [.. Enumerable.Range(0, Order / 2).Select(_ => random.NextDouble() - 0.5)];
                return [.. Enumerable.Range(0, Order).Select(j => (j, shared[j / 2] + (1e-4 * random.NextDouble())))];
            }

            AssertFactors(Gram.Of([.. Enumerable.Range(0, Rank).Select(_ => Row())], Order), Rank);
        }
    }

    [Fact]
    public void KeepsRowsOfVeryDifferentWeight()
    {
        for (int seed = 0; seed < 30; seed++)
        {
            var random = new Random(seed);
            (int, double)[][] rows = [.. Gram.RandomRows(random, 30, 40, 6).Select((row, r) =>
                row.Select(entry => (entry.Column, entry.Value * Math.Pow(10, -(r % 4)))).ToArray())];
            AssertFactors(Gram.Of(rows, 40), 30);
        }
    }

    [Fact]
    public void ALongSingularChainWithLightLinksStaysSparse()
    {
        const int Length = 5000;
        var rows = new List<(int, double)[]>();
        for (int k = 0; k < Length; k++)
        {
            rows.Add([(Length + k, 1), ((2 * Length) + k, -1)]);
            rows.Add([(Length + k, 0.01), (k, -0.01)]);
            if (k > 0)
                rows.Add([(k - 1, 1), (k, -1)]);
        }

        QuadraticFactor factor = AssertFactors(Gram.Of(rows, 3 * Length), (3 * Length) - 1);
        Assert.InRange(factor.Matrix.Nonzeros, 0, 10 * Length);
    }

    [Fact]
    public void AMillionColumnsThatAreAloneTakeLinearMemory()
    {
        const int Order = 1_000_000;
        double[] values = [.. Enumerable.Range(1, Order).Select(j => (double)j)];
        var q = new SparseMatrix(Order, Order, [.. Enumerable.Range(0, Order + 1)], [.. Enumerable.Range(0, Order)], values);
        long before = GC.GetAllocatedBytesForCurrentThread();
        QuadraticFactor factor = QuadraticFactor.Of(q, maximize: false, Token);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 24L * Order);
        Assert.Equal(0, factor.Matrix.Rows);
        Assert.True(values.AsSpan().SequenceEqual(factor.Diagonal));
    }

    [Fact]
    public void DataRoundedToSixDigitsGetASmallShift()
    {
        SparseMatrix exact = Gram.Of(Gram.RandomRows(new Random(1), 5, 30, 200), 30);
        SparseMatrix q = Gram.Map(exact, (_, _, value) =>
            double.Parse(value.ToString("g6", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture));
        QuadraticFactor factor = QuadraticFactor.Of(q, maximize: false, Token);
        Assert.NotNull(factor.Shift);
        AssertProduct(Gram.Map(q, (i, j, value) => i == j ? value + factor.Shift[j] : value), factor, 1e-12);
        AssertProduct(q, factor, 1e-4);
    }

    [Fact]
    public void IsOfTheNegativeWhenMaximisingAndIsMadeOnce()
    {
        SparseMatrix q = Gram.Of(Gram.RandomRows(new Random(2), 4, 9, 5), 9), negative = Gram.Map(q, (_, _, value) => -value);
        QuadraticFactor factor = QuadraticFactor.Of(negative, maximize: true, Token);
        AssertProduct(q, factor, 1e-13);
        Assert.Same(factor, QuadraticFactor.Of(negative, maximize: true, Token));
        Assert.Equal("NotConvex", Assert.Throws<PipmException>(() => QuadraticFactor.Of(negative, maximize: false, Token)).ErrorId);
    }

    [Fact]
    public void ACancelledFactorCanBeMadeAgain()
    {
        SparseMatrix q = Gram.Of(Gram.RandomRows(new Random(3), 10, 20, 8), 20);
        Assert.ThrowsAny<OperationCanceledException>(() => QuadraticFactor.Of(q, maximize: false, new CancellationToken(canceled: true)));
        AssertFactors(q, 10);
    }

    private static QuadraticFactor AssertFactors(SparseMatrix q, int rank)
    {
        QuadraticFactor factor = QuadraticFactor.Of(q, maximize: false, Token);
        Assert.Null(factor.Shift);
        Assert.Equal(rank, factor.Matrix.Rows + factor.Diagonal.Count(entry => entry > 0));
        AssertProduct(q, factor, 1e-11);
        return factor;
    }

    /// <summary>Compares products with a random vector, in the units that give Q a unit diagonal.</summary>
    private static void AssertProduct(SparseMatrix q, QuadraticFactor factor, double tolerance)
    {
        var random = new Random(0);
        double[] root = Array.ConvertAll(QuadraticForm.DiagonalOf(q, 1), entry => entry > 0 ? Math.Sqrt(entry) : 1);
        double[] x = Array.ConvertAll(root, scale => (random.NextDouble() - 0.5) / scale), fx = new double[factor.Matrix.Rows];
        double[] error = [.. x.Select((value, j) => value * factor.Diagonal[j])];
        factor.Matrix.AddProduct(1, x, fx);
        factor.Matrix.AddTransposedProduct(1, fx, error);
        q.AddProduct(-1, x, error);
        Assert.InRange(error.Select((entry, j) => Math.Abs(entry) / root[j]).Max(), 0, tolerance);
    }
}
