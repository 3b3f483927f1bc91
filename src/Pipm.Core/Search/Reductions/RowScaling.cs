using System.Buffers;
using Pipm.Presolve;

namespace Pipm.Search.Reductions;

/// <summary>
/// Divides a row of integer columns by the common divisor of its coefficients, and rounds its limits inward. Any other row of small
/// coefficients is scaled up, so that one tolerance suits all rows.
/// </summary>
internal static class RowScaling
{
    public static void Apply(ReducedModel model, int row)
    {
        ReadOnlySpan<Entry> entries = model.Row(row);
        double[] values = ArrayPool<double>.Shared.Rent(entries.Length);
        double largest = 0;
        bool isInteger = true;
        for (int k = 0; k < entries.Length; k++)
        {
            values[k] = entries[k].Value;
            largest = Math.Max(largest, Math.Abs(values[k]));
            isInteger &= model.IsInteger[entries[k].Index];
        }

        double? factor = isInteger ? WholeNumbers.CommonFactor(values.AsSpan(0, entries.Length)) : null;
        ArrayPool<double>.Shared.Return(values);
        if (factor is not null)
            MakeWhole(model, row, factor.Value);
        else if (largest is > 0 and < 1)
            model.ScaleRow(row, Math.ScaleB(1, -Math.ILogB(largest)), makesWhole: false);
    }

    private static void MakeWhole(ReducedModel model, int row, double factor)
    {
        if (factor != 1)
            model.ScaleRow(row, factor, makesWhole: true);
        foreach (double side in ReducedModel.Sides)
        {
            double limit = model.Limit(row, side);
            if (limit != Math.Floor(limit))
                model.SetLimit(row, side, Math.Floor(limit + model.Noise(row, side)));
        }

        model.IsInfeasible |= model.RowLower[row] > model.RowUpper[row];
    }
}
