using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Newton.Structure;

namespace Pipm.Newton.Ldl;

/// <summary>
/// Adds the products of the short columns to the lower triangle. Where they far outnumber its entries, the columns are cut into
/// parts with sums of their own. The cuts do not depend on the number of threads, so neither do the sums.
/// </summary>
internal sealed unsafe class ShortColumnAssembly
{
    /// <summary>The pairs of a part: enough to outweigh handing it to a thread, and the second number for each entry of its sums.</summary>
    private const int PartPairs = 40_000, PairsPerEntry = 2;

    /// <summary>The pass is bound by memory, which a few threads saturate.</summary>
    private const int MostParts = 4;

    private readonly ShortColumnPairs _pairs;
    private readonly Weights _weights;
    private readonly WorkerTeam _team;
    private readonly Action<int, int> _addPart;

    /// <summary>The first part's are the lower triangle itself.</summary>
    private readonly double[][] _sums;

    public ShortColumnAssembly(ShortColumnPairs pairs, Weights weights, double[] lower, WorkerTeam team)
    {
        (_pairs, _weights, _team, _addPart) = (pairs, weights, team, AddPart);
        long parts = Math.Min(pairs.Places.Length / Math.Max(PartPairs, (long)PairsPerEntry * lower.Length), MostParts);
        _sums = new double[Math.Max(parts & ~1, 1)][];
        for (int part = 0; part < _sums.Length; part++)
            _sums[part] = part == 0 ? lower : new double[lower.Length];
    }

    public void Add()
    {
        _team.Spread(_sums.Length, _addPart);
        foreach (double[] sums in _sums.AsSpan(1))
            Vectors.Add(_sums[0], 1, sums);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void AddRun(int length, double* weight, double* end, double* value, int* place, double* sums)
    {
        switch (length)
        {
            case 1: AddUnrolled(1, weight, end, value, place, sums); break;
            case 2: AddUnrolled(2, weight, end, value, place, sums); break;
            case 3: AddUnrolled(3, weight, end, value, place, sums); break;
            case > 3: AddLooped(length, weight, end, value, place, sums); break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddUnrolled(int length, double* weight, double* end, double* value, int* place, double* sums)
    {
        for (; weight < end; weight++, value += length, place += length * (length + 1) / 2)
            AddFirstPairs(length, *weight, value, place, sums);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void AddLooped(nint length, double* weight, double* end, double* value, int* place, double* sums)
    {
        const int UnrolledEntries = 3, UnrolledPairs = 6;
        for (; weight < end; weight++, value += length)
        {
            AddFirstPairs(UnrolledEntries, *weight, value, place, sums);
            place += UnrolledPairs;
            for (nint a = UnrolledEntries; a < length; a++, place += a)
            {
                double factor = *weight * value[a];
                sums[place[0]] += factor * value[0];
                sums[place[1]] += factor * value[1];
                sums[place[2]] += factor * value[2];
                sums[place[3]] += factor * value[3];
                for (nint b = UnrolledEntries + 1; b <= a; b++)
                    sums[place[b]] += factor * value[b];
            }
        }
    }

    /// <summary>The pairs of up to three entries.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddFirstPairs(int entries, double weight, double* value, int* place, double* sums)
    {
        double first = value[0];
        sums[place[0]] += weight * first * first;
        if (entries == 1)
            return;
        double second = value[1], factor = weight * second;
        sums[place[1]] += factor * first;
        sums[place[2]] += factor * second;
        if (entries == 2)
            return;
        double third = value[2];
        factor = weight * third;
        sums[place[3]] += factor * first;
        sums[place[4]] += factor * second;
        sums[place[5]] += factor * third;
    }

    private void AddPart(int part, int worker)
    {
        SparseMatrix b = _weights.Columns;
        if (part > 0)
            Array.Clear(_sums[part]);
        fixed (double* weight = _weights.Weight, value = b.Value, sums = _sums[part])
        fixed (int* places = _pairs.Places)
        {
            foreach (((int first, int count, int length), int firstPair) in _pairs.Runs)
            {
                if ((long)firstPair * _sums.Length / Math.Max(_pairs.Places.Length, 1) == part)
                    AddRun(length, weight + first, weight + first + count, value + b.Start[first], places + firstPair, sums);
            }
        }
    }
}
