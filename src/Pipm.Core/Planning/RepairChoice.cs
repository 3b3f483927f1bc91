using System.Diagnostics;
using System.Globalization;
using Pipm.Model;
using Pipm.Solving;
using Pipm.Stages;
using Pipm.Verification;

namespace Pipm.Planning;

/// <summary>
/// Solves an elastic program for its least price, and then for the user's objectives. Where the limits are linear, the answer is a vertex
/// in rationals: whole numbers are first fixed at the best plan, and a quadratic objective only says which moves to come near.
/// </summary>
internal sealed class RepairChoice(
    LinearProgram program,
    ElasticProgram elastic,
    SolveOptions options,
    Action<string>? warn,
    SolveListeners listeners,
    CancellationToken cancellation)
{
    // The choice among least repairs leaves this share of the time to the exact solves that must follow it.
    private const double ReservedTime = 0.2;

    // A quadratic solve knows a move to about eight digits, and a limit reads better without the rest.
    private const string MoveDigits = "G8";

    private static readonly Family Miss = new("repair_miss", OfRows: false, ["Number", "Side"]);
    private static readonly Family AimRow = new("repair_aim", OfRows: true, ["Number"]);

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly RankedObjective _price = RankedObjective.OfCosts(elastic.Program.Data, "price");
    private bool _hasWarned;

    /// <summary>An optimum in whose program the elastic program's variables come first.</summary>
    /// <exception cref="PipmException">No repair exists, or the least was not found.</exception>
    public Result Find()
    {
        LinearProgram moves = elastic.Program;
        if (moves.Data.Discrete is not null)
        {
            Result whole = Least(moves);
            double[] plan = (Best(whole) ?? whole).X;
            moves = moves.WithData(WholePlan.Restriction(moves.Data, plan));
        }

        Result least = Least(moves);
        Result? best = Best(least);
        return (best is { IsExact: false } && least.IsExact ? NearestExact(least, best.X) : best) ?? least;
    }

    private Result Solve(LinearProgram stage, double reserved = 0, Result? start = null)
    {
        // The face of a cone may be linear, but is known only as well as the cone's optimum.
        bool isExact = elastic.Program.Data.IsLinear && stage.Data is { IsLinear: true, Discrete: null };
        SolveOptions own = options with
        {
            Exact = isExact,
            Vertex = isExact,
            AllowedGap = 0,
            WarmStart = start ?? options.WarmStart,
            TimeLimit = (1 - reserved) * Math.Max(options.TimeLimit - _clock.Elapsed.TotalSeconds, 0),
        };
        return Solver.Solve(stage, own, listeners, cancellation);
    }

    private static bool IsSettled(Result result) => result.Outcome == Status.Optimal && result.IsExact == result.Options.Exact;

    private Result Least(LinearProgram moves)
    {
        Result least = Solve(moves);
        if (least.Outcome == Status.Infeasible)
        {
            throw new PipmException(
                "NotRepairable",
                $"No move of the chosen limits makes '{program.Name}' feasible: those that may not move are in conflict by themselves. "
                + "Get-PipmConflict names a conflict, and -Relax takes variables, for their bounds, as well as constraints.");
        }

        if (IsSettled(least))
            return least;
        string cause = least.Outcome == Status.TimeLimit || _clock.Elapsed.TotalSeconds >= options.TimeLimit
            ? "in the time given. Try a larger -TimeLimit."
            : "for certain. Try units that bring the numbers nearer to 1.";
        throw new PipmException("RepairUnfinished", $"The least repair of '{program.Name}' was not found {cause}");
    }

    /// <summary>The last stage of the user's objectives among the least repairs; null without a choice or an answer.</summary>
    private Result? Best(Result least)
    {
        if (least.Objective == 0 || program.Data is { HasCosts: false, Objectives: [] })
            return null;
        LinearProgram held = HeldObjective.Hold(least, _price, cancellation);
        bool isSearch = held.Data.Discrete is not null;
        Result best = Solve(
            held.WithData(held.Data.WithoutObjective().WithObjectives(program.AllObjectives())),
            ReservedTime,
            start: isSearch || least.IsVertex ? least : null);
        if (IsSettled(best))
            return best.Stages?.Results[^1] ?? best;

        // Without an optimum, no repair is better than another.
        if (best.Outcome != Status.Unbounded && !_hasWarned)
        {
            _hasWarned = true;
            warn?.Invoke($"{program.Name}: This repair is the least, but another as small may allow a better objective. "
                + $"The choice among them ended with {best.Status}.");
        }

        return isSearch && best.IsFeasible ? best : null;
    }

    /// <summary>The least repair, in rationals, whose moves are nearest to those of a plan that is known only to a tolerance.</summary>
    private Result? NearestExact(Result least, double[] plan)
    {
        LinearProgram held = HeldObjective.Hold(least, _price, cancellation);
        var near = new ProgramExtension(held.WithData(held.Data.WithoutObjective()));
        double noise = options.Tolerance * elastic.Elastics.Max(limit => plan[limit.Column]);
        foreach (int move in elastic.Elastics.Select(limit => limit.Column).Where(move => held.Data.ColumnUpper[move] > 0))
        {
            double aim = plan[move] <= noise ? 0 : Rounded(plan[move]);
            int row = near.AddRow(AimRow, [$"{move}"], aim, aim);
            near.AddTerm(row, move, 1);
            near.AddTerm(row, near.AddColumn(Miss, [$"{move}", "Below"], cost: 1), 1);
            near.AddTerm(row, near.AddColumn(Miss, [$"{move}", "Above"], cost: 1), -1);
        }

        Result nearest = Solve(near.ToProgram());
        return IsSettled(nearest) ? nearest : null;

        static double Rounded(double value) =>
            double.Parse(value.ToString(MoveDigits, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }
}
