using Pipm.Cones;
using Pipm.InteriorPoint;
using Pipm.Model;

namespace Pipm.Solving;

/// <summary>Makes attempts at a program, the fastest first and the most careful last, until one is proven.</summary>
internal sealed class Ladder(ProgramData program, SolveOptions options, Journal journal)
{
    /// <summary>An attempt that came this near to a certificate or ray has most likely met a program that has one.</summary>
    private const double NearProof = 1e-4;

    /// <summary>A proof must hold to the tolerance times its gain, which may be small, so its program is solved this much further.</summary>
    private const double ProofTightening = 1e-5;

    private readonly Fallback _fallback = new(program, options.Tolerance);
    private readonly Algorithm _algorithm = options.Algorithm ?? Algorithm.Basic;
    private double _certificateError = double.PositiveInfinity, _rayError = double.PositiveInfinity;

    private bool OutOfIterations => journal.Iterations >= options.MaxIterations && journal.History.Count > 0;

    /// <param name="start">A warm start.</param>
    /// <param name="known">A point found before, to fall back on.</param>
    public Answer Climb(Solution? start, Answer? known = null)
    {
        if (known is not null)
            _fallback.Offer(known);
        try
        {
            Stage stage = NewStage(options);

            // On linear programs the embedding saves more iterations than its extra solve costs; with cones it does not.
            var usual = new Strategy(_algorithm, options.Textbook, Embedded: !options.Textbook && program.Cones.Length == 0);
            Answer? proven = TryUsualWay(stage, usual, start);
            bool stalled = proven is null && !OutOfIterations;
            if (stalled && !options.Textbook)
                proven = TryRemedies(stage, usual);

            // Rows that hold only beside their large terms may be hiding a conflict.
            if (proven is { Status: Status.Optimal, Verdict.LeansOnLargeValues: true } && !options.Textbook)
                proven = SeekCertificate() ?? proven;

            // Remedies that use up the iterations do not take away a point that was already near.
            return proven ?? _fallback.Conclude(OutOfIterations && !(stalled && _fallback.HasNearOptimum) ? Status.IterationLimit : Status.Stalled);
        }
        catch (OperationCanceledException)
        {
            return _fallback.Conclude(Status.TimeLimit);
        }
    }

    private Answer? TryUsualWay(Stage stage, Strategy strategy, Solution? start)
    {
        if (!stage.IsSettled)
        {
            Iterate? point = start is null ? null : stage.Project(start);
            return (point is not null && WarmStart.TryCentre(stage.Map.Form, point) ? Try(stage, strategy, point) : null) ?? Try(stage, strategy);
        }

        Answer settled = stage.Settlement();
        _fallback.Offer(settled);
        return settled.Verdict.Valid ? settled with { WarmStarted = start is not null && settled.Status == Status.Optimal } : null;
    }

    private Answer? TryRemedies(Stage stage, Strategy usual)
    {
        Strategy embedded = usual with { Embedded = true };
        Answer? answer = usual.Embedded ? null : Balance(stage, usual) ?? Recover("self-dual embedding", stage, embedded) ?? Balance(stage, embedded);
        bool seemsInfeasible = _certificateError < NearProof || !(_fallback.HasFeasiblePoint || _fallback.HasNearOptimum);
        return answer
            ?? (seemsInfeasible ? SeekCertificate() : null)
            ?? (_rayError < NearProof ? SeekRay() : null)
            ?? DropLargeLimits(usual)
            ?? (usual.Embedded ? Recover("no embedding", stage, usual with { Embedded = false }) : null)
            ?? Recover("more regularisation and refinement", stage, embedded with { Careful = true })
            ?? (options.Algorithm is null ? HandOver(stage) : null)
            ?? (options.NoPresolve || OutOfIterations ? null : Recover("no presolve", NewStage(options with { NoPresolve = true }), embedded))
            ?? (seemsInfeasible ? null : SeekCertificate())
            ?? (options.NoScaling || OutOfIterations ? null : Recover("no scaling", NewStage(options with { NoScaling = true }), embedded));
    }

    private Answer? Balance(Stage stage, Strategy strategy) =>
        _fallback.MostAccurate is { } point && stage.BalancedAt(point) is { } balanced ? Recover("balanced cones", balanced, strategy) : null;

    private Answer? DropLargeLimits(Strategy strategy)
    {
        if (OutOfIterations || FarLimits.WithoutLarge(program) is not { } relaxed)
            return null;
        journal.Recoveries.Add("no large limits");
        var inner = new Ladder(relaxed, options, journal);
        Answer? loose = inner.TryUsualWay(inner.NewStage(options), strategy, null);
        return loose is { Status: not Status.Unbounded } && FarLimits.Restore(program, relaxed, loose, options.Tolerance) is { Verdict.Valid: true } strict ? strict : null;
    }

    private Answer? HandOver(Stage stage)
    {
        try
        {
            return Recover("QR with conjugate gradients", stage, new Strategy(Algorithm.Cg | Algorithm.Qr, Embedded: true));
        }
        catch (PipmException refusal) when (refusal.ErrorId == "TooLarge")
        {
            // Nobody asked for QR, so its size is no reason to lose the points found so far.
            return null;
        }
    }

    private Answer? SeekCertificate() =>
        Seek("a certificate from the least violation", () => Answer.OfCertificate(program, ProofPrograms.Certificate(program, SolveForProof), options.Tolerance));

    private Answer? SeekRay() =>
        Seek("a ray from the best direction", () => Answer.OfRay(program, SolveForProof(ProofPrograms.Directions(program)).X, options.Tolerance));

    private Answer? Seek(string remedy, Func<Answer> find)
    {
        if (OutOfIterations)
            return null;
        journal.Recoveries.Add(remedy);
        return find() is { Verdict.Valid: true } proof ? proof : null;
    }

    private Solution SolveForProof(ProgramData auxiliary)
    {
        SolveOptions tight = options with { Tolerance = options.Tolerance * ProofTightening };
        var inner = new Ladder(auxiliary, tight, journal);
        return inner.TryUsualWay(inner.NewStage(tight), new Strategy(_algorithm), null)?.Solution ?? inner._fallback.Conclude(Status.Stalled).Solution;
    }

    private Answer? Recover(string remedy, Stage stage, Strategy strategy)
    {
        if (OutOfIterations || stage.IsSettled)
            return null;
        journal.Recoveries.Add(remedy);
        return Try(stage, strategy);
    }

    private Answer? Try(Stage stage, Strategy strategy, Iterate? warmStart = null)
    {
        if (OutOfIterations)
            return null;
        var attempt = new Attempt(stage, strategy, warmStart, options, journal);
        Answer? answer = attempt.Run(_fallback);
        _certificateError = Math.Min(_certificateError, attempt.Progress.CertificateError);
        _rayError = Math.Min(_rayError, attempt.Progress.RayError);
        return answer;
    }

    private Stage NewStage(SolveOptions choices)
    {
        journal.Clock.ThrowIfOver();
        return new Stage(program, choices, journal.Clock.Token);
    }
}
