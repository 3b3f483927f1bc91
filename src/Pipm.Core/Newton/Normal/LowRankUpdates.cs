using System.Runtime.CompilerServices;

namespace Pipm.Newton.Normal;

/// <summary>
/// The Cholesky factor of I + Σ weight · v vᵀ as a product of special triangles, each stored in three vectors. Unlike
/// the Woodbury formula this stays accurate when the matrix being updated is nearly singular (Goldfarb and Scheinberg, 2004).
/// </summary>
internal sealed class LowRankUpdates(int order, int capacity)
{
    /// <summary>A downdate leaves a positive definite matrix; rounding must not take it nearer to singular than this.</summary>
    private const double LeastRemainder = 1e-15;

    // Update k is (I + the strict lower triangle of v betaᵀ) · diag(1 / scale).
    private readonly double[][] _v = new double[capacity][], _beta = new double[capacity][], _scale = new double[capacity][];
    private int _count;

    public void Clear() => _count = 0;

    /// <summary>Adds weight · u uᵀ to the matrix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(double weight, double[] u)
    {
        double[] v = _v[_count] ??= new double[order];
        double[] beta = _beta[_count] ??= new double[order];
        double[] scale = _scale[_count] ??= new double[order];
        u.CopyTo(v, 0);
        SolveLower(v);
        double sum = 1;
        for (int i = 0; i < order; i++)
        {
            double next = Math.Max(sum + (weight * v[i] * v[i]), LeastRemainder);
            scale[i] = Math.Sqrt(sum / next);
            beta[i] = weight * v[i] / next;
            sum = next;
        }

        _count++;
    }

    /// <summary>By how much the updates have multiplied a pivot.</summary>
    public double Growth(int i)
    {
        double growth = 1;
        for (int k = 0; k < _count; k++)
            growth /= _scale[k][i] * _scale[k][i];
        return growth;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SolveLower(double[] x)
    {
        for (int k = 0; k < _count; k++)
        {
            double[] v = _v[k], beta = _beta[k], scale = _scale[k];
            double sum = 0;
            for (int i = 0; i < v.Length; i++)
            {
                double entry = Math.FusedMultiplyAdd(-v[i], sum, x[i]);
                sum = Math.FusedMultiplyAdd(beta[i], entry, sum);
                x[i] = entry * scale[i];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SolveUpper(double[] x)
    {
        for (int k = _count - 1; k >= 0; k--)
        {
            double[] v = _v[k], beta = _beta[k], scale = _scale[k];
            double sum = 0;
            for (int i = v.Length - 1; i >= 0; i--)
            {
                double entry = x[i] = Math.FusedMultiplyAdd(-beta[i], sum, x[i] * scale[i]);
                sum = Math.FusedMultiplyAdd(v[i], entry, sum);
            }
        }
    }
}
