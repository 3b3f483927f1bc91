using System.Runtime.CompilerServices;

namespace Pipm.LinearAlgebra.Dense;

/// <summary>
/// A wide panel's part of the triangular solves. Its rows below the diagonal block are of <typeparamref name="TEntry"/>, float or
/// double. The panel's own unknowns are copied to a padded buffer.
/// </summary>
[SkipLocalsInit]
internal static unsafe class PanelSolve<TSimd, TVector, TEntry>
    where TSimd : struct, ISimd<TVector>
    where TVector : unmanaged
    where TEntry : unmanaged
{
    // Entries by which prefetching runs ahead. Reading four rows side by side hides the stream from the processor's own prefetcher.
    private const int Lead = 1024;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Forward(in Panel panel, double* l, int* rows, double* x)
    {
        double* own = stackalloc double[Panel.MaxWidth];
        nint stride = panel.Stride, width = panel.Width;
        for (nint strip = 0; strip < width; strip += Panel.Line)
        {
            nint count = Math.Min(Panel.Line, width - strip), at = panel.First + strip;
            double* row = l + strip * stride;
            if (strip > 0)
                SubtractDots(row, stride, strip, rows + strip, count, own, x);
            SmallTriangle.Forward(row + strip, stride, count, x + at, own + strip);
        }

        SubtractDots((TEntry*)(l + width * stride), stride, stride, rows + width, panel.Height - width, own, x);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Backward(in Panel panel, double* l, int* rows, double* x)
    {
        double* sums = stackalloc double[Panel.MaxWidth];
        nint stride = panel.Stride, width = panel.Width;
        for (nint j = 0; j < stride; j += TSimd.Lanes)
            TSimd.Store(sums + j, default);

        AddRows((TEntry*)(l + width * stride), stride, stride, rows + width, panel.Height - width, sums, x);
        for (nint strip = stride - Panel.Line; strip >= 0; strip -= Panel.Line)
        {
            nint count = Math.Min(Panel.Line, width - strip), at = panel.First + strip;
            double* row = l + strip * stride;
            SmallTriangle.Backward(row + strip, stride, count, x + at, sums + strip);
            if (strip > 0)
                AddRows(row, stride, strip, rows + strip, count, sums, x);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Cross(in Panel panel, double* values, int firstRow, int* rows, int count, bool forward, double* x)
    {
        TEntry* l = (TEntry*)(values + (nint)panel.Width * panel.Stride) + (nint)(firstRow - panel.Width) * panel.Stride;
        double* own = stackalloc double[Panel.MaxWidth];
        nint stride = panel.Stride, width = panel.Width;
        new Span<double>(own, panel.Stride).Clear();
        if (forward)
        {
            new Span<double>(x + panel.First, panel.Width).CopyTo(new Span<double>(own, Panel.MaxWidth));
            SubtractDots(l, stride, stride, rows, count, own, x);
            return;
        }

        AddRows(l, stride, stride, rows, count, own, x);
        for (nint j = 0, first = panel.First; j < width; j++)
            x[first + j] -= own[j];
    }

    /// <summary>x[rows[i]] −= (row i of l) · own, over the first <paramref name="length"/> columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SubtractDots<T>(T* l, nint stride, nint length, int* rows, nint count, double* own, double* x)
        where T : unmanaged
    {
        for (; count >= 4; count -= 4, rows += 4, l += 4 * stride)
        {
            TVector x0 = default, x1 = default, x2 = default, x3 = default;
            T* upper = l, lower = l + 2 * stride, ahead = l + Lead;
            for (double* known = own, end = own + length; known < end; known += TSimd.Lanes, upper += TSimd.Lanes, lower += TSimd.Lanes)
            {
                TVector l0 = Load(upper), l1 = Load(upper + stride), l2 = Load(lower), l3 = Load(lower + stride);
                TVector v = TSimd.Load(known);
                Prefetch(ahead);
                ahead += 4 * TSimd.Lanes;
                x0 = TSimd.MultiplyAdd(l0, v, x0);
                x1 = TSimd.MultiplyAdd(l1, v, x1);
                x2 = TSimd.MultiplyAdd(l2, v, x2);
                x3 = TSimd.MultiplyAdd(l3, v, x3);
            }

            SubtractSums(x, rows, x0, x1, x2, x3);
        }

        for (; count > 0; count--, rows++, l += stride)
        {
            TVector x0 = default;
            for (nint j = 0; j < length; j += TSimd.Lanes)
                x0 = TSimd.MultiplyAdd(Load(l + j), TSimd.Load(own + j), x0);

            x[*rows] -= TSimd.Sum(x0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector Load<T>(T* source)
        where T : unmanaged => typeof(T) == typeof(float) ? TSimd.Widen((float*)source) : TSimd.Load((double*)source);

    /// <summary>Asks for four vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Prefetch<T>(T* entries)
        where T : unmanaged
    {
        double* address = (double*)entries;
        int lines = 4 * TSimd.Lanes * sizeof(T) / (Panel.Line * sizeof(double));
        Cache.Prefetch(address);
        if (lines > 1)
            Cache.Prefetch(address + Panel.Line);
        if (lines > 2)
        {
            Cache.Prefetch(address + 2 * Panel.Line);
            Cache.Prefetch(address + 3 * Panel.Line);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SubtractSums(double* x, int* rows, TVector v0, TVector v1, TVector v2, TVector v3)
    {
        x[rows[0]] -= TSimd.Sum(v0);
        x[rows[1]] -= TSimd.Sum(v1);
        x[rows[2]] -= TSimd.Sum(v2);
        x[rows[3]] -= TSimd.Sum(v3);
    }

    /// <summary>sums += Σ x[rows[i]] · (row i of l), over the first <paramref name="length"/> columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddRows<T>(T* l, nint stride, nint length, int* rows, nint count, double* sums, double* x)
        where T : unmanaged
    {
        // Last row first: the whole backward sweep then reads memory in one direction.
        for (; count >= 4; count -= 4)
        {
            int* at = rows + count - 4;
            TVector x0 = TSimd.Broadcast(x[at[0]]);
            TVector x1 = TSimd.Broadcast(x[at[1]]);
            TVector x2 = TSimd.Broadcast(x[at[2]]);
            TVector x3 = TSimd.Broadcast(x[at[3]]);

            T* upper = l + (count - 4) * stride + length, lower = upper + 2 * stride, ahead = l + count * stride - Lead;
            for (double* sum = sums + length; sum > sums;)
            {
                sum -= TSimd.Lanes;
                upper -= TSimd.Lanes;
                lower -= TSimd.Lanes;
                Prefetch(ahead -= 4 * TSimd.Lanes);
                TVector l0 = Load(upper), l1 = Load(upper + stride), l2 = Load(lower), l3 = Load(lower + stride);
                TVector v = TSimd.MultiplyAdd(l0, x0, TSimd.MultiplyAdd(l1, x1, TSimd.MultiplyAdd(l2, x2, TSimd.Multiply(l3, x3))));
                TSimd.Store(sum, TSimd.Add(v, TSimd.Load(sum)));
            }
        }

        while (--count >= 0)
        {
            T* row = l + count * stride;
            TVector x0 = TSimd.Broadcast(x[rows[count]]);
            for (nint j = 0; j < length; j += TSimd.Lanes)
                TSimd.Store(sums + j, TSimd.MultiplyAdd(Load(row + j), x0, TSimd.Load(sums + j)));
        }
    }
}
