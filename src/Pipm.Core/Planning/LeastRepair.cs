using Pipm.Exact;
using Pipm.Model;
using Pipm.Solving;

namespace Pipm.Planning;

/// <summary>Moves the limits of a program by the least weighted sum that makes it feasible, and of such moves takes the best.</summary>
internal static class LeastRepair
{
    /// <summary>A cone program is solved to a tolerance, so a move is known to about this many tolerances of its limit.</summary>
    private const double ConeMargin = 20;

    /// <param name="warn">Told when the repair is the least, but perhaps not the one with the best objective.</param>
    public static LinearProgram Of(
        LinearProgram program,
        RepairWeights weights,
        SolveOptions options,
        Action<string>? warn,
        SolveListeners listeners,
        CancellationToken cancellation)
    {
        var elastic = new ElasticProgram(program, weights.Rows, weights.Columns);
        Result chosen = new RepairChoice(program, elastic, options, warn, listeners, cancellation).Find();

        ProgramData data = program.Data;
        double[] rowLower = [.. data.RowLower], rowUpper = [.. data.RowUpper];
        double[] columnLower = [.. data.ColumnLower], columnUpper = [.. data.ColumnUpper];
        Fraction[]? exactMoves =
            chosen.IsExact ? ExactSolver.ValuesAt(chosen.LinearProgram.Data, chosen.Solution.Basis!, cancellation) : null;
        foreach (Elastic limit in elastic.Elastics.Where(limit => chosen.X[limit.Column] > 0))
        {
            double[] limits = limit.IsRow ? (limit.Sign < 0 ? rowLower : rowUpper) : (limit.Sign < 0 ? columnLower : columnUpper);

            // With its sign turned, a lower limit rises as an upper one does.
            double old = limit.Sign * limits[limit.Index];
            double raised = exactMoves is null
                ? RaisedWithMargin(old, chosen.X[limit.Column], options.Tolerance)
                : RoundedUp(Fraction.Of(old).Plus(exactMoves[limit.Column]));
            limits[limit.Index] = Limits.Normalize(limit.Sign * raised);
        }

        return program.WithData(data.WithRowLimits(rowLower, rowUpper).WithBounds(columnLower, columnUpper));
    }

    /// <summary>The least double that an exact solve reads as the value or more. A whole or short decimal value stays as it is.</summary>
    private static double RoundedUp(Fraction value)
    {
        double nearest = value.ToDouble();
        return Fraction.Of(nearest).Minus(value).Sign < 0 ? Math.BitIncrement(nearest) : nearest;
    }

    private static double RaisedWithMargin(double limit, double move, double tolerance)
    {
        double margin = ConeMargin * tolerance * (1 + Math.Abs(limit) + move);
        return move > margin ? limit + move + margin : limit;
    }
}
