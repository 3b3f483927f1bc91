namespace Pipm.LinearAlgebra.Sparse;

/// <summary>The numbers 0 to count − 1 sorted by a key, ties in rising order. Those with a negative key are left out.</summary>
internal sealed class Buckets
{
    /// <summary>Key k has the items Start[k] to Start[k + 1] − 1.</summary>
    public readonly int[] Start, Items;

    public Buckets(int[] key, int count, int keys)
    {
        int[] start = Start = new int[keys + 2];
        for (int item = 0; item < count; item++)
        {
            if (key[item] >= 0)
                start[key[item] + 2]++;
        }

        for (int k = 2; k < start.Length; k++)
            start[k] += start[k - 1];
        Items = new int[start[^1]];
        for (int item = 0; item < count; item++)
        {
            if (key[item] >= 0)
                Items[start[key[item] + 1]++] = item;
        }
    }

    public Span<int> this[int key] => Items.AsSpan(Start[key], Start[key + 1] - Start[key]);
}
