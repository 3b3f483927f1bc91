using Pipm.Exact;
using Pipm.Model;
using Pipm.Solving;

namespace Pipm.Planning;

/// <summary>Moves the limits of a program by the least weighted sum that makes it feasible.</summary>
internal static class LeastRepair
{
    /// <summary>A cone program is solved to a tolerance, so a move is known to about this many tolerances of its limit.</summary>
    private const double ConeMargin = 20;

    public static LinearProgram Of(
        LinearProgram program, RepairWeights weights, SolveOptions options, SolveListeners listeners, CancellationToken cancellation)
    {
        var elastic = new ElasticProgram(program, weights.Rows, weights.Columns);
        bool linear = elastic.Program.Data.IsLinear;
        Result least =
            Solver.Solve(elastic.Program, options with { Exact = linear, Vertex = linear, AllowedGap = 0 }, listeners, cancellation);
        if (least.Outcome == Status.Infeasible)
        {
            throw new PipmException(
                "NotRepairable",
                $"No move of the chosen limits makes '{program.Name}' feasible: those that may not move are in conflict by themselves. "
                + "Get-PipmConflict names a conflict, and -Relax takes variables, for their bounds, as well as constraints.");
        }

        if (least.Outcome != Status.Optimal || (linear && !least.IsExact))
        {
            bool outOfTime = least.Outcome == Status.TimeLimit || least.Seconds >= options.TimeLimit;
            string cause = outOfTime
                ? "in the time given. Try a larger -TimeLimit."
                : "for certain. Try units that bring the numbers nearer to 1.";
            throw new PipmException("RepairUnfinished", $"The least repair of '{program.Name}' was not found {cause}");
        }

        ProgramData data = program.Data;
        double[] rowLower = [.. data.RowLower], rowUpper = [.. data.RowUpper];
        double[] columnLower = [.. data.ColumnLower], columnUpper = [.. data.ColumnUpper];
        Fraction[]? exactMoves = linear ? ExactSolver.ValuesAt(elastic.Program.Data, least.Solution.Basis!, cancellation) : null;
        foreach (Elastic limit in elastic.Elastics.Where(limit => least.X[limit.Column] > 0))
        {
            double[] limits = limit.IsRow ? (limit.Sign < 0 ? rowLower : rowUpper) : (limit.Sign < 0 ? columnLower : columnUpper);

            // With its sign turned, a lower limit rises as an upper one does.
            double old = limit.Sign * limits[limit.Index];
            double raised = exactMoves is null
                ? RaisedWithMargin(old, least.X[limit.Column], options.Tolerance)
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
