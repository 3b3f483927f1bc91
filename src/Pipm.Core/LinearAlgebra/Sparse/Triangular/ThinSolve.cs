using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Dense;

namespace Pipm.LinearAlgebra.Sparse.Triangular;

/// <summary>The thin columns' part of the triangular solves.</summary>
internal static unsafe class ThinSolve
{
    // Entries by which prefetching runs ahead, for factors larger than the cache.
    private const int Lead = 512;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Forward(nint count, int* start, int* rows, double* l, double* x)
    {
        for (nint j = 0, p = 1; j < count; j++, p++)
        {
            double known = x[j];
            Prefetch(l, rows, p + Lead);
            for (nint end = start[j + 1]; p < end; p++)
                x[rows[p]] -= l[p] * known;
        }
    }

    /// <summary>x := L⁻ᵀ(scale ∘ x).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Backward(nint count, int* start, int* rows, double* l, double* scale, double* x)
    {
        for (nint j = count - 1, p = start[count] - 1; j >= 0; j--, p--)
        {
            double sum = x[j] * scale[j];
            Prefetch(l, rows, p - Lead);
            for (nint diagonal = start[j]; p > diagonal; p--)
                sum -= l[p] * x[rows[p]];
            x[j] = sum;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Prefetch(double* l, int* rows, nint p)
    {
        Cache.Prefetch(l + p);
        Cache.Prefetch((double*)(rows + p));
    }
}
