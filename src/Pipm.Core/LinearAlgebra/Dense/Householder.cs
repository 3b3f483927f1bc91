using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Pipm.LinearAlgebra.Dense;

/// <summary>
/// Finds the reflections of a <see cref="ReflectionBlock{T}"/>, a column at a time, on a packed copy of its columns. The row with
/// the largest entry is the one that survives, which keeps the error in each row small beside that row, however much the rows
/// differ in weight.
/// </summary>
/// <remarks>
/// With a the column and p that row, v = a + ‖a‖ eₚ. So one pass over the rows applies the last reflection and sums aᵀ times the
/// vectors. That sum holds ‖a‖² in the column's lane, the products with the later columns after it, and those with the earlier v
/// before it.
/// </remarks>
internal unsafe struct Householder<T, TSimd, TVector>
    where T : unmanaged, IFloatingPointIeee754<T>
    where TSimd : struct, IArithmetic<T, TVector>
    where TVector : unmanaged
{
    // A sum of squares below this has lost digits to underflow, so the column counts as zero.
    private const double NegligibleSquare = 1e-290, NegligibleSingleSquare = 1e-32;

    // Sizes compare as their leading 32 bits do, and the lowest byte of those is free to carry a row's number.
    private const int SizeMask = int.MaxValue - byte.MaxValue;

    private readonly ReflectionBlock<T>* _block;
    private readonly T* _vectors;
    private readonly T** _rows;
    private readonly nint _column;
    private nint _count, _survivors;

    // What the last reflection has yet to add to each row, for a unit of its entry in that reflection's lane.
    private TVector _update;
    private nint _updateLane;
    private TVector _products;
    private Vector128<int> _largest;

    /// <param name="column">The block's first, a multiple of the lanes. Rows are zero from there to where they start.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Householder(ReflectionBlock<T>* block, int column)
    {
        _block = block;
        _vectors = block->Vectors;
        _rows = block->Rows;
        _column = column;
        for (int group = 0; group < ReflectionBlock.MostGroups; group++)
            block->FirstRow[group] = int.MaxValue;
    }

    /// <summary>The rows that have not survived a column.</summary>
    public readonly nint Active
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _count - _survivors;
    }

    private static bool IsSingle
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => typeof(T) == typeof(float);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T* row)
    {
        TSimd.Store(_vectors + (_count * TSimd.Lanes), TSimd.Load(row + _column));
        _rows[_count++] = row;
    }

    /// <summary>Brings the active rows up to a column, and returns the sum of their squares in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Measure(int lane)
    {
        TVector even = default, odd = default, update = _update, picker = TSimd.Picker(lane);
        Vector128<int> largest = default, number = Vector128.Create((int)_survivors), one = Vector128<int>.One;
        Vector128<int> mask = Vector128.Create(SizeMask);
        T* row = _vectors + (_survivors * TSimd.Lanes), last = _vectors + ((_count - 1) * TSimd.Lanes);
        nint updateLane = _updateLane;
        for (; row < last; row += 2 * TSimd.Lanes)
        {
            Vector128<int> first = (Advance(row, updateLane, update, picker, ref even) & mask) | number;
            number += one;
            Vector128<int> second = (Advance(row + TSimd.Lanes, updateLane, update, picker, ref odd) & mask) | number;
            number += one;
            largest = Vector128.Max(largest, Vector128.Max(first, second));
        }

        if (row == last)
            largest = Vector128.Max(largest, (Advance(row, updateLane, update, picker, ref even) & mask) | number);
        _products = TSimd.Add(even, odd);
        _largest = largest;
        return TSimd.Lower(TSimd.Pick(_products, picker)).As<int, T>().ToScalar();
    }

    /// <summary>Adds a row that starts in the column that has just been measured, and returns what it adds to the squares.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T AddMeasured(T* row, int lane)
    {
        T entry = row[_column + lane];
        TVector weight = TSimd.Broadcast(entry);
        _products = TSimd.MultiplyAdd(weight, TSimd.Load(row + _column), _products);
        _largest = Vector128.Max(_largest, (TSimd.Lower(weight) & Vector128.Create(SizeMask)) | Vector128.Create((int)_count));
        Add(row);
        return entry * entry;
    }

    /// <summary>Reduces the column that has just been measured. Returns the surviving row, with its entries of R in the block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T* Reflect(int lane, T squares)
    {
        nint pivot = (byte)(IsSingle ? _largest.ToScalar() : _largest.GetElement(1));
        T* packed = _vectors + (pivot * TSimd.Lanes), coupling = _block->Coupling + (lane * TSimd.Lanes);
        TVector head = TSimd.Load(packed), later = LaneMasks.After<T, TVector>(lane), reduced = TSimd.Multiply(head, later);
        T lead = packed[lane], diagonal = lead;
        _updateLane = lane;
        if (Active == 1 || squares < Real.From<T>(IsSingle ? NegligibleSingleSquare : NegligibleSquare))
        {
            _update = default;
            TSimd.Store(coupling, default);
        }
        else
        {
            T norm = T.CopySign(T.Sqrt(squares), lead), scale = -T.One / (squares + (lead * norm));
            TVector products = TSimd.MultiplyAdd(TSimd.Broadcast(norm), head, _products);
            _update = TSimd.Multiply(TSimd.Multiply(products, later), TSimd.Broadcast(scale));
            TSimd.Store(coupling, TSimd.Multiply(products, TSimd.Broadcast(scale)));
            coupling[lane] = scale;
            (lead, diagonal) = (lead + norm, -norm);
            reduced = TSimd.MultiplyAdd(TSimd.Broadcast(lead), _update, reduced);
            int* firstRow = _block->FirstRow + ((uint)lane / BlockHouseholder<T, TSimd, TVector>.Rank);
            *firstRow = Math.Min(*firstRow, (int)_survivors);
        }

        T* survivor = _rows[pivot], place = _vectors + (_survivors * TSimd.Lanes);
        TSimd.Store(survivor + _column, reduced);
        survivor[_column + lane] = diagonal;

        // The survivor has no part in the later reflections, and changes places with the first active row.
        TSimd.Store(packed, TSimd.Load(place));
        TSimd.Store(place, TSimd.Multiply(head, LaneMasks.Before<T, TVector>(lane)));
        place[lane] = lead;
        _rows[pivot] = _rows[_survivors];
        _rows[_survivors++] = survivor;
        return survivor;
    }

    /// <summary>For a column that needs no reflection, since no row is active in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Skip(int lane) => TSimd.Store(_block->Coupling + (lane * TSimd.Lanes), default);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Finish() => (_block->Count, _block->Survivors) = ((int)_count, (int)_survivors);

    /// <summary>Updates a row, adds its share to the products, and returns the bits of its entry in the column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> Advance(T* row, nint updateLane, TVector update, TVector picker, ref TVector products)
    {
        TVector updated = TSimd.MultiplyAdd(TSimd.Broadcast(row[updateLane]), update, TSimd.Load(row));
        TSimd.Store(row, updated);
        TVector entry = TSimd.Pick(updated, picker);
        products = TSimd.MultiplyAdd(entry, updated, products);
        return TSimd.Lower(entry);
    }
}
