using System.Runtime.CompilerServices;
using Pipm.Simplex.Lu;

namespace Pipm.Search.Cuts;

/// <summary>
/// A weighted sum of the equations a·x − activity = 0 over a round's variables. It is 0 at every point whatever the weights, so
/// errors in those cannot make a cut wrong.
/// </summary>
internal sealed class RowSum(CutRound round)
{
    /// <summary>What is left of an entry that has cancelled, as a share of the term that cancelled it.</summary>
    private const double Cancellation = 1e-12;

    public IndexedVector Entries { get; } = new(round.Value.Length);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int row, double weight)
    {
        ReadOnlySpan<int> index = round.IndicesOf(row);
        ReadOnlySpan<double> value = round.ValuesOf(row);
        double[] sum = Entries.Values;
        for (int k = 0; k < index.Length; k++)
        {
            double term = weight * value[k];
            Entries.Add(index[k], term);
            if (Math.Abs(sum[index[k]]) <= Cancellation * Math.Abs(term))
                sum[index[k]] = IndexedVector.Cancelled;
        }

        Entries.Add(round.Columns + row, -weight);
        round.Work += 3 * index.Length;
    }
}
