using MathNet.Numerics.LinearAlgebra;
using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.LinearAlgebra.Sparse.Ldl;
using Pipm.LinearAlgebra.Sparse.Qr;
using Pipm.LinearAlgebra.Sparse.Triangular;
using static Pipm.Tests.LinearAlgebra.FactorFixture;

namespace Pipm.Tests.LinearAlgebra;

public class SparseQrTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [MemberData(nameof(ShapesAndWidths), MemberType = typeof(FactorFixture))]
    public void AgreesWithDenseCholeskyAfterAFailedFactorization(string shape, int bits)
    {
        FactorFixture fixture = Of(shape);
        using var team = new WorkerTeam(2);
        var qr = new SparseQr(fixture.Symbolic, fixture.Rows, team, bits, cancellation: Token);
        Array.Fill(fixture.Rows.Value, double.NaN);
        qr.Factor(fixture.Filled(1), Token);
        for (int p = 0; p < fixture.Rows.Nonzeros; p++)
            fixture.Rows.Value[p] = p % 13 == 5 ? 0 : Math.Cos((double)p * p);
        Matrix<double> c = fixture.Gram().Cholesky().Factor;

        qr.Factor(fixture.Filled(1), Token);

        AssertClose(c.Diagonal().PointwisePower(2), Enumerable.Range(0, fixture.Order).Select(qr.Pivot));
        var x = Vector<double>.Build.Dense(fixture.RandomVector(fixture.Order));
        double[] lower = [.. c * x], upper = [.. c.TransposeThisAndMultiply(x)];
        qr.SolveLower(lower);
        qr.SolveUpper(upper);
        AssertClose(x, lower);
        AssertClose(x, upper);
    }

    [Theory]
    [MemberData(nameof(ShapesAndWidths), MemberType = typeof(FactorFixture))]
    public void SinglePrecisionAgreesToItsOwnRoundingAndNoFurther(string shape, int bits)
    {
        FactorFixture fixture = Of(shape);
        using var team = new WorkerTeam(2);
        var qr = new SparseQr(fixture.Symbolic, fixture.Rows, team, bits, cancellation: Token);
        var x = Vector<double>.Build.Dense(fixture.RandomVector(fixture.Order));
        Vector<double> image = fixture.Gram() * x + 0.21 * x;
        double[] exact = [.. image], rough = [.. image];

        qr.Factor(fixture.Filled(1.1), Precision.Single, Token);
        qr.Solve(rough);
        qr.Factor(fixture.Filled(1.1), Precision.Double, Token);
        qr.Solve(exact);

        AssertClose(x, exact);
        if (fixture.Order > 0)
            Assert.InRange((Vector<double>.Build.Dense(rough) - x).L2Norm() / x.L2Norm(), 1e-12, 1e-5);
    }

    [Fact]
    public void AFactorRefusesToMultiplyOnlyWhileItIsInSinglePrecision()
    {
        FactorFixture fixture = Of("dense");
        using var team = new WorkerTeam(1);
        var qr = new SparseQr(fixture.Symbolic, fixture.Rows, team, cancellation: Token);
        var x = Vector<double>.Build.Dense(fixture.RandomVector(fixture.Order));
        double[] product = [.. x];

        qr.Factor(fixture.Filled(1.1), Precision.Single, Token);
        Assert.Throws<InvalidOperationException>(() => qr.Multiply(product));
        qr.Factor(fixture.Filled(1.1), Precision.Double, Token);
        qr.Multiply(product);

        AssertClose(fixture.Gram() * x + 0.21 * x, product);
    }

    [Fact]
    public void FactorsThatTakeTurnsInOneStorageGiveTheBitsOfTheirOwn()
    {
        using var team = new WorkerTeam(2);
        var storage = new QrStorage(team.Threads);
        FactorFixture[] fixtures = [Of("band"), Of("blocks"), Of("dense"), Of("tall")];
        SparseQr[] sharing =
            [.. fixtures.Select(fixture => new SparseQr(fixture.Symbolic, fixture.Rows, team, storage: storage, cancellation: Token))];
        foreach (Precision precision in new[] { Precision.Single, Precision.Double, Precision.Single })
        {
            foreach ((FactorFixture fixture, SparseQr shared) in fixtures.Zip(sharing))
            {
                var alone = new SparseQr(fixture.Symbolic, fixture.Rows, team, cancellation: Token);
                double[] expected = fixture.RandomVector(fixture.Order), solved = [.. expected];
                alone.Factor(fixture.Filled(1), precision, Token);
                alone.Solve(expected);

                shared.Factor(fixture.Filled(1), precision, Token);
                shared.Solve(solved);

                Assert.Equal(expected, solved);
            }
        }
    }

    /// <summary>B is a row of ones over εI, so BᵀB = eeᵀ + ε²I, whose pivot k is ε² (k + 1 + ε²) / (k + ε²).</summary>
    [Theory]
    [InlineData(6)]
    [InlineData(200)]
    public void KeepsDigitsThatCholeskyLoses(int order)
    {
        const double Epsilon = 3e-8, Square = Epsilon * Epsilon;
        var fixture = new FactorFixture(order, [[.. Enumerable.Range(0, order)]]);
        Array.Fill(fixture.Rows.Value, 1);
        using var team = new WorkerTeam(1);
        var qr = new SparseQr(fixture.Symbolic, fixture.Rows, team, cancellation: Token);
        SparseMatrix gram = fixture.Lower(Matrix<double>.Build.Dense(order, order, (i, j) => i == j ? 1 + Square : 1));
        var ldl = new SupernodalLdl(fixture.Symbolic, gram, fixture.PositiveSigns(), team);

        qr.Factor(fixture.Filled(Epsilon), Token);
        ldl.Factor(fixture.Filled(0), fixture.Filled(Square), Token);

        double WorstError(ITriangularFactor factor) =>
            Enumerable.Range(0, order).Max(k => Math.Abs(factor.Pivot(k) / (Square * (k + 1 + Square) / (k + Square)) - 1));
        Assert.InRange(WorstError(qr), 0, 1e-13);
        Assert.InRange(WorstError(ldl), 1e-3, double.MaxValue);
    }

    /// <summary>For a square B = W A the product of the pivots is det(W)² det(A)², and A alone is well conditioned.</summary>
    [Theory]
    [InlineData(12, 12)]
    [InlineData(300, 300)]
    [InlineData(300, 4)]
    public void IsAccurateForStiffWeights(int order, int entriesInRow)
    {
        var random = new Random(order);
        int[] Pattern(int r) => entriesInRow == order
            ? [.. Enumerable.Range(0, order)]
            : [.. Enumerable.Range(1, entriesInRow).Select(_ => random.Next(order)).Append(r).Distinct()];
        var fixture = new FactorFixture(order, [.. Enumerable.Range(0, order).Select(Pattern)]);
        SparseMatrix rows = fixture.Rows;
        Matrix<double> a = Matrix<double>.Build.Dense(order, order);
        double expected = 0;
        for (int r = 0; r < order; r++)
        {
            double weight = Math.Pow(10, 20 * random.NextDouble() - 10);
            expected += 2 * Math.Log(weight);
            for (int p = rows.Start[r]; p < rows.Start[r + 1]; p++)
                rows.Value[p] = weight * (a[r, rows.Index[p]] = rows.Value[p] + (rows.Index[p] == fixture.Symbolic.Position[r] ? 3 : 0));
        }

        expected += a.LU().U.Diagonal().Sum(pivot => Math.Log(pivot * pivot));
        using var team = new WorkerTeam(1);
        var qr = new SparseQr(fixture.Symbolic, rows, team, cancellation: Token);

        qr.Factor(fixture.Filled(0), Token);

        Assert.Equal(expected, Enumerable.Range(0, order).Sum(k => Math.Log(qr.Pivot(k))), 1e-8);
    }

    [Theory]
    [InlineData("tiny")]
    [InlineData("dense")]
    [InlineData("blocks")]
    public void AZeroColumnGetsAZeroPivotAndDisturbsNoOther(string shape)
    {
        FactorFixture fixture = Of(shape);
        for (int p = 0; p < fixture.Rows.Nonzeros; p++)
            fixture.Rows.Value[p] *= fixture.Rows.Index[p] % 7 == 2 ? 0 : 1;
        double[] diagonal = [.. Enumerable.Range(0, fixture.Order).Select(k => k % 7 == 2 ? 0.0 : 1)];
        using var team = new WorkerTeam(1);
        var qr = new SparseQr(fixture.Symbolic, fixture.Rows, team, cancellation: Token);

        qr.Factor(diagonal, Token);

        double[] x = [.. fixture.Gram() * Vector<double>.Build.Dense(fixture.Filled(1))];
        qr.SolveLower(x);
        qr.SolveUpper(x);
        AssertClose(diagonal, x);
        Assert.Equal(0, qr.Pivot(2));
    }

    [Theory]
    [MemberData(nameof(ShapesAndWidths), MemberType = typeof(FactorFixture))]
    public void AnOptionalDiagonalIsSparedOnlyWhereThePivotIsFarLargerWithoutIt(string shape, int bits)
    {
        const double Slight = 1e-4;
        FactorFixture fixture = Of(shape);
        using var team = new WorkerTeam(2);
        var qr = new SparseQr(fixture.Symbolic, fixture.Rows, team, bits, cancellation: Token);
        qr.OptionalDiagonal = [.. Enumerable.Range(0, fixture.Order).Select(k => k % 5 != 0)];

        qr.Factor(fixture.Filled(Slight), Token);

        // RᵀR is then BᵀB with each square of the diagonal either whole or gone.
        double[] ones = fixture.Filled(1), product = fixture.Filled(1);
        qr.Multiply(product);
        Vector<double> ofRows = (fixture.Gram() - Matrix<double>.Build.DenseIdentity(fixture.Order)) * Vector<double>.Build.Dense(ones);
        for (int k = 0; k < fixture.Order; k++)
        {
            double share = (product[k] - ofRows[k]) / (Slight * Slight);
            bool maySpare = k % 5 != 0 && qr.Pivot(k) > 1e5 * Slight * Slight;
            Assert.Equal(maySpare && share < 0.5 ? 0 : 1, share, 0.01);
        }
    }

    [Fact]
    public void AnOptionalDiagonalStaysOnADependentColumnAlone()
    {
        var fixture = new FactorFixture(2, [[0, 1], [0, 1]]);
        Array.Fill(fixture.Rows.Value, 1);
        using var team = new WorkerTeam(1);
        var qr = new SparseQr(fixture.Symbolic, fixture.Rows, team, cancellation: Token) { OptionalDiagonal = [true, true] };

        qr.Factor(fixture.Filled(1e-4), Token);

        // With both squares the second pivot would be twice this.
        Assert.Equal(2, qr.Pivot(0), 1e-14);
        Assert.Equal(1e-8, qr.Pivot(1), 1e-20);
    }

    [Fact]
    public void RowsOfEqualPatternAreReducedBeforeTheyEnterAWideFront()
    {
        int[][] patterns = [[.. Enumerable.Range(0, 200)], .. Enumerable.Range(0, 3000).Select(k => new[] { 0, 1 + k % 3, 199 })];
        var fixture = new FactorFixture(200, patterns);
        using var team = new WorkerTeam(1);

        var qr = new SparseQr(fixture.Symbolic, fixture.Rows, team, cancellation: Token);

        Assert.InRange(qr.Flops, 1, 0.02 * (2.0 * 3000 * 200 * 200));
    }

    /// <summary>Each of 400 leaves hands on a triangle over 11 of the same 12 columns, one of 20 such sets in a dense root.</summary>
    [Fact]
    public void SiblingsOverLikeColumnsAreReducedTogetherBeforeTheyEnterAWideFront()
    {
        const int Leaves = 400, Root = 240, Set = 12, RowsEach = 30;
        int[] ColumnsOf(int leaf) =>
            [leaf, .. Enumerable.Range(0, Set).Where(k => k != leaf / 20 % Set).Select(k => Leaves + (leaf % 20) + (20 * k))];
        int[][] patterns =
            [[.. Enumerable.Range(Leaves, Root)], .. Enumerable.Range(0, Leaves * RowsEach).Select(row => ColumnsOf(row % Leaves))];

        double flops = FlopsOfRightFactor(Leaves + Root, patterns);

        double oneByOne = 2.0 * Leaves * (Set - 1) * Root * Root / 3;
        Assert.InRange(flops, 1, 0.25 * oneByOne);
    }

    /// <summary>
    /// Every row joins two columns of a dense root that lie in one of its 10 sets. Those that start at one pivot are fewer than their
    /// columns, so only a whole set has rows to spare.
    /// </summary>
    [Fact]
    public void AFrontsOwnRowsAreGroupedAcrossItsPivots()
    {
        const int Root = 300, Sets = 10;
        int[][] pairs =
        [
            .. from first in Enumerable.Range(0, Root)
               from second in Enumerable.Range(first + 1, Root - first - 1)
               where first % Sets == second % Sets
               select new[] { first, second },
        ];

        double flops = FlopsOfRightFactor(Root, [[.. Enumerable.Range(0, Root)], .. pairs]);

        double oneByOne = pairs.Sum(pair => 2.0 * (Root - pair[0]) * (Root - pair[0]));
        Assert.InRange(flops, 1, 0.15 * oneByOne);
    }

    [Fact]
    public void RefusesARowOutsideTheAnalysedGraph()
    {
        var fixture = new FactorFixture(2, []);
        using var team = new WorkerTeam(1);

        Assert.Throws<ArgumentException>(() => new SparseQr(fixture.Symbolic, Compress(2, [[0, 1]]), team, cancellation: Token));
    }

    private static double FlopsOfRightFactor(int order, int[][] patterns)
    {
        var fixture = new FactorFixture(order, patterns, keepOrder: true);
        using var team = new WorkerTeam(2);
        var qr = new SparseQr(fixture.Symbolic, fixture.Rows, team, cancellation: Token);
        double[] x = fixture.RandomVector(order), product = [.. x];
        qr.Factor(fixture.Filled(1), Token);
        qr.Multiply(product);
        AssertClose(fixture.Gram() * Vector<double>.Build.Dense(x), product);
        return qr.Flops;
    }
}
