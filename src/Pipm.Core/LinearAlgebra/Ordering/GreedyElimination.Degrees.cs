using System.Runtime.CompilerServices;

namespace Pipm.LinearAlgebra.Ordering;

// A member's degree is bounded by the new clique's weight plus what each entry of its list has outside that clique.
internal sealed partial class GreedyElimination
{
    // Per clique, its weight inside the new clique (zero between pivots) and outside it; and the cliques that have any inside.
    private readonly int[] inside;
    private readonly int[] outside;
    private readonly int[] touched;

    /// <summary>Finds, for each clique of an awake member, its weight outside the new clique, which absorbs those with none.</summary>
    private void MeasureOverlaps()
    {
        int[] inside = this.inside, touched = this.touched;
        int count = 0;
        foreach (int member in members.AsSpan(0, awakeMembers))
        {
            int weight = -weights[member];
            foreach (int index in pool.AsSpan(nodes[member].Start, nodes[member].Leading))
            {
                int seen = inside[index];
                inside[index] = seen + weight;
                touched[count] = index;
                count += seen == 0 ? 1 : 0;
            }
        }

        foreach (int index in touched.AsSpan(0, count))
        {
            ref Node clique = ref nodes[index];
            int rest = clique.Role != Role.Clique ? 0 : clique.Degree - inside[index];
            if (rest > 0 && sleepingMembers > 0)
                rest -= SharedSleepers(clique);
            if (rest == 0)
                clique.Role = Role.Gone;
            outside[index] = rest;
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
        foreach (int member in members.AsSpan(0, awakeMembers))
        {
            ref Node node = ref nodes[member];
            Span<int> list = pool.AsSpan(node.Start, node.Length);
            long degree = 0;
            int hash = 0;
            int cliques = KeepPositive(list[..node.Leading], outside, list, 0, ref degree, ref hash);
            int kept = KeepPositive(list[node.Leading..], weights, list, cliques, ref degree, ref hash);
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
            members[remaining++] = member;
        }

        awakeMembers = remaining;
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
