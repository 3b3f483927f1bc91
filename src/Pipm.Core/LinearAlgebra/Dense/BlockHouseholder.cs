using System.Runtime.CompilerServices;

namespace Pipm.LinearAlgebra.Dense;

/// <summary>Applies a <see cref="ReflectionBlock{T}"/> to later columns. The y of several reflections stay in registers.</summary>
internal static unsafe class BlockHouseholder<T, TSimd, TVector>
    where T : unmanaged
    where TSimd : struct, IArithmetic<T, TVector>
    where TVector : unmanaged
{
    /// <summary>How many reflections are applied together: as many as there are registers for.</summary>
    public static uint Rank
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => TSimd.Lanes <= 4 ? (uint)TSimd.Lanes : TSimd.HasTallTiles ? 8u : 4u;
    }

    /// <summary>Applies blocks in order, from a multiple of the lanes on. A few columns meet them all while in cache.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Apply(ReflectionBlock<T>* blocks, int count, nint from, nint to)
    {
        for (nint left = (to - from + TSimd.Lanes - 1) / TSimd.Lanes, vectors; left > 0; left -= vectors, from += vectors * TSimd.Lanes)
        {
            // One vector alone would wait for its loads.
            vectors = left == 4 ? 2 : Math.Min(left, 3);
            for (ReflectionBlock<T>* block = blocks; block < blocks + count; block++)
            {
                for (nint group = 0; group * Rank < TSimd.Lanes; group++)
                {
                    if (block->FirstRow[group] == int.MaxValue)
                        continue;
                    if (vectors == 3)
                        Apply<Three>(block, group, from);
                    else if (vectors == 2)
                        Apply<Two>(block, group, from);
                    else
                        Apply<One>(block, group, from);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Apply<TVectors>(ReflectionBlock<T>* block, nint group, nint column)
        where TVectors : struct, ICount
    {
        nint lanes = TSimd.Lanes, lane = group * (nint)Rank, first = block->FirstRow[group];
        T** rows = block->Rows + first, end = block->Rows + block->Count;
        T* vectors = block->Vectors + (first * lanes) + lane, v = vectors;
        Strip<TVectors> y0 = default, y1 = default, y2 = default, y3 = default, y4 = default, y5 = default, y6 = default, y7 = default;
        for (T** row = rows; row < end; row++, v += lanes)
        {
            var entries = new Strip<TVectors>(*row + column);
            y0.Add(v[0], entries);
            y1.Add(v[1], entries);
            if (Rank > 2)
            {
                y2.Add(v[2], entries);
                y3.Add(v[3], entries);
            }

            if (Rank > 4)
            {
                y4.Add(v[4], entries);
                y5.Add(v[5], entries);
                y6.Add(v[6], entries);
                y7.Add(v[7], entries);
            }
        }

        T* s = block->Coupling + (lane * lanes) + lane;
        y0.Scale(s[0]);
        y1.Couple(1, s += lanes, y0, y0, y0, y0);
        if (Rank > 2)
        {
            y2.Couple(2, s += lanes, y0, y1, y1, y1);
            y3.Couple(3, s += lanes, y0, y1, y2, y2);
        }

        if (Rank > 4)
        {
            y4.Couple(4, s += lanes, y0, y1, y2, y3);
            y5.Couple(5, s += lanes, y0, y1, y2, y3);
            y5.Add(1, s + 4, y4, y4, y4, y4);
            y6.Couple(6, s += lanes, y0, y1, y2, y3);
            y6.Add(2, s + 4, y4, y5, y5, y5);
            y7.Couple(7, s += lanes, y0, y1, y2, y3);
            y7.Add(3, s + 4, y4, y5, y6, y6);
        }

        v = vectors;
        for (T** row = rows; row < end; row++, v += lanes)
        {
            T* target = *row + column;
            var entries = new Strip<TVectors>(target);
            entries.Add(Rank, v, y0, y1, y2, y3);
            if (Rank > 4)
                entries.Add(4, v + 4, y4, y5, y6, y7);
            entries.Store(target);
        }
    }

    /// <summary>Up to three adjacent vectors of a row.</summary>
    private struct Strip<TVectors>
        where TVectors : struct, ICount
    {
        private TVector _first, _second, _third;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Strip(T* source)
        {
            _first = TSimd.Load(source);
            if (TVectors.Value > 1) _second = TSimd.Load(source + TSimd.Lanes);
            if (TVectors.Value > 2) _third = TSimd.Load(source + (2 * TSimd.Lanes));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void Store(T* target)
        {
            TSimd.Store(target, _first);
            if (TVectors.Value > 1) TSimd.Store(target + TSimd.Lanes, _second);
            if (TVectors.Value > 2) TSimd.Store(target + (2 * TSimd.Lanes), _third);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Scale(T scale)
        {
            TVector factor = TSimd.Broadcast(scale);
            _first = TSimd.Multiply(_first, factor);
            if (TVectors.Value > 1) _second = TSimd.Multiply(_second, factor);
            if (TVectors.Value > 2) _third = TSimd.Multiply(_third, factor);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(T weight, in Strip<TVectors> other)
        {
            TVector factor = TSimd.Broadcast(weight);
            _first = TSimd.MultiplyAdd(factor, other._first, _first);
            if (TVectors.Value > 1) _second = TSimd.MultiplyAdd(factor, other._second, _second);
            if (TVectors.Value > 2) _third = TSimd.MultiplyAdd(factor, other._third, _third);
        }

        /// <summary>Adds multiples of the first <paramref name="count"/> of four others.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(uint count, T* weights, in Strip<TVectors> a, in Strip<TVectors> b, in Strip<TVectors> c, in Strip<TVectors> d)
        {
            Add(weights[0], a);
            if (count > 1) Add(weights[1], b);
            if (count > 2) Add(weights[2], c);
            if (count > 3) Add(weights[3], d);
        }

        /// <summary>Turns vₖᵀA into yₖ, as far as the first four y go.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Couple(uint k, T* s, in Strip<TVectors> a, in Strip<TVectors> b, in Strip<TVectors> c, in Strip<TVectors> d)
        {
            Scale(s[k]);
            Add(k, s, a, b, c, d);
        }
    }
}
