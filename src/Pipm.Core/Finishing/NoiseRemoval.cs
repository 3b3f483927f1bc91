using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using Pipm.Verification;

namespace Pipm.Finishing;

/// <summary>
/// The last step of a linear program's finish, on the user's own data. Projection and postsolve leave rounding error where
/// a value belongs on its bound or at zero; this puts it exactly there, and takes the reduced costs from the duals afresh.
/// </summary>
internal static class NoiseRemoval
{
    /// <summary>A value this near to a bound or to zero, as a share of the largest value, may be noise.</summary>
    private const double Suspect = 1e-12;

    /// <summary>A reduced cost below this share of its terms is their rounding.</summary>
    private const double Cancelled = 1e-14;

    /// <summary>One above this share of the largest is not.</summary>
    private const double RealPrice = 1e-9;

    /// <summary>Passes go forwards and backwards in turn, so even a long chain of small values is followed in a few.</summary>
    private const int MostPasses = 30;

    /// <param name="onFace">Whether a variable between its bounds is to have no reduced cost.</param>
    public static Solution Of(ProgramData program, Solution solution, bool onFace = true)
    {
        double[] x = [.. solution.X], y = [.. solution.Y];
        for (int j = 0; j < x.Length; j++)
            x[j] = Math.Clamp(x[j], program.ColumnLower[j], program.ColumnUpper[j]) + 0.0;
        for (int i = 0; i < y.Length; i++)
            y[i] = double.IsFinite(Limits.PricedBy(y[i], program.RowLower[i], program.RowUpper[i], program.Maximize)) ? y[i] + 0.0 : 0;

        if (onFace)
            PutOnPricedBounds(program, x, solution.Z);
        if (Rounded(x, program.ColumnLower, program.ColumnUpper) is { } roundedX)
        {
            double[] limits = NearestLimits(program);
            x = HarmsNoRow(x, roundedX, program.Matrix, limits) ? roundedX : WhereHarmless(x, roundedX, program.Matrix.Transpose(), limits);
        }

        if (Rounded(y, null, null) is { } roundedY)
            y = WhereHarmless(y, roundedY, program.Matrix, program.Cost);
        return new Solution(x, y, ReducedCosts(program, x, y, onFace), []);
    }

    /// <summary>Postsolve takes some values from their rows. One that a price holds on a bound is off it by their error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void PutOnPricedBounds(ProgramData program, double[] x, double[] z)
    {
        double reach = Suspect * Sums.LargestFinite(x), realPrice = RealPrice * Sums.LargestFinite(z);
        for (int j = 0; j < z.Length; j++)
        {
            double bound = Limits.PricedBy(z[j], program.ColumnLower[j], program.ColumnUpper[j], program.Maximize);
            if ((x[j] != bound) & (Math.Abs(x[j] - bound) <= reach) & (Math.Abs(z[j]) > realPrice))
                x[j] = bound;
        }
    }

    private static double[] NearestLimits(ProgramData program)
    {
        var limits = new double[program.Rows];
        for (int i = 0; i < limits.Length; i++)
            limits[i] = Math.Clamp(0, program.RowLower[i], program.RowUpper[i]);
        return limits;
    }

    /// <summary>The values with each suspect one on its bound or at zero; null when there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[]? Rounded(double[] values, double[]? lower, double[]? upper)
    {
        double reach = Suspect * Sums.LargestFinite(values);
        double[]? rounded = null;
        for (int k = 0; k < values.Length; k++)
        {
            double value = values[k], target = 0;
            if (lower is not null && upper is not null)
            {
                target = Math.Abs(value - lower[k]) <= Math.Abs(value) ? lower[k] : target;
                target = Math.Abs(value - upper[k]) <= Math.Abs(value - target) ? upper[k] : target;
            }

            if (value != target && Math.Abs(value - target) <= reach)
                (rounded ??= [.. values])[k] = target;
        }

        return rounded;
    }

    private static bool IsHarmless(double moved, double terms) => terms == 0 || Math.Abs(moved) <= Allowance.Rounding / 2 * terms;

    /// <summary>Mostly so, and the columns show it without a transpose.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool HarmsNoRow(double[] values, double[] rounded, SparseMatrix a, double[] limits)
    {
        double[] terms = new double[a.Rows], moved = new double[a.Rows];
        for (int j = 0; j < values.Length; j++)
        {
            for (int p = a.Start[j], end = values[j] == 0 && rounded[j] == 0 ? p : a.Start[j + 1]; p < end; p++)
            {
                terms[a.Index[p]] += Math.Abs(a.Value[p] * rounded[j]);
                moved[a.Index[p]] += a.Value[p] * (rounded[j] - values[j]);
            }
        }

        for (int i = 0; i < terms.Length; i++)
        {
            if (!IsHarmless(moved[i], terms[i] + Math.Abs(limits[i])))
                return false;
        }

        return true;
    }

    /// <summary>
    /// Undoes each rounding that moves a sum by more than the rounding of its other terms, since that small value is meant.
    /// </summary>
    /// <param name="sums">A column for each sum.</param>
    /// <param name="constants">A further term of each.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] WhereHarmless(double[] values, double[] rounded, SparseMatrix sums, double[] constants)
    {
        bool undone = true;
        for (int pass = 0; undone && pass < MostPasses; pass++)
        {
            undone = false;
            for (int count = 0; count < sums.Columns; count++)
            {
                int sum = pass % 2 == 0 ? count : sums.Columns - 1 - count;
                double terms = Math.Abs(constants[sum]), moved = 0;
                for (int p = sums.Start[sum]; p < sums.Start[sum + 1]; p++)
                {
                    terms += Math.Abs(sums.Value[p] * rounded[sums.Index[p]]);
                    moved += sums.Value[p] * (rounded[sums.Index[p]] - values[sums.Index[p]]);
                }

                if (IsHarmless(moved, terms))
                    continue;
                for (int p = sums.Start[sum]; p < sums.Start[sum + 1]; p++)
                {
                    int k = sums.Index[p];
                    if (Math.Abs(sums.Value[p] * (rounded[k] - values[k])) * sums.CountIn(sum) >= Math.Abs(moved))
                        (rounded[k], undone) = (values[k], true);
                }
            }
        }

        return rounded;
    }

    /// <summary>c − Aᵀy where a bound can carry it, and zero elsewhere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] ReducedCosts(ProgramData program, double[] x, double[] y, bool onFace)
    {
        var z = new double[x.Length];
        for (int j = 0; j < z.Length; j++)
        {
            double lower = program.ColumnLower[j], upper = program.ColumnUpper[j];
            if (onFace && x[j] != lower && x[j] != upper)
                continue;
            CompensatedSum sum = Sums.ReducedCost(program, j, x, y);
            double bound = Limits.PricedBy(sum.Value, lower, upper, program.Maximize);
            if (Math.Abs(sum.Value) > Cancelled * sum.Size && (onFace ? x[j] == bound : double.IsFinite(bound)))
                z[j] = sum.Value;
        }

        return z;
    }
}
