using System.Runtime.CompilerServices;
using Pipm.Cones;
using Pipm.Form;
using Pipm.Model;

namespace Pipm.Finishing;

/// <summary>A guess at which variables and rows of a linear program stand on a limit throughout its optimal face.</summary>
internal sealed class OptimalFace
{
    /// <summary>An indicator within this factor of 1 could mean either.</summary>
    private const double Margin = 4;

    /// <summary>For each column and each row, the limit that it stands on, or NaN when it lies between its limits.</summary>
    public readonly double[] ColumnLimit, RowLimit;

    /// <param name="previous">The iterate before, or the same one when there is none.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public OptimalFace(ProgramData program, SlackForm slacks, Iterate point, Iterate previous)
    {
        ColumnLimit = EqualLimits(program.ColumnLower, program.ColumnUpper);
        RowLimit = EqualLimits(program.RowLower, program.RowUpper);
        Layout layout = slacks.Form.Layout;
        FormColumn[] columns = slacks.Columns;
        for (int k = 0; k < columns.Length; k++)
        {
            double atOrigin = k < layout.OrthantStart ? double.PositiveInfinity : Indicator(point, previous, k);
            double atOtherLimit = k < layout.BoxedStart ? double.PositiveInfinity : Indicator(point, previous, k + layout.Boxed);
            FormColumn column = columns[k];
            bool isOnLimit = atOrigin < 1 || atOtherLimit < 1, isOnUpper = (atOtherLimit < atOrigin) != column.IsFromUpper;
            if (isOnLimit && column.IsSlack)
                RowLimit[column.Index] = (isOnUpper ? program.RowUpper : program.RowLower)[column.Index];
            else if (isOnLimit)
                ColumnLimit[column.Index] = (isOnUpper ? program.ColumnUpper : program.ColumnLower)[column.Index];
            else if (!column.IsSlack)
                Between.Add(k);
        }
    }

    /// <summary>The form's columns whose variables lie between their bounds. Slacks are not among them.</summary>
    public List<int> Between { get; } = [];

    /// <summary>Whether the last step has left no variable in doubt.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool IsDistinct(Layout layout, Iterate point, Iterate previous)
    {
        for (int k = layout.OrthantStart; k < layout.Size; k++)
        {
            double indicator = Indicator(point, previous, k);
            if ((indicator < Margin) & (indicator > 1 / Margin))
                return false;
        }

        return true;
    }

    /// <summary>
    /// x / z as it will be after two more steps like the last. The ratio alone depends on the variable's unit; its trend
    /// (Tapia's indicator) does not, but says little after a short step.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Indicator(Iterate point, Iterate previous, int k)
    {
        double ratio = point.X[k] / point.Z[k], trend = ratio * previous.Z[k] / previous.X[k];
        return ratio * trend * trend;
    }

    private static double[] EqualLimits(double[] lower, double[] upper)
    {
        double[] limits = GC.AllocateUninitializedArray<double>(lower.Length);
        for (int k = 0; k < limits.Length; k++)
            limits[k] = lower[k] == upper[k] ? lower[k] : double.NaN;
        return limits;
    }
}
