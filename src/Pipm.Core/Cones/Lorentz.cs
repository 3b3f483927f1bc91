using System.Runtime.CompilerServices;

namespace Pipm.Cones;

/// <summary>The algebra of one second-order cone, v₀ ≥ ‖v₁…‖, whose eigenvalues are v₀ ± ‖v₁…‖.</summary>
internal static class Lorentz
{
    /// <summary>Rounding can put an interior point on the boundary; this relative margin keeps its determinant positive.</summary>
    private const double LeastMargin = 1e-16;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double TailDot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int k = 1; k < a.Length; k++)
            sum += a[k] * b[k];
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double TailNorm(ReadOnlySpan<double> v) => Math.Sqrt(TailDot(v, v));

    /// <summary>The geometric mean of the two eigenvalues of an interior point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double RootDeterminant(ReadOnlySpan<double> v)
    {
        double tail = TailNorm(v);
        return Math.Sqrt(Math.Max(v[0] - tail, LeastMargin * v[0]) * (v[0] + tail));
    }

    /// <summary>a = a ∘ b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Multiply(Span<double> a, ReadOnlySpan<double> b)
    {
        double head = a[0];
        a[0] = (head * b[0]) + TailDot(a, b);
        for (int k = 1; k < a.Length; k++)
            a[k] = (head * b[k]) + (b[0] * a[k]);
    }

    /// <summary>Solves λ ∘ u = a in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Divide(Span<double> a, ReadOnlySpan<double> lambda, double determinant)
    {
        double head = ((lambda[0] * a[0]) - TailDot(a, lambda)) / determinant, inverse = 1 / lambda[0];
        a[0] = head;
        for (int k = 1; k < a.Length; k++)
            a[k] = (a[k] - (head * lambda[k])) * inverse;
    }

    /// <summary>
    /// Multiplies v by <paramref name="factor"/> times the hyperbolic rotation that takes e to the unit point w
    /// (<paramref name="sign"/> = 1), or by its inverse (−1).
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Rotate(Span<double> v, ReadOnlySpan<double> w, double sign, double factor)
    {
        double along = TailDot(v, w), weight = (sign * v[0]) + (along / (1 + w[0]));
        v[0] = factor * ((w[0] * v[0]) + (sign * along));
        for (int k = 1; k < v.Length; k++)
            v[k] = factor * (v[k] + (weight * w[k]));
    }

    /// <summary>Gives v, whose tail has the norm <paramref name="tail"/>, new eigenvalues on the same eigenvectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SetEigenvalues(Span<double> v, double tail, double upper, double lower)
    {
        double factor = tail > 0 ? (upper - lower) / (2 * tail) : 0;
        v[0] = (upper + lower) / 2;
        for (int k = 1; k < v.Length; k++)
            v[k] *= factor;
    }

    /// <summary>The reciprocal of the step from interior v to the boundary; not positive when there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Fall(ReadOnlySpan<double> v, ReadOnlySpan<double> direction)
    {
        // Rotating v to e turns the step into the smallest eigenvalue of the rotated direction, with no quadratic to solve.
        double inverse = 1 / RootDeterminant(v);
        double head = ((v[0] * direction[0]) - TailDot(v, direction)) * inverse;
        double weight = (head + direction[0]) / ((v[0] * inverse) + 1) * inverse;
        double squares = 0;
        for (int k = 1; k < v.Length; k++)
        {
            double entry = direction[k] - (weight * v[k]);
            squares += entry * entry;
        }

        return (Math.Sqrt(squares) - head) * inverse;
    }
}
