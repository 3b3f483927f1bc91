using System.Runtime.CompilerServices;

namespace Pipm.LinearAlgebra.Dense;

/// <summary>Scalar kernels for panels of one to three columns.</summary>
internal static unsafe class NarrowPanel
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Factor(in Panel panel, double* values, ref Pivots pivots)
    {
        nint width = panel.Width;
        double* end = values + panel.Height * width;
        for (int j = 0; j < width; j++)
        {
            double scale = pivots.Accept(panel.First + j, values[j * width + j]);
            for (nint k = j + 1; k < width; k++)
            {
                double multiplier = values[k * width + j] * scale;
                for (double* row = values + k * width; row < end; row += width)
                    row[k] -= multiplier * row[j];
            }

            for (double* entry = values + (j + 1) * width + j; entry < end; entry += width)
                *entry *= scale;
        }
    }

    /// <summary>The panel's part of x := L⁻¹x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Forward(in Panel panel, double* l, int* rows, double* x)
    {
        nint height = panel.Height;
        double* own = x + panel.First;
        double x0 = own[0];
        if (panel.Width == 1)
        {
            for (nint i = 1; i < height; i++)
                x[rows[i]] -= l[i] * x0;
        }
        else if (panel.Width == 2)
        {
            double x1 = own[1] -= l[2] * x0;
            for (nint i = 2; i < height; i++)
                x[rows[i]] -= l[2 * i] * x0 + l[2 * i + 1] * x1;
        }
        else
        {
            double x1 = own[1] -= l[3] * x0;
            double x2 = own[2] -= l[6] * x0 + l[7] * x1;
            l += 9;
            for (nint i = 3; i < height; i++, l += 3)
                x[rows[i]] -= l[0] * x0 + l[1] * x1 + l[2] * x2;
        }
    }

    /// <summary>For some rows l below the diagonal block: x[rows] −= l x[own] if forward, else x[own] −= lᵀx[rows].</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Cross(in Panel panel, double* l, int* rows, int count, bool forward, double* x)
    {
        for (nint j = 0, width = panel.Width; j < width; j++)
        {
            double own = x[panel.First + j];
            for (nint i = 0; i < count; i++)
            {
                if (forward)
                    x[rows[i]] -= l[i * width + j] * own;
                else
                    own -= l[i * width + j] * x[rows[i]];
            }

            if (!forward)
                x[panel.First + j] = own;
        }
    }

    /// <summary>The panel's part of x := L⁻ᵀx.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Backward(in Panel panel, double* l, int* rows, double* x)
    {
        // From the last row up: the nearest rows were solved last and are the ones still in flight.
        nint i = panel.Height - 1;
        double* own = x + panel.First;
        double x0 = own[0];
        if (panel.Width == 1)
        {
            double other = 0;
            for (; i > 1; i -= 2)
            {
                x0 -= l[i] * x[rows[i]];
                other += l[i - 1] * x[rows[i - 1]];
            }

            own[0] = x0 - (i == 1 ? other + l[1] * x[rows[1]] : other);
        }
        else if (panel.Width == 2)
        {
            double x1 = own[1];
            for (; i > 1; i--)
            {
                double known = x[rows[i]];
                x0 -= l[2 * i] * known;
                x1 -= l[2 * i + 1] * known;
            }

            own[1] = x1;
            own[0] = x0 - l[2] * x1;
        }
        else
        {
            double x1 = own[1], x2 = own[2];
            for (double* row = l + 3 * i; i > 2; i--, row -= 3)
            {
                double known = x[rows[i]];
                x0 -= row[0] * known;
                x1 -= row[1] * known;
                x2 -= row[2] * known;
            }

            own[2] = x2;
            own[1] = x1 -= l[7] * x2;
            own[0] = x0 - l[6] * x2 - l[3] * x1;
        }
    }
}
