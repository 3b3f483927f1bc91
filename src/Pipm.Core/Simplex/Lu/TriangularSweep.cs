using System.Numerics;
using System.Runtime.CompilerServices;

namespace Pipm.Simplex.Lu;

/// <summary>
/// A vector in pivot order, and triangular solves on it. A bit marks each entry that may be nonzero, so a sparse solve
/// steps over 64 zeros at a time. Once the vector has filled in, the solve stops marking and visits every entry.
/// </summary>
internal sealed unsafe class TriangularSweep(int length)
{
    /// <summary>Marking an entry costs about as much as looking at this many zeros.</summary>
    private const int MarkCost = 3;

    public readonly double[] Values = new double[length];

    /// <summary>The nonzeros that the last solve left.</summary>
    public readonly int[] Listed = GC.AllocateUninitializedArray<int>(length);

    public int Count;

    /// <summary>Entries visited so far, for the work count.</summary>
    public long Work;

    private readonly ulong[] _marks = new ulong[(length >> 6) + 1];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int slot, double value)
    {
        Values[slot] += value;
        _marks[slot >> 6] |= 1UL << slot;
    }

    /// <summary>Makes the result of one solve the right-hand side of the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MarkListed()
    {
        ulong[] marks = _marks;
        foreach (int slot in Listed.AsSpan(0, Count))
            marks[slot >> 6] |= 1UL << slot;
    }

    /// <summary>Hides the later entries from the next solve, whose matrix ends before them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void UnmarkFrom(int slot)
    {
        _marks[slot >> 6] &= (1UL << slot) - 1;
        _marks.AsSpan((slot >> 6) + 1).Clear();
    }

    /// <summary>Solves with a matrix whose line k has entries only after k.</summary>
    /// <param name="inverseDiagonal">Null for a unit diagonal.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Forward(PackedLines lines, double[]? inverseDiagonal, double negligible)
    {
        int size = lines.Lines, words = (size + 63) >> 6, count = 0, visited = 0, slot = size;
        fixed (double* x = Values, value = lines.Value, inverse = inverseDiagonal)
        fixed (int* start = lines.Start, index = lines.Index, listed = Listed)
        fixed (ulong* marks = _marks)
        {
            for (int word = 0; word < words; word++)
            {
                while (marks[word] != 0)
                {
                    int k = (word << 6) + BitOperations.TrailingZeroCount(marks[word]);
                    if (visited * MarkCost > size - k)
                    {
                        slot = k;
                        new Span<ulong>(marks + word, words - word).Clear();
                        break;
                    }

                    marks[word] &= marks[word] - 1;
                    if (!Settle(x, inverse, k, negligible))
                        continue;
                    listed[count++] = k;
                    visited += 1 + start[k + 1] - start[k];
                    SubtractAndMark(x, x[k], index, value, start[k], start[k + 1], marks);
                }
            }

            Work += (words + size - slot) >> 2;
            for (; slot < size; slot++)
            {
                if (x[slot] == 0 || !Settle(x, inverse, slot, negligible))
                    continue;
                listed[count++] = slot;
                visited += 1 + start[slot + 1] - start[slot];
                Subtract(x, x[slot], index, value, start[slot], start[slot + 1]);
            }
        }

        Count = count;
        Work += visited + count;
    }

    /// <summary>Solves with a matrix whose line k has entries only before k.</summary>
    /// <inheritdoc cref="Forward"/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Backward(PackedLines lines, double[]? inverseDiagonal, double negligible)
    {
        int words = (lines.Lines + 63) >> 6, count = 0, visited = 0, slot = -1;
        fixed (double* x = Values, value = lines.Value, inverse = inverseDiagonal)
        fixed (int* start = lines.Start, index = lines.Index, listed = Listed)
        fixed (ulong* marks = _marks)
        {
            for (int word = words - 1; word >= 0; word--)
            {
                while (marks[word] != 0)
                {
                    int k = (word << 6) + BitOperations.Log2(marks[word]);
                    if (visited * MarkCost > k)
                    {
                        slot = k;
                        new Span<ulong>(marks, word + 1).Clear();
                        break;
                    }

                    marks[word] ^= 1UL << k;
                    if (!Settle(x, inverse, k, negligible))
                        continue;
                    listed[count++] = k;
                    visited += 1 + start[k + 1] - start[k];
                    SubtractAndMark(x, x[k], index, value, start[k], start[k + 1], marks);
                }
            }

            Work += (words + slot + 1) >> 2;
            for (; slot >= 0; slot--)
            {
                if (x[slot] == 0 || !Settle(x, inverse, slot, negligible))
                    continue;
                listed[count++] = slot;
                visited += 1 + start[slot + 1] - start[slot];
                Subtract(x, x[slot], index, value, start[slot], start[slot + 1]);
            }
        }

        Count = count;
        Work += visited + count;
    }

    /// <summary>Ends one more slot of a forward solve, and says whether it is nonzero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool SettleAndList(int slot, double[]? inverseDiagonal, double negligible)
    {
        fixed (double* x = Values, inverse = inverseDiagonal)
        {
            if (!Settle(x, inverse, slot, negligible))
                return false;
        }

        Listed[Count++] = slot;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(PackedLines lines, int line)
    {
        int p = lines.Start[line], end = lines.Start[line + 1];
        double even = 0, odd = 0;
        fixed (double* x = Values, value = lines.Value)
        fixed (int* index = lines.Index)
        {
            for (; p + 1 < end; p += 2)
            {
                even += value[p] * x[index[p]];
                odd += value[p + 1] * x[index[p + 1]];
            }

            if (p < end)
                even += value[p] * x[index[p]];
        }

        return even + odd;
    }

    /// <summary>Divides an entry by its pivot, and says whether anything is left of it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Settle(double* x, double* inverse, int k, double negligible)
    {
        double value = inverse == null ? x[k] : x[k] * inverse[k];
        if (Math.Abs(value) > negligible)
        {
            x[k] = value;
            return true;
        }

        x[k] = 0;
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Subtract(double* x, double weight, int* index, double* value, nint from, nint to)
    {
        for (nint p = from; p < to; p++)
            x[index[p]] -= weight * value[p];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SubtractAndMark(double* x, double weight, int* index, double* value, nint from, nint to, ulong* marks)
    {
        for (nint p = from; p < to; p++)
        {
            int target = index[p];
            x[target] -= weight * value[p];
            marks[target >> 6] |= 1UL << target;
        }
    }
}
