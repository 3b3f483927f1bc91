using Pipm.Model;
using Pipm.Simplex;

namespace Pipm.Tests.Simplex;

/// <summary>Runs the simplex method, and checks an optimal vertex from its definition.</summary>
internal static class Vertices
{
    public static SimplexControl Control => new() { Cancellation = TestContext.Current.CancellationToken };

    public static SimplexOutcome Solve(ProgramData program, Basis? start = null) => SimplexSolver.Solve(program, start, Control);

    public static BasisStatus[] Statuses(Basis basis) => [.. basis.Columns, .. basis.Rows];

    public static double Objective(ProgramData program, double[] x) => program.Offset + program.Cost.Zip(x, (c, value) => c * value).Sum();

    /// <param name="slack">What a value or a sign may miss by; with 0, only a row's or column's own rounding is allowed.</param>
    public static void AssertOptimal(ProgramData program, Solution vertex, double slack = 0)
    {
        Basis basis = Assert.IsType<Basis>(vertex.Basis);
        Assert.Equal(program.Rows, Statuses(basis).Count(status => status == BasisStatus.Basic));
        double[] activity = new double[program.Rows], terms = new double[program.Rows];
        double sense = program.Maximize ? -1 : 1;
        for (int j = 0; j < program.Columns; j++)
        {
            double reduced = program.Cost[j], size = Math.Abs(reduced);
            for (int p = program.Matrix.Start[j]; p < program.Matrix.Start[j + 1]; p++)
            {
                int i = program.Matrix.Index[p];
                double a = program.Matrix.Value[p];
                activity[i] += a * vertex.X[j];
                terms[i] += Math.Abs(a * vertex.X[j]);
                reduced -= a * vertex.Y[i];
                size += Math.Abs(a * vertex.Y[i]);
            }

            Assert.Equal(reduced, vertex.Z[j], slack + Allowed(size));
            AssertStatus(basis.Columns[j], vertex.X[j], sense * vertex.Z[j], program.ColumnLower[j], program.ColumnUpper[j], slack, slack);
        }

        for (int i = 0; i < program.Rows; i++)
            AssertStatus(basis.Rows[i], activity[i], sense * vertex.Y[i], program.RowLower[i], program.RowUpper[i],
                slack + Allowed(terms[i]), slack);
    }

    private static double Allowed(double terms) => Math.Min(1e-7 + (1e-13 * terms), 1e-10 * terms);

    private static void AssertStatus(
        BasisStatus status, double value, double multiplier, double lower, double upper, double miss, double wrongSign)
    {
        Assert.InRange(value, lower - miss, upper + miss);
        if (status is BasisStatus.Lower or BasisStatus.Upper or BasisStatus.Zero)
            Assert.Equal(status == BasisStatus.Lower ? lower : status == BasisStatus.Upper ? upper : 0, value, miss);
        if (status != BasisStatus.Basic)
            Assert.Equal(lower == upper, status == BasisStatus.Fixed);
        if (status == BasisStatus.Zero)
            Assert.True(double.IsInfinity(lower) && double.IsInfinity(upper));
        Assert.True(multiplier <= wrongSign || status is BasisStatus.Lower or BasisStatus.Fixed, $"{multiplier} at {status}");
        Assert.True(multiplier >= -wrongSign || status is BasisStatus.Upper or BasisStatus.Fixed, $"{multiplier} at {status}");
    }
}
