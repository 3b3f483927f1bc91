using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Dense;
using Pipm.LinearAlgebra.Sparse.Symbolic;

namespace Pipm.LinearAlgebra.Sparse.Ldl;

/// <summary>
/// Eliminates the thin columns, part by part. Every address is known, so a factorization does no searching and no copying.
/// </summary>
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
        _team.Spread(_symbolic.ThinParts.Count, _factorPart, _symbolic.ThinParts.IsWorthSharing);
        return _replaced;
    }

    /// <summary>Returns the first address that it has not used.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int* Eliminate(int first, int end, int* start, int* target, double* values, ref Pivots pivots)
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

        return target;
    }

    private void FactorPart(int part, int worker)
    {
        int[] batches = _symbolic.Supernodes.ThinBatches, firstBatch = _symbolic.ThinParts.FirstBatch;
        new Span<double>(_values + _symbolic.ValueCount + _partSlot[part], _partSlot[part + 1] - _partSlot[part]).Clear();
        Pivots own = _pivots;
        fixed (int* start = _symbolic.RowStart, address = _address)
        {
            int* target = address + _partPair[part];
            for (int batch = firstBatch[part]; batch < firstBatch[part + 1]; batch++)
            {
                _loader.LoadThin(_values, batches[batch], batches[batch + 1]);
                target = Eliminate(batches[batch], batches[batch + 1], start, target, _values, ref own);
            }
        }

        if (own.Replaced > 0)
            Interlocked.Add(ref _replaced, own.Replaced);
    }
}
