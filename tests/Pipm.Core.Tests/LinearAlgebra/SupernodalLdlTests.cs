using MathNet.Numerics.LinearAlgebra;
using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.LinearAlgebra.Sparse.Ldl;
using static Pipm.Tests.LinearAlgebra.FactorFixture;

namespace Pipm.Tests.LinearAlgebra;

public class SupernodalLdlTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [MemberData(nameof(ShapesAndWidths), MemberType = typeof(FactorFixture))]
    public void AgreesWithDenseCholesky(string shape, int bits)
    {
        FactorFixture fixture = Of(shape);
        Matrix<double> gram = fixture.Gram(), c = gram.Cholesky().Factor;
        using var team = new WorkerTeam(2);
        var ldl = new SupernodalLdl(fixture.Symbolic, fixture.Lower(gram), fixture.PositiveSigns(), team, bits);

        Assert.Equal(0, ldl.Factor(fixture.Filled(0), fixture.Filled(1), Token));

        Assert.Equal(c.Enumerate().Count(entry => entry != 0), fixture.Symbolic.Entries);
        AssertClose(c.Diagonal().PointwisePower(2), Enumerable.Range(0, fixture.Order).Select(ldl.Pivot));
        var x = Vector<double>.Build.Dense(fixture.RandomVector(fixture.Order));
        double[] lower = [.. c * x], upper = [.. c.TransposeThisAndMultiply(x)];
        ldl.SolveLower(lower);
        ldl.SolveUpper(upper);
        AssertClose(x, lower);
        AssertClose(x, upper);
    }

    [Theory]
    [MemberData(nameof(ShapesAndWidths), MemberType = typeof(FactorFixture))]
    public void SolvesQuasiDefiniteSystemsAfterAFailedFactorization(string shape, int bits)
    {
        FactorFixture fixture = Of(shape);
        sbyte[] signs = [.. fixture.RandomVector(fixture.Order).Select(value => (sbyte)(value < -0.3 ? -1 : 1))];
        Matrix<double> matrix = fixture.Gram().MapIndexed((i, j, value) => signs[i] < 0 && signs[j] < 0 ? -value : value);
        SparseMatrix lower = fixture.Lower(matrix);
        using var team = new WorkerTeam(1);
        var ldl = new SupernodalLdl(fixture.Symbolic, lower, signs, team, bits);
        Array.Fill(lower.Value, double.NaN);
        Assert.Equal(fixture.Order, ldl.Factor(fixture.Filled(0), fixture.Filled(1), Token));
        fixture.Lower(matrix).Value.CopyTo(lower.Value, 0);

        Assert.Equal(0, ldl.Factor(fixture.Filled(0), fixture.Filled(1), Token));

        Vector<double> x = Vector<double>.Build.Dense(fixture.RandomVector(fixture.Order));
        double[] solved = [.. matrix * x];
        ldl.Solve(solved);
        AssertClose(x, solved);
    }

    [Theory]
    [InlineData("tiny")]
    [InlineData("blocks")]
    public void AHugeReplacementDropsTheUnknown(string shape)
    {
        FactorFixture fixture = Of(shape);
        Matrix<double> gram = fixture.Gram();
        int[] dropped = [.. Enumerable.Range(0, fixture.Order).Where(k => k % 11 == 3)];
        Vector<double> x = Vector<double>.Build.Dense(fixture.Order, k => dropped.Contains(k) ? 0 : Math.Sin(k));
        foreach (int k in dropped)
            gram[k, k] = -1;
        using var team = new WorkerTeam(2);
        var ldl = new SupernodalLdl(fixture.Symbolic, fixture.Lower(gram), fixture.PositiveSigns(), team);

        Assert.Equal(dropped.Length, ldl.Factor(fixture.Filled(1e-9), fixture.Filled(1e128), Token));

        double[] solution = [.. gram * x];
        ldl.Solve(solution);
        AssertClose(x, solution);
        Assert.All(dropped, k => Assert.Equal(1e128, ldl.Pivot(k)));
    }

    [Theory]
    [InlineData(1, -5, 5)]
    [InlineData(-1, 5, -5)]
    [InlineData(1, 0.25, 2)]
    [InlineData(-1, 0, -2)]
    public void AReplacedPivotHasItsSignAndTheLargerSize(sbyte sign, double entry, double expected)
    {
        FactorFixture fixture = Of("single");
        using var team = new WorkerTeam(1);
        var ldl = new SupernodalLdl(fixture.Symbolic, fixture.Lower(Matrix<double>.Build.Dense(1, 1, entry)), [sign], team);

        Assert.Equal(1, ldl.Factor([0.25], [2], Token));
        Assert.Equal(expected, ldl.Pivot(0));
    }

    [Fact]
    public void AcceptsAnEmptyMatrix()
    {
        var fixture = new FactorFixture(0, []);
        using var team = new WorkerTeam(2);
        var ldl = new SupernodalLdl(fixture.Symbolic, Compress(0, []), [], team);

        Assert.Equal(0, ldl.Factor([], [], Token));
        ldl.Solve([]);
    }

    [Fact]
    public void RefusesAnEntryOutsideTheAnalysedGraph()
    {
        var fixture = new FactorFixture(2, []);
        using var team = new WorkerTeam(1);

        Assert.Throws<ArgumentException>(() => new SupernodalLdl(fixture.Symbolic, Compress(2, [[0, 1], [1]]), [1, 1], team));
    }
}
