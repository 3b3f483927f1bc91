using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Pipm.LinearAlgebra.Ordering;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Newton.Qr;

/// <summary>
/// Tells which columns carry weight. A column's leverage, weight · cᵀ N⁻¹ c, is the largest share that it has of N in any
/// direction: 1 if no other column can stand in for it, and near 0 if a factor would not miss it. It is estimated as the mean
/// of weight · (cᵀ R⁻¹ g)² over a few vectors g of random signs, with the R that is at hand.
/// </summary>
internal sealed class LeverageScores(WeightedColumns system)
{
    /// <summary>With this many, one estimate in ten million is a hundred times too small. They fill one wide vector.</summary>
    private const int Probes = 8;

    /// <summary>Scores are counted in buckets by their exponent and two bits more.</summary>
    private const int BucketShift = 21;

    private readonly SeededRandom _random = new(0);
    private readonly Vector512<double>[] _probes = new Vector512<double>[system.Matrix.Rows];
    private readonly double[] _work = new double[system.Matrix.Rows];

    /// <summary>For each column: cᵀ N⁻¹ c, and its weight in the factor at hand.</summary>
    private readonly double[] _form = new double[system.Matrix.Columns], _factoredWeight = new double[system.Matrix.Columns];

    /// <summary>The diagonal of N⁻¹.</summary>
    private readonly double[] _inverseDiagonal = new double[system.Matrix.Rows];

    /// <summary>After <see cref="Select"/>: for each row, what stands on the diagonal for the columns left out.</summary>
    public double[] LeftOut { get; } = new double[system.Matrix.Rows];

    /// <summary>To be called with each new factor.</summary>
    public void NoteWeights() => system.Weight.CopyTo(_factoredWeight, 0);

    /// <param name="factor">Null before the first, when N is taken to be its diagonal.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Estimate(QrFactor? factor, CancellationToken cancellation)
    {
        Span<double> entries = MemoryMarshal.Cast<Vector512<double>, double>(_probes.AsSpan());
        for (int probe = 0; probe < Probes; probe++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int i = 0; i < _work.Length; i++)
                _work[i] = (2 * _random.Below(2)) - 1;
            factor?.SolveUpper(_work);
            for (int i = 0; i < _work.Length; i++)
                entries[(i * Probes) + probe] = _work[i];
        }

        if (factor is null)
            ScaleByDiagonal();
        Project();
    }

    /// <summary>
    /// Those of <paramref name="columns"/> with a leverage of <paramref name="least"/> or more. The scores sum to the rank
    /// that the columns supply, so where they are spread too thinly for that many to pass, the highest pass.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] Select(int[] columns, double least)
    {
        var counts = new int[BucketOf(1) + 1];
        double rank = 0;
        foreach (int j in columns)
        {
            counts[BucketOf(Score(j))]++;
            rank += Score(j);
        }

        // Scores from an earlier, inexact factor run high, but no rank exceeds the order.
        rank = Math.Min(rank, system.Matrix.Rows);
        int lowest = counts.Length;
        for (int count = 0; lowest > 0 && (lowest > BucketOf(least) || count < rank - 1); count += counts[lowest])
            lowest--;

        List<int> kept = [];
        Array.Clear(LeftOut);
        foreach (int j in columns)
        {
            if (BucketOf(Score(j)) >= lowest)
                kept.Add(j);
            else
                LeaveOut(j);
        }

        return [.. kept];
    }

    private static int BucketOf(double score) => BitConverter.SingleToInt32Bits((float)score) >> BucketShift;

    /// <summary>When a weight has fallen since the factor, so have most that it competes with. So the larger weight counts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Score(int j)
    {
        double score = _form[j] * double.MaxNative(system.Weight[j], _factoredWeight[j]);
        return score is >= 0 and < 1 ? score : 1;
    }

    /// <summary>
    /// Keeps the column's diagonal, scaled down until that has no more leverage than the column. In full it would drown the
    /// directions in which the column's entries cancel.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void LeaveOut(int j)
    {
        SparseMatrix c = system.Matrix;
        double form = 0;
        for (int p = c.Start[j]; p < c.Start[j + 1]; p++)
            form += c.Value[p] * c.Value[p] * _inverseDiagonal[c.Index[p]];

        double weight = system.Weight[j] * (form > _form[j] ? _form[j] / form : 1);
        for (int p = c.Start[j]; p < c.Start[j + 1]; p++)
            LeftOut[c.Index[p]] += weight * c.Value[p] * c.Value[p];
    }

    private void ScaleByDiagonal()
    {
        SparseMatrix c = system.Matrix;
        double[] diagonal = _work;
        system.Shift.CopyTo(diagonal, 0);
        for (int j = 0; j < c.Columns; j++)
        {
            for (int p = c.Start[j]; p < c.Start[j + 1]; p++)
                diagonal[c.Index[p]] += Math.Abs(system.Weight[j]) * c.Value[p] * c.Value[p];
        }

        for (int i = 0; i < diagonal.Length; i++)
            _probes[i] /= Math.Sqrt(diagonal[i]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Project()
    {
        SparseMatrix c = system.Matrix;
        Vector512<double>[] probes = _probes;
        for (int i = 0; i < probes.Length; i++)
            _inverseDiagonal[i] = Vector512.Dot(probes[i], probes[i]) / Probes;
        for (int j = 0; j < c.Columns; j++)
        {
            Vector512<double> sum = default;
            for (int p = c.Start[j], end = c.Start[j + 1]; p < end; p++)
                sum += c.Value[p] * probes[c.Index[p]];
            _form[j] = Vector512.Dot(sum, sum) / Probes;
        }
    }
}
