using System.Runtime.CompilerServices;

namespace Pipm.Simplex.Lu;

/// <summary>A dense array with a list of its nonzeros, so that work on it costs no more than they do.</summary>
internal sealed class IndexedVector(int length)
{
    /// <summary>Stands for a sum that cancelled, which must stay nonzero to be listed only once.</summary>
    public const double Cancelled = 1e-200;

    public readonly double[] Values = new double[length];
    public readonly int[] Index = GC.AllocateUninitializedArray<int>(length + 1);
    public int Count;

    public ReadOnlySpan<int> Nonzeros => Index.AsSpan(0, Count);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Clear()
    {
        double[] values = Values;
        if (Count > values.Length / 8)
        {
            Array.Clear(values);
        }
        else
        {
            foreach (int i in Nonzeros)
                values[i] = 0;
        }

        Count = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int i, double value)
    {
        double old = Values[i], sum = old + value;
        if (old == 0)
            Index[Count++] = i;
        Values[i] = sum == 0 ? Cancelled : sum;
    }

    /// <summary>Sets an entry that is not yet listed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(int i, double value)
    {
        Index[Count++] = i;
        Values[i] = value;
    }

    /// <summary>The same without a branch, for entries of which any may be zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AppendUnlessZero(int i, double value)
    {
        Index[Count] = i;
        Values[i] = value + 0.0;
        Count += value != 0 ? 1 : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(ReadOnlySpan<double> dense)
    {
        Clear();
        for (int i = 0; i < dense.Length; i++)
            AppendUnlessZero(i, dense[i]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double SquaredNorm()
    {
        double[] values = Values;
        double sum = 0;
        foreach (int i in Nonzeros)
            sum += values[i] * values[i];
        return sum;
    }
}
