using System.Runtime.CompilerServices;
using Pipm.Model;

namespace Pipm.Simplex;

/// <summary>Costs and bounds that the simplex method may shift to stay feasible or to break ties, and later restore.</summary>
internal sealed class ShiftedData(double[] cost, double[] lower, double[] upper)
{
    /// <summary>The given arrays until the first shift.</summary>
    public double[] Cost = cost, Lower = lower, Upper = upper;

    private readonly double[] _cost = cost, _lower = lower, _upper = upper;

    /// <summary>Kept between shifts, so that a simplex that solves again and again allocates nothing.</summary>
    private double[]? _shiftedCost, _shiftedLower, _shiftedUpper;

    public bool HasShiftedCosts => Cost != _cost;

    public bool HasShiftedBounds => Lower != _lower;

    public void ShiftCost(int j, double amount)
    {
        if (!HasShiftedCosts)
            Cost = Copy(_cost, ref _shiftedCost);
        Cost[j] += amount;
    }

    public void SetBounds(int j, double newLower, double newUpper)
    {
        if (!HasShiftedBounds)
        {
            Lower = Copy(_lower, ref _shiftedLower);
            Upper = Copy(_upper, ref _shiftedUpper);
        }

        Lower[j] = newLower;
        Upper[j] = newUpper;
    }

    public void Restore()
    {
        Cost = _cost;
        Lower = _lower;
        Upper = _upper;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsFixed(int j) => _lower[j] == _upper[j];

    /// <summary>The nonbasic status nearest to a wish that the variable's bounds allow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BasisStatus Suit(int j, BasisStatus wish)
    {
        if (IsFixed(j))
            return BasisStatus.Fixed;
        bool hasLower = _lower[j] > double.NegativeInfinity, hasUpper = _upper[j] < double.PositiveInfinity;
        if (hasUpper && (wish == BasisStatus.Upper || !hasLower))
            return BasisStatus.Upper;
        return hasLower ? BasisStatus.Lower : BasisStatus.Zero;
    }

    /// <summary>The value of a nonbasic variable; 0 for a basic one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Bound(int j, BasisStatus status) =>
        status is BasisStatus.Lower or BasisStatus.Fixed ? Lower[j] : status == BasisStatus.Upper ? Upper[j] : 0;

    private static double[] Copy(double[] source, ref double[]? buffer)
    {
        buffer ??= GC.AllocateUninitializedArray<double>(source.Length);
        source.CopyTo(buffer, 0);
        return buffer;
    }
}
