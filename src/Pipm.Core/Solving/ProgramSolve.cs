using Pipm.Finishing;
using Pipm.Form;
using Pipm.InteriorPoint;
using Pipm.Model;
using Pipm.Transforms;
using Pipm.Verification;

namespace Pipm.Solving;

/// <summary>The attempts at one program, in their order, and what they have shown.</summary>
internal sealed class ProgramSolve
{
    /// <summary>A proof must hold to rounding of its gain, which may be small, so its program is solved this much further.</summary>
    private const double ProofTightening = 1e-5;

    private const string Pivots = "pivots";

    private readonly SolveRun _run;
    private readonly Pivoting _pivoting;
    private readonly AnswerFinish _answers;
    private TransformChain? _transforms;
    private AttemptEnd _latestEnd;

    public ProgramSolve(ProgramData program, SolveRun run)
    {
        (Program, _run) = (program, run);
        Usual = Strategy.Usual(program, run.Options);
        Decision = new StatusDecision(program, run.Options);
        _answers = new AnswerFinish(program, run.Options, run);
        _pivoting = new Pivoting(program, _answers, Decision, run);
    }

    public ProgramData Program { get; }

    public SolveOptions Options => _run.Options;

    /// <summary>The strategy that remedies start from.</summary>
    public Strategy Usual { get; private set; }

    public StatusDecision Decision { get; }

    /// <summary>How near any iterate has come to a certificate.</summary>
    public double CertificateError { get; private set; } = double.PositiveInfinity;

    /// <summary>How near any iterate has come to a ray.</summary>
    public double RayError { get; private set; } = double.PositiveInfinity;

    /// <summary>False when presolve leaves nothing to iterate on.</summary>
    public bool CanIterate => _transforms is not { IsSettled: true };

    public TransformChoices? LatestChoices => _transforms?.Choices;

    /// <inheritdoc cref="TransformChain.IsIllConditioned"/>
    public bool IsIllConditioned => _transforms is { IsIllConditioned: true };

    /// <summary>Whether the embedding was on when the latest attempt ended.</summary>
    public bool EndedEmbedded { get; private set; }

    /// <summary>Proves a status, and goes on to a vertex and to rationals on request.</summary>
    public Answer Run(NameMatching? earlier)
    {
        try
        {
            if (CrossedLimits.Find(Program).Length > 0)
                ConsiderProof(Solution.Blank(Program), SolutionKind.Certificate, Usual);
            else if (Options.WantsVertex && earlier?.MatchBasis() is { } basis)
                Restart(basis);

            Status ending = Prove(earlier);
            if (Options.WantsVertex && ending != Status.IterationLimit)
                GoToVertex();
            if (Options.Exact && ending != Status.IterationLimit)
                SolveInRationals(askedFor: true);
            return Decision.Conclude(ending);
        }
        catch (OperationCanceledException)
        {
            return Decision.Conclude(Status.TimeLimit);
        }
    }

    /// <summary>The usual attempt, then the recovery table. Returns how they ended, for when they proved nothing.</summary>
    private Status Prove(NameMatching? earlier)
    {
        if (earlier is not null && Decision.Proved is null)
            Try(Usual with { WarmStart = earlier.MatchSolution() });
        if (!Decision.HasValidAnswer)
            Try(Usual with { MayPivotFirst = SimplexFirst.IsAllowed(Program, Options) });
        if (Decision.Proved is null && _latestEnd == AttemptEnd.PassedFarLimit)
        {
            // Out at such a limit, the rounding of a row could hide a small conflict.
            if (Program.Cost.AsSpan().ContainsAnyExcept(0))
                SettleFeasibility();
            Usual = Usual.WithFarLimits();
            Try(Usual);
        }

        bool stalled = !_run.OutOfIterations;
        foreach (Remedy remedy in stalled ? Recovery.Table : [])
        {
            for (int tries = 0; tries < remedy.Tries && Decision.Proved is null && remedy.Applies(this); tries++)
                Recover(remedy.Name, remedy.Change(this));
        }

        // Remedies that use up the iterations do not take away a point that was already near.
        bool cutShort = Decision.Proved is null && _run.OutOfIterations && !(stalled && Decision.HasNearOptimum);
        return cutShort ? Status.IterationLimit : Status.Stalled;
    }

