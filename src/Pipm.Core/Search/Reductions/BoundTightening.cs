using Pipm.Presolve;

namespace Pipm.Search.Reductions;

/// <summary>Gives each column the bound that a row and the other columns' bounds imply. A row of one column becomes its bounds.</summary>
internal static class BoundTightening
{
    /// <summary>A continuous or wide range must shrink by this share, or chains of rows would creep.</summary>
    private const double LeastShrinking = 0.05;

    /// <summary>An integer range up to this is tightened by any step.</summary>
    private const double NarrowRange = 100;

    /// <summary>A larger bound adds rounding errors to every row that it is in, and no knowledge.</summary>
    private const double LargestBound = 1e9;

    /// <summary>A continuous range is not narrowed below this, where tolerances would blur it.</summary>
    private const double LeastRange = 1e-3;

    public static void Apply(ReducedModel model, int row)
    {
        if (model.Row(row) is [var only])
        {
            ToBounds(model, row, only);
            return;
        }

        List<Bound>? found = null;
        foreach (double side in ReducedModel.Sides)
        {
            if (double.IsFinite(model.Limit(row, side)))
                Find(model, row, side, ref found);
        }

        found?.ForEach(model.Tighten);
    }

    private static void ToBounds(ReducedModel model, int row, Entry entry)
    {
        foreach (double side in ReducedModel.Sides)
        {
            double size = Math.Abs(entry.Value), greatest = model.Limit(row, side) / size;
            if (double.IsInfinity(greatest))
                continue;
            if (model.IsInteger[entry.Index])
                greatest = Math.Floor(greatest + (model.Noise(row, side) / size));

            // The row is known to be within its tolerance of the other bound, which in the column's units may be far.
            double sign = side * Math.Sign(entry.Value), least = sign * model.LeastAt(entry.Index, sign);
            model.Tighten(
                new Bound(Literals.Of(entry.Index, -sign), -(model.IsInteger[entry.Index] ? greatest : Math.Max(greatest, least))));
        }

        model.RemoveRow(row);
    }

    private static void Find(ReducedModel model, int row, double side, ref List<Bound>? found)
    {
        double limit = model.Limit(row, side), room = limit - model.Least(row, side), tolerance = model.Tolerance(row, side);
        foreach (Entry entry in model.Row(row))
        {
            int column = entry.Index;
            double size = Math.Abs(entry.Value), sign = side * Math.Sign(entry.Value);
            double least = sign * model.LeastAt(column, sign), before = sign * model.LeastAt(column, -sign), range = before - least;
            if (size * range <= room && double.IsFinite(room))
                continue;
            double greatest = (limit - model.Least(row, side, column, entry.Value)) / size;
            if (model.IsInteger[column])
                greatest = Math.Floor(greatest + (tolerance / size));
            else if (room <= 0)
                greatest = least;
            else if (!model.TightensContinuous || greatest - least < LeastRange)
                continue;
            double step = model.IsInteger[column] && range <= NarrowRange ? 0
                : LeastShrinking * (double.IsFinite(range) ? range : Math.Max(Math.Abs(greatest), 1));
            if (before - greatest > step && Math.Abs(greatest) <= LargestBound)
                (found ??= []).Add(new Bound(Literals.Of(column, -sign), -greatest));
        }
    }
}
