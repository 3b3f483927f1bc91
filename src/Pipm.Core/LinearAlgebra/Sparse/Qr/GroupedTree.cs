using System.Runtime.CompilerServices;

namespace Pipm.LinearAlgebra.Sparse.Qr;

/// <summary>A <see cref="FrontTree"/> numbered anew, with the <see cref="SiblingGroups"/> of each front just before it.</summary>
internal sealed class GroupedTree
{
    private readonly FrontTree _tree;
    private readonly SparseMatrix _matrix;
    private readonly ColumnSet _columns, _handed;
    private readonly List<int> _parent = [];

    /// <summary>By old number: the rows that a front hands on.</summary>
    private readonly int[] _handedRows;

    public GroupedTree(FrontTree tree, SparseMatrix matrix, ColumnSet scratch, CancellationToken cancellation)
    {
        _tree = tree;
        _matrix = matrix;
        _columns = scratch;
        _handed = new ColumnSet(matrix.Rows);
        _handedRows = new int[tree.Parent.Length];
        Number = new int[tree.Parent.Length];
        FrontOfRow = new int[matrix.Columns];
        Array.Fill(FrontOfRow, -1);
        for (int front = 0; front < Number.Length; front++)
        {
            cancellation.ThrowIfCancellationRequested();
            Append(front);
        }

        Parent = [.. _parent];
    }

    /// <summary>The new number of each old front.</summary>
    public int[] Number { get; }

    /// <summary>For each front its parent, which comes after it, or −1.</summary>
    public int[] Parent { get; }

    /// <summary>For each row of B, or −1.</summary>
    public int[] FrontOfRow { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Append(int front)
    {
        int rows = _tree.Rows[front].Length, pivots = _tree.ListColumns(front, _columns);
        foreach (int child in _tree.Children[front])
            rows += _handedRows[child];
        _handedRows[front] = Math.Min(rows, _columns.Count - pivots);
        if (pivots > 0 && SiblingGroups.MayPay(rows, _columns.Count))
        {
            AppendWithGroups(front, pivots);
            return;
        }

        Number[front] = _parent.Count;
        foreach (int child in _tree.Children[front])
            _parent[Number[child]] = Number[front];
        foreach (int row in _tree.Rows[front])
            FrontOfRow[row] = Number[front];
        _parent.Add(-1);
    }

    private void AppendWithGroups(int front, int pivots)
    {
        Span<int> children = _tree.Children[front], rows = _tree.Rows[front];
        Sibling[] ofChild = Array.ConvertAll(children.ToArray(), HandedBy);
        Sibling?[] ofPivot = RowsByPivot(rows, pivots);
        var grouping = new SiblingGroups();
        grouping.Form([.. ofChild, .. ofPivot.OfType<Sibling>()], _columns.Count);

        int firstGroup = _parent.Count, number = Number[front] = firstGroup + grouping.Groups.Count;
        _parent.AddRange(grouping.Groups.Select(FrontOf));
        _parent.Add(-1);
        for (int k = 0; k < children.Length; k++)
            _parent[Number[children[k]]] = FrontOf(ofChild[k]);
        foreach (int row in rows)
            FrontOfRow[row] = FrontOf(ofPivot[PivotOf(row)]!);

        int FrontOf(Sibling sibling) => sibling.Group < 0 ? number : firstGroup + sibling.Group;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Sibling HandedBy(int child)
    {
        var sibling = new Sibling(_columns.Count) { Rows = _handedRows[child] };
        _handed.Clear();
        _tree.AddHanded(child, _handed);
        foreach (int column in _handed.Columns)
            sibling.AddColumn(_columns.PlaceOf(column));
        return sibling;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Sibling?[] RowsByPivot(ReadOnlySpan<int> rows, int pivots)
    {
        var ofPivot = new Sibling?[pivots];
        foreach (int row in rows)
        {
            Sibling sibling = ofPivot[PivotOf(row)] ??= new Sibling(_columns.Count);
            sibling.Rows++;
            foreach (int column in _matrix.Index.AsSpan(_matrix.Start[row], _matrix.CountIn(row)))
                sibling.AddColumn(_columns.PlaceOf(column));
        }

        return ofPivot;
    }

    /// <summary>The place of a row's first column, which is one of its front's pivots.</summary>
    private int PivotOf(int row) => _columns.PlaceOf(_matrix.Index[_matrix.Start[row]]);
}
