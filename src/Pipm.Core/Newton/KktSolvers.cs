using Pipm.Newton.Ldl;
using Pipm.Newton.Normal;

namespace Pipm.Newton;

/// <summary>Picks the back end that an algorithm stands for.</summary>
internal static class KktSolvers
{
    /// <summary>Whether the back end can keep columns out of A D² Aᵀ, in a border of its factor.</summary>
    public static bool KeepsBorder(Algorithm algorithm, bool textbook) => algorithm == Algorithm.Basic && !textbook;

    public static IKktSolver Create(Weights weights, ColumnSweeps sweeps, Algorithm algorithm, bool textbook, SolveContext context) =>
        KeepsBorder(algorithm, textbook)
            ? new LdlSolver(weights, sweeps, context)
            : new NormalEquations(weights, sweeps, algorithm, textbook, context);
}
