using System.Numerics;
using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra;

namespace Pipm.Simplex;

/// <summary>
/// The violations among which pricing chooses, each scored by its square over its weight. Every block of items has a ceiling on
/// its scores, so a choice looks only into the few blocks that could hold the best.
/// </summary>
internal sealed class CandidateList
{
    private const int BlockShift = 6, BlockLength = 1 << BlockShift;

    /// <summary>Keeps an item a candidate when its weight has overflowed.</summary>
    private const double LeastScore = 1e-300;

    private readonly double[] _scores, _ceilings;

    public CandidateList(int length)
    {
        int blocks = (length + BlockLength - 1) >> BlockShift;
        _scores = new double[blocks << BlockShift];
        _ceilings = new double[Vectors.Tail(blocks + Vector<double>.Count - 1)];
    }

    /// <summary>What a choice costs, in the units of <see cref="Tableau.Work"/>.</summary>
    public int WorkOfChoice => BlockLength + (_ceilings.Length / 8);

    /// <summary>Whether an item is violated cannot be predicted, so this does not branch on it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int item, double violation, double weight)
    {
        long isViolated = violation > Tableau.Tolerance ? 1 : 0;
        double score = double.MaxNative(violation * violation / weight, LeastScore);
        score = BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(score) & -isViolated);
        _scores[item] = score;
        ref double ceiling = ref _ceilings[item >> BlockShift];
        ceiling = double.MaxNative(ceiling, score);
    }

    public void Clear()
    {
        for (int block = 0; block < _ceilings.Length; block++)
        {
            if (_ceilings[block] > 0)
                Array.Clear(_scores, block << BlockShift, BlockLength);
            _ceilings[block] = 0;
        }
    }

    public void Remove(int item) => _scores[item] = 0;

    /// <summary>The first violated item from one on, or −1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Next(int item)
    {
        while (item < _scores.Length && _scores[item] == 0)
            item = _ceilings[item >> BlockShift] == 0 ? (item | (BlockLength - 1)) + 1 : item + 1;
        return item < _scores.Length ? item : -1;
    }

    /// <summary>The first item with the largest score, or −1 when none is violated.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Best()
    {
        ReadOnlySpan<Vector<double>> ceilings = Vectors.Lanes(_ceilings);
        int bestBlock = -1;
        double best = 0;
        for (int lane = 0; lane < ceilings.Length; lane++)
        {
            if (!Vector.GreaterThanAny(ceilings[lane], new Vector<double>(best)))
                continue;
            for (int block = lane * Vector<double>.Count; block < (lane + 1) * Vector<double>.Count; block++)
            {
                if (_ceilings[block] > best && Tighten(block) > best)
                    (bestBlock, best) = (block, _ceilings[block]);
            }
        }

        int item = bestBlock << BlockShift;
        while (item >= 0 && _scores[item] != best)
            item++;
        return Math.Max(item, -1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Tighten(int block)
    {
        Vector<double> largest = default;
        foreach (Vector<double> lane in Vectors.Lanes(_scores.AsSpan(block << BlockShift, BlockLength)))
            largest = Vector.MaxNative(largest, lane);
        double ceiling = largest[0];
        for (int k = 1; k < Vector<double>.Count; k++)
            ceiling = double.MaxNative(ceiling, largest[k]);
        return _ceilings[block] = ceiling;
    }
}
