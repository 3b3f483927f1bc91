using System.Runtime.CompilerServices;

namespace Pipm.Simplex;

/// <summary>What a row, or a column's dual condition, may miss by. It depends on that line's own terms and on nothing else.</summary>
/// <param name="Share">Of the terms.</param>
internal readonly record struct ResidualLimit(double Share)
{
    /// <summary>Well inside what an optimal answer promises, in the user's units: 1e-7 + 1e-13 of the terms.</summary>
    private const double Absolute = 2e-9, LargeShare = 2e-15;

    /// <summary>The rounding of typed decimals, after a few steps of elimination.</summary>
    public static ResidualLimit Rounding => new(4e-15);

    /// <summary>The same after many steps. A smaller violation is not worth a pivot.</summary>
    public static ResidualLimit Noise => new(1e-12);

    /// <summary>For a program that has an optimum only within the tolerance, such as one whose data were cut to ten digits.</summary>
    public static ResidualLimit Tolerated => new(1e-8);

    /// <param name="unit">What 1 of the line is to the user.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(double terms, double unit) => Math.Min(Share * terms, (Absolute / Math.Abs(unit)) + (LargeShare * terms));
}
