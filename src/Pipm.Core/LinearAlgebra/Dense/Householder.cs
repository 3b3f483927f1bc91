using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Pipm.LinearAlgebra.Dense;

/// <summary>
/// Finds and applies a reflection. The row with the largest entry is the one that survives, which keeps
/// the error in each row small beside that row, however much the rows differ in weight.
/// </summary>
[SkipLocalsInit]
internal static unsafe class Householder<T, TSimd, TVector>
    where T : unmanaged, IFloatingPointIeee754<T>
    where TSimd : struct, IArithmetic<T, TVector>
    where TVector : unmanaged
{
    // A sum of squares below this has lost digits to underflow, so the column counts as zero.
    private const double NegligibleSquare = 1e-290, NegligibleSingleSquare = 1e-32;

    private static bool IsSingle
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => typeof(T) == typeof(float);
    }

    /// <summary>Returns the surviving row; for a zero column that is the last one, unchanged.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Reflect(ref Reflection<T> step)
    {
        // The odd vectors go first, so that the rest are whole groups of three.
        nint from = Math.Min(step.Column + 1, step.End - 1) & -TSimd.Lanes;
        uint odd = (uint)(step.End - from - 1) / (uint)TSimd.Lanes % 3;
        return odd == 0 ? Reflect<One>(ref step, from) : odd == 1 ? Reflect<Two>(ref step, from) : Reflect<Three>(ref step, from);
    }

    /// <summary>
    /// With a the column, u = a + ‖a‖ eₚ and uᵀA = aᵀA + ‖a‖ Aₚ. So the first products are summed in the
    /// same pass that gathers the column, before its norm and the pivot row p are known.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Reflect<TVectors>(ref Reflection<T> step, nint from)
        where TVectors : struct, ICount
    {
        T* weight = stackalloc T[Reflection.MaxRows + Vector256<float>.Count];
        T** rows = step.Rows;
        nint column = step.Column, count = step.Count, i = 0;
        Group<TVectors> even = default, odd = default;
        Vector256<T>.Zero.Store(weight + (count & -Vector256<T>.Count));
        for (; i + 1 < count; i += 2)
        {
            T* row = rows[i], next = rows[i + 1];
            even.Add(weight[i] = row[column], row + from);
            odd.Add(weight[i + 1] = next[column], next + from);
        }

        if (i < count)
            even.Add(weight[i] = rows[i][column], rows[i] + from);
        step.Tau = T.Zero;
        T squares = Measure(weight, count, out int pivot);
        if (squares < Real.From<T>(IsSingle ? NegligibleSingleSquare : NegligibleSquare))
            return step.Count - 1;
        T* head = rows[pivot];
        T alpha = weight[pivot];
        T norm = T.CopySign(T.Sqrt(squares), alpha);
        T lead = alpha + norm;
        T scale = -T.One / (squares + alpha * norm);
        even.Add(norm, head + from);
        even.Combine(odd, scale);
        weight[pivot] = lead;
        even.AddTo(rows, weight, count, from);
        for (nint j = from + TVectors.Value * TSimd.Lanes; j < step.End; j += 3 * TSimd.Lanes)
        {
            Group<Three> first = default, second = default;
            for (i = 0; i + 1 < count; i += 2)
            {
                first.Add(weight[i], rows[i] + j);
                second.Add(weight[i + 1], rows[i + 1] + j);
            }

            if (i < count)
                first.Add(weight[i], rows[i] + j);
            first.Combine(second, scale);
            first.AddTo(rows, weight, count, j);
        }

        head[column] = -norm;
        if (step.Vector != null)
        {
            T inverse = T.One / lead;
            T* vector = step.Vector;
            nint stride = step.VectorStride;
            for (i = 0; i < count; i++)
                vector[i * stride] = weight[i] * inverse;
            vector[pivot * stride] = T.One;
            step.Tau = lead / norm;
        }

        return pivot;
    }

    /// <summary>The sum of squares of a column that is padded with zeros to whole vectors, and its largest entry's row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Measure(T* column, nint count, out int pivot)
    {
        // Sizes compare as their leading 32 bits do, and the lowest byte of those is free to carry a row's number.
        const int SizeMask = int.MaxValue - byte.MaxValue;
        Vector256<T> squares = default;
        Vector256<int> largest = default, mask = IsSingle ? Vector256.Create(SizeMask) : Vector256.Create((long)SizeMask << 32).AsInt32();
        Vector256<int> number = IsSingle ? Vector256<int>.Indices : (Vector256<long>.Indices << 32).AsInt32();
        Vector256<int> stride = IsSingle ? Vector256.Create(8) : Vector256.Create(4L << 32).AsInt32();
        for (nint i = 0; i < count; i += Vector256<T>.Count, number += stride)
        {
            Vector256<T> entries = Vector256.Load(column + i);
            squares += entries * entries;
            largest = Vector256.Max(largest, (entries.AsInt32() & mask) | number);
        }

        Vector128<int> half = Vector128.Max(largest.GetLower(), largest.GetUpper());
        half = Vector128.Max(half, Vector128.Shuffle(half, Vector128.Create(2, 3, 0, 1)));
        pivot = (byte)Math.Max(half[0], half[1]);
        return Vector256.Sum(squares);
    }

    /// <summary>Up to three adjacent vectors of a weighted sum of rows.</summary>
    private struct Group<TVectors>
        where TVectors : struct, ICount
    {
        private TVector _sum0, _sum1, _sum2;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(T weight, T* row)
        {
            TVector u = TSimd.Broadcast(weight);
            _sum0 = TSimd.MultiplyAdd(u, TSimd.Load(row), _sum0);
            if (TVectors.Value > 1) _sum1 = TSimd.MultiplyAdd(u, TSimd.Load(row + TSimd.Lanes), _sum1);
            if (TVectors.Value > 2) _sum2 = TSimd.MultiplyAdd(u, TSimd.Load(row + 2 * TSimd.Lanes), _sum2);
        }

        /// <summary>this := scale · (this + other).</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Combine(Group<TVectors> other, T scale)
        {
            TVector factor = TSimd.Broadcast(scale);
            _sum0 = TSimd.Multiply(TSimd.Add(_sum0, other._sum0), factor);
            if (TVectors.Value > 1) _sum1 = TSimd.Multiply(TSimd.Add(_sum1, other._sum1), factor);
            if (TVectors.Value > 2) _sum2 = TSimd.Multiply(TSimd.Add(_sum2, other._sum2), factor);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void AddTo(T** rows, T* weight, nint count, nint from)
        {
            for (nint i = 0; i < count; i++)
            {
                T* row = rows[i] + from;
                TVector u = TSimd.Broadcast(weight[i]);
                TSimd.Store(row, TSimd.MultiplyAdd(u, _sum0, TSimd.Load(row)));
                if (TVectors.Value > 1) TSimd.Store(row + TSimd.Lanes, TSimd.MultiplyAdd(u, _sum1, TSimd.Load(row + TSimd.Lanes)));
                if (TVectors.Value > 2) TSimd.Store(row + 2 * TSimd.Lanes, TSimd.MultiplyAdd(u, _sum2, TSimd.Load(row + 2 * TSimd.Lanes)));
            }
        }
    }
}
