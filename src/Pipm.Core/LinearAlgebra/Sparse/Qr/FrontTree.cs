using System.Diagnostics.CodeAnalysis;
using Pipm.LinearAlgebra.Sparse.Symbolic;

namespace Pipm.LinearAlgebra.Sparse.Qr;

/// <summary>
/// Chooses the fronts of a sparse QR. Supernodes are merged where a front of their own would cost more than it saves.
/// <see cref="RowGroups"/> and <see cref="GroupedTree"/> add fronts without pivots.
/// </summary>
internal sealed class FrontTree
{
    private readonly SymbolicFactor _symbolic;
    private readonly SparseMatrix _matrix;

    // The front of each supernode, and of each row of B or −1.
    private readonly int[] _frontOfSupernode, _frontOfRow;

    public FrontTree(SymbolicFactor symbolic, SparseMatrix matrix, ColumnSet scratch, CancellationToken cancellation)
    {
        (_symbolic, _matrix) = (symbolic, matrix);
        SupernodePartition supernodes = symbolic.Supernodes;
        _frontOfSupernode = new int[supernodes.Count];
        _frontOfRow = new int[matrix.Columns];
        for (int r = 0; r < _frontOfRow.Length; r++)
            _frontOfRow[r] = matrix.CountIn(r) > 1 ? matrix.Index[matrix.Start[r]] : -1;
        var byFirst = new Buckets(_frontOfRow, _frontOfRow.Length, symbolic.Order);
        var groups = new RowGroups(matrix, scratch);
        var incoming = new int[supernodes.Count];
        for (int s = 0; s < supernodes.Count; s++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int j = supernodes.First[s], end = supernodes.First[s + 1]; j < end; j++)
                incoming[s] += groups.Form(byFirst[j], s, end - j + supernodes.Below[s]);
        }

        Arrange(Link(Merge(supernodes, incoming), groups, byFirst));
        var grouped = new GroupedTree(this, matrix, scratch, cancellation);
        if (grouped.Parent.Length == Parent.Length)
            return;
        Renumber(_frontOfSupernode, grouped.Number);
        _frontOfRow = grouped.FrontOfRow;
        Arrange(grouped.Parent);
    }

    /// <summary>Fronts are numbered in postorder; for each, its parent or −1.</summary>
    public int[] Parent { get; private set; }

    /// <summary>For each front, the supernodes that it eliminates.</summary>
    public Buckets Members { get; private set; }

    /// <summary>For each front, its rows of B with two entries or more.</summary>
    public Buckets Rows { get; private set; }

    public Buckets Children { get; private set; }

    /// <summary>The number of columns that a front hands to its parent.</summary>
    public int CountHanded(int front, ColumnSet scratch)
    {
        if (Members[front] is [.., int last])
            return _symbolic.Supernodes.Below[last];
        scratch.Clear();
        AddHanded(front, scratch);
        return scratch.Count;
    }

    /// <summary>Adds the columns that a front hands to its parent. Those of a front with pivots come in their order.</summary>
    public void AddHanded(int front, ColumnSet columns)
    {
        if (Members[front] is [.., int last])
        {
            int end = _symbolic.RowStart[last + 1];
            columns.Add(_symbolic.Rows.AsSpan((end - _symbolic.Supernodes.Below[last])..end));
            return;
        }

        foreach (int row in Rows[front])
            columns.Add(_matrix.Index.AsSpan(_matrix.Start[row].._matrix.Start[row + 1]));
        foreach (int child in Children[front])
            AddHanded(child, columns);
    }

    /// <summary>Lists a front's pivots and then the columns that it hands on, all rising. Returns the number of pivots.</summary>
    public int ListColumns(int front, ColumnSet columns)
    {
        int[] first = _symbolic.Supernodes.First;
        columns.Clear();
        foreach (int s in Members[front])
        {
            for (int j = first[s]; j < first[s + 1]; j++)
                columns.Add(j);
        }

        int pivots = columns.Count;
        AddHanded(front, columns);
        if (pivots == 0)
            columns.Sort();
        return pivots;
    }

    /// <summary>For each supernode, the last one of its front.</summary>
    private static int[] Merge(SupernodePartition supernodes, int[] incoming)
    {
        int[] head = new int[supernodes.Count], gained = new int[supernodes.Count], first = supernodes.First, below = supernodes.Below;
        for (int s = 0; s < head.Length; s++)
        {
            head[s] = s;
            int above = supernodes.Parent[s], pivots = first[s + 1] - first[s] + gained[s];
            if (above < 0)
                continue;

            // In one front, siblings' rows are also carried past each other's pivots.
            double wide = first[above + 1] - first[above] + gained[above] + below[above];
            double crossings = ((double)incoming[s] * gained[above]) + ((double)incoming[above] * pivots);
            if (FrontCosts.GainOfOwnFront(incoming[s], pivots, below[s], wide) + crossings * FrontCosts.Sweep(wide) / wide > 0)
            {
                incoming[above] += Math.Min(incoming[s], below[s]);
                continue;
            }

            head[s] = above;
            gained[above] += pivots;
            incoming[above] += incoming[s];
        }

        for (int s = head.Length - 1; s >= 0; s--)
            head[s] = head[head[s]];
        return head;
    }

    private static void Renumber(int[] fronts, int[] number)
    {
        foreach (ref int front in fronts.AsSpan())
            front = front < 0 ? -1 : number[front];
    }

    /// <summary>Numbers the groups of rows and then the merged supernodes, and returns the parent of each.</summary>
    private int[] Link(int[] head, RowGroups groups, Buckets byFirst)
    {
        SupernodePartition supernodes = _symbolic.Supernodes;
        int count = groups.Supernode.Count;
        for (int s = 0; s < head.Length; s++)
            _frontOfSupernode[s] = head[s] == s ? count++ : -1;
        var parent = new int[count];
        for (int s = head.Length - 1; s >= 0; s--)
        {
            int front = _frontOfSupernode[s] = _frontOfSupernode[head[s]];
            if (head[s] == s)
                parent[front] = supernodes.Parent[s] < 0 ? -1 : _frontOfSupernode[supernodes.Parent[s]];
            foreach (int row in byFirst.Items.AsSpan(byFirst.Start[supernodes.First[s]]..byFirst.Start[supernodes.First[s + 1]]))
                _frontOfRow[row] = groups.GroupOfRow[row] > 0 ? groups.GroupOfRow[row] - 1 : front;
        }

        for (int group = 0; group < groups.Supernode.Count; group++)
            parent[group] = _frontOfSupernode[groups.Supernode[group]];
        return parent;
    }

    /// <summary>Puts a forest whose parents come after their children into postorder.</summary>
    [MemberNotNull(nameof(Parent), nameof(Members), nameof(Rows), nameof(Children))]
    private void Arrange(int[] parent)
    {
        int[] rank = EliminationTree.Postorder(parent, parent.Length);
        Parent = new int[parent.Length];
        for (int f = 0; f < parent.Length; f++)
            Parent[rank[f]] = parent[f] < 0 ? -1 : rank[parent[f]];
        Renumber(_frontOfSupernode, rank);
        Renumber(_frontOfRow, rank);
        Members = new Buckets(_frontOfSupernode, _frontOfSupernode.Length, parent.Length);
        Rows = new Buckets(_frontOfRow, _frontOfRow.Length, parent.Length);
        Children = new Buckets(Parent, parent.Length, parent.Length);
    }
}
