namespace Pipm.Presolve;

/// <summary>How presolve tells a real difference from rounding error.</summary>
internal static class Precision
{
    /// <summary>The relative error of a short sum of products: some tens of roundings.</summary>
    public const double Rounding = 1e-14;

    /// <summary>A difference this small beside its terms is zero; earlier eliminations have rounded those terms.</summary>
    public const double Cancellation = 1e-13;

    /// <summary>Beside a number of this size, rounding can hide a difference that matters to a row of ordinary size.</summary>
    public const double Huge = 1e10;

    /// <summary>
    /// By how much a comparison of sums of this size may fail and still count as holding. Ties between huge sums
    /// prove nothing, so there the allowance turns into a margin.
    /// </summary>
    public static double Allowance(double size) => size < Huge ? Rounding * size : -Rounding * size;

    /// <summary>Whether two limits, the first finite, are one number but for rounding.</summary>
    public static bool Coincide(double first, double second) =>
        first == second || Math.Abs(first - second) <= Allowance(Math.Abs(first));

    /// <summary>The nearest value within the limits; the lower one wins when rounding has crossed them.</summary>
    public static double Clamp(double value, double lower, double upper) => Math.Max(Math.Min(value, upper), lower);

    /// <summary>The sum, or zero when the terms cancel.</summary>
    public static double Sum(double value, double amount)
    {
        double sum = value + amount;
        return Math.Abs(sum) <= Allowance(Math.Abs(amount)) ? 0 : sum;
    }
}
