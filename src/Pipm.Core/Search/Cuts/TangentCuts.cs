namespace Pipm.Search.Cuts;

/// <summary>The planes S − 2αW + α²V ≥ 0, which touch the cone W² ≤ S · V where W = αV (Coey, Lubin and Vielma, 2020).</summary>
internal static class TangentCuts
{
    /// <summary>A plane this much steeper or flatter than usual has coefficients too far apart for the simplex.</summary>
    private const double SteepestSlope = 1e5, FlattestSlope = 1e-6;

    /// <summary>What the products may have lost, as a share of their size.</summary>
    private const double Rounding = 1e-15;

    /// <summary>A miss under this share of a plane's terms is not worth a row.</summary>
    private const double LeastMiss = 1e-7;

    /// <param name="slopes">One for each of the model's cones, or none.</param>
    public static IEnumerable<Cut> At(SearchModel model, double[] slopes) => model.Cones.Zip(slopes, At).OfType<Cut>();

    /// <summary>Null for a slope that gives no sound row.</summary>
    public static Cut? At(SquareCone cone, double slope)
    {
        if (!(Math.Abs(slope) >= FlattestSlope * cone.UsualSlope))
            return null;
        slope = Math.Clamp(slope, -SteepestSlope * cone.UsualSlope, SteepestSlope * cone.UsualSlope);
        List<int> index = [];
        List<double> value = [];
        double upper = 0;
        ReadOnlySpan<(ConeTerm, double)> plane = [(cone.S, 1), (cone.W, -2 * slope), (cone.V, slope * slope)];
        foreach ((ConeTerm term, double weight) in plane)
        {
            upper += (weight * term.Offset) + (Rounding * Math.Abs(weight * term.Offset));
            if (term.IsConstant)
                continue;
            if (!index.Contains(term.Column))
            {
                index.Add(term.Column);
                value.Add(0);
            }

            value[index.IndexOf(term.Column)] -= weight * term.Scale;
        }

        return value.Count == 0 || value.Contains(0) ? null : new Cut([.. index], [.. value], upper);
    }

    /// <summary>
    /// The planes that remove a point, or with <paramref name="isRay"/> a direction, from the cones that it is outside of.
    /// </summary>
    /// <param name="leastMiss">As a share of a plane's terms.</param>
    public static List<Cut> Separating(SearchModel model, double[] x, double leastMiss = LeastMiss, bool isRay = false)
    {
        List<Cut> cuts = [];
        foreach (SquareCone cone in model.Cones)
        {
            double Value(ConeTerm term) => term.At(x) - (isRay ? term.Offset : 0);
            double s = Math.Max(Value(cone.S), 0), v = Math.Max(Value(cone.V), 0), w = Value(cone.W);
            if (w * w <= s * v)
                continue;

            // W / V removes the point best when V is fixed. Where V is near 0 it is too steep, and S / W does as well.
            double slope = Math.Abs(w) < SteepestSlope * cone.UsualSlope * v
                ? w / v
                : Math.CopySign(Math.Max(2 * s / Math.Abs(w), cone.UsualSlope), w);
            double miss = (2 * slope * w) - s - (slope * slope * v);
            if (miss > leastMiss * 4 * slope * w && At(cone, slope) is { } cut)
                cuts.Add(cut);
        }

        return cuts;
    }
}
