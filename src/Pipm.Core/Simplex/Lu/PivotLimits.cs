namespace Pipm.Simplex.Lu;

/// <summary>What a pivot must be, in a matrix whose columns have a largest entry near 1.</summary>
/// <param name="Threshold">Its least share of the largest entry left in its column.</param>
/// <param name="Singleton">Its least size where it is an entry of the data, and so free of rounding.</param>
/// <param name="Computed">Its least size after eliminations. A column with nothing larger counts as dependent.</param>
internal readonly record struct PivotLimits(double Threshold, double Singleton, double Computed)
{
    /// <summary>The usual compromise between fill and growth.</summary>
    public static PivotLimits Usual => new(0.1, 0, 1e-12);

    /// <summary>Nearly partial pivoting, and only rounding counts as zero.</summary>
    public static PivotLimits Careful => new(0.7, 0, 1e-15);

    /// <summary>For choosing a basis: a doubtful column is better left out, since a pivot can still bring it in.</summary>
    public static PivotLimits Choosing => new(0.1, 1e-3, 1e-3);
}
