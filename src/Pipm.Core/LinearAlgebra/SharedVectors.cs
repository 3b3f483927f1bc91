namespace Pipm.LinearAlgebra;

/// <summary>
/// The passes of <see cref="Vectors"/> that every solve of a Newton system repeats, shared among threads once the
/// vectors outgrow a core's cache. The cuts do not depend on the number of threads, so neither do the sums.
/// </summary>
internal sealed unsafe class SharedVectors
{
    /// <summary>From here on the three vectors of a pass fill several megabytes, and come from memory.</summary>
    private const int SharedLength = 1 << 17;

    /// <summary>Enough for the few threads that saturate memory.</summary>
    private const int Parts = 4;

    private readonly WorkerTeam _team;
    private readonly Action<int, int> _combine, _subtractProduct, _dot;
    private readonly double[] _sums = new double[Parts];
    private double* _result, _a, _b, _c;
    private double _alpha, _beta;
    private int _length;

    public SharedVectors(WorkerTeam team)
    {
        _team = team;
        _combine = (part, _) => Vectors.Combine(Part(_result, part), _alpha, Part(_a, part), _beta, Part(_b, part));
        _subtractProduct = (part, _) => Vectors.SubtractProduct(Part(_result, part), Part(_a, part), Part(_b, part), Part(_c, part));
        _dot = (part, _) => _sums[part] = Vectors.Dot(Part(_a, part), Part(_b, part));
    }

    /// <inheritdoc cref="Vectors.Combine"/>
    public void Combine(Span<double> result, double alpha, ReadOnlySpan<double> a, double beta, ReadOnlySpan<double> b)
    {
        (_alpha, _beta) = (alpha, beta);
        if (!TryShare(_combine, result, a, b, b))
            Vectors.Combine(result, alpha, a, beta, b);
    }

    /// <inheritdoc cref="Vectors.Add"/>
    public void Add(Span<double> result, double alpha, ReadOnlySpan<double> a) => Combine(result, 1, result, alpha, a);

    /// <inheritdoc cref="Vectors.SubtractProduct"/>
    public void SubtractProduct(Span<double> result, ReadOnlySpan<double> a, ReadOnlySpan<double> b, ReadOnlySpan<double> c)
    {
        if (!TryShare(_subtractProduct, result, a, b, c))
            Vectors.SubtractProduct(result, a, b, c);
    }

    public double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        if (!TryShare(_dot, a, a, b, b))
            return Vectors.Dot(a, b);
        double sum = 0;
        foreach (double part in _sums)
            sum += part;
        return sum;
    }

    private bool TryShare(Action<int, int> pass, ReadOnlySpan<double> result, ReadOnlySpan<double> a, ReadOnlySpan<double> b, ReadOnlySpan<double> c)
    {
        _length = result.Length;
        if (_length < SharedLength)
            return false;
        fixed (double* target = result, first = a[.._length], second = b[.._length], third = c[.._length])
        {
            _result = target;
            _a = first;
            _b = second;
            _c = third;
            _team.Run(Parts, pass);
        }

        return true;
    }

    private Span<double> Part(double* vector, int part)
    {
        long from = (long)_length * part / Parts, to = (long)_length * (part + 1) / Parts;
        return new Span<double>(vector + from, (int)(to - from));
    }
}
