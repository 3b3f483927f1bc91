using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Pipm.LinearAlgebra.Dense;

internal readonly unsafe struct Simd256 : ISimd<Vector256<double>>
{
    public static int Lanes => 4;

    public static bool HasTallTiles => false;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Load(double* source) => Vector256.Load(source);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(double* target, Vector256<double> value) => value.Store(target);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Broadcast(double value) => Vector256.Create(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Spread(Vector256<double> value, long lane) => Vector256.Shuffle(value, Vector256.Create(lane));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Add(Vector256<double> a, Vector256<double> b) => a + b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Multiply(Vector256<double> a, Vector256<double> b) => a * b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> MultiplyAdd(Vector256<double> a, Vector256<double> b, Vector256<double> c) =>
        Vector256.MultiplyAddEstimate(a, b, c);

    /// <summary>The lane's two halves, since AVX2 picks only singles by a variable index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Picker(int lane) => (Vector256.Create(2 * lane) + Vector256.Create(0, 1, 0, 1, 0, 1, 0, 1)).AsDouble();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Pick(Vector256<double> value, Vector256<double> picker) =>
        Vector256.ShuffleNative(value.AsSingle(), picker.AsInt32()).AsDouble();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> Lower(Vector256<double> value) => value.GetLower().AsInt32();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Widen(float* source) => Vector256.WidenLower(Vector128.Load(source).ToVector256Unsafe());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sum(Vector256<double> value) => Vector128.Sum(value.GetLower() + value.GetUpper());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Transpose(double** rows, nint column, Vector256<double> scale, double* target, nint stride)
    {
        if (!Avx.IsSupported)
        {
            for (int i = 0; i < Lanes; i += 2)
            {
                Simd128.Transpose(rows + i, column, scale.GetLower(), target + i, stride);
                Simd128.Transpose(rows + i, column + 2, scale.GetUpper(), target + 2 * stride + i, stride);
            }

            return;
        }

        Vector256<double> r0 = Load(rows[0] + column) * scale, r1 = Load(rows[1] + column) * scale;
        Vector256<double> r2 = Load(rows[2] + column) * scale, r3 = Load(rows[3] + column) * scale;
        StoreHalves(Avx.UnpackLow(r0, r1), Avx.UnpackLow(r2, r3), target, 2 * stride);
        StoreHalves(Avx.UnpackHigh(r0, r1), Avx.UnpackHigh(r2, r3), target + stride, 2 * stride);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreHalves(Vector256<double> a, Vector256<double> b, double* target, nint step)
    {
        const byte LowerHalves = 0x20, UpperHalves = 0x31;
        Store(target, Avx.Permute2x128(a, b, LowerHalves));
        Store(target + step, Avx.Permute2x128(a, b, UpperHalves));
    }
}
