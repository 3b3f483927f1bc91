using Pipm.Presolve;
using Pipm.Verification;

namespace Pipm.Search.Reductions;

/// <summary>
/// Where an inequality holds by itself once an integer column is one step off its worst bound, that column's coefficient need be no
/// larger than the most that the row can be missed by. This is what tames a big M.
/// </summary>
internal static class CoefficientTightening
{
    /// <summary>A smaller gain is not worth a changed coefficient.</summary>
    private const double LeastGain = 1e-6;

    /// <summary>A row that can be missed by less than this is too near to holding for the miss to be known.</summary>
    private const double LeastExcess = 1e-6;

    public static void Apply(ReducedModel model, int row)
    {
        if (double.IsFinite(model.RowLower[row]) == double.IsFinite(model.RowUpper[row]))
            return;
        double side = double.IsFinite(model.RowUpper[row]) ? 1 : -1, limit = model.Limit(row, side);
        if (!double.IsFinite(model.Greatest(row, side)) || !HasLargeCoefficient(model, row, model.Greatest(row, side) - limit))
            return;

        CompensatedSum excess = default;
        excess.Add(-limit);
        foreach (Entry entry in model.Row(row))
            excess.Add(side * entry.Value, model.LeastAt(entry.Index, -side * entry.Value));
        if (excess.Value < LeastExcess + (Precision.Cancellation * excess.Size))
            return;

        CompensatedSum newLimit = default;
        newLimit.Add(limit);
        foreach (Entry entry in model.Row(row))
        {
            if (!IsLarge(model, entry, excess.Value))
                continue;
            double tightened = Math.CopySign(excess.Value, entry.Value), worst = model.LeastAt(entry.Index, -side * entry.Value);
            newLimit.Add(-side * entry.Value, worst);
            newLimit.Add(side * tightened, worst);
            model.SetCoefficient(row, entry.Index, tightened);
        }

        // The limit of a big M was rounded as it was read, by more than the smaller row would be forgiven.
        bool lostDigits = newLimit.Value != Math.Floor(newLimit.Value) && Math.Abs(limit) * LeastGain > Math.Abs(newLimit.Value) + 1;
        model.SetLimit(row, side, newLimit.Value + (lostDigits ? Math.BitIncrement(Math.Abs(limit)) - Math.Abs(limit) : 0));
    }

    private static bool HasLargeCoefficient(ReducedModel model, int row, double excess)
    {
        foreach (Entry entry in model.Row(row))
        {
            if (IsLarge(model, entry, excess))
                return true;
        }

        return false;
    }

    private static bool IsLarge(ReducedModel model, Entry entry, double excess) =>
        model.IsInteger[entry.Index] && Math.Abs(entry.Value) > (1 + LeastGain) * excess;
}
