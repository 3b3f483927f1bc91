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

    private const double DefaultTolerance = 1e-8, DefaultAbsolute = 1e-7, DefaultShare = 1e-6;

    /// <summary>A looser tolerance widens the allowances. A tighter one is held by the three figures.</summary>
    private readonly double _widening = Math.Max(tolerance / DefaultTolerance, 1);

    public Allowance(ProgramData program, double tolerance)
        : this(program.IsLinear, tolerance)
    {
    }

    public bool IsLinear => isLinear;

    public double Absolute => _widening * DefaultAbsolute;

    /// <summary>Of a small row's terms, and of the objective.</summary>
    public double Share => _widening * DefaultShare;

    /// <param name="terms">The sum of the terms' magnitudes.</param>
    /// <param name="fixedTerms">The part of it that comes from fixed variables.</param>
    /// <param name="noiseTerms">The part of it that comes from values that are <see cref="Noise"/>.</param>
    public double Of(double terms, double fixedTerms = 0, double noiseTerms = 0) =>
        (Rounding * terms)
        + (IsLinear ? Math.Min(Absolute, (Share * terms) + noiseTerms) : Absolute + (_widening * DefaultTolerance * (terms - fixedTerms)));
}
