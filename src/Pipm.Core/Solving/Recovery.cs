using Pipm.Form;
using Pipm.Transforms;

namespace Pipm.Solving;

/// <param name="Name">What the result's Recovery says.</param>
/// <param name="Applies">Whether what the attempts have shown so far calls for it.</param>
/// <param name="Change">The strategy to try in place of the usual one.</param>
/// <param name="Tries">How often it may be tried while it applies.</param>
internal sealed record Remedy(string Name, Func<ProgramSolve, bool> Applies, Func<ProgramSolve, Strategy> Change, int Tries = 1);

/// <summary>What is tried, from top to bottom, until an answer is proved.</summary>
internal static class Recovery
{
    public const string Simplex = "simplex";

    /// <summary>An attempt that came this near to a certificate or ray has most likely met a program that has one.</summary>
    private const double NearProof = 1e-4;

    /// <summary>An attempt gets some eight digits nearer to the sizes of the heads than the one before.</summary>
    private const int BalanceTries = 3;

    public static readonly Remedy[] Table =
    [
        new("orthogonal columns by QR", NeedsQr, solve => solve.Usual.ByQr()),
        new("balanced cones", NeedsBalance, solve => solve.Usual.BalancedAt(solve.Decision.NearestToOptimum), BalanceTries),
        new("a ray from the best direction", SeemsUnbounded, solve => solve.Usual.By(Method.BestDirection)),
        new("self-dual embedding", NeedsEmbedding, solve => solve.Usual.Embedded()),
        new(Simplex, MayPivot, solve => solve.Usual.By(Method.Simplex)),
        new("rationals", MayPivot, solve => solve.Usual.By(Method.Rationals)),
        new("a certificate from the least violation", SeemsInfeasible, solve => solve.Usual.By(Method.LeastViolation)),
        new("conjugate variables", MayBeFlat, solve => solve.Usual.InConjugateVariables()),
        new("more regularisation and refinement", MayIterate, solve => solve.Usual.Embedded().WithCare()),
        new("QR with conjugate gradients", MayChangeAlgorithm, solve => solve.Usual.Embedded().ByQr()),
        new("no presolve", HasPresolved, solve => solve.Usual.Embedded().WithoutPresolve()),
    ];

    private static bool MayRetry(ProgramSolve solve) => !solve.Options.Textbook && !solve.Decision.HasValidAnswer;

    private static bool MayIterate(ProgramSolve solve) => MayRetry(solve) && solve.CanIterate;

    private static bool NeedsQr(ProgramSolve solve) => MayChangeAlgorithm(solve) && solve.IsIllConditioned;

    private static bool MayBeFlat(ProgramSolve solve) =>
        MayIterate(solve) && solve.Program.Quadratic is { } q && Enumerable.Range(0, q.Columns).Any(j => q.CountIn(j) > 1);

    private static bool NeedsBalance(ProgramSolve solve) =>
        MayIterate(solve) && solve.Usual.Transforms.Scale && solve.Decision.NearestToOptimum is { } point
        && !ReferenceEquals(point, solve.LatestChoices?.BalancedAt)
        && (solve.Program.QuadraticRows.Length > 0
            || HeadBalance.At(solve.Program, point.X) is not null
            || ConeRotation.At(solve.Program, point.X) is not null);

    /// <summary>A linear program that is near its optimum is better served by the simplex.</summary>
    private static bool NeedsEmbedding(ProgramSolve solve) =>
        MayIterate(solve) && !(solve.Program.IsLinear && (solve.EndedEmbedded || solve.Decision.HasNearOptimum));

    /// <summary>In textbook mode, pivoting only finishes what the iterations have nearly done: a run that fails is a finding.</summary>
    private static bool MayPivot(ProgramSolve solve) =>
        solve.Program.IsLinear
        && (!solve.Options.Textbook || solve.Decision.HasNearOptimum || Math.Min(solve.CertificateError, solve.RayError) < NearProof);

    private static bool SeemsInfeasible(ProgramSolve solve) => MayRetry(solve) && !solve.Decision.HasFeasiblePoint;

    /// <summary>A Hessian blurs the ray that the iterates tend to. A linear program has the simplex for this.</summary>
    private static bool SeemsUnbounded(ProgramSolve solve) =>
        MayRetry(solve) && !solve.Program.IsLinear
        && (solve.RayError < NearProof || solve.Program.Quadratic is not null);

    private static bool MayChangeAlgorithm(ProgramSolve solve) => MayIterate(solve) && solve.Options.Algorithm is null;

    private static bool HasPresolved(ProgramSolve solve) => MayRetry(solve) && solve.Usual.Transforms.Presolve;
}
