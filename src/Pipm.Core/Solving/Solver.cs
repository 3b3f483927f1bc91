using Pipm.Model;

namespace Pipm;

/// <summary>Solves linear and second-order cone programs.</summary>
public static class Solver
{
    /// <summary>Solves a program and checks the answer on the program's own data.</summary>
    /// <exception cref="PipmException">The options are invalid, or the program is too large for them.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Result Solve(LinearProgram program, SolveOptions? options = null, CancellationToken cancellation = default) =>
        Solve(program, options ?? new SolveOptions(), null, cancellation);

    internal static Result Solve(LinearProgram program, SolveOptions options, Action<IterationRecord>? log, CancellationToken cancellation) =>
        throw new PipmException("NoSolver", "The interior point loop is not in this build.");
}
