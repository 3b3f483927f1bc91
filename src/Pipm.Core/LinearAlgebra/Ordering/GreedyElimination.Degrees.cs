using System.Runtime.CompilerServices;

namespace Pipm.LinearAlgebra.Ordering;

// A member's degree is bounded by the new clique's weight plus what each entry of its list has outside that clique.
internal sealed unsafe partial class GreedyElimination
{
    // Per clique, its weight inside the new clique (zero between pivots) and outside it; and the cliques that have any inside.
    private readonly int[] _inside;
    private readonly int[] _outside;
    private readonly int[] _touched;

    /// <summary>Finds, for each clique of an active member, its weight outside the new clique, which absorbs those with none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MeasureOverlaps()
    {
        int[] inside = _inside, touched = _touched;
        int count = 0;
        fixed (int* pool = _pool, sums = inside, list = touched)
        {
            foreach (int member in _members.AsSpan(0, _activeMembers))
                count = AddWeight(pool + _nodes[member].Start, _nodes[member].Leading, -_weights[member], sums, list, count);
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
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PruneMembers(int pivot)
    {
        int remaining = 0;
        fixed (int* pool = _pool, outside = _outside, weights = _weights)
        {
            foreach (int member in _members.AsSpan(0, _activeMembers))
            {
                ref Node node = ref _nodes[member];
                int* list = pool + node.Start;
                long degree = 0;
                int hash = 0;
                int* afterCliques = KeepPositive(list, list + node.Leading, outside, list, ref degree, ref hash);
                int* end = KeepPositive(list + node.Leading, list + node.Length, weights, afterCliques, ref degree, ref hash);
                if (end == list)
                {
                    Emit(member);
                    continue;
                }

                // The member lost the pivot or one of its cliques, which leaves room for the new clique.
                *end = *afterCliques;
                *afterCliques = pivot;
                node.Leading = (int)(afterCliques - list) + 1;
                node.Length = (int)(end - list) + 1;
                node.Degree = (int)Math.Min(node.Degree, degree);
                node.Tally = hash;
                _members[remaining++] = member;
            }
        }

        _activeMembers = remaining;
    }

    /// <summary>Adds a member's weight to each of its cliques, and lists those that had none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int AddWeight(int* cliques, nint length, int weight, int* inside, int* touched, nint count)
    {
        for (nint k = 0; k < length; k++)
        {
            int index = cliques[k], seen = inside[index];
            inside[index] = seen + weight;
            touched[count] = index;
            count += seen == 0 ? 1 : 0;
        }

        return (int)count;
    }

    /// <summary>Copies the entries whose values are positive, and returns where the copy ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int* KeepPositive(int* source, int* end, int* values, int* target, ref long sum, ref int hash)
    {
        for (; source < end; source++)
        {
            // Free of branches, because whether an entry stays is close to a coin toss.
            int index = *source, value = values[index], stays = -value >> 31;
            *target = index;
            target -= stays;
            sum += value & stays;
            hash += index & stays;
        }

        return target;
    }
}
