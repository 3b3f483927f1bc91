using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.LinearAlgebra.Sparse.Ldl;
using Pipm.LinearAlgebra.Sparse.Qr;
using Pipm.LinearAlgebra.Sparse.Triangular;
using static Pipm.Tests.LinearAlgebra.FactorFixture;

namespace Pipm.Tests.LinearAlgebra;

/// <summary>A factor large enough that its elimination and its solves are shared among threads.</summary>
public class LargeFactorTests
{
    private static readonly FactorFixture Fixture = Of("large");
    private static readonly SparseMatrix Lower = Fixture.Lower(Fixture.Gram());

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void SolvesWithTheSameBitsOnAnyNumberOfThreads(bool orthogonal)
    {
        double[] x = [.. Enumerable.Range(0, Fixture.Order).Select(k => Math.Sin(k))], y = [.. x.Reverse()];
        double[]? expected = null;
        foreach (int threads in new[] { 1, 2, 2, 5 })
        {
            using var team = new WorkerTeam(threads);
            Assert.NotNull(SharedSweeps.Plan(Fixture.Symbolic, team));
            TriangularFactor factor = Create(orthogonal, team);
            Factor(factor, Token);
            double[] first = Multiply(x), second = Multiply(y);

            factor.Solve(first);
            factor.Solve(second);

            AssertClose([.. x, .. y], [.. first, .. second]);
            double[] both = [.. first, .. second];
            Assert.Equal(expected ??= both, both);
        }
    }

    [Fact]
    public void SolvesWhereSubtreesHangFromSeveralPanelsOfOneSupernode()
    {
        // Dense blocks lie between the columns of a clique that is cut into panels, each joined to the columns after it.
        const int Groups = 60, Block = 60, Joined = 15, Group = Block + Joined;
        int[] clique = [.. Enumerable.Range(0, Groups).SelectMany(group => Enumerable.Range(group * Group + Block, Joined))];
        int[][] blocks = [.. Enumerable.Range(0, Groups).Select(group => Enumerable.Range(group * Group, Group).ToArray())];
        var fixture = new FactorFixture(Groups * Group, [clique, .. blocks], keepOrder: true);
        using var team = new WorkerTeam(2);
        var factor = new SupernodalLdl(fixture.Symbolic, fixture.Lower(fixture.Gram()), fixture.PositiveSigns(), team);
        factor.Factor(fixture.Filled(0), fixture.Filled(1), Token);
        double[] x = fixture.RandomVector(fixture.Order), solved = Multiply(fixture, x);

        factor.Solve(solved);

        Assert.NotNull(SharedSweeps.Plan(fixture.Symbolic, team));
        AssertClose(x, solved);
        int[] parent = fixture.Symbolic.Links!.Parent;
        Assert.All(parent, (above, p) => Assert.All(parent[p..Math.Max(above, p)], between => Assert.InRange(between, p + 1, above)));
    }

    [Theory]
    [InlineData(false, 1)]
    [InlineData(false, 3)]
    [InlineData(true, 1)]
    [InlineData(true, 3)]
    public void StopsInsideAFactorizationAndCanStartAgain(bool orthogonal, int threads)
    {
        using var team = new WorkerTeam(threads);

        // The watcher may be scheduled too late to catch one factorization, hence the attempts.
        for (int attempt = 0; attempt < 50; attempt++)
        {
            TriangularFactor factor = Create(orthogonal, team);
            using var source = new CancellationTokenSource();
            var watcher = new Thread(() =>
            {
                SpinWait.SpinUntil(() => factor.Pivot(Fixture.Symbolic.ThinCount) > 1, TimeSpan.FromSeconds(60));
                source.Cancel();
            });
            watcher.Start();
            Exception? thrown = Record.Exception(() => Factor(factor, source.Token));
            watcher.Join();
            if (thrown is null)
                continue;

            Assert.IsType<OperationCanceledException>(thrown);
            Factor(factor, Token);
            double[] x = Multiply(Fixture.Filled(1));
            factor.Solve(x);
            AssertClose(Fixture.Filled(1), x);
            return;
        }

        Assert.Fail("No factorization noticed its cancellation.");
    }

    private static TriangularFactor Create(bool orthogonal, WorkerTeam team) => orthogonal
        ? new SparseQr(Fixture.Symbolic, Fixture.Rows, team, cancellation: Token)
        : new SupernodalLdl(Fixture.Symbolic, Lower, Fixture.PositiveSigns(), team);

    private static void Factor(TriangularFactor factor, CancellationToken cancellation)
    {
        (factor as SparseQr)?.Factor(Fixture.Filled(1), cancellation);
        (factor as SupernodalLdl)?.Factor(Fixture.Filled(0), Fixture.Filled(1), cancellation);
    }

    private static double[] Multiply(double[] x) => Multiply(Fixture, x);

    /// <summary>(BᵀB + I) x.</summary>
    private static double[] Multiply(FactorFixture fixture, double[] x)
    {
        double[] image = new double[fixture.Rows.Columns], result = [.. x];
        fixture.Rows.AddTransposedProduct(1, x, image);
        fixture.Rows.AddProduct(1, image, result);
        return result;
    }
}
