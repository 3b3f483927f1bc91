using Pipm.Form;
using Pipm.Model;
using Pipm.Transforms;

namespace Pipm.Solving;

/// <param name="Name">What the result's Recovery says.</param>
/// <param name="Applies">Whether what the attempts have shown so far calls for it.</param>
/// <param name="Change">The strategy to try in place of the usual one.</param>
internal sealed record Remedy(string Name, Func<ProgramSolve, bool> Applies, Func<ProgramSolve, Strategy> Change);

/// <summary>What is tried, from top to bottom, until an answer is proved.</summary>
internal static class Recovery
{
    /// <summary>An attempt that came this near to a certificate or ray has most likely met a program that has one.</summary>
    private const double NearProof = 1e-4;

    private const string Certificate = "a certificate from the least violation";

    public static readonly Remedy[] Table =
    [
        new("self-dual embedding", s => MayIterate(s) && s.Program.IsLinear && !s.EndedEmbedded && !s.Decision.HasNearOptimum, s => s.Usual.WithEmbedding(true)),
        new("simplex", MayPivot, s => s.Usual.By(Method.Simplex)),
        new("rationals", MayPivot, s => s.Usual.By(Method.Rationals)),
        new("balanced cones", NeedsBalance, s => s.Usual.BalancedAt(s.Decision.MostAccurate)),
        new("balanced cones", NeedsBalance, s => s.Usual.BalancedAt(s.Decision.MostAccurate)),
        new("self-dual embedding", s => MayIterate(s) && !s.Program.IsLinear, s => s.Usual.WithEmbedding(true)),
        new("balanced cones", NeedsBalance, s => s.Usual.WithEmbedding(true).BalancedAt(s.Decision.MostAccurate)),
        new(Certificate, s => MayRetry(s) && SeemsInfeasible(s), s => s.Usual.By(Method.LeastViolation)),
        new("a ray from the best direction", s => MayRetry(s) && (s.RayError < NearProof || s.Program.Quadratic is not null), s => s.Usual.By(Method.BestDirection)),
        new("no large limits", s => MayRetry(s) && FarLimits.Drop(s.Program, DroppedLimits.Large) is not null, s => s.Usual.Dropping(DroppedLimits.Large)),
        new("no embedding", s => MayIterate(s) && s.Usual.Loop.Embedded, s => s.Usual.WithEmbedding(false)),
        new("more regularisation and refinement", MayIterate, s => Robust(s).WithCare()),
        new("QR with conjugate gradients", s => MayIterate(s) && s.Options.Algorithm is null, s => Robust(s).WithAlgorithm(Algorithm.Cg | Algorithm.Qr)),
        new("no presolve", s => MayRetry(s) && s.Usual.Transforms.Presolve, s => Robust(s).WithoutPresolve()),
        new(Certificate, s => MayRetry(s) && !s.HasTried(Certificate), s => s.Usual.By(Method.LeastViolation)),
        new("no scaling", s => MayIterate(s) && s.Usual.Transforms.Scale, s => Robust(s).WithoutScaling()),
    ];

    private static Strategy Robust(ProgramSolve s) => s.Usual.WithEmbedding(true);

    /// <summary>In textbook mode, pivoting only finishes what the iterations have nearly done: a run that fails is a finding.</summary>
    private static bool MayPivot(ProgramSolve s) =>
        s.Program.IsLinear && (!s.Options.Textbook || s.Decision.HasNearOptimum || Math.Min(s.CertificateError, s.RayError) < NearProof);

    private static bool MayRetry(ProgramSolve s) => !s.Options.Textbook && !s.Decision.HasValidAnswer;

    private static bool MayIterate(ProgramSolve s) => MayRetry(s) && s.CanIterate;

    private static bool NeedsBalance(ProgramSolve s) =>
        MayIterate(s) && s.Usual.Transforms.Scale && s.Decision.MostAccurate is { } point
        && (s.Program.QuadraticRows.Length > 0 || HeadBalance.At(s.Program, point.X) is not null || ConeRotation.At(s.Program, point.X) is not null);

    private static bool SeemsInfeasible(ProgramSolve s) =>
        s.CertificateError < NearProof || !(s.Decision.HasFeasiblePoint || s.Decision.HasNearOptimum);
}
