using Pipm.Model;

namespace Pipm.Verification;

/// <summary>A row or variable whose lower limit lies above its upper one is its own proof of infeasibility.</summary>
internal static class CrossedLimits
{
    /// <summary>The rows first.</summary>
    public static RowOrColumn[] Find(ProgramData program)
    {
        List<RowOrColumn> found = [];
        Collect(program.RowLower, program.RowUpper, isRow: true, found);
        Collect(program.ColumnLower, program.ColumnUpper, isRow: false, found);
        return [.. found];
    }

    private static void Collect(double[] lower, double[] upper, bool isRow, List<RowOrColumn> found)
    {
        for (int k = 0; k < lower.Length; k++)
        {
            if (lower[k] > upper[k] || double.IsPositiveInfinity(lower[k]) || double.IsNegativeInfinity(upper[k]))
                found.Add(new RowOrColumn(isRow, k));
        }
    }
}
