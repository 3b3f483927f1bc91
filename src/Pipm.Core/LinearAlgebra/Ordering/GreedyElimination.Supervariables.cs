namespace Pipm.LinearAlgebra.Ordering;

// Members of the new clique that have the same lists will have the same neighbours until one is eliminated.
internal sealed partial class GreedyElimination
{
    // The golden ratio's fraction, which spreads sums that lie close together.
    private const uint HashMultiplier = 0x9E3779B1;

    // An open-addressed table of members, each plus one; all zero between pivots.
    private readonly int[] _hashHeads;

    private void MergeIndistinguishable()
    {
        if (_activeMembers < 2)
            return;

        // The pivot is no member, so a slot always stays free.
        Span<int> table = _hashHeads.AsSpan(0, (int)Math.Min(4L * _activeMembers, _hashHeads.Length));
        foreach (int member in _members.AsSpan(0, _activeMembers))
        {
            int hash = _nodes[member].Tally;
            int slot = (int)((ulong)((uint)hash * HashMultiplier) * (ulong)table.Length >> 32);
            int other;
            while ((other = table[slot] - 1) >= 0 && !(_nodes[other].Tally == hash && HaveSameList(member, other)))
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
        int length = _nodes[first].Length;
        if (length != _nodes[second].Length)
            return false;
        int now = NextStamp();
        foreach (int index in _pool.AsSpan(_nodes[first].Start, length))
            _nodes[index].Stamp = now;
        foreach (int index in _pool.AsSpan(_nodes[second].Start, length))
        {
            if (_nodes[index].Stamp != now)
                return false;
        }

        return true;
    }

    private void Merge(int absorbed, int principal)
    {
        _weights[principal] += _weights[absorbed];
        _weights[absorbed] = 0;
        _nodes[absorbed].Role = Role.Gone;
        (_nodes[absorbed].NextMerged, _nodes[principal].NextMerged) = (_nodes[principal].NextMerged, _nodes[absorbed].NextMerged);
    }
}
