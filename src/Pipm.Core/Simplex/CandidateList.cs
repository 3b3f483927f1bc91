using System.Runtime.CompilerServices;

namespace Pipm.Simplex;

/// <summary>The violations among which pricing chooses, listed so that a choice costs no more than their number.</summary>
internal sealed class CandidateList(int length)
{
    private readonly double[] _violations = GC.AllocateUninitializedArray<double>(length);
    private readonly int[] _items = GC.AllocateUninitializedArray<int>(length + 1);

    /// <summary>0 or 1, to count with: whether an item is violated cannot be predicted, so nothing here branches on it.</summary>
    private readonly byte[] _isListed = new byte[length];

    /// <summary>Includes items that have ceased to be violated since the last choice.</summary>
    public int Count { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int item, double violation)
    {
        int isViolated = violation > Tableau.Tolerance ? 1 : 0, wasListed = _isListed[item];
        _violations[item] = violation;
        _items[Count] = item;
        _isListed[item] = (byte)(isViolated | wasListed);
        Count += isViolated & ~wasListed;
    }

    /// <summary>The item with the largest squared violation for its weight, or −1 when none is violated.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Best(double[] weights)
    {
        int[] items = _items;
        double[] violations = _violations;
        byte[] isListed = _isListed;
        int best = -1, kept = 0;
        double bestScore = -1;
        foreach (int item in items.AsSpan(0, Count))
        {
            double violation = violations[item];
            int isViolated = violation > Tableau.Tolerance ? 1 : 0;
            isListed[item] = (byte)isViolated;
            items[kept] = item;
            kept += isViolated;
            if (violation * Math.Abs(violation) > bestScore * weights[item] && isViolated != 0)
            {
                best = item;
                bestScore = violation * violation / weights[item];
            }
        }

        Count = kept;
        return best < 0 && kept > 0 ? items[0] : best;
    }
}
