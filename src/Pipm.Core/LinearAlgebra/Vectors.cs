using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Pipm.LinearAlgebra;

/// <summary>Vectorised passes over dense vectors. The first span sets the length; the others may be longer.</summary>
internal static class Vectors
{
    /// <summary>The leading part of a span that fills whole hardware vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<Vector<double>> Lanes(ReadOnlySpan<double> values) => MemoryMarshal.Cast<double, Vector<double>>(values);

    /// <inheritdoc cref="Lanes"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Vector<double>> WritableLanes(Span<double> values) => MemoryMarshal.Cast<double, Vector<double>>(values);

    /// <summary>The first position that <see cref="Lanes"/> leaves out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Tail(int length) => length & -Vector<double>.Count;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        ReadOnlySpan<Vector<double>> left = Lanes(a), right = Lanes(b);
        Vector<double> sums = default;
        for (int k = 0; k < left.Length; k++)
            sums += left[k] * right[k];
        double sum = Vector.Sum(sums);
        for (int k = Tail(a.Length); k < a.Length; k++)
            sum += a[k] * b[k];
        return sum;
    }

    public static double Norm(ReadOnlySpan<double> a) => Math.Sqrt(Dot(a, a));

    /// <summary>max |aₖ|, or NaN if any entry is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double MaxAbs(ReadOnlySpan<double> a)
    {
        Vector<double> largest = default;
        foreach (Vector<double> lane in Lanes(a))
            largest = LargerSize(largest, lane);
        double result = Largest(largest);
        for (int k = Tail(a.Length); k < a.Length; k++)
            result = Math.Max(result, Math.Abs(a[k]));
        return result;
    }

    /// <summary>max |aₖ bₖ|, or NaN if any product is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double MaxAbsProduct(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        ReadOnlySpan<Vector<double>> left = Lanes(a), right = Lanes(b);
        Vector<double> largest = default;
        for (int k = 0; k < left.Length; k++)
            largest = LargerSize(largest, left[k] * right[k]);
        double result = Largest(largest);
        for (int k = Tail(a.Length); k < a.Length; k++)
            result = Math.Max(result, Math.Abs(a[k] * b[k]));
        return result;
    }

    /// <summary>max |aₖ − bₖ|, or NaN if any difference is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double MaxAbsDifference(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        ReadOnlySpan<Vector<double>> left = Lanes(a), right = Lanes(b);
        Vector<double> largest = default;
        for (int k = 0; k < left.Length; k++)
            largest = LargerSize(largest, left[k] - right[k]);
        double result = Largest(largest);
        for (int k = Tail(a.Length); k < a.Length; k++)
            result = Math.Max(result, Math.Abs(a[k] - b[k]));
        return result;
    }

    /// <summary>result = alpha · a + beta · b. The result may be either input.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Combine(Span<double> result, double alpha, ReadOnlySpan<double> a, double beta, ReadOnlySpan<double> b)
    {
        Span<Vector<double>> sums = WritableLanes(result);
        ReadOnlySpan<Vector<double>> left = Lanes(a), right = Lanes(b);
        for (int k = 0; k < sums.Length; k++)
            sums[k] = (alpha * left[k]) + (beta * right[k]);
        for (int k = Tail(result.Length); k < result.Length; k++)
            result[k] = (alpha * a[k]) + (beta * b[k]);
    }

    /// <summary>result += alpha · a.</summary>
    public static void Add(Span<double> result, double alpha, ReadOnlySpan<double> a) => Combine(result, 1, result, alpha, a);

    /// <summary>result = alpha · a.</summary>
    public static void Scale(Span<double> result, double alpha, ReadOnlySpan<double> a) => Combine(result, alpha, a, 0, a);

    /// <summary>resultₖ = aₖ bₖ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Multiply(Span<double> result, ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        Span<Vector<double>> products = WritableLanes(result);
        ReadOnlySpan<Vector<double>> left = Lanes(a), right = Lanes(b);
        for (int k = 0; k < products.Length; k++)
            products[k] = left[k] * right[k];
        for (int k = Tail(result.Length); k < result.Length; k++)
            result[k] = a[k] * b[k];
    }

    /// <summary>resultₖ = factor · aₖ. Unlike <see cref="Scale"/> it keeps infinite entries, and it leaves no −0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Multiply(Span<double> result, ReadOnlySpan<double> a, double factor)
    {
        Span<Vector<double>> products = WritableLanes(result);
        ReadOnlySpan<Vector<double>> values = Lanes(a);
        for (int k = 0; k < products.Length; k++)
            products[k] = (values[k] * factor) + Vector<double>.Zero;
        for (int k = Tail(result.Length); k < result.Length; k++)
            result[k] = (a[k] * factor) + 0.0;
    }

    /// <summary>resultₖ = aₖ / bₖ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Divide(Span<double> result, ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        Span<Vector<double>> quotients = WritableLanes(result);
        ReadOnlySpan<Vector<double>> above = Lanes(a), below = Lanes(b);
        for (int k = 0; k < quotients.Length; k++)
            quotients[k] = above[k] / below[k];
        for (int k = Tail(result.Length); k < result.Length; k++)
            result[k] = a[k] / b[k];
    }

    /// <summary>resultₖ = alpha · aₖ − bₖ cₖ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SubtractProduct(
        Span<double> result, double alpha, ReadOnlySpan<double> a, ReadOnlySpan<double> b, ReadOnlySpan<double> c)
    {
        Span<Vector<double>> differences = WritableLanes(result);
        ReadOnlySpan<Vector<double>> first = Lanes(a), left = Lanes(b), right = Lanes(c);
        for (int k = 0; k < differences.Length; k++)
            differences[k] = (alpha * first[k]) - (left[k] * right[k]);
        for (int k = Tail(result.Length); k < result.Length; k++)
            result[k] = (alpha * a[k]) - (b[k] * c[k]);
    }

    /// <summary>resultₖ = √aₖ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Root(Span<double> result, ReadOnlySpan<double> a)
    {
        Span<Vector<double>> roots = WritableLanes(result);
        ReadOnlySpan<Vector<double>> values = Lanes(a);
        for (int k = 0; k < roots.Length; k++)
            roots[k] = Vector.SquareRoot(values[k]);
        for (int k = Tail(result.Length); k < result.Length; k++)
            result[k] = Math.Sqrt(a[k]);
    }

    /// <summary>resultₖ = 1 / (aₖ + shift).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Invert(Span<double> result, ReadOnlySpan<double> a, double shift)
    {
        Span<Vector<double>> inverses = WritableLanes(result);
        ReadOnlySpan<Vector<double>> values = Lanes(a);
        for (int k = 0; k < inverses.Length; k++)
            inverses[k] = Vector<double>.One / (values[k] + new Vector<double>(shift));
        for (int k = Tail(result.Length); k < result.Length; k++)
            result[k] = 1 / (a[k] + shift);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Largest(Vector<double> lanes)
    {
        double result = lanes[0];
        for (int k = 1; k < Vector<double>.Count; k++)
            result = Math.Max(result, lanes[k]);
        return result;
    }

    /// <summary>Sizes compare as their bits do, and NaN's are the largest. That is quicker than a maximum that looks for NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> LargerSize(Vector<double> sizes, Vector<double> values) =>
        Vector.AsVectorDouble(Vector.Max(Vector.AsVectorInt64(sizes), Vector.AsVectorInt64(Vector.Abs(values))));
}
