using System.Runtime.CompilerServices;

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

    /// <summary>The limit that a multiplier stands on. Without a sense, as in a certificate, a positive one is on the lower.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double PricedBy(double multiplier, double lower, double upper, bool maximize = false) =>
        (multiplier > 0) != maximize ? lower : upper;

    /// <summary>Whether a value can move without end in a direction.</summary>
    public static bool AreOpenTowards(double direction, double lower, double upper) => !double.IsFinite(direction > 0 ? upper : lower);

    public const string UnusableReason =
        "a lower limit cannot be +infinity, nor an upper limit -infinity (a magnitude of 1e20 or more is infinite)";
}
