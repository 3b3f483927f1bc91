using Pipm.Model;

namespace Pipm.Solving;

/// <summary>
/// Modellers write 1e15 for "no limit". Measuring a variable from such a limit, or starting halfway to it, costs all
/// the digits of the answer, so a solve first tries without them. The answer is still checked with them.
/// </summary>
internal static class FarLimits
{
    /// <summary>Beyond this, a value of ordinary size measured from the limit keeps fewer digits than the tolerance asks for.</summary>
    private static readonly double Far = Tuning.Get("far", 1e9);

    /// <summary>The program without its far limits, or null when it has none.</summary>
    public static ProgramData? Without(ProgramData program)
    {
        ProgramData relaxed = program with
        {
            RowLower = Relaxed(program.RowLower, program.RowUpper, -1),
            RowUpper = Relaxed(program.RowUpper, program.RowLower, 1),
            ColumnLower = Relaxed(program.ColumnLower, program.ColumnUpper, -1),
            ColumnUpper = Relaxed(program.ColumnUpper, program.ColumnLower, 1),
        };
        bool same = relaxed.RowLower == program.RowLower && relaxed.RowUpper == program.RowUpper
            && relaxed.ColumnLower == program.ColumnLower && relaxed.ColumnUpper == program.ColumnUpper;
        return same ? null : relaxed;
    }

    /// <summary>A limit stays when the opposite one is far on the same side: then the value itself is that large.</summary>
    private static double[] Relaxed(double[] limits, double[] opposite, double side)
    {
        double[]? copy = null;
        for (int k = 0; k < limits.Length; k++)
        {
            if (side * limits[k] >= Far && double.IsFinite(limits[k]) && side * opposite[k] < Far)
                (copy ??= limits[..])[k] = side * double.PositiveInfinity;
        }

        return copy ?? limits;
    }
}
