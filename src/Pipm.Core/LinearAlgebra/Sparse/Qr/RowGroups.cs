namespace Pipm.LinearAlgebra.Sparse.Qr;

/// <summary>Finds rows of B that are many over few columns. They get a front without pivots before they enter a wide one.</summary>
internal sealed class RowGroups(SparseMatrix matrix, ColumnSet scratch)
{
    // An odd multiplier with well-mixed bits. A collision only makes a group less worth having.
    private const int HashMultiplier = -1640531535;

    /// <summary>For each group, the supernode that it enters.</summary>
    public List<int> Supernode { get; } = [];

    /// <summary>For each row, its group's number plus one, or zero.</summary>
    public int[] GroupOfRow { get; } = new int[matrix.Columns];

    /// <summary>
    /// Groups rows that start in one column, all together or by equal pattern. Returns how many rows then enter the supernode.
    /// </summary>
    public int Form(Span<int> rows, int supernode, int wide)
    {
        if (FrontCosts.GainOfOwnFront(rows.Length, 0, 2, wide) <= 0)
            return rows.Length;
        int union = CountColumns(rows);
        double gainTogether = FrontCosts.GainOfOwnFront(rows.Length, 0, union, wide), gainApart = 0;

        var hash = new int[rows.Length];
        for (int k = 0; k < hash.Length; k++)
        {
            for (int p = matrix.Start[rows[k]]; p < matrix.Start[rows[k] + 1]; p++)
                hash[k] = (int.RotateLeft(hash[k], 13) + matrix.Index[p]) * HashMultiplier;
        }

        hash.AsSpan().Sort(rows);
        int entering = rows.Length, firstGroup = Supernode.Count;
        for (int from = 0, to = 0; from < hash.Length; from = to)
        {
            while (to < hash.Length && hash[to] == hash[from])
                to++;
            int length = matrix.CountIn(rows[from]);
            double gain = to - from > length ? FrontCosts.GainOfOwnFront(to - from, 0, length, wide) : 0;
            if (gain <= 0)
                continue;
            AddGroup(rows[from..to], supernode);
            gainApart += gain;
            entering -= to - from - length;
        }

        if (rows.Length <= union || gainTogether <= gainApart)
            return entering;
        Supernode.RemoveRange(firstGroup, Supernode.Count - firstGroup);
        AddGroup(rows, supernode);
        return union;
    }

    private void AddGroup(Span<int> rows, int supernode)
    {
        foreach (int row in rows)
            GroupOfRow[row] = Supernode.Count + 1;
        Supernode.Add(supernode);
    }

    private int CountColumns(Span<int> rows)
    {
        scratch.Clear();
        foreach (int row in rows)
            scratch.Add(matrix.Index.AsSpan(matrix.Start[row]..matrix.Start[row + 1]));
        return scratch.Count;
    }
}
