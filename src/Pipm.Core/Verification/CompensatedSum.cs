using System.Runtime.CompilerServices;

namespace Pipm.Verification;

/// <summary>A sum of products, as accurate as if it were computed in twice the precision and then rounded.</summary>
internal struct CompensatedSum
{
    private double _sum, _error;

    public readonly double Value => _sum + _error;

    /// <summary>The sum of the terms' magnitudes.</summary>
    public double Size { readonly get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double a, double b = 1)
    {
        double product = a * b, sum = _sum + product, taken = sum - _sum;
        _error += _sum - (sum - taken) + (product - taken) + Math.FusedMultiplyAdd(a, b, -product);
        _sum = sum;
        Size += Math.Abs(product);
    }
}
