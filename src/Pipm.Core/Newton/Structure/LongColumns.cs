using System.Numerics;
using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Newton.Structure;

/// <summary>The rows of the long columns as bits, so that their unions take a vector at a time and not an entry.</summary>
internal sealed class LongColumns
{
    /// <summary>A shorter column is walked as fast.</summary>
    private const int Shortest = 32;

    /// <summary>A column is kept as bits while they take at most this many words for each of its entries.</summary>
    private const int MostWordsPerEntry = 2;

    // A column has the words from its first row's to its last row's, in whole vectors.
    private readonly int[] _start, _firstWord;
    private readonly ulong[] _bits, _union;
    private int _unionFrom = int.MaxValue, _unionTo;

    /// <param name="b">The columns.</param>
    /// <param name="excluded">Nonzero for a column that is to be left out.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LongColumns(SparseMatrix b, int[] excluded)
    {
        int lanes = Vector<ulong>.Count;
        (_start, _firstWord, _union) = (new int[b.Columns + 1], new int[b.Columns], new ulong[(b.Rows >> 6) + lanes]);
        for (int j = 0; j < b.Columns; j++)
        {
            _start[j + 1] = _start[j];
            if (excluded[j] != 0 || b.CountIn(j) < Shortest)
                continue;
            int first = int.MaxValue, last = 0;
            for (int p = b.Start[j]; p < b.Start[j + 1]; p++)
                (first, last) = (Math.Min(first, b.Index[p] >> 6), Math.Max(last, b.Index[p] >> 6));
            _firstWord[j] = first & -lanes;
            int words = (last & -lanes) + lanes - _firstWord[j];
            _start[j + 1] += words <= (long)MostWordsPerEntry * b.CountIn(j) && words < Array.MaxLength - _start[j] ? words : 0;
        }

        _bits = new ulong[_start[^1]];
        for (int j = 0; _bits.Length > 0 && j < b.Columns; j++)
        {
            for (int p = b.Start[j]; Contains(j) && p < b.Start[j + 1]; p++)
                _bits[_start[j] - _firstWord[j] + (b.Index[p] >> 6)] |= 1UL << b.Index[p];
        }
    }

    public bool Contains(int column) => _start[column + 1] > _start[column];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddToUnion(int column)
    {
        ulong[] union = _union, bits = _bits;
        int word = _firstWord[column];
        _unionFrom = Math.Min(_unionFrom, word);
        for (int p = _start[column], end = _start[column + 1]; p < end; p += Vector<ulong>.Count, word += Vector<ulong>.Count)
            (new Vector<ulong>(union, word) | new Vector<ulong>(bits, p)).CopyTo(union, word);
        _unionTo = Math.Max(_unionTo, word);
    }

    /// <summary>Empties the union into <paramref name="index"/>, but for the rows that have the stamp, and returns the new count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int TakeUnion(int[] index, int count, int[] seenBy, int stamp)
    {
        for (int w = _unionFrom; w < _unionTo; _union[w++] = 0)
        {
            for (ulong word = _union[w]; word != 0; word &= word - 1)
            {
                int row = index[count] = (w << 6) + BitOperations.TrailingZeroCount(word);
                count += seenBy[row] != stamp ? 1 : 0;
            }
        }

        (_unionFrom, _unionTo) = (int.MaxValue, 0);
        return count;
    }
}
