using System.Runtime.CompilerServices;

namespace Pipm.Simplex.Lu;

/// <summary>Sparse rows or columns that are written one after another. The arrays outlive a <see cref="Clear"/>.</summary>
internal sealed class PackedLines(int maxLines, int capacity)
{
    public readonly int[] Start = new int[maxLines + 2];
    public int[] Index = GC.AllocateUninitializedArray<int>(capacity);
    public double[] Value = GC.AllocateUninitializedArray<double>(capacity);
    public int Lines, Entries;

    public int CountIn(int line) => Start[line + 1] - Start[line];

    public void Clear()
    {
        Lines = 0;
        Entries = 0;
    }

    /// <summary>Makes room for that many calls of <see cref="Add"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reserve(int more)
    {
        if (Entries + more > Index.Length)
            Grow(Entries + more);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int index, double value)
    {
        Index[Entries] = index;
        Value[Entries++] = value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EndLine() => Start[++Lines] = Entries;

    /// <summary>Becomes the transpose of a square matrix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Transpose(PackedLines source)
    {
        Clear();
        Reserve(source.Entries);
        Lines = source.Lines;
        Entries = source.Entries;
        int[] start = Start, index = Index, sourceStart = source.Start, sourceIndex = source.Index;
        double[] value = Value, sourceValue = source.Value;
        Array.Clear(start, 0, Lines + 2);
        foreach (int line in sourceIndex.AsSpan(0, Entries))
            start[line + 2]++;
        for (int line = 2; line <= Lines; line++)
            start[line] += start[line - 1];
        for (int line = 0; line < Lines; line++)
        {
            for (int p = sourceStart[line], end = sourceStart[line + 1]; p < end; p++)
            {
                int q = start[sourceIndex[p] + 1]++;
                index[q] = line;
                value[q] = sourceValue[p];
            }
        }
    }

    private void Grow(int needed)
    {
        int[] index = GC.AllocateUninitializedArray<int>(needed + (needed / 2));
        double[] value = GC.AllocateUninitializedArray<double>(index.Length);
        Array.Copy(Index, index, Entries);
        Array.Copy(Value, value, Entries);
        Index = index;
        Value = value;
    }
}
