namespace Pipm.LinearAlgebra.Ordering;

// Members of the new clique that have the same lists will have the same neighbours until one is eliminated.
internal sealed partial class GreedyElimination
{
    // The golden ratio's fraction, which spreads sums that lie close together.
    private const uint HashMultiplier = 0x9E3779B1;

    // An open-addressed table of members, each plus one; all zero between pivots.
    private readonly int[] twinHeads;

    private void MergeTwins()
    {
        if (awakeMembers < 2)
            return;

        // The pivot is no member, so a slot always stays free.
        Span<int> table = twinHeads.AsSpan(0, (int)Math.Min(4L * awakeMembers, twinHeads.Length));
        foreach (int member in members.AsSpan(0, awakeMembers))
        {
            int hash = nodes[member].Tally;
            int slot = (int)((ulong)((uint)hash * HashMultiplier) * (ulong)table.Length >> 32);
            int other;
            while ((other = table[slot] - 1) >= 0 && !(nodes[other].Tally == hash && HaveSameList(member, other)))
                slot = slot + 1 == table.Length ? 0 : slot + 1;
            if (other < 0)
                table[slot] = member + 1;
            else
                Merge(member, other);
        }

        table.Clear();
    }

    private bool HaveSameList(int first, int second)
    {
        int length = nodes[first].Length;
        if (length != nodes[second].Length)
            return false;
        int now = NextStamp();
        foreach (int index in pool.AsSpan(nodes[first].Start, length))
            nodes[index].Stamp = now;
        foreach (int index in pool.AsSpan(nodes[second].Start, length))
        {
            if (nodes[index].Stamp != now)
                return false;
        }

        return true;
    }

    private void Merge(int twin, int keeper)
    {
        weights[keeper] += weights[twin];
        weights[twin] = 0;
        nodes[twin].Role = Role.Gone;
        (nodes[twin].NextMerged, nodes[keeper].NextMerged) = (nodes[keeper].NextMerged, nodes[twin].NextMerged);
    }
}
