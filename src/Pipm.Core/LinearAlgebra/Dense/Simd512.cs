using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Pipm.LinearAlgebra.Dense;

internal readonly unsafe struct Simd512 : ISimd<Vector512<double>>
{
    public static int Lanes => 8;

    public static bool HasTallTiles => true;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Load(double* source) => Vector512.Load(source);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(double* target, Vector512<double> value) => value.Store(target);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Broadcast(double value) => Vector512.Create(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Spread(Vector512<double> value, long lane) => Vector512.Shuffle(value, Vector512.Create(lane));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Add(Vector512<double> a, Vector512<double> b) => a + b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Multiply(Vector512<double> a, Vector512<double> b) => a * b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> MultiplyAdd(Vector512<double> a, Vector512<double> b, Vector512<double> c) =>
        Vector512.MultiplyAddEstimate(a, b, c);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Picker(int lane) => Vector512.Create((long)lane).AsDouble();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Pick(Vector512<double> value, Vector512<double> picker) =>
        Vector512.ShuffleNative(value, picker.AsInt64());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> Lower(Vector512<double> value) => value.GetLower().GetLower().AsInt32();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Widen(float* source) => Vector512.WidenLower(Vector256.Load(source).ToVector512Unsafe());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sum(Vector512<double> value) => Simd256.Sum(value.GetLower() + value.GetUpper());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Transpose(double** rows, nint column, Vector512<double> scale, double* target, nint stride)
    {
        if (!Avx512F.IsSupported)
        {
            for (int i = 0; i < Lanes; i += 4)
            {
                Simd256.Transpose(rows + i, column, scale.GetLower(), target + i, stride);
                Simd256.Transpose(rows + i, column + 4, scale.GetUpper(), target + 4 * stride + i, stride);
            }

            return;
        }

        Vector512<double> r0 = Load(rows[0] + column) * scale, r1 = Load(rows[1] + column) * scale;
        Vector512<double> r2 = Load(rows[2] + column) * scale, r3 = Load(rows[3] + column) * scale;
        Vector512<double> r4 = Load(rows[4] + column) * scale, r5 = Load(rows[5] + column) * scale;
        Vector512<double> r6 = Load(rows[6] + column) * scale, r7 = Load(rows[7] + column) * scale;
        StoreQuarters(
            Avx512F.UnpackLow(r0, r1), Avx512F.UnpackLow(r2, r3), Avx512F.UnpackLow(r4, r5), Avx512F.UnpackLow(r6, r7), target, 2 * stride);
        StoreQuarters(
            Avx512F.UnpackHigh(r0, r1), Avx512F.UnpackHigh(r2, r3), Avx512F.UnpackHigh(r4, r5), Avx512F.UnpackHigh(r6, r7),
            target + stride, 2 * stride);
    }

    /// <summary>Writes four vectors, the q-th made of the q-th quarter of a, b, c and d.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreQuarters(
        Vector512<double> a, Vector512<double> b, Vector512<double> c, Vector512<double> d, double* target, nint step)
    {
        const byte Even = 0x88, Odd = 0xDD;
        Vector512<double> evenAb = Avx512F.Shuffle4x128(a, b, Even), evenCd = Avx512F.Shuffle4x128(c, d, Even);
        Vector512<double> oddAb = Avx512F.Shuffle4x128(a, b, Odd), oddCd = Avx512F.Shuffle4x128(c, d, Odd);
        Store(target, Avx512F.Shuffle4x128(evenAb, evenCd, Even));
        Store(target + step, Avx512F.Shuffle4x128(oddAb, oddCd, Even));
        Store(target + 2 * step, Avx512F.Shuffle4x128(evenAb, evenCd, Odd));
        Store(target + 3 * step, Avx512F.Shuffle4x128(oddAb, oddCd, Odd));
    }
}
