using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Pipm.LinearAlgebra.Dense;

/// <summary>
/// Substitution in a unit lower triangle of order up to eight. Each unknown waits for the one before,
/// so the loops are written out and the chain runs through registers.
/// </summary>
internal static unsafe class SmallTriangle
{
    /// <summary>x := L⁻¹x, with a copy padded by zeros to eight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Forward(double* l, nint stride, nint count, double* x, double* copy)
    {
        Vector512<double>.Zero.Store(copy);
        double x0 = copy[0] = x[0];
        if (count == 1) return;
        l += stride;
        double x1 = copy[1] = x[1] = x[1] - l[0] * x0;
        if (count == 2) return;
        l += stride;
        double x2 = copy[2] = x[2] = x[2] - l[0] * x0 - l[1] * x1;
        if (count == 3) return;
        l += stride;
        double x3 = copy[3] = x[3] = x[3] - l[0] * x0 - l[1] * x1 - l[2] * x2;
        if (count == 4) return;
        l += stride;
        double x4 = copy[4] = x[4] = x[4] - l[0] * x0 - l[1] * x1 - l[2] * x2 - l[3] * x3;
        if (count == 5) return;
        l += stride;
        double x5 = copy[5] = x[5] = x[5] - l[0] * x0 - l[1] * x1 - l[2] * x2 - l[3] * x3 - l[4] * x4;
        if (count == 6) return;
        l += stride;
        double x6 = copy[6] = x[6] = x[6] - l[0] * x0 - l[1] * x1 - l[2] * x2 - l[3] * x3 - l[4] * x4 - l[5] * x5;
        if (count == 7) return;
        l += stride;
        copy[7] = x[7] = x[7] - l[0] * x0 - l[1] * x1 - l[2] * x2 - l[3] * x3 - l[4] * x4 - l[5] * x5 - l[6] * x6;
    }

    /// <summary>x := L⁻ᵀ(x − sums).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Backward(double* l, nint stride, nint count, double* x, double* sums)
    {
        double s0 = sums[0], s1 = sums[1], s2 = sums[2], s3 = sums[3], s4 = sums[4], s5 = sums[5], s6 = sums[6], s7 = sums[7];
        if (count > 7)
        {
            double* row = l + 7 * stride;
            double known = x[7] -= s7;
            s0 += row[0] * known;
            s1 += row[1] * known;
            s2 += row[2] * known;
            s3 += row[3] * known;
            s4 += row[4] * known;
            s5 += row[5] * known;
            s6 += row[6] * known;
        }

        if (count > 6)
        {
            double* row = l + 6 * stride;
            double known = x[6] -= s6;
            s0 += row[0] * known;
            s1 += row[1] * known;
            s2 += row[2] * known;
            s3 += row[3] * known;
            s4 += row[4] * known;
            s5 += row[5] * known;
        }

        if (count > 5)
        {
            double* row = l + 5 * stride;
            double known = x[5] -= s5;
            s0 += row[0] * known;
            s1 += row[1] * known;
            s2 += row[2] * known;
            s3 += row[3] * known;
            s4 += row[4] * known;
        }

        if (count > 4)
        {
            double* row = l + 4 * stride;
            double known = x[4] -= s4;
            s0 += row[0] * known;
            s1 += row[1] * known;
            s2 += row[2] * known;
            s3 += row[3] * known;
        }

        if (count > 3)
        {
            double* row = l + 3 * stride;
            double known = x[3] -= s3;
            s0 += row[0] * known;
            s1 += row[1] * known;
            s2 += row[2] * known;
        }

        if (count > 2)
        {
            double* row = l + 2 * stride;
            double known = x[2] -= s2;
            s0 += row[0] * known;
            s1 += row[1] * known;
        }

        if (count > 1)
        {
            double* row = l + stride;
            double known = x[1] -= s1;
            s0 += row[0] * known;
        }

        x[0] -= s0;
    }
}
