using Pipm.LinearAlgebra.Sparse;
using Pipm.Newton;
using Pipm.Newton.Structure;

namespace Pipm.Tests.Newton;

public class SystemGraphTests
{
    [Theory]
    [InlineData(40, true)]
    [InlineData(256, false)]
    [InlineData(700, true)]
    [InlineData(6000, false)]
    public void JoinsExactlyTheRowsThatShareAColumn(int rows, bool asNodes)
    {
        var random = new Random(rows);
        int[][] columns = [.. Enumerable.Range(0, 60).Select(_ => RandomColumn(random, rows))];
        int[] start = [0, .. columns.Select((_, j) => columns[..(j + 1)].Sum(column => column.Length))], apart = [3, 17];
        var b = new SparseMatrix(rows, columns.Length, start, [.. columns.SelectMany(column => column)], new double[start[^1]]);

        SymmetricPattern graph = SystemGraph.Build(b, b.Transpose(), apart, asNodes, CancellationToken.None);

        Assert.Equal(rows + (asNodes ? apart.Length : 0), graph.Order);
        for (int node = 0; node < graph.Order; node++)
        {
            IEnumerable<int> expected = node >= rows ? columns[apart[node - rows]] : Enumerable.Range(0, columns.Length)
                .Where(j => columns[j].Contains(node))
                .SelectMany(j => !apart.Contains(j) ? columns[j] : asNodes ? [rows + Array.IndexOf(apart, j)] : []);
            Assert.Equal(expected.Except([node]).Order(), graph.Index[graph.Start[node]..graph.Start[node + 1]].Order());
        }
    }

    /// <summary>Short or long, in a band of any width.</summary>
    private static int[] RandomColumn(Random random, int rows)
    {
        int first = random.Next(2) * random.Next(rows), count = random.Next(2) == 0 ? random.Next(4) : random.Next(30, 120);
        return [.. Enumerable.Range(0, count).Select(_ => random.Next(first, rows)).Distinct().Order()];
    }
}
