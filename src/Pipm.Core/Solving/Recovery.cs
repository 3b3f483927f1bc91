using Pipm.Form;
using Pipm.InteriorPoint;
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
        new("balanced cones", NeedsBalance, s => s.Usual with { BalancedAt = s.Decision.MostAccurate }),
        new("self-dual embedding", s => s.CanIterate && !s.Usual.Loop.Embedded, s => s.Usual.WithEmbedding(true)),
        new("balanced cones", NeedsBalance, s => s.Usual.WithEmbedding(true) with { BalancedAt = s.Decision.MostAccurate }),
        new(Certificate, SeemsInfeasible, s => s.Usual with { Method = Method.LeastViolation }),
        new("a ray from the best direction", s => s.RayError < NearProof, s => s.Usual with { Method = Method.BestDirection }),
        new("no large limits", HasLargeLimits, s => s.Usual with { Dropped = DroppedLimits.Large }),
        new("no embedding", s => s.CanIterate && s.Usual.Loop.Embedded, s => s.Usual.WithEmbedding(false)),
        new("more regularisation and refinement", s => s.CanIterate, s => s.Usual with { Loop = s.Usual.Loop with { Embedded = true, Careful = true } }),
        new("QR with conjugate gradients", s => s.CanIterate && s.Options.Algorithm is null, s => s.Usual with { Loop = new LoopSettings(Algorithm.Cg | Algorithm.Qr, Embedded: true) }),
        new("no presolve", s => s.Usual.Presolve, s => s.Usual.WithEmbedding(true) with { Presolve = false }),
        new(Certificate, s => !s.HasTried(Certificate), s => s.Usual with { Method = Method.LeastViolation }),
        new("no scaling", s => s.CanIterate && s.Usual.Scale, s => s.Usual.WithEmbedding(true) with { Scale = false }),
    ];

    private static bool NeedsBalance(ProgramSolve s) =>
        s.CanIterate && s.Usual.Scale && s.Decision.MostAccurate is { } point && HeadBalance.At(s.Program, point.X) is not null;

    private static bool SeemsInfeasible(ProgramSolve s) =>
        s.CertificateError < NearProof || !(s.Decision.HasFeasiblePoint || s.Decision.HasNearOptimum);

    private static bool HasLargeLimits(ProgramSolve s) => FarLimits.Drop(s.Program, DroppedLimits.Large) is not null;
}
