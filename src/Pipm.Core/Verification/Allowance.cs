namespace Pipm.Verification;

/// <summary>What one row, bound or cone may be violated by, given the size of its own terms.</summary>
internal static class Allowance
{
    /// <summary>Each place holds to this many tolerances of its own size, so one huge number cannot hide a violation elsewhere.</summary>
    public const double LocalFactor = 100;

    /// <summary>A few units in the last place: what rounding alone leaves in a sum, relative to its terms.</summary>
    public const double Rounding = 1e-15;

    public static double OfPoint(double tolerance, double size) => LocalFactor * tolerance * (1 + size);

    /// <summary>
    /// A ray or certificate has no unit, so there is no 1 to add. It must be exact for coefficients that differ from
    /// the program's by this share of each, which no mere size of the data can bring about.
    /// </summary>
    public static double OfProof(double tolerance, double size) => LocalFactor * tolerance * size;
}
