using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.LinearAlgebra.Sparse.Ldl;
using Pipm.LinearAlgebra.Sparse.Symbolic;
using static Pipm.Tests.LinearAlgebra.FactorFixture;

namespace Pipm.Tests.LinearAlgebra;

public class ThinPartsTests
{
    private const int Observations = 30_000, Features = 300;

    /// <summary>As in a regression, every thin column updates entries all over one dense block.</summary>
    [Fact]
    public void ScatteredUpdatesNeedFewSlotsAndStillSolve()
    {
        var random = new Random(1);
        var fixture = new FactorFixture(
            Observations + Features,
            [.. Enumerable.Range(0, Observations).Select(
                k => Enumerable.Range(0, 8).Select(_ => Observations + random.Next(Features)).Distinct().Append(k).ToArray())]);
        SymbolicFactor symbolic = fixture.Symbolic;
        SparseMatrix lower = fixture.Lower((i, j) => i == j ? 2000 : Math.Sin(i + j));
        using var team = new WorkerTeam(3);

        long before = GC.GetAllocatedBytesForCurrentThread();
        var ldl = new SupernodalLdl(symbolic, lower, fixture.PositiveSigns(), team);
        Assert.InRange((double)(GC.GetAllocatedBytesForCurrentThread() - before) / symbolic.LdlBytes, 0.5, 1.5);
        Assert.InRange(symbolic.ThinParts.Count, 2, symbolic.Supernodes.ThinBatches.Length / 2);
        Assert.InRange(new ThinTargets(symbolic).Slots.Length, 1, symbolic.ThinParts.Pairs / 4);

        double[] x = fixture.RandomVector(fixture.Order), image = [.. x.Select(entry => -2000 * entry)];
        lower.AddProduct(1, x, image);
        lower.AddTransposedProduct(1, x, image);
        Assert.Equal(0, ldl.Factor(fixture.Filled(0), fixture.Filled(1), TestContext.Current.CancellationToken));
        ldl.Solve(image);
        AssertClose(x, image);
    }
}
