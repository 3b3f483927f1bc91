using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Sparse;
using Pipm.LinearAlgebra.Sparse.Symbolic;

namespace Pipm.Newton.Structure;

/// <summary>
/// All that follows from the pattern of the columns alone: the border, the ordering, the symbolic factor and the
/// index maps of the assembly. It is immutable, so a warm start on the same pattern takes it over.
/// </summary>
internal sealed class SystemStructure
{
    private readonly int[] _start, _index;
    private readonly int _rows, _ownColumns;
    private readonly BorderUse _use;
    private readonly bool[] _longConeMembers;

    private SystemStructure(Weights weights, BorderUse use, SolveContext context)
    {
        SparseMatrix b = weights.Columns;
        (_start, _index, _rows, _ownColumns, _use) = (b.Start, b.Index, b.Rows, weights.Matrix.Columns, use);
        _longConeMembers = weights.Basis?.LongConeMembers() ?? [];

        // Transposing the entries' positions tells where each entry of a row lies in its column.
        var positions = GC.AllocateUninitializedArray<double>(b.Nonzeros);
        for (int p = 0; p < positions.Length; p++)
            positions[p] = p;
        SparseMatrix byRow = new SparseMatrix(b.Rows, b.Columns, b.Start, b.Index, positions).Transpose();

        BorderChoice choice = BorderChoice.Choose(weights, byRow, use, context);
        Border = choice.Border;
        Symbolic = SymbolicFactor.Analyze(choice.Graph, choice.Order.Permutation, context.Cancellation);
        LowerStart = new int[Symbolic.Order + 1];
        LowerIndex = GC.AllocateUninitializedArray<int>((choice.Graph.Entries / 2) + Symbolic.Order + 1);

        ProductStart = new int[b.Columns + 1];
        var node = new int[b.Columns];
        for (int k = 0; k < Border.Length; k++)
            node[Border[k]] = b.Rows + k + 1;
        for (int j = 0; j < b.Columns; j++)
            ProductStart[j + 1] = ProductStart[j] + (node[j] == 0 ? b.CountIn(j) : 0);
        ProductIndex = GC.AllocateUninitializedArray<int>(ProductStart[^1]);
        ProductSource = GC.AllocateUninitializedArray<int>(ProductStart[^1]);
        Terms = GC.AllocateUninitializedArray<Term>(ProductStart[^1]);
        TermStart = new int[Symbolic.Order + 1];
        BorderStart = new int[Symbolic.Order + 1];
        BorderEntries = new BorderEntry[use == BorderUse.Nodes ? b.Nonzeros - Terms.Length : 0];
        context.Team.Spread(2, Map, isWorthSharing: b.Nonzeros >= BorderSearch.SharedEntries);

        void Map(int task, int worker)
        {
            if (task == 0)
                Products = MapEntries(byRow, node);
            else
                PermuteLower(choice.Graph);
        }
    }

    /// <summary>The columns that are kept out of the product; as nodes, they follow the rows in this order.</summary>
    public int[] Border { get; }

    public SymbolicFactor Symbolic { get; }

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

    /// <summary>The multiplications of one assembly.</summary>
    public double Products { get; private set; }

    public static SystemStructure For(Weights weights, BorderUse use, SolveContext context)
    {
        if (context.Structure?.Fits(weights, use) != true)
        {
            context.ReleaseScratch();
            context.Structure = new SystemStructure(weights, use, context);
        }

        context.ReleaseScratch();
        return context.Structure;
    }

    private bool Fits(Weights weights, BorderUse use)
    {
        SparseMatrix b = weights.Columns;
        return use == _use && b.Rows == _rows && weights.Matrix.Columns == _ownColumns && b.Start.AsSpan().SequenceEqual(_start)
            && b.Index.AsSpan(0, b.Nonzeros).SequenceEqual(_index.AsSpan(0, b.Nonzeros))
            && _longConeMembers.AsSpan().SequenceEqual(weights.Basis?.LongConeMembers());
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PermuteLower(SymmetricPattern graph)
    {
        int[] position = Symbolic.Position, start = LowerStart, index = LowerIndex;
        for (int k = 0, count = 0; k < graph.Order; k++)
        {
            int node = Symbolic.Permutation[k];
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
    private double MapEntries(SparseMatrix byRow, int[] node)
    {
        int[] position = Symbolic.Position, next = ProductStart[..^1];
        long products = 0;
        for (int k = 0, terms = 0, entries = 0; k < Symbolic.Order; k++)
        {
            int i = Symbolic.Permutation[k];
            if (i >= _rows)
            {
                for (int p = _start[Border[i - _rows]]; p < _start[Border[i - _rows] + 1]; p++)
                {
                    if (position[_index[p]] > k)
                        BorderEntries[entries++] = new BorderEntry(position[_index[p]], p);
                }
            }

            for (int q = i < _rows ? byRow.Start[i] : 0, end = i < _rows ? byRow.Start[i + 1] : 0; q < end; q++)
            {
                int j = byRow.Index[q], source = (int)byRow.Value[q];
                if (node[j] == 0)
                {
                    int p = next[j]++;
                    (ProductIndex[p], ProductSource[p]) = (k, source);
                    Terms[terms++] = new Term(j, p, ProductStart[j + 1]);
                    products += ProductStart[j + 1] - p;
                }
                else if (_use == BorderUse.Nodes && position[node[j] - 1] > k)
                {
                    BorderEntries[entries++] = new BorderEntry(position[node[j] - 1], source);
                }
            }

            (TermStart[k + 1], BorderStart[k + 1]) = (terms, entries);
        }

        return products;
    }

    /// <summary>A column's entries from the pivot's row down.</summary>
    internal readonly record struct Term(int Column, int First, int End);

    internal readonly record struct BorderEntry(int Pivot, int Source);
}
