using System.Runtime.CompilerServices;

namespace Pipm.Simplex;

/// <summary>The violations among which pricing chooses, listed so that a choice costs no more than their number.</summary>
internal sealed class CandidateList(int length)
{
    /// <summary>Each item's squared violation; 0 when it is not listed, and negative when it is listed but has none.</summary>
    private readonly double[] _squared = new double[length];

    private readonly int[] _items = GC.AllocateUninitializedArray<int>(length);

    public int Count { get; private set; }

    public void Clear()
    {
        foreach (int item in _items.AsSpan(0, Count))
            _squared[item] = 0;
        Count = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int item, double violation)
    {
        if (violation > Tableau.Tolerance)
        {
            if (_squared[item] == 0)
                _items[Count++] = item;
            _squared[item] = violation * violation;
        }
        else if (_squared[item] > 0)
        {
            _squared[item] = -1;
        }
    }

    /// <summary>The item with the largest squared violation for its weight, or −1 when none is violated.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Best(double[] weights)
    {
        int[] items = _items;
        double[] squared = _squared;
        int best = -1, kept = 0;
        double bestScore = 0;
        foreach (int item in items.AsSpan(0, Count))
        {
            double violation = squared[item];
            if (violation < 0)
            {
                squared[item] = 0;
                continue;
            }

            items[kept++] = item;
            if (violation > bestScore * weights[item] || best < 0)
            {
                best = item;
                bestScore = violation / weights[item];
            }
        }

        Count = kept;
        return best;
    }
}
