using Pipm.Model;
using Pipm.Solving;
using Pipm.Verification;

namespace Pipm.Search;

/// <summary>
/// Decides the status of a search from its record, and makes the result with the prices, certificate or ray that goes with it.
/// </summary>
internal sealed class SearchResults(
    LinearProgram program, SolveOptions options, SearchRecord record, GapRule gaps, SolveClock time, CancellationToken cancellation)
{
    public const string OutOfMemory = "out of memory";

    /// <summary>The last solve may run so many seconds past the time limit, since a plan is of little use without its check.</summary>
    private const double Grace = 0.4;

    /// <summary>The last solve may worsen the plan's objective by this share, which is the accuracy of such a solve.</summary>
    private const double Accuracy = 5e-8;

    private readonly List<IterationRecord> _plans = [];
    private readonly List<Result> _parts = [];

    public double Sense => program.Data.Maximize ? -1 : 1;

    public bool IsWarmStarted { get; set; }

    public void NotePlan(double objective, double bound) =>
        _plans.Add(
            new IterationRecord(_plans.Count + 1, double.NaN, objective, bound, 0, double.NaN, double.NaN, double.NaN, 0, double.NaN));

    /// <summary>Solves a continuous program with the user's choices, and counts its work in the result.</summary>
    public Result SolvePart(LinearProgram part, bool vertex, SolveListeners listeners, CancellationToken token)
    {
        _parts.Add(ConvexSolver.Solve(part, OptionsOfPart(vertex, double.PositiveInfinity), listeners, token));
        return _parts[^1];
    }

    /// <param name="ending">The status for when nothing is proved.</param>
    public Result Final(Status ending)
    {
        if (record.Best is { } best)
        {
            return OfBestPlan(gaps.ProvesOptimal(best, record.ProvedBound) ? Status.Optimal
                : gaps.ProvesAllowedGap(best, record.ProvedBound) ? Status.Feasible
                : ending);
        }

        if (record.ProvedBound < double.PositiveInfinity)
            return ResultOf(ending, WithoutDuals(NoPlan(), double.NaN), new Verdict { DualObjective = Sense * record.ProvedBound });
        Result relaxed = SolveLast(program.Data.Relaxation().WithoutObjective(), vertex: false);
        return relaxed.Outcome == Status.Infeasible
            ? ResultOf(Status.Infeasible, relaxed.Solution, new Verdict { DualResidual = relaxed.DualResidual }, relaxed)
            : ResultOf(Status.Infeasible, WithoutDuals(NoPlan(), 0), new Verdict(), relaxed);
    }

    /// <summary>The prices are those of the program with the plan's decisions fixed.</summary>
    public Result OfBestPlan(Status status)
    {
        CheckedPlan best = record.Best!;
        Result priced = SolveLast(WholePlan.Restriction(program.Data, best.X), options.Vertex);
        Solution solution = priced.Outcome == Status.Optimal ? priced.Solution : WithoutDuals(best.X, double.NaN);
        Verdict verdict = WholePlan.Check(program.Data, status, solution, options.Tolerance);
        if (!verdict.Feasible || Sense * verdict.Objective > best.Objective + (Accuracy * best.Terms))
        {
            solution = solution with { X = best.X, Basis = null };
            verdict = WholePlan.Check(program.Data, status, solution, options.Tolerance);
        }

        double bound = Sense * Math.Min(record.ProvedBound, Sense * verdict.Objective);
        double gap = Math.Abs(verdict.Objective - bound) / (1 + Math.Abs(verdict.Objective));
        double dualResidual = priced.Outcome == Status.Optimal ? priced.DualResidual : double.NaN;
        return ResultOf(status, solution, verdict with { DualObjective = bound, Gap = gap, DualResidual = dualResidual }, priced);
    }

    /// <param name="decided">The program with the plan's logic decided, which should have a ray.</param>
    public Result OfUnbounded(CheckedPlan start, ProgramData decided)
    {
        Result open = SolveLast(decided, vertex: false);
        Solution solution = WithoutDuals(start.X, 0) with { Ray = open.Ray };
        Status status = WholePlan.Check(program.Data, Status.Unbounded, solution, options.Tolerance).Valid ? Status.Unbounded
            : open.Outcome == Status.TimeLimit ? Status.TimeLimit
            : Status.Stalled;
        solution = status == Status.Unbounded ? solution : WithoutDuals(start.X, double.NaN);
        return ResultOf(status, solution, WholePlan.Check(program.Data, status, solution, options.Tolerance), open);
    }

    private Result SolveLast(ProgramData part, bool vertex)
    {
        double seconds = Math.Max(options.TimeLimit - time.Seconds, 0) + Grace;
        return ConvexSolver.Solve(program.WithData(part), OptionsOfPart(vertex, seconds), new SolveListeners(), cancellation);
    }

    private SolveOptions OptionsOfPart(bool vertex, double seconds) =>
        options with { Vertex = vertex, Exact = false, TimeLimit = seconds, WarmStart = null, AllowedGap = 0, StayFeasible = false };

    private double[] NoPlan() => [.. Enumerable.Repeat(double.NaN, program.Columns)];

    private Solution WithoutDuals(double[] x, double filler)
    {
        Solution blank = Solution.Blank(program.Data);
        foreach (double[] duals in (IEnumerable<double[]>)[blank.Y, blank.Z, .. blank.ConeDuals])
            Array.Fill(duals, filler);
        return blank with { X = x };
    }

    private Result ResultOf(Status status, Solution solution, Verdict verdict, Result? last = null)
    {
        Result[] parts = last is null ? [.. _parts] : [.. _parts, last];
        return new Result(program, status, solution, options with { WarmStart = options.WarmStart?.WithoutAncestors() })
        {
            Objective = verdict.Objective,
            DualObjective = verdict.DualObjective,
            PrimalResidual = verdict.PrimalResidual,
            DualResidual = verdict.DualResidual,
            Gap = verdict.Gap,
            IsFeasible = verdict.Feasible,
            Effort = SolveEffort.Sum(parts).PlusPivots(record.Pivots) with { Nodes = record.Nodes },
            WarmStarted = IsWarmStarted,
            Recovery = record.IsOutOfMemory && status == Status.IterationLimit ? OutOfMemory : "",
            AlgorithmUsed = options.Algorithm ?? Algorithm.Basic,
            History = [.. _plans],
            Seconds = time.Seconds,
        };
    }
}
