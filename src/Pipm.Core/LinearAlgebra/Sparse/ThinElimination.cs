using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Dense;

namespace Pipm.LinearAlgebra.Sparse;

/// <summary>Eliminates the thin columns, part by part. Every address is known, so a factorization does no searching and no copying.</summary>
internal sealed unsafe class ThinElimination
{
    // Addresses by which prefetching runs ahead, for factors larger than the cache.
    private const int Lead = 512;

    private readonly SymbolicFactor _symbolic;
    private readonly FactorLoader _loader;
    private readonly WorkerTeam _team;
    private readonly int[] _address, _partPair, _partSlot;
    private readonly Action<int, int> _factorPart;
    private double* _values;
    private Pivots _pivots;
    private int _replaced;

    public ThinElimination(SymbolicFactor symbolic, ThinTargets targets, FactorLoader loader, WorkerTeam team)
    {
        (_symbolic, _loader, _team, _factorPart) = (symbolic, loader, team, FactorPart);
        (_address, _partPair, _partSlot) = (targets.Address, targets.PartPair, targets.PartSlot);
    }

    /// <summary>Returns the number of pivots replaced.</summary>
    public int Factor(double* values, Pivots pivots)
    {
        _values = values;
        (_pivots, _replaced) = (pivots, 0);
        _team.Spread(_partPair.Length - 1, _factorPart, _symbolic.IsThinWorthSharing);
        return _replaced;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Eliminate(int first, int end, int* start, int* target, double* values, ref Pivots pivots)
    {
        for (int j = first; j < end; j++)
        {
            double* column = values + start[j] + 1;
            double inverse = pivots.Accept(j, column[-1]);
            for (nint a = 0, below = start[j + 1] - start[j] - 1; a < below; a++, target += a)
            {
                double entry = column[a];
                column[a] = entry * inverse;
                Cache.Prefetch((double*)(target + Lead));
                for (nint b = 0; b <= a; b++)
                    values[target[b]] -= entry * column[b];
            }
        }
    }

    private void FactorPart(int part, int worker)
    {
        int first = _symbolic.Supernodes.ThinParts[part], end = _symbolic.Supernodes.ThinParts[part + 1];
        _loader.LoadThin(_values, first, end);
        new Span<double>(_values + _symbolic.ValueCount + _partSlot[part], _partSlot[part + 1] - _partSlot[part]).Clear();
        Pivots own = _pivots;
        fixed (int* start = _symbolic.RowStart, target = _address)
            Eliminate(first, end, start, target + _partPair[part], _values, ref own);
        if (own.Replaced > 0)
            Interlocked.Add(ref _replaced, own.Replaced);
    }
}
