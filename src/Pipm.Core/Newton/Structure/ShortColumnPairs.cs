using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Newton.Structure;

/// <summary>
/// For the short columns of the product, the place in the lower triangle of each pair of their entries. With these an assembly
/// needs no search and no work vector. A long column's pairs would take too much memory.
/// </summary>
internal sealed class ShortColumnPairs
{
    /// <summary>Up to this length the places take less memory than a column's terms would.</summary>
    private const int Longest = 12;

    /// <summary>Column by column; pair (a, b ≤ a) of a column's entries is its number a (a + 1) / 2 + b.</summary>
    public readonly int[] Places;

    /// <summary>The short columns, in runs of one length, each with its first pair.</summary>
    public readonly List<(ColumnRun Columns, int FirstPair)> Runs = [];

    /// <param name="node">Nonzero for a column that is not in the product.</param>
    /// <param name="firstPair">For each column, its first pair, or −1 unless it is short.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ShortColumnPairs(SparseMatrix b, int[] node, out int[] firstPair)
    {
        firstPair = GC.AllocateUninitializedArray<int>(b.Columns);
        int pairs = 0;
        for (int j = 0; j < b.Columns;)
        {
            int first = j, length = b.CountIn(j), pairsEach = length * (length + 1) / 2, before = pairs;
            if (node[j] != 0 || length > Longest || pairs > Array.MaxLength - (ColumnRun.MostColumns * pairsEach))
            {
                firstPair[j++] = -1;
                continue;
            }

            for (; j < b.Columns && j - first < ColumnRun.MostColumns && node[j] == 0 && b.CountIn(j) == length; pairs += pairsEach)
                firstPair[j++] = pairs;
            Runs.Add((new ColumnRun(first, j - first, length), before));
        }

        Places = GC.AllocateUninitializedArray<int>(pairs);
    }
}
