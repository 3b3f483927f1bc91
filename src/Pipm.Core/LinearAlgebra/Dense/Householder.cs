using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Pipm.LinearAlgebra.Dense;

/// <summary>
/// Finds and applies a reflection. The row with the largest entry is the one that survives, which keeps
/// the error in each row small beside that row, however much the rows differ in weight.
/// </summary>
[SkipLocalsInit]
internal static unsafe class Householder<TSimd, TVector>
    where TSimd : struct, ISimd<TVector>
    where TVector : unmanaged
{
    // A sum of squares below this has lost digits to underflow, so the column counts as zero.
    private const double NegligibleSquare = 1e-290;

    // Sizes of doubles compare as integers, and their lowest byte is free to carry a row's number.
    private const long SizeMask = long.MaxValue - byte.MaxValue;

    /// <summary>Returns the surviving row; for a zero column that is the last one, unchanged.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Reflect(ref Reflection step)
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
    private static int Reflect<TVectors>(ref Reflection step, nint from)
        where TVectors : struct, ICount
    {
        double* weight = stackalloc double[Reflection.MaxRows];
        double** rows = step.Rows;
        nint column = step.Column, count = step.Count, i = 0;
        Group<TVectors> even = default, odd = default;
        double squares = 0, oddSquares = 0;
        Vector128<long> largest = default, number = default, mask = Vector128.Create(SizeMask), one = Vector128<long>.One;
        for (; i + 1 < count; i += 2, number += one + one)
        {
            double a = weight[i] = rows[i][column], b = weight[i + 1] = rows[i + 1][column];
            even.Add(a, rows[i] + from);
            odd.Add(b, rows[i + 1] + from);
            squares += a * a;
            oddSquares += b * b;
            largest = Vector128.Max(largest, Vector128.Max(Bits(a) & mask | number, Bits(b) & mask | number | one));
        }

        if (i < count)
        {
            double a = weight[i] = rows[i][column];
            even.Add(a, rows[i] + from);
            squares += a * a;
            largest = Vector128.Max(largest, Bits(a) & mask | number);
        }

        step.Tau = 0;
        squares += oddSquares;
        if (squares < NegligibleSquare)
            return step.Count - 1;
        int pivot = (byte)largest.ToScalar();
        double* head = rows[pivot];
        double alpha = weight[pivot];
        double norm = Math.CopySign(Math.Sqrt(squares), alpha);
        double lead = alpha + norm;
        double scale = -1 / (squares + alpha * norm);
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
            double inverse = 1 / lead;
            for (i = 0; i < count; i++)
                step.Vector[i * Reflection.BlockWidth] = weight[i] * inverse;
            step.Vector[pivot * Reflection.BlockWidth] = 1;
            step.Tau = lead / norm;
        }

        return pivot;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<long> Bits(double value) => Vector128.CreateScalarUnsafe(value).AsInt64();

    /// <summary>Up to three adjacent vectors of a weighted sum of rows.</summary>
    private struct Group<TVectors>
        where TVectors : struct, ICount
    {
        private TVector _sum0, _sum1, _sum2;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(double weight, double* row)
        {
            TVector u = TSimd.Broadcast(weight);
            _sum0 = TSimd.MultiplyAdd(u, TSimd.Load(row), _sum0);
            if (TVectors.Value > 1) _sum1 = TSimd.MultiplyAdd(u, TSimd.Load(row + TSimd.Lanes), _sum1);
            if (TVectors.Value > 2) _sum2 = TSimd.MultiplyAdd(u, TSimd.Load(row + 2 * TSimd.Lanes), _sum2);
        }

        /// <summary>this := scale · (this + other).</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Combine(Group<TVectors> other, double scale)
        {
            TVector factor = TSimd.Broadcast(scale);
            _sum0 = TSimd.Multiply(TSimd.Add(_sum0, other._sum0), factor);
            if (TVectors.Value > 1) _sum1 = TSimd.Multiply(TSimd.Add(_sum1, other._sum1), factor);
            if (TVectors.Value > 2) _sum2 = TSimd.Multiply(TSimd.Add(_sum2, other._sum2), factor);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void AddTo(double** rows, double* weight, nint count, nint from)
        {
            for (nint i = 0; i < count; i++)
            {
                double* row = rows[i] + from;
                TVector u = TSimd.Broadcast(weight[i]);
                TSimd.Store(row, TSimd.MultiplyAdd(u, _sum0, TSimd.Load(row)));
                if (TVectors.Value > 1) TSimd.Store(row + TSimd.Lanes, TSimd.MultiplyAdd(u, _sum1, TSimd.Load(row + TSimd.Lanes)));
                if (TVectors.Value > 2) TSimd.Store(row + 2 * TSimd.Lanes, TSimd.MultiplyAdd(u, _sum2, TSimd.Load(row + 2 * TSimd.Lanes)));
            }
        }
    }
}
