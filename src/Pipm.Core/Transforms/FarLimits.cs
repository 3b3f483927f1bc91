using Pipm.Model;

namespace Pipm.Transforms;

/// <summary>
/// Modellers write 1e15 for "no limit". Measuring a variable from such a limit, or starting halfway to it, costs all
/// the digits of the answer, so this leaves them out of a program that is minimised. The answer is still checked with them.
/// </summary>
internal sealed class FarLimits : IProgramTransform
{
    /// <summary>Beyond this, a value of ordinary size measured from the limit keeps fewer digits than the tolerance asks for.</summary>
    private const double Far = 1e9;

    /// <summary>
    /// A variable with no nearer bound is measured from one this large, and all its rows share the loss, so it counts as far.
    /// </summary>
    private const double FarOrigin = 1e5;

    private readonly ProgramData _program;

    private FarLimits(ProgramData program, ProgramData relaxed)
    {
        _program = program;
        Transformed = relaxed;
    }

    public ProgramData Transformed { get; }

    /// <summary>Null when the program has no such limits.</summary>
    public static FarLimits? Drop(ProgramData program)
    {
        ProgramData relaxed = program
            .WithRowLimits(Relaxed(program.RowLower, program.RowUpper, -1, Far), Relaxed(program.RowUpper, program.RowLower, 1, Far))
            .WithBounds(
                Relaxed(program.ColumnLower, program.ColumnUpper, -1, FarOrigin),
                Relaxed(program.ColumnUpper, program.ColumnLower, 1, FarOrigin));
        bool same = relaxed.RowLower == program.RowLower && relaxed.RowUpper == program.RowUpper
            && relaxed.ColumnLower == program.ColumnLower && relaxed.ColumnUpper == program.ColumnUpper;
        return same ? null : new FarLimits(program, relaxed);
    }

    public Solution Forward(Solution start) => start;

    public Solution Back(Solution solution, SolutionKind kind)
    {
        if (kind == SolutionKind.Ray)
            return solution;

        // Noise in a multiplier would price a far limit into the gap.
        return solution with
        {
            Y = Unpriced(solution.Y, _program.RowLower, Transformed.RowLower, _program.RowUpper, Transformed.RowUpper),
            Z = Unpriced(solution.Z, _program.ColumnLower, Transformed.ColumnLower, _program.ColumnUpper, Transformed.ColumnUpper),
        };
    }

    /// <summary>Whether a point or a ray passes a limit that was left out.</summary>
    public bool ArePassedBy(double[] x, bool isRay)
    {
        var activity = new double[_program.Rows];
        _program.Matrix.AddProduct(1, x, activity);
        return Passes(x, _program.ColumnLower, Transformed.ColumnLower, -1)
            || Passes(x, _program.ColumnUpper, Transformed.ColumnUpper, 1)
            || Passes(activity, _program.RowLower, Transformed.RowLower, -1)
            || Passes(activity, _program.RowUpper, Transformed.RowUpper, 1);

        bool Passes(double[] values, double[] limits, double[] relaxed, double side)
        {
            for (int k = 0; k < values.Length; k++)
            {
                if (limits[k] != relaxed[k] && side * values[k] > (isRay ? 0 : side * limits[k]))
                    return true;
            }

            return false;
        }
    }

    private static double[] Unpriced(double[] multipliers, double[] lower, double[] relaxedLower, double[] upper, double[] relaxedUpper)
    {
        var unpriced = new double[multipliers.Length];
        for (int k = 0; k < unpriced.Length; k++)
        {
            bool kept = multipliers[k] > 0 ? lower[k] == relaxedLower[k] : upper[k] == relaxedUpper[k];
            unpriced[k] = kept ? multipliers[k] : 0;
        }

        return unpriced;
    }

    /// <summary>A limit stays when the opposite one is far on the same side: then the value itself is that large.</summary>
    private static double[] Relaxed(double[] limits, double[] opposite, double side, double farOrigin)
    {
        double[]? copy = null;
        for (int k = 0; k < limits.Length; k++)
        {
            double threshold = -side * opposite[k] >= farOrigin ? farOrigin : Far;
            if (side * limits[k] >= threshold && double.IsFinite(limits[k]) && side * opposite[k] < Far)
                (copy ??= limits[..])[k] = side * double.PositiveInfinity;
        }

        return copy ?? limits;
    }
}
