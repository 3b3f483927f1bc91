using Pipm.LinearAlgebra.Sparse;
using Pipm.LinearAlgebra.Sparse.Symbolic;
using Pipm.Tests.Ordering;

namespace Pipm.Tests.LinearAlgebra;

public class TreeRotationTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void HalvesTheHeightOfAChainWithoutMoreFill(int seed)
    {
        SymmetricPattern graph = Band(12_000, 30, seed);
        var tree = new EliminationTree(graph, [.. Enumerable.Range(0, graph.Order)], Token);

        int[] order = TreeRotation.Balance(graph, tree)!;

        Assert.Equal(Enumerable.Range(0, graph.Order), order.Order());
        Assert.InRange(Graphs.ColumnCounts(graph, order).Sum(), 0, Graphs.ColumnCounts(graph, tree.Node).Sum());
        Assert.InRange((double)Height(new EliminationTree(graph, order, Token)) / Height(tree), 0.4, 0.6);
    }

    [Fact]
    public void LeavesASmallFactorAndADenseOne()
    {
        foreach (SymmetricPattern graph in new[] { Band(1000, 30, 1), Graphs.Complete(600) })
            Assert.Null(TreeRotation.Balance(graph, new EliminationTree(graph, [.. Enumerable.Range(0, graph.Order)], Token)));
    }

    private static SymmetricPattern Band(int order, int width, int seed)
    {
        var random = new Random(seed);
        return Graphs.FromEdges(
            order, Enumerable.Range(0, 3 * order).Select(k => (k / 3, Math.Min(order - 1, (k / 3) + random.Next(width)))));
    }

    private static int Height(EliminationTree tree)
    {
        var depth = new int[tree.Parent.Length];
        for (int j = depth.Length - 1; j >= 0; j--)
            depth[j] = tree.Parent[j] < 0 ? 1 : depth[tree.Parent[j]] + 1;
        return depth.Max();
    }
}
