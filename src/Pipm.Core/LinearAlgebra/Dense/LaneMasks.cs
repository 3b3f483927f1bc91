using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Pipm.LinearAlgebra.Dense;

/// <summary>Vectors of zeros and ones, as windows on a run of ones between two of zeros. A run is as long as the widest vector.</summary>
internal static class LaneMasks
{
    private const int Run = 16;

    private static ReadOnlySpan<float> Singles =>
    [
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    ];

    private static ReadOnlySpan<double> Doubles =>
    [
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    ];

    /// <summary>Ones in the lanes after one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TVector After<T, TVector>(int lane)
        where TVector : unmanaged => Window<T, TVector>(Run - 1 - lane);

    /// <summary>Ones in the lanes before one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TVector Before<T, TVector>(int lane)
        where TVector : unmanaged => Window<T, TVector>((2 * Run) - lane);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector Window<T, TVector>(nint start)
        where TVector : unmanaged => typeof(T) == typeof(float)
        ? Unsafe.ReadUnaligned<TVector>(ref Unsafe.As<float, byte>(ref Unsafe.Add(ref MemoryMarshal.GetReference(Singles), start)))
        : Unsafe.ReadUnaligned<TVector>(ref Unsafe.As<double, byte>(ref Unsafe.Add(ref MemoryMarshal.GetReference(Doubles), start)));
}
