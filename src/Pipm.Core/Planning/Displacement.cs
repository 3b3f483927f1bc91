using Pipm.Model;

namespace Pipm.Planning;

/// <summary>
/// Restates a program in the steps away from a point that keeps it only to a tolerance. The step zero then keeps it exactly,
/// which a face with more equations than variables needs in order not to be empty.
/// </summary>
internal static class Displacement
{
    /// <param name="program">With no quadratic terms.</param>
    /// <param name="point">Values for the leading variables; the others are not shifted.</param>
    /// <param name="keptRows">How many leading rows the point is meant to keep.</param>
    public static ProgramData From(ProgramData program, double[] point, int keptRows)
    {
        double[] origin = [.. point, .. new double[program.Columns - point.Length]];
        var activity = new double[program.Rows];
        program.Matrix.AddProduct(1, origin, activity);
        (double[] rowLower, double[] rowUpper) = Shift(program.RowLower, program.RowUpper, activity, keptRows);
        (double[] lower, double[] upper) = Shift(program.ColumnLower, program.ColumnUpper, origin, point.Length);
        Cone[] cones = Array.ConvertAll(program.Cones, cone => cone with { Members = Array.ConvertAll(cone.Members, Moved) });
        return program.WithRowLimits(rowLower, rowUpper).WithBounds(lower, upper).WithCones(cones);

        ConeMember Moved(ConeMember member) => member with { Offset = member.Offset + (member.IsRow ? activity : origin)[member.Index] };
    }

    private static (double[] Lower, double[] Upper) Shift(double[] lower, double[] upper, double[] values, int kept)
    {
        double[] below = [.. lower.Zip(values, (limit, value) => limit - value)];
        double[] above = [.. upper.Zip(values, (limit, value) => limit - value)];
        for (int k = 0; k < kept; k++)
        {
            below[k] = lower[k] == upper[k] ? 0 : Math.Min(below[k], 0);
            above[k] = lower[k] == upper[k] ? 0 : Math.Max(above[k], 0);
        }

        return (below, above);
    }
}
