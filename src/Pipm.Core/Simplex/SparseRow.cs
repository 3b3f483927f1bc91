namespace Pipm.Simplex;

/// <summary>Lower ≤ Σ Value · x[Index] ≤ Upper, with each column once and no zero.</summary>
internal readonly record struct SparseRow(int[] Index, double[] Value, double Lower, double Upper);
