using Pipm.Model;

namespace Pipm.Verification;

/// <summary>
/// What one row, or one column's dual condition, may miss by. In a linear program that is a millionth of its own terms but at most
/// 1e-7, plus their rounding. With cones or quadratic terms it is 1e-7, their rounding, and the tolerance times the terms that can move.
/// </summary>
internal readonly struct Allowance(bool isLinear, double tolerance)
{
    /// <summary>What rounding may leave in a sum, relative to its terms: some hundreds of units in the last place.</summary>
    public const double Rounding = 1e-13;

    /// <summary>What it may leave after a chain of substitutions, such as postsolve makes.</summary>
    public const double Accumulated = 1e-11;

    /// <summary>A value below this share of the largest of its vector is mere rounding beside the rest.</summary>
    public const double Noise = 1e-14;

    /// <summary>The most that a number is changed, relative to itself, by rounding it to a double.</summary>
    public const double HalfUlp = 1.2e-16;

    /// <summary>What rounding a solution to doubles leaves in a sum, relative to its terms, however it was found.</summary>
    public const double LastPlaces = 5e-16;

    /// <summary>With cones or squares, a sum below this share of the largest is one that the iterations were taking to zero.</summary>
    public const double Vanishing = 1e-9;

    /// <summary>Data that differ in their tenth digit still count as different, and postsolve has room for its rounding.</summary>
    public const double DefaultOfProof = 1e-12;

    private const double DefaultTolerance = 1e-8, DefaultAbsolute = 1e-7, DefaultShare = 1e-6;

    /// <summary>A looser tolerance widens the allowances. A tighter one is held by the three figures.</summary>
    public double Widening { get; } = Math.Max(tolerance / DefaultTolerance, 1);

    public Allowance(ProgramData program, double tolerance)
        : this(program.IsLinear, tolerance)
    {
    }

    public bool IsLinear => isLinear;

    public double Absolute => Widening * DefaultAbsolute;

    /// <summary>Of a small row's terms, and of the objective.</summary>
    public double Share => Widening * DefaultShare;

    /// <summary>Of its terms, what a condition may miss by in a proof of the objective with cones or squares.</summary>
    public double OfProof => Widening * Widening * DefaultOfProof;

    /// <param name="terms">The sum of the terms' magnitudes.</param>
    /// <param name="fixedTerms">The part of it that comes from fixed variables.</param>
    /// <param name="noiseTerms">The part of it that comes from values that are <see cref="Noise"/>.</param>
    public double Of(double terms, double fixedTerms = 0, double noiseTerms = 0) =>
        (Rounding * terms)
        + (IsLinear ? Math.Min(Absolute, (Share * terms) + noiseTerms) : Absolute + (Widening * DefaultTolerance * (terms - fixedTerms)));
}
