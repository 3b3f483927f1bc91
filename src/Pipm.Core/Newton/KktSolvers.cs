using Pipm.Newton.Ldl;
using Pipm.Newton.Normal;
using Pipm.Newton.Qr;

namespace Pipm.Newton;

/// <summary>Picks the back end that an algorithm stands for.</summary>
internal static class KktSolvers
{
    /// <summary>Whether the back end can keep columns out of A D² Aᵀ, in a border of its factor.</summary>
    public static bool KeepsBorder(Algorithm algorithm, bool textbook) => algorithm == Algorithm.Basic && !textbook;

    public static IKktSolver Create(Weights weights, ColumnSweeps sweeps, Algorithm algorithm, bool textbook, SolveContext context)
    {
        if (KeepsBorder(algorithm, textbook))
            return new LdlSolver(weights, sweeps, context);
        if (weights.CrossTerms is not null)
            throw new InvalidOperationException("The algorithms on A D² Aᵀ need a diagonal Hessian.");
        if (algorithm == (Algorithm.Cg | Algorithm.Qr) && !textbook)
            return new QrCgSolver(weights, sweeps, context);
        return new NormalEquations(weights, sweeps, algorithm, textbook, context);
    }
}
