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
            double[] alone = Multiply(x), first = Multiply(x), second = Multiply(y);

            factor.Solve(first, second);
            factor.Solve(alone);

            AssertClose([.. x, .. x, .. y], [.. alone, .. first, .. second]);
            double[] both = [.. alone, .. second];
            Assert.Equal(expected ??= both, both);
        }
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

    /// <summary>(BᵀB + I) x.</summary>
    private static double[] Multiply(double[] x)
    {
        double[] image = new double[Fixture.Rows.Columns], result = [.. x];
        Fixture.Rows.AddTransposedProduct(1, x, image);
        Fixture.Rows.AddProduct(1, image, result);
        return result;
    }
}
