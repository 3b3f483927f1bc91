using System.Runtime.CompilerServices;

namespace Pipm.LinearAlgebra.Ordering;

// A member's degree is bounded by the new clique's weight plus what each entry of its list has outside that clique.
internal sealed partial class GreedyElimination
{
    // Per clique, its weight inside the new clique (zero between pivots) and outside it; and the cliques that have any inside.
    private readonly int[] _inside;
    private readonly int[] _outside;
    private readonly int[] _touched;

    /// <summary>Finds, for each clique of an active member, its weight outside the new clique, which absorbs those with none.</summary>
    private void MeasureOverlaps()
    {
        int[] inside = _inside, touched = _touched;
        int count = 0;
        foreach (int member in _members.AsSpan(0, _activeMembers))
        {
            int weight = -_weights[member];
            foreach (int index in _pool.AsSpan(_nodes[member].Start, _nodes[member].Leading))
            {
                int seen = inside[index];
                inside[index] = seen + weight;
                touched[count] = index;
                count += seen == 0 ? 1 : 0;
            }
        }

        foreach (int index in touched.AsSpan(0, count))
        {
            ref Node clique = ref _nodes[index];
            int rest = clique.Role != Role.Clique ? 0 : clique.Degree - inside[index];
            if (rest > 0 && _postponedMembers > 0)
                rest -= SharedPostponed(clique);
            if (rest == 0)
                clique.Role = Role.Gone;
            _outside[index] = rest;
            inside[index] = 0;
        }
    }

    /// <summary>
    /// Drops from each member's list what the new clique covers, and bounds its degree outside that clique. A member
    /// with nothing outside follows the pivot at no cost.
    /// </summary>
    private void PruneMembers(int pivot)
    {
        int remaining = 0;
        foreach (int member in _members.AsSpan(0, _activeMembers))
        {
            ref Node node = ref _nodes[member];
            Span<int> list = _pool.AsSpan(node.Start, node.Length);
            long degree = 0;
            int hash = 0;
            int cliques = KeepPositive(list[..node.Leading], _outside, list, 0, ref degree, ref hash);
            int kept = KeepPositive(list[node.Leading..], _weights, list, cliques, ref degree, ref hash);
            if (kept == 0)
            {
                Emit(member);
                continue;
            }

            // The member lost the pivot or one of its cliques, which leaves room for the new clique.
            list[kept] = list[cliques];
            list[cliques] = pivot;
            node.Leading = cliques + 1;
            node.Length = kept + 1;
            node.Degree = (int)Math.Min(node.Degree, degree);
            node.Tally = hash;
            _members[remaining++] = member;
        }

        _activeMembers = remaining;
    }

    /// <summary>Appends to the first <paramref name="kept"/> of the target the entries whose values are positive.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int KeepPositive(ReadOnlySpan<int> source, int[] values, Span<int> target, int kept, ref long sum, ref int hash)
    {
        foreach (int index in source)
        {
            // Free of branches, because whether an entry stays is close to a coin toss.
            int value = values[index], stays = -value >> 31;
            target[kept] = index;
            kept -= stays;
            sum += value & stays;
            hash += index & stays;
        }

        return kept;
    }
}
