using Pipm.Exact;
using Pipm.Model;
using Pipm.Search;
using Pipm.Solving;
using Pipm.Verification;
using Pipm.Verification.Trees;

namespace Pipm.Proving;

/// <summary>
/// Settles a linear program with whole numbers or logic exactly. The ordinary search finds a plan, a second search builds the proof and
/// corrects the plan if need be, and the checker decides.
/// </summary>
internal sealed class ProvingSolver(LinearProgram program, SolveOptions options, SolveListeners listeners, SolveClock time, Result found)
{
    public const string TooLarge = "proof too large to keep", OutOfTime = "proof out of time", OutOfNodes = "proof out of nodes";

    /// <summary>Never seen but for a fault in the proving search.</summary>
    private const string Rejected = "proof rejected by its check";

    /// <summary>The memory that a tree may take. The stored form of a larger one is more than a shell handles well.</summary>
    private const long MostBytes = 256L << 20;

    private const double SecondsBetweenReports = 0.2;

    /// <summary>The ordinary search allows a plan to be better than its optimum by this share.</summary>
    private const double OrdinaryGap = 1e-6;

    private long _nodes = found.Nodes;
    private double _nextReport;
    private ProofSearch? _search;

    /// <summary>Whether a part of a result's <see cref="Result.Recovery"/> says why it has no proof.</summary>
    public static bool IsReason(string text) => text is TooLarge or OutOfTime or OutOfNodes or Rejected;

    public static bool IsAskedFor(LinearProgram program, SolveOptions options) =>
        program.Data.Discrete is not null && options is { Exact: true, Textbook: false };

    /// <summary>A proof covers the best plan, and not which of the best is the nearest to an old one.</summary>
    public static void RequireNoOldPlan(LinearProgram program, SolveOptions options)
    {
        if (IsAskedFor(program, options))
        {
            throw new PipmException(
                "InvalidOption",
                $"{program.Name} has whole numbers or logic, so -Exact does not go with -Near. Solve with each of them alone.");
        }
    }

    public static Result Solve(
        LinearProgram program, SolveOptions options, SolveListeners listeners, CancellationToken cancellation, long mostBytes = MostBytes)
    {
        ConvexSolver.RequireVertices(program, options);
        using var time = new SolveClock(options.TimeLimit, cancellation);
        Result found = IntegerSolver.Solve(program, options with { Exact = false, Vertex = true, AllowedGap = 0 }, listeners, cancellation);
        var solver = new ProvingSolver(program, options, listeners, time, found);
        if (found.Outcome is Status.TimeLimit or Status.IterationLimit)
            return solver.ResultOf(found.Outcome, found.Solution, solver.FoundVerdict());
        using (listeners.Phases?.Enter("proof"))
        {
            Result result = solver.Prove(mostBytes);
            cancellation.ThrowIfCancellationRequested();
            return result;
        }
    }

    public Result Prove(long mostBytes = MostBytes)
    {
        var control = new ExactControl { Cancellation = time.Token };
        var best = new BestPlan(program.Data, control);
        try
        {
            if (found.IsFeasible)
                best.Offer(found.X, j => found.X[j] == 0, found.Solution.Basis);
            _search = new ProofSearch(program.Data, best, control);
            return Checked(_search.Run(bytes => BeforeNode(bytes > mostBytes, best)), best.Answer);
        }
        catch (Exception ending) when (ending is ProofAbandonedException or OperationCanceledException or OutOfMemoryException)
        {
            string reason = ending switch
            {
                ProofAbandonedException => ending.Message,
                OutOfMemoryException => TooLarge,
                _ => OutOfTime,
            };
            return Unproved(best.Answer, reason);
        }
    }

    private void BeforeNode(bool isTooLarge, BestPlan best)
    {
        time.ThrowIfOver();
        if (isTooLarge || _nodes >= options.MaxNodes)
            throw new ProofAbandonedException(isTooLarge ? TooLarge : OutOfNodes);
        _nodes++;
        if (time.Seconds < _nextReport)
            return;
        _nextReport = time.Seconds + SecondsBetweenReports;
        double objective = best.Answer?.NearestObjective ?? double.NaN;
        listeners.Search?.Invoke(new SearchProgress(time.Seconds, _nodes, objective, found.DualObjective, IsNewPlan: false));
    }

    private Result Checked(SearchProof proof, ExactAnswer? best)
    {
        Status status = best?.Status ?? Status.Infeasible;
        Solution solution = status == Status.Optimal ? best!.Solution
            : status == Status.Unbounded ? WithoutDuals(best!.Solution)
            : found.Outcome == Status.Infeasible ? found.Solution
            : WithoutDuals(NearestSolution.OfNothing(program.Data));
        (double objective, string exactObjective) = (best?.NearestObjective ?? double.NaN, best?.Objective ?? "");
        return SearchProofCheck.Holds(program.Data, proof, status, solution, objective, exactObjective, time.Token)
            ? ResultOf(status, solution, Verdict.OfExact(status, objective), proof: proof, exactObjective: exactObjective)
            : Unproved(best, Rejected);
    }

    /// <summary>The ordinary search's answer stands, unless an exact plan refutes it.</summary>
    private Result Unproved(ExactAnswer? best, string reason)
    {
        double sense = program.Data.Maximize ? -1 : 1, allowed = OrdinaryGap * Math.Abs(found.Objective - program.Data.Offset);
        bool Refutes(ExactAnswer plan) => !found.IsFeasible || sense * (found.Objective - plan.NearestObjective) > allowed;
        if (best is not { Status: Status.Optimal } || !Refutes(best))
            return ResultOf(found.Outcome, found.Solution, FoundVerdict(), reason);
        double noBound = sense * double.NegativeInfinity;
        var verdict = new Verdict { Feasible = true, PrimalResidual = 0, Objective = best.NearestObjective, DualObjective = noBound };
        return ResultOf(reason == OutOfTime ? Status.TimeLimit : Status.IterationLimit, best.Solution, verdict, reason);
    }

    private Solution WithoutDuals(Solution solution) => solution with { Y = new double[program.Rows], Z = new double[program.Columns] };

    private Verdict FoundVerdict() => new()
    {
        Feasible = found.IsFeasible,
        Objective = found.Objective,
        DualObjective = found.DualObjective,
        PrimalResidual = found.PrimalResidual,
        DualResidual = found.DualResidual,
        Gap = found.Gap,
    };

    private Result ResultOf(
        Status status, Solution solution, Verdict verdict, string reason = "", SearchProof? proof = null, string exactObjective = "") =>
        new(program, status, solution, options with { WarmStart = found.Options.WarmStart })
        {
            Proof = proof,
            IsExact = proof is not null,
            ExactObjective = exactObjective,
            IsFeasible = verdict.Feasible,
            Objective = verdict.Objective,
            DualObjective = verdict.DualObjective,
            Gap = verdict.Gap,
            PrimalResidual = verdict.PrimalResidual,
            DualResidual = verdict.DualResidual,
            Effort = found.Effort.PlusPivots(_search?.Pivots ?? 0) with { Nodes = _nodes },
            Recovery = string.Join("; ", new[] { found.Recovery, reason }.Where(text => text.Length > 0)),
            WarmStarted = found.WarmStarted,
            AlgorithmUsed = found.AlgorithmUsed,
            History = found.History,
            Seconds = time.Seconds,
        };
}
