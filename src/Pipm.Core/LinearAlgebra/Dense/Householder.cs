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

    /// <summary>Returns the surviving row; for a zero column that is the last one, unchanged.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Reflect(ref Reflection step)
    {
        double** live = stackalloc double*[Reflection.MaxRows];
        double* weight = stackalloc double[Reflection.MaxRows];
        double** rows = step.Rows;
        nint column = step.Column, count = 0;
        double squares = 0;
        Vector128<long> sizes = default;
        for (nint i = 0, all = step.Count; i < all; i++)
        {
            double* row = live[count] = rows[i];
            double entry = weight[count] = row[column];
            squares += entry * entry;

            // Sizes compare as integers, and the low bits carry the row's two numbers, so the search has no branch.
            long size = ((long*)row)[column] & (long.MaxValue - ushort.MaxValue);
            sizes = Vector128.Max(sizes, Vector128.CreateScalarUnsafe(size | (long)(i << 8) | (long)count));
            count += (nint)((ulong)-size >> 63);
        }

        step.Tau = 0;
        if (squares < NegligibleSquare)
            return step.Count - 1;
        long largest = sizes.ToScalar();
        int pivot = (byte)(largest >> 8), livePivot = (byte)largest;
        if (--count == 0)
            return pivot;

        double* head = live[livePivot];
        double alpha = weight[livePivot];
        live[livePivot] = live[count];
        weight[livePivot] = weight[count];
        double norm = Math.CopySign(Math.Sqrt(squares), alpha), lead = alpha + norm;
        if (step.Vector != null)
        {
            double inverse = 1 / lead;
            for (nint i = 0; i < step.Count; i++)
                step.Vector[i * Reflection.BlockWidth] = rows[i][column] * inverse;
            step.Vector[pivot * Reflection.BlockWidth] = 1;
            step.Tau = lead / norm;
        }

        TVector leads = TSimd.Broadcast(lead), scale = TSimd.Broadcast(-1 / (lead * norm));
        nint j = (column + 1) & -TSimd.Lanes, end = step.End;
        for (; j + 2 * TSimd.Lanes < end; j += 3 * TSimd.Lanes)
            Apply<Three>(head, live, weight, count, j, leads, scale);
        if (j + TSimd.Lanes < end)
            Apply<Two>(head, live, weight, count, j, leads, scale);
        else if (j < end)
            Apply<One>(head, live, weight, count, j, leads, scale);
        head[column] = -norm;
        return pivot;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Apply<TVectors>(double* head, double** rows, double* weight, nint count, nint j, TVector lead, TVector scale)
        where TVectors : struct, ICount
    {
        // The head comes last, so that this loop runs while the square root is still being taken.
        TVector w0 = default, w1 = default, w2 = default;
        for (nint i = 0; i < count; i++)
        {
            double* row = rows[i] + j;
            TVector u = TSimd.Broadcast(weight[i]);
            w0 = TSimd.MultiplyAdd(u, TSimd.Load(row), w0);
            if (TVectors.Value > 1) w1 = TSimd.MultiplyAdd(u, TSimd.Load(row + TSimd.Lanes), w1);
            if (TVectors.Value > 2) w2 = TSimd.MultiplyAdd(u, TSimd.Load(row + 2 * TSimd.Lanes), w2);
        }

        w0 = ApplyToHead(head + j, w0, lead, scale);
        if (TVectors.Value > 1) w1 = ApplyToHead(head + j + TSimd.Lanes, w1, lead, scale);
        if (TVectors.Value > 2) w2 = ApplyToHead(head + j + 2 * TSimd.Lanes, w2, lead, scale);
        for (nint i = 0; i < count; i++)
        {
            double* row = rows[i] + j;
            TVector u = TSimd.Broadcast(weight[i]);
            TSimd.Store(row, TSimd.MultiplyAdd(u, w0, TSimd.Load(row)));
            if (TVectors.Value > 1) TSimd.Store(row + TSimd.Lanes, TSimd.MultiplyAdd(u, w1, TSimd.Load(row + TSimd.Lanes)));
            if (TVectors.Value > 2) TSimd.Store(row + 2 * TSimd.Lanes, TSimd.MultiplyAdd(u, w2, TSimd.Load(row + 2 * TSimd.Lanes)));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector ApplyToHead(double* head, TVector others, TVector lead, TVector scale)
    {
        TVector old = TSimd.Load(head), w = TSimd.Multiply(TSimd.MultiplyAdd(lead, old, others), scale);
        TSimd.Store(head, TSimd.MultiplyAdd(lead, w, old));
        return w;
    }
}
