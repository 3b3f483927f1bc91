namespace Pipm.Model;

/// <summary>The rules that every bound and row limit obeys, wherever it comes from.</summary>
internal static class Limits
{
    /// <summary>What a writer puts for a missing row limit, since not every reader takes the word Inf there.</summary>
    public const double WrittenInfinity = 1e30;

    /// <summary>Turns huge values into infinities, and −0 into 0.</summary>
    public static double Normalize(double limit) =>
        Math.Abs(limit) >= ProgramData.InfiniteLimit ? limit * double.PositiveInfinity : limit + 0.0;

    /// <summary>False for NaN, and for an infinity on the wrong side. Finite limits may cross.</summary>
    public static bool AreUsable(double lower, double upper) =>
        lower < ProgramData.InfiniteLimit && upper > -ProgramData.InfiniteLimit;

    public const string UnusableReason =
        "a lower limit cannot be +infinity, nor an upper limit -infinity (a magnitude of 1e20 or more is infinite)";
}
