using Pipm.Presolve;

namespace Pipm.Search.Reductions;

/// <summary>
/// A column that gains nothing by rising need rise no further than where every row that asks for more is kept by itself. With no
/// such row it stays on its bound. The same goes for falling.
/// </summary>
internal static class DualFixing
{
    /// <summary>A continuous range must shrink by this share for the new bound to be worth its rounding.</summary>
    private const double LeastShrinking = 0.3;

    /// <summary>A larger bound adds rounding errors to every row that it is in, and no knowledge.</summary>
    private const double LargestBound = 1e9;

    public static void Apply(ReducedModel model, int column)
    {
        foreach (double sign in ReducedModel.Sides)
        {
            if (sign * model.Cost[column] >= 0)
                Limit(model, column, sign);
        }
    }

    private static void Limit(ReducedModel model, int column, double sign)
    {
        double least = sign * model.LeastAt(column, sign), greatest = sign * model.LeastAt(column, -sign), enough = least;
        foreach (Entry entry in model.Column(column))
        {
            double side = -sign * Math.Sign(entry.Value), limit = model.Limit(entry.Index, side), size = Math.Abs(entry.Value);
            if (double.IsInfinity(limit))
                continue;
            double needed = (model.Greatest(entry.Index, side, column, entry.Value) - limit) / size;
            enough = Math.Max(enough, model.IsInteger[column] ? Math.Ceiling(needed - (model.Noise(entry.Index, side) / size)) : needed);
            if (enough >= greatest)
                return;
        }

        if (enough == double.NegativeInfinity && model.Cost[column] == 0 && model.Column(column).IsEmpty)
            enough = Math.Min(0, greatest);
        bool isWorthIt = model.IsInteger[column] || double.IsInfinity(greatest) || enough == least
            || greatest - enough > LeastShrinking * (greatest - least);
        if (!isWorthIt || !(Math.Abs(enough) <= LargestBound || (enough == least && double.IsFinite(least))))
            return;
        model.Tighten(new Bound(Literals.Of(column, -sign), -enough));
    }
}
