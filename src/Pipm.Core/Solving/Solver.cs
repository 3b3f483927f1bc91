using Pipm.InteriorPoint;
using Pipm.LinearAlgebra;
using Pipm.Model;
using Pipm.Solving;

namespace Pipm;

/// <summary>Solves linear and second-order cone programs.</summary>
public static class Solver
{
    /// <summary>Solves a program and checks the answer on the program's own data.</summary>
    /// <exception cref="PipmException">The options are invalid, or the program is too large for them.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Result Solve(LinearProgram program, SolveOptions? options = null, CancellationToken cancellation = default) =>
        Solve(program, options ?? new SolveOptions(), null, cancellation);

#pragma warning disable CA1068 // The observer is for the stability study alone, so it comes last and is optional.
    internal static Result Solve(LinearProgram program, SolveOptions options, Action<IterationRecord>? log, CancellationToken cancellation, IIterateObserver? observer = null)
#pragma warning restore CA1068
    {
        ArgumentNullException.ThrowIfNull(program);
        options.Validate();
        using var run = new SolveRun(options, log, observer, cancellation);
        Answer answer;
        try
        {
            answer = new ProgramSolve(program.Data, run).Run(NameMatching.StartFor(program, options.WarmStart));
        }
        catch (OutOfMemoryException exhausted)
        {
            throw MemoryGuard.Exhausted($"Solving {program.Name}", exhausted);
        }

        cancellation.ThrowIfCancellationRequested();
        return new Result(program, answer.Status, answer.Solution, options with { WarmStart = options.WarmStart?.WithoutAncestors() })
        {
            Objective = answer.Verdict.Objective,
            DualObjective = answer.Verdict.DualObjective,
            PrimalResidual = answer.Verdict.PrimalResidual,
            DualResidual = answer.Verdict.DualResidual,
            Gap = answer.Verdict.Gap,
            Iterations = run.Log.Iterations,
            CgIterations = run.Context.CgIterations,
            Factorizations = run.Context.Factorizations,
            IsFeasible = answer.Verdict.Feasible,
            WarmStarted = answer.WarmStarted,
            Recovery = string.Join("; ", run.Recoveries),
            AlgorithmUsed = answer.Algorithm ?? options.Algorithm ?? Algorithm.Basic,
            History = [.. run.Log.History],
            Structure = run.Context.Structure,
            Seconds = run.Clock.Seconds,
        };
    }
}
