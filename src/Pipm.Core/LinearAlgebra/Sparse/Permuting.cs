using System.Runtime.CompilerServices;

namespace Pipm.LinearAlgebra.Sparse;

/// <summary>Moves entries by a map that an analysis has made. Checking its places again would cost more than the move.</summary>
internal static unsafe class Permuting
{
    /// <summary>target[places[k]] = values[k].</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Scatter(ReadOnlySpan<double> values, ReadOnlySpan<int> places, double[] target)
    {
        fixed (double* from = values, to = target)
        fixed (int* place = places[..values.Length])
        {
            nint k = 0;
            for (; k + 4 <= values.Length; k += 4)
            {
                to[place[k]] = from[k];
                to[place[k + 1]] = from[k + 1];
                to[place[k + 2]] = from[k + 2];
                to[place[k + 3]] = from[k + 3];
            }

            for (; k < values.Length; k++)
                to[place[k]] = from[k];
        }
    }

    /// <summary>values[k] = source[places[k]].</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Gather(Span<double> values, ReadOnlySpan<int> places, double[] source)
    {
        fixed (double* to = values, from = source)
        fixed (int* place = places[..values.Length])
        {
            nint k = 0;
            for (; k + 4 <= values.Length; k += 4)
            {
                to[k] = from[place[k]];
                to[k + 1] = from[place[k + 1]];
                to[k + 2] = from[place[k + 2]];
                to[k + 3] = from[place[k + 3]];
            }

            for (; k < values.Length; k++)
                to[k] = from[place[k]];
        }
    }
}
