using System.Runtime.CompilerServices;

namespace Pipm.Newton.Normal;

/// <summary>
/// The Cholesky factor of I + Σ weight · v vᵀ as a product of special triangles, each stored in three vectors. Unlike
/// the Woodbury formula this stays accurate when the matrix being updated is nearly singular (Goldfarb and Scheinberg, 2004).
/// </summary>
/// <remarks>A solve with one triangle is a recurrence that waits for each of its steps, so four run side by side.</remarks>
internal sealed class LowRankUpdates(int order, int capacity)
{
    /// <summary>A downdate leaves a positive definite matrix; rounding must not take it nearer to singular than this.</summary>
    private const double LeastRemainder = 1e-15;

    // Update k is (I + the strict lower triangle of v betaᵀ) · diag(1 / scale).
    private readonly Row[][] _updates = new Row[capacity][];
    private readonly double[] _solved = new double[capacity > 0 ? order : 0];
    private int _count;

    public void Clear() => _count = 0;

    /// <summary>Adds weight · u uᵀ to the matrix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(double weight, double[] u)
    {
        Row[] rows = _updates[_count] ??= new Row[order];
        double[] v = _solved;
        u.CopyTo(v, 0);
        SolveLower(v);
        double sum = 1;
        for (int i = 0; i < rows.Length; i++)
        {
            double next = sum + (weight * v[i] * v[i]);
            if (next < LeastRemainder)
                next = LeastRemainder;
            rows[i] = new Row(v[i], weight * v[i] / next, Math.Sqrt(sum / next));
            sum = next;
        }

        _count++;
    }

    /// <summary>By how much the updates have multiplied a pivot.</summary>
    public double Growth(int i)
    {
        double growth = 1;
        for (int k = 0; k < _count; k++)
            growth /= _updates[k][i].Scale * _updates[k][i].Scale;
        return growth;
    }

    public void Solve(double[] x)
    {
        SolveLower(x);
        SolveUpper(x);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SolveLower(double[] x)
    {
        int k = 0;
        for (; k + 3 < _count; k += 4)
        {
            Row[] a = _updates[k], b = _updates[k + 1], c = _updates[k + 2], d = _updates[k + 3];
            double sumA = 0, sumB = 0, sumC = 0, sumD = 0;
            for (int i = 0; i < a.Length; i++)
            {
                double entry = b[i].Forward(a[i].Forward(x[i], ref sumA), ref sumB);
                x[i] = d[i].Forward(c[i].Forward(entry, ref sumC), ref sumD);
            }
        }

        for (; k < _count; k++)
        {
            Row[] rows = _updates[k];
            double sum = 0;
            for (int i = 0; i < rows.Length; i++)
                x[i] = rows[i].Forward(x[i], ref sum);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SolveUpper(double[] x)
    {
        int k = _count - 1;
        for (; k >= 3; k -= 4)
        {
            Row[] a = _updates[k], b = _updates[k - 1], c = _updates[k - 2], d = _updates[k - 3];
            double sumA = 0, sumB = 0, sumC = 0, sumD = 0;
            for (int i = a.Length - 1; i >= 0; i--)
            {
                double entry = b[i].Backward(a[i].Backward(x[i], ref sumA), ref sumB);
                x[i] = d[i].Backward(c[i].Backward(entry, ref sumC), ref sumD);
            }
        }

        for (; k >= 0; k--)
        {
            Row[] rows = _updates[k];
            double sum = 0;
            for (int i = rows.Length - 1; i >= 0; i--)
                x[i] = rows[i].Backward(x[i], ref sum);
        }
    }

    /// <summary>One row of an update, and its step in each substitution.</summary>
    private readonly record struct Row(double V, double Beta, double Scale)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Forward(double x, ref double sum)
        {
            double entry = Math.FusedMultiplyAdd(-V, sum, x);
            sum = Math.FusedMultiplyAdd(Beta, entry, sum);
            return entry * Scale;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Backward(double x, ref double sum)
        {
            double entry = Math.FusedMultiplyAdd(-Beta, sum, x * Scale);
            sum = Math.FusedMultiplyAdd(V, entry, sum);
            return entry;
        }
    }
}
