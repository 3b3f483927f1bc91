using Pipm.Exact;
using Pipm.Model;
using Pipm.Simplex;
using Pipm.Verification;

namespace Pipm.Planning;

/// <summary>
/// Finds the basis of an optimal plan that is a vertex. From the ordinary optimum, the simplex method seeks the point that is
/// nearest to the limits on which the plan lies. Priced limits stay out of the basis meanwhile, so the duals do not change.
/// </summary>
internal static class PlanVertex
{
    /// <summary>Two refined solves of one vertex agree to this share of each value.</summary>
    private const double Agreement = 1e-11;

    /// <param name="optimum">An optimal vertex of the same program.</param>
    /// <returns>Null when the plan is no vertex.</returns>
    public static Solution? Find(Result optimum, double[] plan, CancellationToken cancellation)
    {
        ProgramData data = optimum.LinearProgram.Data;
        Basis start = optimum.Solution.Basis!;
        var activity = new double[data.Rows];
        data.Matrix.AddProduct(1, plan, activity);
        double noise = Allowance.Noise * Sums.LargestFinite([.. plan, .. activity]);
        var columns = new SearchTerms(plan, data.ColumnLower, data.ColumnUpper, start.Columns, optimum.Z, noise);
        var rows = new SearchTerms(activity, data.RowLower, data.RowUpper, start.Rows, optimum.Y, noise);
        if (columns.Inside + rows.Inside > data.Rows)
            return null;

        double[] cost = [.. columns.Cost];
        data.Matrix.AddTransposedProduct(1, rows.Cost, cost);
        ProgramData search =
            data.WithoutObjective().WithCost(cost).WithBounds(columns.Lower, columns.Upper).WithRowLimits(rows.Lower, rows.Upper);
        SimplexOutcome found = SimplexSolver.Solve(search, start, new SimplexControl { Cancellation = cancellation });
        if (found.Status != Status.Optimal || !plan.Zip(found.Solution.X).All(pair => Agree(pair.First, pair.Second, noise)))
            return null;

        var basis = new Basis(
            Released(found.Basis.Columns, start.Columns, data.ColumnLower, data.ColumnUpper),
            Released(found.Basis.Rows, start.Rows, data.RowLower, data.RowUpper));
        if (!optimum.IsExact)
            return optimum.Solution with { X = found.Solution.X, Basis = basis };
        ExactAnswer exact = ExactSolver.Solve(data, basis, new ExactControl { Cancellation = cancellation });
        return exact is { Status: Status.Optimal, Pivots: 0 } ? exact.Solution : null;
    }

    private static bool Agree(double value, double other, double noise) =>
        Math.Abs(value - other) <= (Agreement * Math.Abs(value)) + noise;

    /// <summary>What was fixed only for the search stands at the limit where it stood before.</summary>
    private static BasisStatus[] Released(BasisStatus[] found, BasisStatus[] start, double[] lower, double[] upper) =>
        [.. found.Select((status, k) => status == BasisStatus.Fixed && lower[k] != upper[k] ? start[k] : status)];

    /// <summary>The costs and limits of the search, for the variables or for the rows.</summary>
    private sealed class SearchTerms
    {
        public SearchTerms(double[] values, double[] lower, double[] upper, BasisStatus[] start, double[] prices, double noise)
        {
            Cost = new double[values.Length];
            Lower = [.. lower];
            Upper = [.. upper];
            for (int k = 0; k < values.Length; k++)
            {
                bool atLower = Agree(values[k], lower[k], noise), atUpper = Agree(values[k], upper[k], noise);
                if (prices[k] != 0 && atLower && start[k] == BasisStatus.Lower)
                    Upper[k] = lower[k];
                else if (prices[k] != 0 && atUpper && start[k] == BasisStatus.Upper)
                    Lower[k] = upper[k];
                else if (atLower != atUpper)
                    Cost[k] = atLower ? 1 : -1;
                else if (!atLower && start[k] != BasisStatus.Zero)
                    Inside++;
            }
        }

        public double[] Cost { get; }

        public double[] Lower { get; }

        public double[] Upper { get; }

        /// <summary>How many lie on no limit, and so must be basic.</summary>
        public int Inside { get; }
    }
}
