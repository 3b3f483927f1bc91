using Pipm.LinearAlgebra;
using Pipm.Model;
using Pipm.Verification;

namespace Pipm.Finishing;

/// <summary>
/// The dual equation as a user reads it, with each quadratic row's gradient at X in place of its cone. The two agree only as far as
/// a cone's members and duals point in opposite directions: to √μ at a point that is off centre, and to μ on the central path.
/// </summary>
internal static class GradientResidual
{
    /// <summary>The largest entry of c + QX − AᵀY − Z, over 1 + the largest cost.</summary>
    public static double Of(ProgramData program, Solution solution)
    {
        double[] x = solution.X, y = solution.Y, residual = [.. program.Cost];
        program.Quadratic?.AddTransposedProduct(1, x, residual);
        program.Matrix.AddTransposedProduct(-1, y, residual);
        Vectors.Add(residual, -1, solution.Z);
        foreach (QuadraticRow row in program.QuadraticRows)
        {
            foreach (QuadraticTerm term in row.Terms)
            {
                residual[term.First] -= y[row.Row] * term.Coefficient * x[term.Second];
                residual[term.Second] -= y[row.Row] * term.Coefficient * x[term.First];
            }
        }

        // At the apex of its cone a row's multiplier is NaN, and its columns have no equation to keep.
        return Sums.LargestFinite(residual) / Verifier.DualUnit(program);
    }
}
