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

    // Sizes compare as integers, and their lowest byte is free to carry a row's number.
    private const long SizeMask = long.MaxValue - byte.MaxValue, SingleSizeMask = int.MaxValue - byte.MaxValue;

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
    /// same pass that finds the norm and the pivot row p.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Reflect<TVectors>(ref Reflection<T> step, nint from)
        where TVectors : struct, ICount
    {
        T* weight = stackalloc T[Reflection.MaxRows];
        T** rows = step.Rows;
        nint column = step.Column, count = step.Count, i = 0;
        Group<TVectors> even = default, odd = default;
        T squares = T.Zero, oddSquares = T.Zero;
        Vector128<long> largest = default, number = default, mask = Vector128.Create(
            IsSingle ? SingleSizeMask : SizeMask), one = Vector128<long>.One;
        for (; i + 1 < count; i += 2, number += one + one)
        {
            T a = weight[i] = rows[i][column], b = weight[i + 1] = rows[i + 1][column];
            even.Add(a, rows[i] + from);
            odd.Add(b, rows[i + 1] + from);
            squares += a * a;
            oddSquares += b * b;
            largest = Larger(largest, Larger(Bits(a) & mask | number, Bits(b) & mask | number | one));
        }

        if (i < count)
        {
            T a = weight[i] = rows[i][column];
            even.Add(a, rows[i] + from);
            squares += a * a;
            largest = Larger(largest, Bits(a) & mask | number);
        }

        step.Tau = T.Zero;
        squares += oddSquares;
        if (squares < Real.From<T>(IsSingle ? NegligibleSingleSquare : NegligibleSquare))
            return step.Count - 1;
        int pivot = (byte)largest.ToScalar();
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<long> Bits(T value) => Vector128.CreateScalarUnsafe(value).AsInt64();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<long> Larger(Vector128<long> a, Vector128<long> b) =>
        IsSingle ? Vector128.Max(a.AsInt32(), b.AsInt32()).AsInt64() : Vector128.Max(a, b);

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
