using Pipm.LinearAlgebra.Ordering;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Tests.Ordering;

public class GreedyEliminationTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void ReportsTheExactFactorSize()
    {
        for (int seed = 0; seed < 150; seed++)
        {
            SymmetricPattern graph = Graphs.Random(seed);
            Graphs.AssertExact(graph, GreedyElimination.Order(graph, null, Token));
        }
    }

    [Fact]
    public void StagesAreEliminatedInTurn()
    {
        for (int seed = 0; seed < 150; seed++)
        {
            SymmetricPattern graph = Graphs.Random(seed);
            var random = new Random(seed);
            int[] stages = [.. Enumerable.Range(0, graph.Order).Select(_ => seed % 2 + 2 * random.Next(4))];
            var counts = new int[graph.Order];
            EliminationOrder order = GreedyElimination.Order(graph, stages, counts, Token);
            Graphs.AssertExact(graph, order);
            Assert.Equal(Graphs.ColumnCounts(graph, order.Permutation), counts.Select(count => (long)count));
            Assert.Equal(stages.Order(), order.Permutation.Select(node => stages[node]));
        }
    }

    [Fact]
    public void ATreeHasNoFill()
    {
        var random = new Random(1);
        SymmetricPattern tree = Graphs.FromEdges(2000, Enumerable.Range(1, 1999).Select(i => (i, random.Next(i))));
        Assert.Equal(2 * 2000 - 1, FillOrdering.Quick(tree, null, Token).Entries);
    }

    [Fact]
    public void HubsComeLast()
    {
        const int Order = 50_000, Hubs = 3;
        SymmetricPattern graph = Graphs.FromEdges(
            Order, Enumerable.Range(Hubs, Order - Hubs).SelectMany(i => Enumerable.Range(0, Hubs).Select(hub => (i, hub))));
        Assert.Equal((Order - Hubs) * (Hubs + 1) + Hubs * (Hubs + 1) / 2, FillOrdering.Quick(graph, null, Token).Entries);
    }

    [Fact]
    public void TheRunningBoundNeverPassesTheFinalCostAndEndsAtIt()
    {
        List<(long Entries, double Flops)> bounds = [];
        EliminationOrder order = FillOrdering.Quick(Graphs.Grid(9, 8, 7), sure => bounds.Add((sure.Entries, sure.Flops)), Token);
        Assert.Equal((order.Entries, order.Flops), bounds[^1]);
        Assert.Equal(bounds[^1], (bounds.Max(bound => bound.Entries), bounds.Max(bound => bound.Flops)));
    }

    [Fact]
    public void AWideBandIsOrderedInRunsOfPivots()
    {
        const int Order = 1200, Width = 200;
        SymmetricPattern band = Graphs.FromEdges(
            Order, Enumerable.Range(0, Order).SelectMany(i => Enumerable.Range(i + 1, Math.Min(Width, Order - 1 - i)).Select(j => (i, j))));
        int updates = 0;
        EliminationOrder order = FillOrdering.Quick(band, _ => updates++, Token);

        Graphs.AssertExact(band, order);
        long withoutFill = Order + (band.Entries / 2);
        Assert.InRange(order.Entries, withoutFill, 1.1 * withoutFill);
        Assert.InRange(updates, 1, Order / 5);
    }

    [Fact]
    public void AnEmptyGraphHasAnEmptyOrder() => Assert.Empty(FillOrdering.Quick(Graphs.FromEdges(0, []), null, Token).Permutation);

    [Fact]
    public void CancellationStopsIt() =>
        Assert.Throws<OperationCanceledException>(() => FillOrdering.Quick(Graphs.Grid(5, 5, 5), null, new CancellationToken(true)));
}
