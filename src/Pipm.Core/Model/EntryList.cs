using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Model;

/// <summary>Coefficients in any order, kept in blocks so that growing never copies them.</summary>
internal sealed class EntryList
{
    // Blocks double from small, for models typed at the prompt, up to a size whose unused tail does not matter.
    private const int FirstBlockSize = 256;
    private const int LargestBlockSize = 1 << 18;

    private Block _last;
    private readonly Block _first;

    public EntryList() => _first = _last = new Block(FirstBlockSize);

    public int Count { get; private set; }

    /// <summary>How many entries <see cref="ToMatrix"/> added to an earlier one in the same place.</summary>
    public int Repeats { get; private set; }

    /// <summary>The repeat with the lowest line.</summary>
    public (int Row, int Column, int Line) FirstRepeat { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int row, int column, double value, int line = 0)
    {
        Block block = _last;
        if (block.Count == block.Row.Length)
            block = _last = block.Next = new Block(Math.Min(2 * block.Count, LargestBlockSize));
        int p = block.Count++;
        block.Row[p] = row;
        block.Column[p] = column;
        block.Line[p] = line;
        block.Value[p] = value;
        Count++;
    }

    public void AddAll(SparseMatrix matrix)
    {
        for (int j = 0; j < matrix.Columns; j++)
        {
            for (int p = matrix.Start[j]; p < matrix.Start[j + 1]; p++)
                Add(matrix.Index[p], j, matrix.Value[p]);
        }
    }

    /// <summary>Sums repeats in the order given, drops zeros, and sorts each column.</summary>
    public SparseMatrix ToMatrix(int rows, int columns)
    {
        var start = new int[columns + 1];
        for (Block? block = _first; block != null; block = block.Next)
        {
            for (int p = 0; p < block.Count; p++)
                start[block.Column[p] + 1]++;
        }

        for (int j = 0; j < columns; j++)
            start[j + 1] += start[j];

        int[] next = (int[])start.Clone(), index = new int[Count], line = new int[Count];
        var value = new double[Count];
        for (Block? block = _first; block != null; block = block.Next)
        {
            for (int p = 0; p < block.Count; p++)
            {
                int q = next[block.Column[p]]++;
                index[q] = block.Row[p];
                value[q] = block.Value[p];
                line[q] = block.Line[p];
            }
        }

        var matrix = new SparseMatrix(rows, columns, start, index, value);
        SumRepeats(matrix, line);
        bool sorted = DropZeros(matrix);
        if (!sorted)
            return matrix.Transpose().Transpose();
        int count = matrix.Nonzeros;
        return count == Count ? matrix : new SparseMatrix(rows, columns, start, index[..count], value[..count]);
    }

    private void SumRepeats(SparseMatrix matrix, int[] line)
    {
        int[] start = matrix.Start, index = matrix.Index, afterLast = new int[matrix.Rows];
        double[] value = matrix.Value;
        Repeats = 0;
        for (int j = 0; j < matrix.Columns; j++)
        {
            for (int p = start[j], end = start[j + 1]; p < end; p++)
            {
                int earlier = afterLast[index[p]] - 1;
                if (earlier < start[j])
                {
                    afterLast[index[p]] = p + 1;
                    continue;
                }

                value[earlier] += value[p];
                value[p] = 0;
                if (Repeats++ == 0 || line[p] < FirstRepeat.Line)
                    FirstRepeat = (index[p], j, line[p]);
            }
        }
    }

    /// <returns>Whether the rows rise in every column.</returns>
    private static bool DropZeros(SparseMatrix matrix)
    {
        int[] start = matrix.Start, index = matrix.Index;
        double[] value = matrix.Value;
        bool sorted = true;
        for (int j = 0, p = 0, kept = 0; j < matrix.Columns; j++)
        {
            for (int end = start[j + 1], previous = -1; p < end; p++)
            {
                if (value[p] == 0)
                    continue;
                sorted &= index[p] > previous;
                previous = index[kept] = index[p];
                value[kept++] = value[p];
            }

            start[j + 1] = kept;
        }

        return sorted;
    }

    private sealed class Block(int size)
    {
        public readonly int[] Row = new int[size], Column = new int[size], Line = new int[size];
        public readonly double[] Value = new double[size];
        public int Count;
        public Block? Next;
    }
}
