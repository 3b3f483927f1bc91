using Pipm.LinearAlgebra.Dense;

namespace Pipm.LinearAlgebra.Sparse.Symbolic;

/// <summary>
/// Groups the columns of an elimination tree and orders the groups. The short columns at the bottom of the tree, the
/// thin ones, stay single and come first. The rest form supernodes, with explicit zeros wherever that is cheaper.
/// </summary>
internal sealed class SupernodePartition
{
    // A thin column keeps an address for each pair of its entries; past this length panels are faster and smaller.
    private const int MaxThinBelow = 12;

    // A factor with so few pairs in all is done before the panel kernels could be compiled.
    private const int MaxAllThinPairs = 3000;

    // Pair addresses are 32 bits wide; this leaves room for padding.
    private const long MaxEntriesWithThin = 1L << 28;

    // Thin columns are sorted in runs whose data fit the second-level cache.
    private const int ThinRun = 4096;

    // Rough cycles for one factorization and the handful of solves that go with it.
    private const double SupernodeCost = 500;
    private const double RowCost = 20;
    private const double EntryCost = 6;
    private const double ScatterCost = 0.3;
    private const double MultiplyAddCost = 1.0 / 12;

    public readonly int ThinCount;

    /// <summary>
    /// The first column of each batch of thin columns, then their end. A batch is made of whole subtrees, and mostly fits the
    /// cache.
    /// </summary>
    public readonly int[] ThinBatches;

    /// <summary>The number of groups, thin columns included.</summary>
    public readonly int Count;

    /// <summary>For each column of the tree, its final number.</summary>
    public readonly int[] Column;

    /// <summary>For each group its first column, then the order.</summary>
    public readonly int[] First;

    /// <summary>For each group, the rows below its last column.</summary>
    public readonly int[] Below;

    /// <summary>For each group a later one, or −1.</summary>
    public readonly int[] Parent;

    public SupernodePartition(EliminationTree tree, long entries, double pairs)
    {
        int[] parent = tree.Parent;
        int order = parent.Length;
        int thinLimit = pairs <= MaxAllThinPairs ? order : entries <= MaxEntriesWithThin ? MaxThinBelow : -1;
        var width = new int[order];
        for (int j = 0; j < order; j++)
        {
            if (tree.Below[j] > thinLimit)
                width[j] = 1;
            if (width[j] == 0)
                ThinCount++;
            else if (parent[j] >= 0)
                width[parent[j]] = 1;
        }

        var group = new int[order];
        ThinBatches = NumberThinColumns(tree, width, group);
        Count = ThinCount < order ? NumberSupernodes(tree, width, group) : order;

        First = new int[Count + 1];
        Below = new int[Count];
        Parent = new int[Count];
        for (int j = 0; j < order; j++)
        {
            // The last column of a group writes last.
            First[group[j] + 1]++;
            Below[group[j]] = tree.Below[j];
            Parent[group[j]] = parent[j] < 0 ? -1 : group[parent[j]];
        }

        for (int s = 0; s < Count; s++)
        {
            First[s + 1] += First[s];
            width[s] = First[s];
        }

        for (int j = 0; j < order; j++)
            group[j] = width[group[j]]++;
        Column = group;
    }

    private static double Cost(double width, double below)
    {
        double stored = Panel.StrideOf((int)width) * (below + width / 2);
        double multiplyAdds = width * (below * (below + width) / 2 + width * width / 6);
        return SupernodeCost + RowCost * below + EntryCost * stored + ScatterCost * below * below / 2 + MultiplyAddCost * multiplyAdds;
    }

    /// <summary>
    /// Sorts by height in the tree and then by length, so that neighbours do not wait for each other
    /// and the lengths of their loops are predictable. Returns the batches.
    /// </summary>
    private int[] NumberThinColumns(EliminationTree tree, int[] width, int[] group)
    {
        int[] parent = tree.Parent, below = tree.Below;
        int run = Math.Min(ThinRun, ThinCount);
        var height = new int[parent.Length];
        int[] members = new int[run], sorted = new int[run], starts = new int[Math.Min(ThinRun, parent.Length) + 1];
        List<int> batches = [0];
        for (int j = 0, done = 0; done < ThinCount; done += run)
        {
            // A run ends with a subtree where it can: from half its length on, or at once if it began inside one.
            int most = Math.Min(ThinRun, ThinCount - done), least = batches[^1] == done ? Math.Min(ThinRun / 2, most) : 1;
            bool endsSubtree = false;
            for (run = 0; run < most && !(endsSubtree && run >= least); j++)
            {
                if (width[j] == 0)
                    (members[run++], endsSubtree) = (j, parent[j] < 0 || width[parent[j]] != 0);
            }

            if (endsSubtree)
                batches.Add(done + run);
            for (int k = 0; k < run; k++)
            {
                int above = parent[members[k]];
                if (above >= 0 && above < j && width[above] == 0)
                    height[above] = Math.Max(height[above], height[members[k]] + 1);
            }

            SortBy(below, members, sorted, run, starts);
            SortBy(height, sorted, members, run, starts);
            for (int k = 0; k < run; k++)
                group[members[k]] = done + k;
        }

        return [.. batches];
    }

    private static void SortBy(int[] key, int[] items, int[] sorted, int count, int[] starts)
    {
        Array.Clear(starts);
        for (int k = 0; k < count; k++)
            starts[key[items[k]] + 1]++;
        for (int k = 1; k < starts.Length; k++)
            starts[k] += starts[k - 1];
        for (int k = 0; k < count; k++)
            sorted[starts[key[items[k]]]++] = items[k];
    }

    /// <summary>
    /// A supernode is known by its last column, which holds its width; a column that has joined another holds minus that one.
    /// </summary>
    private int NumberSupernodes(EliminationTree tree, int[] width, int[] group)
    {
        int[] parent = tree.Parent, below = tree.Below;
        int order = parent.Length;
        for (int j = 0; j < order; j++)
        {
            int above = parent[j];
            if (width[j] > 0 && above >= 0 && width[above] == 1 && below[j] == below[above] + 1)
            {
                width[above] += width[j];
                width[j] = -above;
            }
        }

        var last = new int[order];
        for (int j = order - 1; j >= 0; j--)
            last[j] = width[j] < 0 ? last[-width[j]] : j;

        int count = ThinCount;
        for (int j = 0; j < order; j++)
        {
            if (width[j] <= 0)
                continue;
            int above = parent[j] < 0 ? -1 : last[parent[j]];
            if (above >= 0 && Cost(width[j] + width[above], below[above]) < Cost(width[j], below[j]) + Cost(width[above], below[above]))
            {
                width[above] += width[j];
                width[j] = -above;
            }
            else
            {
                group[j] = count++;
            }
        }

        for (int j = order - 1; j >= 0; j--)
        {
            if (width[j] < 0)
                group[j] = group[-width[j]];
        }

        return count;
    }
}
