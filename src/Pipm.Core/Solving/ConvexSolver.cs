using Pipm.LinearAlgebra;
using Pipm.Model;
using Pipm.Model.Quadratics;

namespace Pipm.Solving;

/// <summary>Solves a continuous program for its costs: linear, or with convex squares and cones.</summary>
internal static class ConvexSolver
{
    private const string NotFinished = "not finished onto the optimal face";

    public static Result Solve(LinearProgram program, SolveOptions options, SolveListeners listeners, CancellationToken cancellation)
    {
        RequireVertices(program, options);
        using var run = new SolveRun(options, listeners, cancellation);
        Answer answer;
        try
        {
            Convexity.Check(program, cancellation);
            answer = new ProgramSolve(program.Data, run).Run(NameMatching.Of(program, options.WarmStart));
        }
        catch (OutOfMemoryException exhausted)
        {
            throw MemoryGuard.Exhausted($"Solving {program.Name}", exhausted);
        }

        cancellation.ThrowIfCancellationRequested();
        return ResultOf(program, answer, run);
    }

    public static void RequireVertices(LinearProgram program, SolveOptions options)
    {
        if (options.WantsVertex && !program.Data.IsLinear)
        {
            throw new PipmException(
                "NotLinear",
                $"{program.Name} has cones or quadratic terms, so it has no vertex. -Vertex and -Exact need a linear program.");
        }
    }

    private static Result ResultOf(LinearProgram program, Answer answer, SolveRun run)
    {
        SolveOptions options = run.Options;
        if (answer is { Status: Status.Optimal, IsUnfinished: true })
            run.Recoveries.Add(NotFinished);
        return new Result(program, answer.Status, answer.Solution, options with { WarmStart = options.WarmStart?.WithoutAncestors() })
        {
            Objective = answer.Verdict.Objective,
            DualObjective = answer.Verdict.DualObjective,
            PrimalResidual = answer.Verdict.PrimalResidual,
            DualResidual = answer.Verdict.DualResidual,
            Gap = answer.Verdict.Gap,
            IsFeasible = answer.Verdict.Feasible,
            IsExact = answer.Exact is not null,
            ExactObjective = answer.Exact?.Objective ?? "",
            ExactBasis = answer.Exact?.Basis,
            Iterations = run.Log.Iterations,
            Pivots = run.Pivots,
            CgIterations = run.Log.History.Sum(line => line.CgIterations),
            Factorizations = run.Context.Counts.Factorizations,
            WarmStarted = answer.WarmStarted,
            Recovery = string.Join("; ", run.Recoveries),
            AlgorithmUsed = answer.Algorithm ?? options.Algorithm ?? Algorithm.Basic,
            History = [.. run.Log.History],
            Structure = run.Context.Structures.Latest,
            Seconds = run.Clock.Seconds,
        };
    }
}
