using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Tests.Simplex;

internal static class Networks
{
    /// <summary>A balanced transport program with whole amounts, and costs of three values only, so that many plans tie.</summary>
    /// <param name="largestAmount">With 1 and as many sources as sinks, it is an assignment.</param>
    public static ProgramData Transport(Random random, int sources, int sinks, int largestAmount)
    {
        int lanes = sources * sinks;
        var amounts = new double[sources + sinks];
        for (int k = 0; k < Math.Max(sources, sinks); k++)
        {
            int amount = random.Next(1, largestAmount + 1);
            amounts[k % sources] += amount;
            amounts[sources + (k % sinks)] += amount;
        }

        int[] start = [.. Enumerable.Range(0, lanes + 1).Select(lane => 2 * lane)];
        int[] index = [.. Enumerable.Range(0, lanes).SelectMany(lane => new[] { lane / sinks, sources + (lane % sinks) })];
        return new ProgramData
        {
            Matrix = new SparseMatrix(amounts.Length, lanes, start, index, [.. index.Select(_ => 1.0)]),
            Cost = [.. Enumerable.Range(0, lanes).Select(_ => (double)random.Next(1, 4))],
            RowLower = amounts,
            RowUpper = amounts,
            ColumnLower = new double[lanes],
            ColumnUpper = [.. Enumerable.Repeat(double.PositiveInfinity, lanes)],
            Quadratic = null,
            QuadraticRows = [],
            Discrete = null,
        };
    }
}
