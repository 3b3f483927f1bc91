using System.Runtime.CompilerServices;

namespace Pipm.Search.Cuts;

/// <summary>
/// Divides a knapsack by δ and rounds it (Marchand and Wolsey, 2001). With f the fraction of capacity / δ, an item gets
/// ⌊a⌋ + max(0, a − ⌊a⌋ − f) / (1 − f) for a = weight / δ. It tries the weights of the items inside their bounds as δ.
/// </summary>
internal static class MixedIntegerRounding
{
    /// <summary>A fraction nearer to 0 or 1 magnifies the errors of the row too much.</summary>
    private const double LeastFraction = 0.01;

    /// <summary>Beyond this, a quotient has too few digits left for its fraction.</summary>
    private const double LargestQuotient = 1e8;

    private const int MostDivisors = 6, MostHalvings = 3, MostComplements = 8;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryOffer(MixedKnapsack knapsack)
    {
        int inside = MoveInsideFirst(knapsack.Items);
        (double divisor, double depth) = BestDivisor(knapsack, inside);
        if (divisor == 0)
            return false;
        for (int k = 0; k < Math.Min(inside, MostComplements); k++)
        {
            ref KnapsackItem item = ref knapsack.Items[k];
            if (double.IsInfinity(item.Range))
                continue;
            knapsack.Complement(ref item);
            if (Depth(knapsack, inside, divisor, depth) is { } deeper)
                depth = deeper;
            else
                knapsack.Complement(ref item);
        }

        double whole = Math.Floor(knapsack.Capacity / divisor), fraction = (knapsack.Capacity / divisor) - whole;
        foreach (ref KnapsackItem item in knapsack.Items)
            item.InCut = Rounded(item.Weight / divisor, fraction, 1 / (1 - fraction));
        return knapsack.TryOffer(whole, 1 / (divisor * (1 - fraction)));
    }

    private static int MoveInsideFirst(Span<KnapsackItem> items)
    {
        int inside = 0;
        for (int k = 0; k < items.Length; k++)
        {
            if (items[k].Value <= WholeNumbers.Tolerance)
                continue;
            (items[k], items[inside]) = (items[inside], items[k]);
            inside++;
        }

        return inside;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double Divisor, double Depth) BestDivisor(MixedKnapsack knapsack, int inside)
    {
        Span<double> divisors = stackalloc double[MostDivisors + 2];
        int count = 0;
        double largest = 0, best = 0, depth = CutBuilder.LeastDepth;
        foreach (ref KnapsackItem item in knapsack.Items[..inside])
        {
            double size = Math.Abs(item.Weight);
            largest = Math.Max(largest, size);
            if (count < MostDivisors && !divisors[..count].Contains(size))
                divisors[count++] = size;
        }

        divisors[count++] = largest + 1;
        if (!divisors[..count].Contains(1))
            divisors[count++] = 1;
        foreach (double divisor in divisors[..count])
        {
            if (Depth(knapsack, inside, divisor, depth) is { } deeper)
                (best, depth) = (divisor, deeper);
        }

        double smaller = best;
        for (int halvings = 0; halvings < MostHalvings && best > 0; halvings++)
        {
            if (Depth(knapsack, inside, smaller /= 2, depth) is { } deeper)
                (best, depth) = (smaller, deeper);
        }

        return (best, depth);
    }

    /// <summary>The cut's distance from the point, if that is more than the given one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double? Depth(MixedKnapsack knapsack, int inside, double divisor, double toBeat)
    {
        double inverse = 1 / divisor, quotient = knapsack.Capacity * inverse, whole = Math.Floor(quotient), fraction = quotient - whole;
        if (fraction is < LeastFraction or > 1 - LeastFraction || !(Math.Abs(quotient) < LargestQuotient))
            return null;
        double slope = 1 / (1 - fraction), factor = inverse * slope;
        double violation = -whole - (factor * (knapsack.Continuous + knapsack.Error));
        double squares = factor * factor * knapsack.ContinuousSquares;
        Span<KnapsackItem> items = knapsack.Items;
        foreach (ref KnapsackItem item in items[..inside])
        {
            double coefficient = Rounded(item.Weight * inverse, fraction, slope);
            violation += coefficient * item.Value;
            squares += coefficient * coefficient;
        }

        knapsack.CountWork(10 + (2 * inside));
        if (violation <= toBeat * Math.Sqrt(squares))
            return null;
        foreach (ref KnapsackItem item in items[inside..])
        {
            // An item at 0 could only make things worse by moving, if its coefficient is positive, so that does not count.
            double coefficient = double.MinNative(Rounded(item.Weight * inverse, fraction, slope), 0);
            squares += coefficient * coefficient;
        }

        knapsack.CountWork(2 * items.Length);
        return violation > toBeat * Math.Sqrt(squares) * (1 + WholeNumbers.Tolerance) && squares > 0
            ? violation / Math.Sqrt(squares)
            : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Rounded(double quotient, double fraction, double slope)
    {
        double whole = Math.Floor(quotient);
        return whole + (slope * double.MaxNative(quotient - whole - fraction, 0));
    }
}
