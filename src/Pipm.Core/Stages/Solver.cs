using Pipm.Proving;
using Pipm.Search;
using Pipm.Solving;
using Pipm.Stages;

namespace Pipm;

/// <summary>Solves linear, convex quadratic and second-order cone programs, with or without whole numbers.</summary>
public static class Solver
{
    /// <summary>Solves a program and checks the answer on the program's own data.</summary>
    /// <exception cref="PipmException">The options are invalid or do not suit the program, or it is not convex or too large.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Result Solve(LinearProgram program, SolveOptions? options = null, CancellationToken cancellation = default) =>
        Solve(program, options ?? new SolveOptions(), new SolveListeners(), cancellation);

    internal static Result Solve(LinearProgram program, SolveOptions options, SolveListeners listeners, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(program);
        options.Validate();
        program = program.Ordinary;
        if (program.Data.Objectives.Length > 0)
            return new StagedSolve(program, options, listeners, cancellation).Run();
        if (ProvingSolver.IsAskedFor(program, options))
            return ProvingSolver.Solve(program, options, listeners, cancellation);
        return program.Data.Discrete is null
            ? ConvexSolver.Solve(program, options, listeners, cancellation)
            : IntegerSolver.Solve(program, options, listeners, cancellation);
    }
}
