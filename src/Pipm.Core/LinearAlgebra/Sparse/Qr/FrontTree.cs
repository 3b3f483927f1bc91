using Pipm.LinearAlgebra.Sparse.Symbolic;

namespace Pipm.LinearAlgebra.Sparse.Qr;

/// <summary>
/// Chooses the fronts of a sparse QR. Supernodes are merged where a front of their own would cost more than it saves,
/// and many rows over few columns get a front without pivots, which boils them down before they enter a wide one.
/// </summary>
internal sealed class FrontTree
{
    // Rough cycles: for a front, a reflection, a row in a reflection, an entry in a reflection, and an entry handed on.
    private const double FrontCost = 300;
    private const double ReflectionCost = 100;
    private const double RowCost = 4;
    private const double EntryCost = 0.2;
    private const double CopyCost = 1.5;

    // Only the rows that have already entered at a pivot take part in its reflection.
    private const double CrossingShare = 0.5;

    // An odd multiplier with well-mixed bits. A collision only makes a group less worth having.
    private const int HashMultiplier = -1640531535;

    /// <summary>Fronts are numbered in postorder; for each, its parent or −1.</summary>
    public readonly int[] Parent;

    /// <summary>For each front the supernodes that it eliminates, its rows of B with two entries or more, and its children.</summary>
    public readonly Buckets Members, Rows, Children;

    private readonly SparseMatrix _matrix;

    // Nodes are first the groups of rows, then the supernodes; parents come after children.
    private readonly List<int> _groupSupernode = [];
    private readonly int[] _groupOfRow, _seen;
    private int _stamp;

    public FrontTree(SymbolicFactor symbolic, SparseMatrix matrix, CancellationToken cancellation)
    {
        _matrix = matrix;
        SupernodePartition supernodes = symbolic.Supernodes;
        _groupOfRow = new int[matrix.Columns];
        _seen = new int[symbolic.Order];
        for (int r = 0; r < _groupOfRow.Length; r++)
            _groupOfRow[r] = matrix.CountIn(r) > 1 ? matrix.Index[matrix.Start[r]] : -1;
        var byFirst = new Buckets(_groupOfRow, _groupOfRow.Length, symbolic.Order);
        Array.Fill(_groupOfRow, -1);
        var incoming = new int[supernodes.Count];
        for (int s = 0; s < supernodes.Count; s++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int j = supernodes.First[s], end = supernodes.First[s + 1]; j < end; j++)
                incoming[s] += GroupRows(byFirst[j], s, end - j + supernodes.Below[s]);
        }

        int[] head = Merge(supernodes, incoming);
        int count = _groupSupernode.Count;
        var frontOf = new int[supernodes.Count];
        for (int s = 0; s < head.Length; s++)
            frontOf[s] = head[s] == s ? count++ : -1;
        var parent = new int[count];
        for (int g = 0; g < _groupSupernode.Count; g++)
            parent[g] = frontOf[head[_groupSupernode[g]]];
        for (int s = 0; s < head.Length; s++)
        {
            if (head[s] == s)
                parent[frontOf[s]] = supernodes.Parent[s] < 0 ? -1 : frontOf[head[supernodes.Parent[s]]];
        }

        int[] rank = EliminationTree.Postorder(parent, count);
        Parent = new int[count];
        for (int f = 0; f < count; f++)
            Parent[rank[f]] = parent[f] < 0 ? -1 : rank[parent[f]];
        for (int s = 0; s < head.Length; s++)
        {
            int front = head[s] = rank[frontOf[head[s]]];
            for (int p = byFirst.Start[supernodes.First[s]]; p < byFirst.Start[supernodes.First[s + 1]]; p++)
            {
                ref int owner = ref _groupOfRow[byFirst.Items[p]];
                owner = owner < 0 ? front : rank[owner];
            }
        }

        Members = new Buckets(head, head.Length, count);
        Rows = new Buckets(_groupOfRow, _groupOfRow.Length, count);
        Children = new Buckets(Parent, count, count);
    }

    /// <summary>The cost of taking one row through every column of a front.</summary>
    private static double Sweep(double columns) => columns * (RowCost + EntryCost * columns / 2);

    /// <summary>
    /// What is saved by reducing rows over <paramref name="below"/> columns before they enter a front of <paramref name="wide"/>.
    /// </summary>
    private static double GainOfOwnFront(double rows, double pivots, double below, double wide)
    {
        double kept = Math.Min(rows, below);
        return (rows - kept) * (Sweep(wide) - Sweep(below)) + EntryCost * (wide - below) * ((rows + 1) * pivots + kept * kept / 2)
            - FrontCost - kept * (ReflectionCost + CopyCost * below);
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
            double crossing = ((double)incoming[s] * gained[above] + (double)incoming[above] * pivots) * Sweep(wide) / wide * CrossingShare;
            if (GainOfOwnFront(incoming[s], pivots, below[s], wide) + crossing > 0)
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

    /// <summary>
    /// Groups rows that start in one column, all together or by equal pattern. Returns how many rows then enter the supernode.
    /// </summary>
    private int GroupRows(Span<int> rows, int supernode, int wide)
    {
        if (GainOfOwnFront(rows.Length, 0, 2, wide) <= 0)
            return rows.Length;
        int union = CountColumns(rows);
        double gainTogether = GainOfOwnFront(rows.Length, 0, union, wide), gainApart = 0;

        var hash = new int[rows.Length];
        for (int k = 0; k < hash.Length; k++)
        {
            for (int p = _matrix.Start[rows[k]]; p < _matrix.Start[rows[k] + 1]; p++)
                hash[k] = (int.RotateLeft(hash[k], 13) + _matrix.Index[p]) * HashMultiplier;
        }

        hash.AsSpan().Sort(rows);
        int entering = rows.Length, firstGroup = _groupSupernode.Count;
        for (int from = 0, to = 0; from < hash.Length; from = to)
        {
            while (to < hash.Length && hash[to] == hash[from])
                to++;
            int length = _matrix.CountIn(rows[from]);
            double gain = to - from > length ? GainOfOwnFront(to - from, 0, length, wide) : 0;
            if (gain <= 0)
                continue;
            AddGroup(rows[from..to], supernode);
            gainApart += gain;
            entering -= to - from - length;
        }

        if (rows.Length <= union || gainTogether <= gainApart)
            return entering;
        _groupSupernode.RemoveRange(firstGroup, _groupSupernode.Count - firstGroup);
        AddGroup(rows, supernode);
        return union;
    }

    private void AddGroup(Span<int> rows, int supernode)
    {
        foreach (int row in rows)
            _groupOfRow[row] = _groupSupernode.Count;
        _groupSupernode.Add(supernode);
    }

    private int CountColumns(Span<int> rows)
    {
        int count = 0;
        _stamp++;
        foreach (int row in rows)
        {
            for (int p = _matrix.Start[row]; p < _matrix.Start[row + 1]; p++)
            {
                count += _seen[_matrix.Index[p]] != _stamp ? 1 : 0;
                _seen[_matrix.Index[p]] = _stamp;
            }
        }

        return count;
    }
}
