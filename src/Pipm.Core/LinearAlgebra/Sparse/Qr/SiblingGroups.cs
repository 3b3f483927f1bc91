using System.Numerics;

namespace Pipm.LinearAlgebra.Sparse.Qr;

/// <summary>
/// Groups the children of a wide front by the columns that they share. Each group gets a front without pivots, in which its rows
/// beyond the number of its columns turn to zero at a fraction of the cost (after Liu's row merging, 1986).
/// </summary>
/// <param name="wide">The columns of their parent.</param>
internal sealed class SiblingGroups(int wide)
{
    /// <summary>A child is tried with this many of the latest groups, which keeps the search linear.</summary>
    private const int MostCandidates = 32;

    /// <summary>Rows begin part of the way through the parent, so a group saves only about this share of whole sweeps.</summary>
    private const double SweptShare = 0.6;

    private List<Group> _tops = [];

    /// <param name="places">Its columns, each as a number below the parent's width.</param>
    public void Add(int node, int rows, ReadOnlySpan<int> places)
    {
        var child = new Group(new ulong[(wide + 63) / 64]) { Node = node, Rows = rows, Columns = places.Length };
        foreach (int place in places)
            child.Bits[place >> 6] |= 1UL << place;
        _tops.Add(child);
    }

    /// <summary>Appends a node to a forest for each group that pays, then for groups of those, as its members' parent.</summary>
    public void Form(List<int> parent)
    {
        for (int before = int.MaxValue; _tops.Count < before && _tops.Count > 1;)
        {
            before = _tops.Count;
            List<Group> groups = Gather();
            _tops = [];
            foreach (Group group in groups)
                Settle(group, parent);
        }
    }

    private List<Group> Gather()
    {
        List<Group> groups = [];
        foreach (Group child in _tops.OrderByDescending(top => top.Columns))
        {
            Group? best = null;
            double bestGain = 0;
            for (int k = Math.Max(groups.Count - MostCandidates, 0); k < groups.Count; k++)
            {
                Group group = groups[k];
                double gain = FrontCosts.GainOnSurplus(group.Rows + child.Rows, group.ColumnsWith(child), wide)
                    - FrontCosts.GainOnSurplus(group.Rows, group.Columns, wide);
                if (gain > bestGain)
                    (best, bestGain) = (group, gain);
            }

            if (best is null)
                groups.Add(best = new Group(new ulong[child.Bits.Length]));
            best.Take(child);
        }

        return groups;
    }

    private void Settle(Group group, List<int> parent)
    {
        if (SweptShare * FrontCosts.GainOnSurplus(group.Rows, group.Columns, wide) <= FrontCosts.Overhead(group.Rows, group.Columns))
        {
            _tops.AddRange(group.Members);
            return;
        }

        (group.Node, group.Rows) = (parent.Count, group.Columns);
        parent.Add(-1);
        foreach (Group member in group.Members)
            parent[member.Node] = group.Node;
        _tops.Add(group);
    }

    private sealed class Group(ulong[] bits)
    {
        public int Node, Rows, Columns;

        public ulong[] Bits => bits;

        public List<Group> Members => field ??= [];

        public int ColumnsWith(Group other)
        {
            int count = 0;
            for (int word = 0; word < bits.Length; word++)
                count += BitOperations.PopCount(bits[word] | other.Bits[word]);
            return count;
        }

        public void Take(Group member)
        {
            (Rows, Columns) = (Rows + member.Rows, ColumnsWith(member));
            for (int word = 0; word < bits.Length; word++)
                bits[word] |= member.Bits[word];
            Members.Add(member);
        }
    }
}
