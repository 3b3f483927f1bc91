using System.Diagnostics.CodeAnalysis;
using Pipm.LinearAlgebra.Sparse.Symbolic;

namespace Pipm.LinearAlgebra.Sparse.Qr;

/// <summary>
/// Chooses the fronts of a sparse QR. Supernodes are merged where a front of their own would cost more than it saves.
/// <see cref="RowGroups"/> and <see cref="SiblingGroups"/> add fronts without pivots.
/// </summary>
internal sealed class FrontTree
{
    // Only the rows that have already entered at a pivot take part in its reflection.
    private const double CrossingShare = 0.5;

    // Fewer children than this, or a narrower front, leave too little to gain by groups.
    private const int FewestSiblings = 4, NarrowestGrouped = 24;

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
        if (GroupSiblings(incoming, scratch, cancellation) is { } regrouped)
            Arrange(regrouped);
    }

    /// <summary>Fronts are numbered in postorder; for each, its parent or −1.</summary>
    public int[] Parent { get; private set; }

    /// <summary>For each front, the supernodes that it eliminates.</summary>
    public Buckets Members { get; private set; }

    /// <summary>For each front, its rows of B with two entries or more.</summary>
    public Buckets Rows { get; private set; }

    public Buckets Children { get; private set; }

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
            double crossings = CrossingShare * ((double)incoming[s] * gained[above] + (double)incoming[above] * pivots);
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

    /// <summary>Renumbers the fronts, with each one's groups just before it, and returns their parents. Null without any group.</summary>
    private int[]? GroupSiblings(int[] incoming, ColumnSet columns, CancellationToken cancellation)
    {
        List<int> parent = [];
        var number = new int[Parent.Length];
        ColumnSet? handed = null;
        for (int f = 0; f < Parent.Length; f++)
        {
            cancellation.ThrowIfCancellationRequested();
            int first = parent.Count;
            if (Children[f].Length >= FewestSiblings && ListColumns(f, columns) > 0 && columns.Count >= NarrowestGrouped)
                SiblingsOf(f, number, incoming, columns, handed ??= new ColumnSet(_symbolic.Order)).Form(parent);

            // The children and groups that no group has taken are the front's own.
            number[f] = parent.Count;
            for (int group = first; group < number[f]; group++)
                parent[group] = parent[group] < 0 ? number[f] : parent[group];
            foreach (int child in Children[f])
                parent[number[child]] = parent[number[child]] < 0 ? number[f] : parent[number[child]];
            parent.Add(-1);
        }

        if (parent.Count == Parent.Length)
            return null;
        Renumber(_frontOfSupernode, number);
        Renumber(_frontOfRow, number);
        return [.. parent];
    }

    private SiblingGroups SiblingsOf(int front, int[] number, int[] incoming, ColumnSet columns, ColumnSet handed)
    {
        var siblings = new SiblingGroups(columns.Count);
        Span<int> places = new int[columns.Count];
        foreach (int child in Children[front])
        {
            handed.Clear();
            AddHanded(child, handed);
            for (int k = 0; k < handed.Count; k++)
                places[k] = columns.PlaceOf(handed.Columns[k]);
            int rows = Members[child] is [.., int last] ? incoming[last] : Rows[child].Length;
            siblings.Add(number[child], Math.Min(rows, handed.Count), places[..handed.Count]);
        }

        return siblings;
    }
}
