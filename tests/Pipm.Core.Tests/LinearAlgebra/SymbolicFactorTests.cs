using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.LinearAlgebra.Sparse.Ldl;
using Pipm.LinearAlgebra.Sparse.Qr;
using Pipm.LinearAlgebra.Sparse.Symbolic;
using static Pipm.Tests.LinearAlgebra.FactorFixture;

namespace Pipm.Tests.LinearAlgebra;

public class SymbolicFactorTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void CountsAgreeWithPlainEliminationInTheGivenAndTheFinalOrder()
    {
        var random = new Random(3);
        for (int trial = 0; trial < 150; trial++)
        {
            int order = 1 + random.Next(120);
            var adjacent = new bool[order, order];
            for (int edges = random.Next(3 * order); edges > 0; edges--)
            {
                int i = random.Next(order), j = random.Next(order);
                adjacent[i, j] = adjacent[j, i] = i != j;
            }

            int[] nodes = [.. Enumerable.Range(0, order)], permutation = [.. nodes];
            random.Shuffle(permutation);
            SparseMatrix graph = Compress(order, [.. nodes.Select(j => permutation.Where(i => adjacent[i, j]).ToArray())]);

            var symbolic = SymbolicFactor.Analyze(new SymmetricPattern(order, graph.Start, graph.Index), permutation, Token);

            Assert.Equal(nodes, symbolic.Permutation.Select(node => symbolic.Position[node]));
            Assert.Equal(Eliminate(adjacent, permutation), (symbolic.Entries, symbolic.Flops));
            Assert.Equal(Eliminate(adjacent, symbolic.Permutation), (symbolic.Entries, symbolic.Flops));
        }
    }

    [Fact]
    public void SizesAFactorBeyondTwoBillionEntriesWithoutAllocatingIt()
    {
        const int Order = 70_000;
        int[] nodes = [.. Enumerable.Range(0, Order)];
        SparseMatrix star = Compress(Order, [.. nodes.Select(node => node == 0 ? nodes[1..] : [0])]);

        var symbolic = SymbolicFactor.Analyze(new SymmetricPattern(Order, star.Start, star.Index), nodes, Token);

        Assert.Equal(Order * (Order + 1L) / 2, symbolic.Entries);
        Assert.InRange(symbolic.LdlBytes, 8 * symbolic.Entries, 9 * symbolic.Entries);
        Assert.InRange(symbolic.QrBytes, symbolic.LdlBytes, 6 * symbolic.LdlBytes);
    }

    [Theory]
    [InlineData("blocks")]
    [InlineData("large")]
    public void EstimatesWhatIsAllocatedAndNothingIsAllocatedLater(string shape)
    {
        FactorFixture fixture = Of(shape);
        SparseMatrix lower = fixture.Lower(fixture.Gram());
        double[] ones = fixture.Filled(1), zeros = fixture.Filled(0), x = fixture.Filled(1);
        using var team = new WorkerTeam(1);
        SupernodalLdl ldl = null!;
        SparseQr qr = null!;
        void Use()
        {
            ldl.Factor(zeros, ones, CancellationToken.None);
            ldl.Solve(x);
            qr.Factor(ones, CancellationToken.None);
            qr.SolveLower(x);
            qr.SolveUpper(x);
        }

        Assert.InRange((double)Allocated(() => ldl = new(fixture.Symbolic, lower, fixture.PositiveSigns(),
            team)) / fixture.Symbolic.LdlBytes, 0.5, 1.5);
        double qrBytes = Allocated(() => qr = new(fixture.Symbolic, fixture.Rows, team)) + Allocated(() => qr.Factor(ones, Token));
        Assert.InRange(qrBytes / fixture.Symbolic.QrBytes, 0.5, 1.5);
        Use();

        // A collection that another test sets off counts this thread's unused buffer as allocated.
        Assert.Equal(0, Enumerable.Range(0, 5).Min(_ => Allocated(Use)));
    }

    private static long Allocated(Action action)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    private static (long Entries, double Flops) Eliminate(bool[,] graph, int[] permutation)
    {
        var adjacent = (bool[,])graph.Clone();
        (long entries, double flops) = (0, 0);
        for (int k = 0; k < permutation.Length; k++)
        {
            int[] later = [.. permutation.Skip(k + 1).Where(i => adjacent[i, permutation[k]])];
            (entries, flops) = (entries + later.Length + 1, flops + Math.Pow(later.Length + 1, 2));
            foreach (int i in later)
            {
                foreach (int j in later)
                    adjacent[i, j] = true;
            }
        }

        return (entries, flops);
    }
}
