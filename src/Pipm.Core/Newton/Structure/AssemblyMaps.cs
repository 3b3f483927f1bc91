using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Sparse;
using Pipm.LinearAlgebra.Sparse.Symbolic;

namespace Pipm.Newton.Structure;

/// <summary>The index maps with which A D² Aᵀ and its border are formed, in the order of the factor.</summary>
internal sealed class AssemblyMaps
{
    private readonly SparseMatrix _b;
    private readonly int[] _border;
    private readonly SymbolicFactor _symbolic;

    /// <param name="byRow">The transpose of B, with each entry's position in B as its value.</param>
    public AssemblyMaps(
        Weights weights, SparseMatrix byRow, BorderChoice choice, SymbolicFactor symbolic, BorderUse use, SolveContext context)
    {
        SparseMatrix b = weights.Columns;
        int[] border = choice.Border;
        SymmetricPattern graph = choice.Graph;
        _b = new SparseMatrix(b.Rows, b.Columns, b.Start, b.Index, []);
        _border = border;
        _symbolic = symbolic;
        LowerStart = new int[symbolic.Order + 1];
        LowerIndex = GC.AllocateUninitializedArray<int>((graph.Entries / 2) + symbolic.Order + 1);

        ProductStart = new int[b.Columns + 1];
        var node = new int[b.Columns];
        for (int k = 0; k < border.Length; k++)
            node[border[k]] = b.Rows + k + 1;
        for (int j = 0; j < b.Columns; j++)
            ProductStart[j + 1] = ProductStart[j] + (node[j] == 0 ? b.CountIn(j) : 0);
        ProductIndex = GC.AllocateUninitializedArray<int>(ProductStart[^1]);
        ProductSource = GC.AllocateUninitializedArray<int>(ProductStart[^1]);
        Terms = GC.AllocateUninitializedArray<Term>(ProductStart[^1]);
        TermStart = new int[symbolic.Order + 1];
        BorderStart = new int[symbolic.Order + 1];
        BorderEntries = new BorderEntry[use == BorderUse.Nodes ? b.Nonzeros - Terms.Length : 0];
        context.Team.Spread(2, Map, isWorthSharing: b.Nonzeros >= BorderSearch.SharedEntries);
        CrossEntries = weights.CrossTerms is { } cross ? MapCrossTerms(cross, node) : [];

        void Map(int task, int worker)
        {
            if (task == 0)
                Products = MapEntries(byRow, node, use);
            else
                PermuteLower(graph);
        }
    }

    /// <summary>The permuted lower triangle, diagonal first.</summary>
    public int[] LowerStart { get; }

    public int[] LowerIndex { get; }

    /// <summary>The columns in the product, with their rows renumbered by pivot and sorted; the border's are empty.</summary>
    public int[] ProductStart { get; }

    public int[] ProductIndex { get; }

    /// <summary>Where each of those entries lies in B.</summary>
    public int[] ProductSource { get; }

    /// <summary>For each pivot, the columns of the product that meet its row.</summary>
    public int[] TermStart { get; }

    public Term[] Terms { get; }

    /// <summary>For each pivot, the entries of the border below its diagonal.</summary>
    public int[] BorderStart { get; }

    public BorderEntry[] BorderEntries { get; }

    /// <summary>Where each of the Hessian's cross terms lies in the lower triangle, and in their own matrix.</summary>
    public (int Target, int Source)[] CrossEntries { get; }

    /// <summary>The multiplications of one assembly.</summary>
    public double Products { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PermuteLower(SymmetricPattern graph)
    {
        int[] position = _symbolic.Position, start = LowerStart, index = LowerIndex;
        for (int k = 0, count = 0; k < graph.Order; k++)
        {
            int node = _symbolic.Permutation[k];
            index[count++] = k;
            for (int p = graph.Start[node], end = graph.Start[node + 1]; p < end; p++)
            {
                int other = index[count] = position[graph.Index[p]];
                count += other > k ? 1 : 0;
            }

            start[k + 1] = count;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double MapEntries(SparseMatrix byRow, int[] node, BorderUse use)
    {
        int[] position = _symbolic.Position, next = ProductStart[..^1];
        long products = 0;
        for (int k = 0, terms = 0, entries = 0; k < _symbolic.Order; k++)
        {
            int i = _symbolic.Permutation[k];
            if (i >= _b.Rows)
            {
                for (int p = _b.Start[_border[i - _b.Rows]]; p < _b.Start[_border[i - _b.Rows] + 1]; p++)
                {
                    if (position[_b.Index[p]] > k)
                        BorderEntries[entries++] = new BorderEntry(position[_b.Index[p]], p);
                }
            }

            for (int q = i < _b.Rows ? byRow.Start[i] : 0, end = i < _b.Rows ? byRow.Start[i + 1] : 0; q < end; q++)
            {
                int j = byRow.Index[q], source = (int)byRow.Value[q];
                if (node[j] == 0)
                {
                    int p = next[j]++;
                    (ProductIndex[p], ProductSource[p]) = (k, source);
                    Terms[terms++] = new Term(j, p, ProductStart[j + 1]);
                    products += ProductStart[j + 1] - p;
                }
                else if (use == BorderUse.Nodes && position[node[j] - 1] > k)
                {
                    BorderEntries[entries++] = new BorderEntry(position[node[j] - 1], source);
                }
            }

            (TermStart[k + 1], BorderStart[k + 1]) = (terms, entries);
        }

        return products;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Target, int Source)[] MapCrossTerms(SparseMatrix cross, int[] node)
    {
        var entries = new (int Target, int Source)[cross.Nonzeros / 2];
        int[] position = _symbolic.Position, target = new int[_symbolic.Order];
        for (int j = 0, count = 0; j < cross.Columns; j++)
        {
            if (cross.CountIn(j) == 0)
                continue;
            int pivot = position[node[j] - 1];
            for (int p = LowerStart[pivot]; p < LowerStart[pivot + 1]; p++)
                target[LowerIndex[p]] = p;
            for (int p = cross.Start[j]; p < cross.Start[j + 1]; p++)
            {
                int other = position[node[cross.Index[p]] - 1];
                if (other > pivot)
                    entries[count++] = (target[other], p);
            }
        }

        return entries;
    }

    /// <summary>A column's entries from the pivot's row down.</summary>
    internal readonly record struct Term(int Column, int First, int End);

    internal readonly record struct BorderEntry(int Pivot, int Source);
}