    private void Recover(string remedy, Strategy strategy)
    {
        if (_run.OutOfIterations && strategy.Method is not (Method.Simplex or Method.Rationals))
            return;
        _run.Recoveries.Add(remedy);

        // Columns that need QR need it in each later remedy too.
        if (IsIllConditioned && Options.Algorithm is null && strategy.Transforms.OrthogonalColumns)
            Usual = Usual.ByQr();
        Try(strategy);
    }

    private void Restart(Basis basis)
    {
        using PhaseTimes.Scope? phase = _run.Phase(Pivots);
        _pivoting.Restart(basis, _run.ExpectedInteriorWork(Program));
    }

    private void PivotIfFactorIsDear(TransformChain transforms, StandardForm form)
    {
        double work = SimplexFirst.WorkLimit(form, _run);
        if (work == 0)
            return;
        using PhaseTimes.Scope? phase = _run.Phase(Pivots);
        _pivoting.SolveFromSlackBasis(transforms, work);
        if (Decision.IsSettled)
            _run.Recoveries.Add(Recovery.Simplex);
    }

    private void SolveInRationals(bool askedFor)
    {
        using PhaseTimes.Scope? phase = _run.Phase("rationals");
        _pivoting.SolveInRationals(askedFor);
    }

    private void RecoverByPivots(Strategy strategy)
    {
        using PhaseTimes.Scope? phase = _run.Phase(Pivots);
        if (Decision.HasNearOptimum && _transforms is { IsSettled: false, Choices.Presolve: true })
            _pivoting.FinishReduced(_transforms, strategy);
        if (Decision.Proved is null)
            _pivoting.Recover(limited: true);
    }

    private void GoToVertex()
    {
        using PhaseTimes.Scope? phase = _run.Phase(Pivots);
        if (Decision.Proved is { Status: Status.Optimal, Solution.Basis: null } optimum && _transforms is not null)
            _pivoting.CrossOver(optimum.Solution, _transforms);
        if (Decision.Proved is null or { Status: Status.Optimal, Solution.Basis: null })
            _pivoting.Recover(limited: false);
        _pivoting.AllowRoundingOnBasis();
    }

    private void Try(Strategy strategy)
    {
        if (Decision.Proved is not null)
            return;
        _run.Clock.ThrowIfOver();
        switch (strategy.Method)
        {
            case Method.InteriorPoint:
                Iterate(strategy);
                break;
            case Method.LeastViolation:
                ConsiderProof(LeastViolation.Certificate(Program, SolveAuxiliary, _run.Clock.Token), SolutionKind.Certificate, strategy);
                break;
            case Method.BestDirection:
                ConsiderProof(SolveAuxiliary(DirectionProgram.Of(Program, _run.Clock.Token)), SolutionKind.Ray, strategy);
                break;
            case Method.Simplex:
                RecoverByPivots(strategy);
                break;
            case Method.Rationals:
                SolveInRationals(askedFor: false);
                break;
        }

        if (Decision.Ray is not null)
            SettleFeasibility();
    }

    private void ConsiderProof(Solution rough, SolutionKind kind, Strategy strategy) =>
        Decision.ConsiderProof(_answers.OfProof(rough, kind).FoundBy(strategy));

    private void SettleFeasibility()
    {
        var feasibility = new ProgramSolve(Program.WithoutObjective(), _run);
        Decision.ConsiderFeasibility(feasibility.Decision.Conclude(feasibility.Prove(earlier: null)));
    }

    private void Iterate(Strategy strategy)
    {
        if (_run.OutOfIterations)
            return;
        var attempt = new Attempt(Program, strategy, _answers, Decision, _run)
        {
            BeforeFactoring = strategy.MayPivotFirst ? PivotIfFactorIsDear : null,
        };
        (_transforms, _latestEnd) = attempt.Run(_transforms);
        EndedEmbedded = attempt.Stall.IsEmbedded;
        CertificateError = Math.Min(CertificateError, attempt.Stall.CertificateError);
        RayError = Math.Min(RayError, attempt.Stall.RayError);
    }

    private Solution SolveAuxiliary(ProgramData auxiliary)
    {
        var tight = new SolveOptions { Tolerance = Options.Tolerance * ProofTightening };
        Strategy strategy = Usual with { Loop = Usual.Loop with { Embedding = EmbeddingUse.Never } };
        var decision = new StatusDecision(auxiliary, tight);
        new Attempt(auxiliary, strategy, new AnswerFinish(auxiliary, tight, _run), decision, _run).Run();
        return decision.Conclude(Status.Stalled).Solution;
    }
}
