using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Newton.Structure;

/// <summary>
/// Fills in <see cref="ShortColumnPairs.Places"/>. A pair belongs to the earlier of its two pivots, so tasks that take different
/// pivots never write the same one.
/// </summary>
/// <param name="byRow">The pattern of the transpose of <paramref name="b"/>.</param>
/// <param name="source">Where each of its entries lies in <paramref name="b"/>.</param>
/// <param name="firstPair">For each column, its first pair, or −1 unless it is short.</param>
/// <param name="lower">The pattern of the permuted lower triangle.</param>
internal sealed unsafe class PairPlacer(
    SparseMatrix b, SparseMatrix byRow, int[] source, int[] firstPair, SparseMatrix lower, int[] permutation, int[] pairs, WorkerTeam team)
{
    /// <summary>A row's length only guesses at its work, so a thread gets several tasks.</summary>
    private const int TasksPerPart = 4;

    private readonly int[] _cuts = CutPivots(byRow, permutation, team.PartsFor((long)pairs.Length + b.Nonzeros));

    private readonly PlaceTable?[] _placesOfWorker = new PlaceTable[team.Threads];

    public int Tasks => _cuts.Length - 1;

    /// <summary>A worker must take its tasks in rising order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Place(int task, int worker)
    {
        PlaceTable places = _placesOfWorker[worker] ??= new PlaceTable(lower, permutation);
        for (int k = _cuts[task]; k < _cuts[task + 1]; k++)
        {
            if (permutation[k] >= b.Rows)
                continue;
            places.Load(k);
            PlaceRow(permutation[k], places.ByNode, lower.Start[k]);
        }
    }

    private static int[] CutPivots(SparseMatrix byRow, int[] permutation, int parts)
    {
        List<int> cuts = [0];
        int entriesOfTask = byRow.Nonzeros / (TasksPerPart * parts);
        for (int k = 0, entries = 0; parts > 1 && k < permutation.Length; k++)
        {
            if (entries > entriesOfTask)
            {
                cuts.Add(k);
                entries = 0;
            }

            entries += permutation[k] < byRow.Columns ? byRow.CountIn(permutation[k]) : 0;
        }

        return [.. cuts, permutation.Length];
    }

    /// <summary>Places the pairs that entry <paramref name="own"/> of a short column makes with itself and with later pivots'.</summary>
    /// <param name="diagonal">The present pivot's first place. An earlier pivot has a lower one.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void PlacePairs(int* rows, nint length, nint own, int* place, int diagonal, int* pairs, int* discarded)
    {
        // Without a branch, since either pivot is as likely to be the earlier.
        int* pair = pairs + (own * (own + 1) >> 1);
        for (nint other = 0; other < length; other++, pair += 1 + ((other - 1) & ((own - other) >> 63)))
        {
            int found = place[rows[other]];
            nint isEarlier = (found - diagonal) >> 31;
            *(int*)((nint)pair ^ (((nint)pair ^ (nint)discarded) & isEarlier)) = found;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void PlaceRow(int row, int[] place, int diagonal)
    {
        int discarded;
        fixed (int* start = b.Start, index = b.Index, columns = byRow.Index, sources = source, first = firstPair)
        fixed (int* places = place, allPairs = pairs)
        {
            for (nint q = byRow.Start[row], end = byRow.Start[row + 1]; q < end; q++)
            {
                nint j = columns[q], from = start[j];
                if (first[j] >= 0)
                    PlacePairs(index + from, start[j + 1] - from, sources[q] - from, places, diagonal, allPairs + first[j], &discarded);
            }
        }
    }
}
