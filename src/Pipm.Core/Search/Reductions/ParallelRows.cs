using Pipm.Presolve;

namespace Pipm.Search.Reductions;

/// <summary>Merges a row that is a multiple of another into that one's limits.</summary>
internal static class ParallelRows
{
    public static void Apply(ReducedModel model)
    {
        var lines = new ParallelLines(model.Matrix.Rows, model.Columns);
        for (int row = 0; row < model.Rows && !model.IsInfeasible; row++)
        {
            if (model.Row(row).Length < 2)
                continue;
            lines.Add(row);
            if (!lines.TryNext(out int kept, out double ratio))
                continue;
            foreach (double side in ReducedModel.Sides)
                Tighten(model, kept, side, model.Limit(row, side * Math.Sign(ratio)) / Math.Abs(ratio));
            lines.Withdraw();
            model.RemoveRow(row);
        }

        model.Work += 4 * model.Source.Size;
    }

    private static void Tighten(ReducedModel model, int row, double side, double limit)
    {
        if (limit >= model.Limit(row, side))
            return;
        double other = -model.Limit(row, -side);
        model.IsInfeasible |= limit < other - model.Tolerance(row, -side);
        model.SetLimit(row, side, double.IsFinite(other) && limit <= other + model.Noise(row, -side) ? other : limit);
    }
}
