using Pipm.Model;
using Pipm.Verification;

namespace Pipm.Solving;

/// <summary>
/// Modellers write 1e15 for "no limit". Measuring a variable from such a limit, or starting halfway to it, costs all
/// the digits of the answer, so a solve first tries without them. The answer is still checked with them.
/// </summary>
internal static class FarLimits
{
    /// <summary>Beyond this, a value of ordinary size measured from the limit keeps fewer digits than the tolerance asks for.</summary>
    private const double Far = 1e9;

    /// <summary>
    /// Limits this large are often meant, but can stall a solve, since iterates drift halfway out to them. A variable
    /// with no nearer bound is measured from one and all its rows share the loss, so such bounds count as far.
    /// </summary>
    private const double Large = 1e5;

    /// <summary>The program without its far limits, or null when it has none.</summary>
    public static ProgramData? Without(ProgramData program) => Without(program, Far, Large);

    /// <summary>Likewise without every limit that is merely large.</summary>
    public static ProgramData? WithoutLarge(ProgramData program) => Without(program, Large, Large);

    private static ProgramData? Without(ProgramData program, double far, double farOrigin)
    {
        ProgramData relaxed = program with
        {
            RowLower = Relaxed(program.RowLower, program.RowUpper, -1, far, far),
            RowUpper = Relaxed(program.RowUpper, program.RowLower, 1, far, far),
            ColumnLower = Relaxed(program.ColumnLower, program.ColumnUpper, -1, far, farOrigin),
            ColumnUpper = Relaxed(program.ColumnUpper, program.ColumnLower, 1, far, farOrigin),
        };
        bool same = relaxed.RowLower == program.RowLower && relaxed.RowUpper == program.RowUpper
            && relaxed.ColumnLower == program.ColumnLower && relaxed.ColumnUpper == program.ColumnUpper;
        return same ? null : relaxed;
    }

    /// <summary>An answer to the relaxed program, checked as one to the program itself.</summary>
    public static Answer Restore(ProgramData program, ProgramData relaxed, Answer loose, double tolerance)
    {
        // Noise in a multiplier would price a far limit into the gap.
        double sense = program.Maximize && loose.Status != Status.Infeasible ? -1 : 1;
        Solution solution = loose.Solution with
        {
            Y = Unpriced(loose.Solution.Y, sense, program.RowLower, relaxed.RowLower, program.RowUpper, relaxed.RowUpper),
            Z = Unpriced(loose.Solution.Z, sense, program.ColumnLower, relaxed.ColumnLower, program.ColumnUpper, relaxed.ColumnUpper),
        };
        return loose with { Solution = solution, Verdict = Verifier.Check(program, loose.Status, solution, tolerance) };
    }

    private static double[] Unpriced(double[] multipliers, double sense, double[] lower, double[] relaxedLower, double[] upper, double[] relaxedUpper) =>
        [.. multipliers.Select((multiplier, k) => (sense * multiplier > 0 ? lower[k] == relaxedLower[k] : upper[k] == relaxedUpper[k]) ? multiplier : 0)];

    /// <summary>A limit stays when the opposite one is far on the same side: then the value itself is that large.</summary>
    private static double[] Relaxed(double[] limits, double[] opposite, double side, double far, double farOrigin)
    {
        double[]? copy = null;
        for (int k = 0; k < limits.Length; k++)
        {
            if (side * limits[k] >= (-side * opposite[k] >= farOrigin ? farOrigin : far) && double.IsFinite(limits[k]) && side * opposite[k] < far)
                (copy ??= limits[..])[k] = side * double.PositiveInfinity;
        }

        return copy ?? limits;
    }
}
