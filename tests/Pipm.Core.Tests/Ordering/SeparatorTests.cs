using Pipm.LinearAlgebra.Ordering;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Tests.Ordering;

public class SeparatorTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void NoEdgeJoinsTheSides()
    {
        for (int seed = 0; seed < 120; seed++)
        {
            SymmetricPattern graph = seed < 4 ? Graphs.Complete(1 + 40 * seed) : Graphs.Random(seed);
            WeightedGraph weighted = Unweighted(graph);
            Side[] sides = MultilevelSeparator.Find(weighted, seed, Token);
            for (int node = 0; node < graph.Order; node++)
            {
                if (sides[node] == Side.Left)
                    Assert.DoesNotContain(Side.Right, weighted.Neighbours(node).ToArray().Select(neighbour => sides[neighbour]));
            }
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void AStripIsCutAcrossNearItsMiddle(int seed)
    {
        Side[] sides = MultilevelSeparator.Find(Unweighted(Graphs.Grid(200, 20, 1)), seed, Token);
        Assert.InRange(sides.Count(side => side == Side.Separator), 20, 22);
        Assert.InRange(sides.Count(side => side == Side.Left), 1400, 2600);
    }

    [Fact]
    public void ContractionKeepsTheWeightBetweenGroups()
    {
        for (int seed = 0; seed < 40; seed++)
        {
            WeightedGraph fine = Unweighted(Graphs.Random(seed));
            WeightedGraph coarse = fine.Contract(Grouping.Pairs(fine, 2, new SeededRandom(seed)), out int[] coarseOf);
            var expected = Enumerable.Range(0, fine.Order).SelectMany(
                i => fine.Neighbours(i).ToArray().Select(j => (coarseOf[i], coarseOf[j])))
                .Where(edge => edge.Item1 != edge.Item2).CountBy(edge => edge).Select(pair => (pair.Key, pair.Value));
            var actual = Enumerable.Range(0, coarse.Order).SelectMany(i =>
                Enumerable.Range(coarse.Start[i], coarse.Start[i + 1] - coarse.Start[i]).Select(
                    p => ((i, coarse.Index[p]), coarse.EdgeWeights[p])));
            Assert.Equal(expected.Order(), actual.Order());
            Assert.Equal(fine.Order, coarse.NodeWeights.Sum());
        }
    }

    [Fact]
    public void ThePiecesOfARegionAddUpToItsExactColumns()
    {
        for (int seed = 0; seed < 60; seed++)
        {
            SymmetricPattern graph = Graphs.Random(seed);
            int[] nodes = [.. Enumerable.Range(0, graph.Order)], scratch = new int[graph.Order];
            new Random(seed).Shuffle(nodes);
            int inside = (3 * graph.Order + 3) / 4;
            EliminationOrder[] pieces = new Region(graph, nodes[..inside], scratch).Dissect(seed, Token);

            long[] counts = Graphs.ColumnCounts(graph, [.. pieces.SelectMany(piece => piece.Permutation), .. nodes[inside..]])[..inside];
            Assert.Equal(counts.Sum(), pieces.Sum(piece => piece.Entries));
            Assert.Equal(counts.Sum(count => count * count), pieces.Sum(piece => piece.Flops));
            Assert.All(scratch, mark => Assert.Equal(0, mark));
        }
    }

    private static WeightedGraph Unweighted(SymmetricPattern graph) =>
        new(graph.Start, graph.Index, [.. graph.Index.Select(_ => 1)], [.. Enumerable.Repeat(1, graph.Order)], graph.Order);
}
