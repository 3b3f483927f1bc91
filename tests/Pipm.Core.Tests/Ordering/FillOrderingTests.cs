using CSparse;
using CSparse.Ordering;
using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Ordering;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Tests.Ordering;

public class FillOrderingTests
{
    private static readonly SymmetricPattern Cube = Graphs.Grid(28, 28, 28);

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void QuickNeedsFewerFlopsThanAmd()
    {
        SymmetricPattern[] graphs = [Graphs.Grid(50, 50, 1), Graphs.Grid(12, 12, 12),
            .. Enumerable.Range(0, 40).Select(Graphs.Random).Where(graph => graph.Entries > 1000)];
        double[] ratios = [.. graphs.Select(graph => FillOrdering.Quick(graph, null, Token).Flops / AmdFlops(graph))];
        Assert.InRange(ratios.Average(), 0, 1);
        Assert.InRange(ratios.Max(), 0, 1.2);
    }

    [Fact]
    public void DissectionCutsTheFlopsOfACube()
    {
        using var team = new WorkerTeam(1);
        EliminationOrder quick = FillOrdering.Quick(Cube, null, Token), improved = new FillOrdering(Cube, quick).Finish(team, Token);
        Graphs.AssertExact(Cube, improved);
        Assert.InRange(improved.Flops / quick.Flops, 0, 0.9);
    }

    [Fact]
    public void TheOrderIsTheSameOnAnyNumberOfThreadsAndAfterEarlyTrials()
    {
        using WorkerTeam one = new(1), three = new(3);
        EliminationOrder quick = FillOrdering.Quick(Cube, null, Token);
        var begun = new FillOrdering(Cube, quick);
        Assert.True(begun.TryNext(Token));
        Assert.Equal(new FillOrdering(Cube, quick).Finish(one, Token).Permutation, begun.Finish(three, Token).Permutation);
    }

    [Fact]
    public void NothingIsTriedWhereItCannotPay()
    {
        using var team = new WorkerTeam(1);
        foreach (SymmetricPattern graph in new[] { Graphs.FromEdges(0, []), Graphs.Grid(20, 20, 1), Graphs.Complete(300) })
        {
            // Any search would notice the cancelled token.
            EliminationOrder quick = FillOrdering.Quick(graph, null, Token);
            Assert.Same(quick, new FillOrdering(graph, quick).Finish(team, new CancellationToken(true)));
        }
    }

    [Fact]
    public void CancellationStopsTheSearch()
    {
        using var team = new WorkerTeam(2);
        EliminationOrder quick = FillOrdering.Quick(Cube, null, Token);
        Assert.Throws<OperationCanceledException>(() => new FillOrdering(Cube, quick).Finish(team, new CancellationToken(true)));
    }

    private static double AmdFlops(SymmetricPattern graph)
    {
        var matrix = new CSparse.Double.SparseMatrix(graph.Order, graph.Order, new double[graph.Entries], graph.Index, graph.Start);
        return Graphs.ColumnCounts(
            graph, AMD.Generate(matrix, ColumnOrdering.MinimumDegreeAtPlusA)[..graph.Order]).Sum(count => count * count);
    }
}
