using Pipm.LinearAlgebra.Dense;

namespace Pipm.LinearAlgebra.Sparse.Symbolic;

/// <summary>
/// The pattern and storage layout of a Cholesky factor, shared by LDLᵀ and QR and never changed.
/// The first <see cref="ThinCount"/> columns are stored one by one, diagonal first; the rest in <see cref="Panels"/>.
/// </summary>
internal sealed class SymbolicFactor
{
    private const int CancellationMask = 1023;

    // A slot's value, its two places in the loader, and its row and column on the way there.
    private const int SlotBytes = 24;

    /// <summary>Where each supernode's rows start in <see cref="Rows"/>. For a thin column its values start there too.</summary>
    public readonly int[] RowStart;

    /// <summary>The rising rows of each supernode, its own columns first.</summary>
    public readonly int[] Rows;

    /// <summary>The supernodes after the thin columns, with the wide ones cut into several.</summary>
    public readonly Panel[] Panels;

    /// <summary>For column ThinCount + k, its panel.</summary>
    public readonly int[] PanelOf;

    /// <summary>Null if there are no panels.</summary>
    public readonly PanelLinks? Links;

    public readonly SupernodePartition Supernodes;

    public readonly ThinParts ThinParts;

    private SymbolicFactor(EliminationTree tree, CancellationToken cancellation)
    {
        Order = tree.Node.Length;
        long entries = 0;
        double flops = 0;
        foreach (int below in tree.Below)
        {
            entries += below + 1;
            flops += (below + 1.0) * (below + 1.0);
        }

        (Entries, Flops) = (entries, flops);
        Supernodes = new SupernodePartition(tree, entries, pairs: (flops - entries) / 2);
        ThinCount = Supernodes.ThinCount;
        int[] permutation = Permutation = new int[Order], position = Position = new int[Order];
        for (int j = 0; j < permutation.Length; j++)
        {
            permutation[Supernodes.Column[j]] = tree.Node[j];
            position[tree.Node[j]] = Supernodes.Column[j];
        }

        RowStart = CountRows();
        Rows = ListRows(tree, cancellation);
        PanelOf = new int[Order - ThinCount];
        ValueCount = RowStart[ThinCount];
        Panels = ThinCount < Order ? CutPanels() : [];
        Links = ThinCount < Order ? new PanelLinks(this) : null;
        ThinParts = new ThinParts(this);
    }

    public int Order { get; }

    /// <summary>The node of the graph that is eliminated k-th.</summary>
    public int[] Permutation { get; }

    /// <summary>The inverse of <see cref="Permutation"/>.</summary>
    public int[] Position { get; }

    /// <summary>The entries of L with its diagonal, without padding.</summary>
    public long Entries { get; }

    /// <summary>The operations of one LDLᵀ: the sum of the squared column counts.</summary>
    public double Flops { get; }

    public int ThinCount { get; }

    /// <summary>The doubles stored for L, padding included.</summary>
    public long ValueCount { get; private set; }

    /// <summary>About what a supernodal LDLᵀ allocates.</summary>
    public long LdlBytes => FactorBytes + sizeof(int) * (ThinParts.Pairs + 2L * Rows.Length) + SlotBytes * ThinParts.MostSlots;

    /// <summary>
    /// About what a sparse QR allocates: R, the largest front, and as much again in rows that wait for their front.
    /// What grows with the matrix itself, some 100 bytes a row and 4 an entry, comes on top.
    /// </summary>
    public long QrBytes
    {
        get
        {
            double tallest = 0;
            foreach (Panel panel in Panels)
                tallest = Math.Max(tallest, panel.Height);
            return FactorBytes + 4L * sizeof(int) * Rows.Length
                + (long)(2 * sizeof(double) * tallest * (tallest + ReflectionBlock.MostRows));
        }
    }

    private long FactorBytes => sizeof(double) * (ValueCount + 4L * Order);

    /// <summary>Analyses the graph with <c>permutation[k]</c> eliminated k-th. The final order differs but has no more fill.</summary>
    public static SymbolicFactor Analyze(SymmetricPattern graph, int[] permutation, CancellationToken cancellation)
    {
        var tree = new EliminationTree(graph, permutation, cancellation);
        if (TreeRotation.Balance(graph, tree) is { } rotated)
            tree = new EliminationTree(graph, rotated, cancellation);
        return new SymbolicFactor(tree, cancellation);
    }

    private int[] CountRows()
    {
        int[] first = Supernodes.First, below = Supernodes.Below;
        var start = new int[below.Length + 1];
        long total = 0;
        for (int s = 0; s < below.Length; s++)
        {
            total += first[s + 1] - first[s] + below[s];
            if (total > Array.MaxLength)
                throw new PipmException("TooLarge", "The factor of the Newton system has too many entries to be indexed.");
            start[s + 1] = (int)total;
        }

        return start;
    }

    /// <summary>
    /// Row i reaches every supernode on the paths from its leaves up to its own. Taking rows in turn leaves each list sorted.
    /// </summary>
    private int[] ListRows(EliminationTree tree, CancellationToken cancellation)
    {
        int[] first = Supernodes.First, parent = Supernodes.Parent, column = Supernodes.Column, leaves = tree.Leaves;
        int[] rows = new int[RowStart[^1]], next = new int[parent.Length], lastRow = new int[parent.Length], supernodeOf = new int[Order];
        var treeColumn = new int[Order];
        for (int j = 0; j < column.Length; j++)
            treeColumn[column[j]] = j;
        for (int s = 0; s < parent.Length; s++)
        {
            next[s] = RowStart[s];
            for (int i = first[s]; i < first[s + 1]; i++)
            {
                if ((i & CancellationMask) == 0)
                    cancellation.ThrowIfCancellationRequested();
                supernodeOf[i] = s;
                rows[next[s]++] = lastRow[s] = i;
                int node = treeColumn[i];
                for (int p = tree.LeafStart[node], end = tree.LeafStart[node + 1]; p < end; p++)
                {
                    for (int t = supernodeOf[column[leaves[p]]]; lastRow[t] != i; t = parent[t])
                        rows[next[t]++] = lastRow[t] = i;
                }
            }
        }

        return rows;
    }

    /// <summary>The width of a supernode's panels. Equal widths keep threads from waiting for each other.</summary>
    private int CutWidth(int supernode)
    {
        int width = Supernodes.First[supernode + 1] - Supernodes.First[supernode];
        int pieces = (width - 1) / Panel.MaxWidth + 1;
        return (int)Panel.RoundToLine((width - 1) / pieces + 1);
    }

    private Panel[] CutPanels()
    {
        int[] first = Supernodes.First;
        int count = 0;
        for (int s = ThinCount; s < Supernodes.Count; s++)
            count += (first[s + 1] - first[s] - 1) / CutWidth(s) + 1;

        var panels = new Panel[count];
        long values = ValueCount;
        for (int s = ThinCount, p = 0; s < Supernodes.Count; s++)
        {
            for (int column = first[s], cut = CutWidth(s); column < first[s + 1]; column += cut, p++)
            {
                int width = Math.Min(cut, first[s + 1] - column), rowStart = RowStart[s] + column - first[s];
                if (width > Panel.MaxNarrowWidth)
                    values = Panel.RoundToLine(values);
                panels[p] = new Panel(column, width, RowStart[s + 1] - rowStart, rowStart, values);
                values += (long)panels[p].Stride * panels[p].Height;
                for (int j = column; j < column + width; j++)
                    PanelOf[j - ThinCount] = p;
            }
        }

        ValueCount = values + Product.Overread * Panel.MaxWidth;
        return panels;
    }
}
