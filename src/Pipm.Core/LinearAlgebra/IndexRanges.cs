namespace Pipm.LinearAlgebra;

/// <summary>Some ranges of positions, and the passes of <see cref="Vectors"/> over those positions of whole vectors.</summary>
internal sealed class IndexRanges
{
    /// <summary>Neighbours are joined, and none is empty.</summary>
    public readonly (int Start, int Length)[] Ranges;

    public IndexRanges(params ReadOnlySpan<(int Start, int Length)> ranges)
    {
        Ranges = new (int, int)[ranges.Length];
        int count = 0;
        foreach ((int start, int length) in ranges)
        {
            if (count > 0 && Ranges[count - 1].Start + Ranges[count - 1].Length == start)
                Ranges[count - 1].Length += length;
            else if (length > 0)
                Ranges[count++] = (start, length);
        }

        Ranges = Ranges[..count];
    }

    public void Copy(Span<double> result, ReadOnlySpan<double> a)
    {
        foreach ((int start, int length) in Ranges)
            a.Slice(start, length).CopyTo(result[start..]);
    }

    /// <inheritdoc cref="Vectors.Combine"/>
    public void Combine(Span<double> result, double alpha, ReadOnlySpan<double> a, double beta, ReadOnlySpan<double> b)
    {
        foreach ((int start, int length) in Ranges)
            Vectors.Combine(result.Slice(start, length), alpha, a[start..], beta, b[start..]);
    }

    /// <inheritdoc cref="Vectors.Add"/>
    public void Add(Span<double> result, double alpha, ReadOnlySpan<double> a) => Combine(result, 1, result, alpha, a);

    /// <inheritdoc cref="Vectors.Scale"/>
    public void Scale(Span<double> result, double alpha, ReadOnlySpan<double> a) => Combine(result, alpha, a, 0, a);

    /// <inheritdoc cref="Vectors.Divide"/>
    public void Divide(Span<double> result, ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        foreach ((int start, int length) in Ranges)
            Vectors.Divide(result.Slice(start, length), a[start..], b[start..]);
    }

    /// <inheritdoc cref="Vectors.SubtractProduct"/>
    public void SubtractProduct(Span<double> result, double alpha, ReadOnlySpan<double> a, ReadOnlySpan<double> b, ReadOnlySpan<double> c)
    {
        foreach ((int start, int length) in Ranges)
            Vectors.SubtractProduct(result.Slice(start, length), alpha, a[start..], b[start..], c[start..]);
    }

    /// <inheritdoc cref="Vectors.Invert"/>
    public void Invert(Span<double> result, ReadOnlySpan<double> a, double shift)
    {
        foreach ((int start, int length) in Ranges)
            Vectors.Invert(result.Slice(start, length), a[start..], shift);
    }

    public double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double sum = 0;
        foreach ((int start, int length) in Ranges)
            sum += Vectors.Dot(a.Slice(start, length), b[start..]);
        return sum;
    }

    /// <inheritdoc cref="Vectors.MaxAbs"/>
    public double MaxAbs(ReadOnlySpan<double> a)
    {
        double largest = 0;
        foreach ((int start, int length) in Ranges)
            largest = Math.Max(largest, Vectors.MaxAbs(a.Slice(start, length)));
        return largest;
    }

    /// <inheritdoc cref="Vectors.MaxAbsProduct"/>
    public double MaxAbsProduct(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double largest = 0;
        foreach ((int start, int length) in Ranges)
            largest = Math.Max(largest, Vectors.MaxAbsProduct(a.Slice(start, length), b[start..]));
        return largest;
    }

    /// <inheritdoc cref="Vectors.MaxAbsDifference"/>
    public double MaxAbsDifference(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double largest = 0;
        foreach ((int start, int length) in Ranges)
            largest = Math.Max(largest, Vectors.MaxAbsDifference(a.Slice(start, length), b[start..]));
        return largest;
    }
}
