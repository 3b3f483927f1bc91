using Pipm.Presolve;
using Pipm.Verification;

namespace Pipm.Search.Reductions;

/// <summary>
/// A column that presolve took out. Its value follows from RowLower ≤ Coefficient · x + Σ Terms ≤ RowUpper and its bounds.
/// </summary>
internal sealed record RemovedColumn(int Column, double Lower, double Upper)
{
    public double Coefficient { get; init; }

    public Entry[] Terms { get; init; } = [];

    public double RowLower { get; init; }

    public double RowUpper { get; init; }
}

/// <summary>Carries a point of a presolved model back to the model that it was made from.</summary>
/// <param name="kept">The earlier place of each column that is left.</param>
/// <param name="fixedValues">By earlier place.</param>
/// <param name="removed">In the order of their removal.</param>
internal sealed class Postsolve(int[] kept, double[] fixedValues, RemovedColumn[] removed, Postsolve? earlier)
{
    public Postsolve? Earlier => earlier;

    public double[] Undo(double[] reduced)
    {
        double[] x = [.. fixedValues];
        for (int j = 0; j < kept.Length; j++)
            x[kept[j]] = reduced[j];
        for (int k = removed.Length - 1; k >= 0; k--)
            x[removed[k].Column] = ValueOf(removed[k], x);
        return x;
    }

    private static double ValueOf(RemovedColumn column, double[] x)
    {
        CompensatedSum others = default;
        foreach (Entry term in column.Terms)
            others.Add(term.Value, x[term.Index]);
        double first = Precision.Sum(column.RowLower, -others.Value) / column.Coefficient;
        double second = Precision.Sum(column.RowUpper, -others.Value) / column.Coefficient;
        double wished = Precision.Clamp(0, column.Lower, column.Upper);
        return Precision.Clamp(Precision.Clamp(wished, Math.Min(first, second), Math.Max(first, second)), column.Lower, column.Upper);
    }
}
