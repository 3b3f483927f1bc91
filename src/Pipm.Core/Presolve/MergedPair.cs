using Pipm.Model;

namespace Pipm.Presolve;

/// <summary>Two bounded quantities that presolve replaced by one: the first plus <paramref name="Ratio"/> times the second.</summary>
internal readonly record struct MergedPair(double FirstLower, double FirstUpper, double Ratio, double SecondLower, double SecondUpper)
{
    /// <summary>Parts them at a vertex: at a limit of the sum both are at theirs, and of a basic sum one is basic.</summary>
    public (BasisStatus First, BasisStatus Second, double SecondValue) Split(BasisStatus status, double sum, double multiplier)
    {
        if (status == BasisStatus.Basic)
            return SplitBasic(sum);
        int side = PostsolveBasis.Side(status, multiplier);
        double first = Limit(side, FirstLower, FirstUpper), second = Limit(side * Ratio, SecondLower, SecondUpper);
        return (PostsolveBasis.At(first, FirstLower, FirstUpper), PostsolveBasis.At(second, SecondLower, SecondUpper), second);
    }

    /// <summary>The limit in a direction. Without that one it is the other, and without either it is zero.</summary>
    private static double Limit(double direction, double lower, double upper)
    {
        (double wanted, double other) = direction > 0 ? (upper, lower) : (lower, upper);
        return double.IsFinite(wanted) ? wanted : double.IsFinite(other) ? other : 0;
    }

    private static double Violation(double value, double lower, double upper) => Math.Max(0, Math.Max(lower - value, value - upper));

    /// <summary>One of the four limits leaves the other quantity within its own, but for rounding.</summary>
    private (BasisStatus First, BasisStatus Second, double SecondValue) SplitBasic(double sum)
    {
        (BasisStatus, BasisStatus, double) best = (BasisStatus.Basic, BasisStatus.Zero, 0);
        double least = double.PositiveInfinity;
        foreach (double first in (ReadOnlySpan<double>)[FirstLower, FirstUpper])
        {
            double second = (sum - first) / Ratio, violation = Math.Abs(Ratio) * Violation(second, SecondLower, SecondUpper);
            if (double.IsFinite(first) && violation < least)
                (least, best) = (violation, (PostsolveBasis.At(first, FirstLower, FirstUpper), BasisStatus.Basic, second));
        }

        foreach (double second in (ReadOnlySpan<double>)[SecondLower, SecondUpper])
        {
            double violation = Violation(sum - (Ratio * second), FirstLower, FirstUpper);
            if (double.IsFinite(second) && violation < least)
                (least, best) = (violation, (BasisStatus.Basic, PostsolveBasis.At(second, SecondLower, SecondUpper), second));
        }

        return best;
    }
}
