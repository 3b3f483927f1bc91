namespace Pipm.Search;

/// <summary>An inequality Σ Value · x[Index] ≤ Upper that every plan still sought keeps. It is known by its identity.</summary>
internal sealed class Cut(int[] index, double[] value, double upper)
{
    public readonly int[] Index = index;
    public readonly double[] Value = value;
    public readonly double Upper = upper, Norm = Math.Sqrt(LinearAlgebra.Vectors.Dot(value, value));

    /// <summary>Whether its slack is a whole number in every plan.</summary>
    public bool IsWhole { get; init; }

    public double ViolationAt(double[] x)
    {
        int[] columns = Index;
        double[] values = Value;
        double activity = 0;
        for (int k = 0; k < columns.Length; k++)
            activity += values[k] * x[columns[k]];
        return activity - Upper;
    }
}
