namespace Pipm.Search.Reductions;

/// <summary>Drops a limit that the bounds keep by themselves, and finds one that they cannot keep.</summary>
internal static class RedundantRow
{
    public static void Apply(ReducedModel model, int row)
    {
        bool isNeeded = false;
        foreach (double side in ReducedModel.Sides)
        {
            double limit = model.Limit(row, side);
            if (double.IsInfinity(limit))
                continue;
            model.IsInfeasible |= model.Least(row, side) > limit + model.Tolerance(row, side);
            if (model.Row(row).Length > 0 && model.Greatest(row, side) > limit + model.Noise(row, side))
                isNeeded = true;
            else if (!model.IsEquation(row))
                model.SetLimit(row, side, double.PositiveInfinity);
        }

        if (!isNeeded)
            model.RemoveRow(row);
    }
}
