using Pipm.Model;
using Pipm.Search.Lifting;
using Pipm.Solving;
using Pipm.Verification;

namespace Pipm.Search;

/// <summary>A whole plan that keeps the user's own program.</summary>
/// <param name="X">In the program's columns.</param>
/// <param name="Point">In those of the first model. The ones that logic and cones added are only a guide.</param>
/// <param name="Objective">As the search minimises it.</param>
/// <param name="Terms">The size of the objective's terms.</param>
internal sealed record CheckedPlan(double[] X, double[] Point, double Objective, double Terms);

/// <summary>What came of a point whose integers are whole.</summary>
/// <param name="IsSettled">Whether it is proved that those integers admit no better plan than this one, or none.</param>
/// <param name="Slopes">For the cones' tangent planes; empty without a solve.</param>
internal sealed record Judgement(CheckedPlan? Plan, bool IsSettled, double[] Slopes);

/// <summary>
/// Decides on the user's own data whether a point of the search is a plan. Where the continuous values do not fit the whole ones to
/// rounding, it solves for them. Each thread has its own.
/// </summary>
internal sealed class PlanJudge(LinearProgram program, Formulation formulation, SolveOptions options, WorkClock clock)
{
    /// <summary>What a solve with the integers fixed costs on the clock, for each entry and iteration, and in any case.</summary>
    private const int WorkPerEntry = 150, WorkPerSolve = 300_000;

    /// <summary>Solves are remembered up to this many numbers in all.</summary>
    private const int MostRemembered = 2_000_000;

    private readonly int[] _decisions = formulation.Model.DecisionColumns();
    private readonly Dictionary<double[], Judgement> _solved = new(new SameValues());

    public double Sense => formulation.Sense;

    /// <param name="solves">Whether to solve for the continuous values even where those given will do.</param>
    public Judgement Judge(double[] point, bool solves)
    {
        clock.Add(20 * formulation.Model.Size);
        (double[] x, ProgramData restricted) = formulation.Decide(point);
        if (WholePlan.FirstUndecided(program.Data, x) >= 0)
            return new Judgement(null, IsSettled: true, []);
        var primal = new PrimalSide(restricted, x, new Allowance(restricted, options.Tolerance));
        CheckedPlan? asItIs = Verifier.KeepsLimits(restricted, x, options.Tolerance) ? PlanOf(x, point, primal) : null;
        if (restricted.ColumnLower.AsSpan().SequenceEqual(restricted.ColumnUpper))
            return new Judgement(asItIs, IsSettled: true, []);
        if (asItIs is not null && primal.Violations.AreRounding && !solves)
            return new Judgement(asItIs, IsSettled: false, []);

        double[] decisions = Array.ConvertAll(_decisions, j => Math.Round(point[j]) + 0.0);
        if (_solved.TryGetValue(decisions, out Judgement? earlier))
            return earlier with { Plan = earlier.IsSettled ? null : asItIs };
        Judgement judgement = Solve(restricted, point, asItIs);
        if ((long)_solved.Count * (decisions.Length + judgement.Slopes.Length) > MostRemembered)
            _solved.Clear();
        _solved[decisions] = judgement with { Plan = null };
        return judgement;
    }

    private Judgement Solve(ProgramData restricted, double[] point, CheckedPlan? asItIs)
    {
        var plain = new SolveOptions { Tolerance = options.Tolerance, MaxIterations = options.MaxIterations, ThreadCount = 1 };
        Result solved = ConvexSolver.Solve(program.WithData(restricted), plain, new SolveListeners(), clock.Token);
        clock.Add(WorkPerSolve + (WorkPerEntry * (1 + solved.Iterations) * formulation.Model.Size));
        double[] x =
            [.. solved.X.Select((value, j) => Presolve.Precision.Clamp(value, restricted.ColumnLower[j], restricted.ColumnUpper[j]))];
        bool isPlan = solved.Outcome != Status.Infeasible && Verifier.KeepsLimits(restricted, x, options.Tolerance);
        bool isSettled = solved.Outcome == Status.Infeasible || (solved.Outcome == Status.Optimal && isPlan);
        CheckedPlan? plan = isPlan ? PlanOf(x, point, new PrimalSide(restricted, x, new Allowance(restricted, options.Tolerance))) : null;
        return new Judgement(isSettled ? plan : asItIs ?? plan, isSettled, formulation.Slopes(solved));
    }

    private CheckedPlan PlanOf(double[] x, double[] point, PrimalSide primal) =>
        new(x, [.. x, .. point.AsSpan(x.Length)], Sense * (primal.Objective.Value + program.Data.Offset), primal.Objective.Size);

    private sealed class SameValues : IEqualityComparer<double[]>
    {
        public bool Equals(double[]? x, double[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(double[] obj)
        {
            var hash = default(HashCode);
            hash.AddBytes(System.Runtime.InteropServices.MemoryMarshal.AsBytes(obj.AsSpan()));
            return hash.ToHashCode();
        }
    }
}
