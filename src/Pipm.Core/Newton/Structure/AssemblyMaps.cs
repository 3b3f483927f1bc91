using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.LinearAlgebra.Sparse.Symbolic;

namespace Pipm.Newton.Structure;

/// <summary>The index maps with which A D² Aᵀ and its border are formed, in the order of the factor.</summary>
internal sealed class AssemblyMaps
{
    private readonly SparseMatrix _b;
    private readonly int[] _border;
    private readonly SymbolicFactor _symbolic;

    /// <param name="byRow">The pattern of B's transpose.</param>
    /// <param name="source">Where each of its entries lies in B.</param>
    public AssemblyMaps(
        Weights weights, SparseMatrix byRow, int[] source, BorderChoice choice, SymbolicFactor symbolic, BorderUse use, WorkerTeam team)
    {
        SparseMatrix b = weights.Columns;
        int[] border = choice.Border;
        _b = new SparseMatrix(b.Rows, b.Columns, b.Start, b.Index, []);
        _border = border;
        _symbolic = symbolic;
        LowerStart = new int[symbolic.Order + 1];
        LowerIndex = GC.AllocateUninitializedArray<int>((choice.Graph.Entries / 2) + symbolic.Order + 1);
        PermuteLower(choice.Graph);

        // A border column's node plus one, so that zero stands for a column of the product.
        var node = new int[b.Columns];
        for (int k = 0; k < border.Length; k++)
            node[border[k]] = b.Rows + k + 1;
        ShortColumns = new ShortColumnPairs(b, node, out int[] firstPair);
        var longStart = new int[b.Columns + 1];
        for (int j = 0; j < b.Columns; j++)
            longStart[j + 1] = longStart[j] + (node[j] == 0 && firstPair[j] < 0 ? b.CountIn(j) : 0);
        LongIndex = GC.AllocateUninitializedArray<int>(longStart[^1]);
        LongSource = GC.AllocateUninitializedArray<int>(longStart[^1]);
        Terms = GC.AllocateUninitializedArray<Term>(longStart[^1]);
        TermStart = new int[symbolic.Order + 1];
        BorderEntries = new (int, int)[use == BorderUse.Nodes ? border.Sum(b.CountIn) : 0];

        var lower = new SparseMatrix(symbolic.Order, symbolic.Order, LowerStart, LowerIndex, []);
        var placer = new PairPlacer(_b, byRow, source, firstPair, lower, symbolic.Permutation, ShortColumns.Places, team);
        bool hasOthers = Terms.Length + BorderEntries.Length > 0;
        team.Run(placer.Tasks + 1, (task, worker) =>
        {
            if (task > 0)
                placer.Place(task - 1, worker);
            else if (hasOthers)
                MapEntries(lower, byRow, source, node, firstPair, longStart);
        }, isWorthSharing: placer.Tasks > 1);
        CrossEntries = weights.CrossTerms is { } cross ? MapCrossTerms(lower, cross, node) : [];
    }

    /// <summary>The permuted lower triangle, diagonal first.</summary>
    public int[] LowerStart { get; }

    public int[] LowerIndex { get; }

    public ShortColumnPairs ShortColumns { get; }

    /// <summary>The rows of the other columns in the product, renumbered by pivot and sorted.</summary>
    public int[] LongIndex { get; }

    /// <summary>Where each of those entries lies in B.</summary>
    public int[] LongSource { get; }

    /// <summary>For each pivot, the long columns that meet its row.</summary>
    public int[] TermStart { get; }

    public Term[] Terms { get; }

    /// <summary>Pivot by pivot, where each entry of the border lies in the lower triangle, and in B.</summary>
    public (int Target, int Source)[] BorderEntries { get; }

    /// <summary>Where each of the Hessian's cross terms lies in the lower triangle, and in their own matrix.</summary>
    public (int Target, int Source)[] CrossEntries { get; }

    /// <summary>The multiplications that the long columns take in one assembly.</summary>
    public double LongProducts { get; private set; }

    /// <summary>The same for all columns.</summary>
    public double Products => LongProducts + ShortColumns.Places.Length;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PermuteLower(SymmetricPattern graph)
    {
        int[] position = _symbolic.Position, start = LowerStart, index = LowerIndex;
        for (int k = 0, count = 0; k < graph.Order; k++)
        {
            int node = _symbolic.Permutation[k];
            index[count++] = k;
            foreach (int neighbour in graph.Index.AsSpan(graph.Start[node]..graph.Start[node + 1]))
            {
                int other = index[count] = position[neighbour];
                count += other > k ? 1 : 0;
            }

            start[k + 1] = count;
        }
    }

    /// <summary>The long columns and the border.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MapEntries(SparseMatrix lower, SparseMatrix byRow, int[] source, int[] node, int[] firstPair, int[] longStart)
    {
        int[] position = _symbolic.Position, permutation = _symbolic.Permutation, rowColumns = byRow.Index;
        var places = new PlaceTable(lower, permutation);
        int[] place = places.ByNode, next = longStart[..^1];
        bool hasBorder = BorderEntries.Length > 0;
        long products = 0;
        for (int k = 0, terms = 0, entries = 0; k < _symbolic.Order; TermStart[++k] = terms)
        {
            if (hasBorder)
                places.Load(k);
            int i = permutation[k];
            if (i >= _b.Rows)
            {
                int column = _border[i - _b.Rows];
                for (int p = _b.Start[column]; p < _b.Start[column + 1]; p++)
                {
                    if (position[_b.Index[p]] > k)
                        BorderEntries[entries++] = (place[_b.Index[p]], p);
                }

                continue;
            }

            for (int q = byRow.Start[i], end = byRow.Start[i + 1]; q < end; q++)
            {
                int j = rowColumns[q];
                if (firstPair[j] >= 0)
                    continue;
                if (node[j] == 0)
                {
                    int p = next[j]++;
                    (LongIndex[p], LongSource[p]) = (k, source[q]);
                    Terms[terms++] = new Term(j, p, longStart[j + 1]);
                    products += longStart[j + 1] - p;
                }
                else if (hasBorder && position[node[j] - 1] > k)
                {
                    BorderEntries[entries++] = (place[node[j] - 1], source[q]);
                }
            }
        }

        LongProducts = products;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Target, int Source)[] MapCrossTerms(SparseMatrix lower, SparseMatrix cross, int[] node)
    {
        var entries = new (int Target, int Source)[cross.Nonzeros / 2];
        int[] position = _symbolic.Position;
        var places = new PlaceTable(lower, _symbolic.Permutation);
        for (int j = 0, count = 0; j < cross.Columns; j++)
        {
            if (cross.CountIn(j) == 0)
                continue;
            int pivot = position[node[j] - 1];
            places.Load(pivot);
            for (int p = cross.Start[j]; p < cross.Start[j + 1]; p++)
            {
                int other = node[cross.Index[p]] - 1;
                if (position[other] > pivot)
                    entries[count++] = (places.ByNode[other], p);
            }
        }

        return entries;
    }

    /// <summary>A column's entries from the pivot's row down.</summary>
    internal readonly record struct Term(int Column, int First, int End);
}
