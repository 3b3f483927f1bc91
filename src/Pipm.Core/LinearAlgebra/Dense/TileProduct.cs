using System.Runtime.CompilerServices;

namespace Pipm.LinearAlgebra.Dense;

/// <summary>The register-blocked product under every large operation: a tile of C stays in registers while A and B stream by.</summary>
internal static unsafe class TileProduct<TSimd, TVector>
    where TSimd : struct, ISimd<TVector>
    where TVector : unmanaged
{
    /// <summary>Adds the product to one, two or three vectors of each row of C.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(in Product product, int vectors)
    {
        if (vectors >= 3)
            Add<Three>(product);
        else if (vectors == 2)
            Add<Two>(product);
        else
            Add<One>(product);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Add<TVectors>(in Product product)
        where TVectors : struct, ICount
    {
        int tileRows = TSimd.HasTallTiles ? 8 : 4;
        for (int row = 0; row < product.Rows; row += tileRows)
        {
            TileRow<TVectors> c0 = default, c1 = default, c2 = default, c3 = default;
            TileRow<TVectors> c4 = default, c5 = default, c6 = default, c7 = default;
            nint step = product.AStride, step3 = 3 * step, bStep = product.BStride;
            double* a = product.A + row * step, lowerA = a + 4 * step, b = product.B;
            for (double* end = a + product.Depth; a < end; a++, lowerA++, b += bStep)
            {
                TVector b0 = TSimd.Load(b);
                TVector b1 = TVectors.Value > 1 ? TSimd.Load(b + TSimd.Lanes) : default;
                TVector b2 = TVectors.Value > 2 ? TSimd.Load(b + 2 * TSimd.Lanes) : default;
                c0.Accumulate(a[0], b0, b1, b2);
                c1.Accumulate(a[step], b0, b1, b2);
                c2.Accumulate(a[2 * step], b0, b1, b2);
                c3.Accumulate(a[step3], b0, b1, b2);
                if (TSimd.HasTallTiles)
                {
                    c4.Accumulate(lowerA[0], b0, b1, b2);
                    c5.Accumulate(lowerA[step], b0, b1, b2);
                    c6.Accumulate(lowerA[2 * step], b0, b1, b2);
                    c7.Accumulate(lowerA[step3], b0, b1, b2);
                }
            }

            int left = product.Rows - row;
            bool overwrites = product.Overwrites;
            nint* offset = product.RowOffset + row;
            double* first = product.C0, second = product.C1, third = product.C2;
            c0.AddTo(first, second, third, offset[0], overwrites);
            if (left > 1) c1.AddTo(first, second, third, offset[1], overwrites);
            if (left > 2) c2.AddTo(first, second, third, offset[2], overwrites);
            if (left > 3) c3.AddTo(first, second, third, offset[3], overwrites);
            if (TSimd.HasTallTiles)
            {
                if (left > 4) c4.AddTo(first, second, third, offset[4], overwrites);
                if (left > 5) c5.AddTo(first, second, third, offset[5], overwrites);
                if (left > 6) c6.AddTo(first, second, third, offset[6], overwrites);
                if (left > 7) c7.AddTo(first, second, third, offset[7], overwrites);
            }
        }
    }

    private struct TileRow<TVectors>
        where TVectors : struct, ICount
    {
        private TVector _sum0, _sum1, _sum2;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Accumulate(double a, TVector b0, TVector b1, TVector b2)
        {
            TVector weight = TSimd.Broadcast(a);
            _sum0 = TSimd.MultiplyAdd(weight, b0, _sum0);
            if (TVectors.Value > 1) _sum1 = TSimd.MultiplyAdd(weight, b1, _sum1);
            if (TVectors.Value > 2) _sum2 = TSimd.MultiplyAdd(weight, b2, _sum2);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void AddTo(double* first, double* second, double* third, nint offset, bool overwrites)
        {
            if (overwrites)
            {
                TSimd.Store(first + offset, _sum0);
                if (TVectors.Value > 1) TSimd.Store(second + offset, _sum1);
                if (TVectors.Value > 2) TSimd.Store(third + offset, _sum2);
                return;
            }

            TSimd.Store(first + offset, TSimd.Add(_sum0, TSimd.Load(first + offset)));
            if (TVectors.Value > 1) TSimd.Store(second + offset, TSimd.Add(_sum1, TSimd.Load(second + offset)));
            if (TVectors.Value > 2) TSimd.Store(third + offset, TSimd.Add(_sum2, TSimd.Load(third + offset)));
        }
    }
}
