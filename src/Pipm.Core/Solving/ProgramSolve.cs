using Pipm.Model;
using Pipm.Transforms;
using Pipm.Verification;

namespace Pipm.Solving;

/// <summary>Makes attempts at one program, the usual one first and then those of the recovery table, until an answer is proved.</summary>
internal sealed class ProgramSolve(ProgramData program, SolveRun run)
{
    /// <summary>A proof must hold to the tolerance times its gain, which may be small, so its program is solved this much further.</summary>
    private const double ProofTightening = 1e-5;

    public ProgramData Program => program;

    public SolveOptions Options => run.Options;

    public Strategy Usual { get; private set; } = Strategy.Usual(program, run.Options);

    public StatusDecision Decision { get; } = new(program, run.Options.Tolerance);

    public double CertificateError { get; private set; } = double.PositiveInfinity;

    public double RayError { get; private set; } = double.PositiveInfinity;

    /// <summary>False when presolve leaves nothing to iterate on.</summary>
    public bool CanIterate { get; private set; } = true;

    public bool HasTried(string remedy) => run.Recoveries.Contains(remedy);

    public Answer Run(Solution? start)
    {
        if (CrossedLimits.Find(program).Length > 0)
            Decision.JudgeCandidate(Solution.Blank(program), SolutionKind.Certificate, Usual);
        Answer answer = Decision.Conclude(Search(start));
        return answer.Status == Status.Unbounded ? WithFeasiblePoint(answer) : answer;
    }

    /// <summary>Returns how the attempts ended, for when they proved nothing.</summary>
    private Status Search(Solution? start)
    {
        try
        {
            if (start is not null)
                Try(Usual with { WarmStart = start });
            if (Try(Usual))
            {
                Usual = Usual with { Dropped = DroppedLimits.None };
                Try(Usual);
            }

            bool stalled = !run.OutOfIterations;
            foreach (Remedy remedy in Options.Textbook ? [] : Recovery.Table)
            {
                if (Decision.IsProved || run.OutOfIterations || !remedy.Applies(this))
                    continue;
                run.Recoveries.Add(remedy.Name);
                Try(remedy.Change(this));
            }

            // Remedies that use up the iterations do not take away a point that was already near.
            return run.OutOfIterations && !(stalled && Decision.HasNearOptimum) ? Status.IterationLimit : Status.Stalled;
        }
        catch (OperationCanceledException)
        {
            return Status.TimeLimit;
        }
    }

    /// <summary>Returns whether the attempt ran into a limit that it had left out.</summary>
    private bool Try(Strategy strategy)
    {
        if (Decision.IsProved || run.OutOfIterations)
            return false;
        run.Clock.ThrowIfOver();
        if (strategy.Method == Method.LeastViolation)
        {
            Decision.JudgeCandidate(ProofPrograms.Certificate(program, SolveAuxiliary), SolutionKind.Certificate, strategy);
            return false;
        }

        if (strategy.Method == Method.BestDirection)
        {
            Decision.JudgeCandidate(SolveAuxiliary(ProofPrograms.Directions(program)), SolutionKind.Ray, strategy);
            return false;
        }

        var attempt = new Attempt(program, strategy, Decision, run);
        attempt.Run();
        CanIterate &= !attempt.SettledByPresolve;
        CertificateError = Math.Min(CertificateError, attempt.Stall.CertificateError);
        RayError = Math.Min(RayError, attempt.Stall.RayError);
        return attempt.BrokeFarLimit;
    }

    private Solution SolveAuxiliary(ProgramData auxiliary)
    {
        var decision = new StatusDecision(auxiliary, Options.Tolerance * ProofTightening);
        new Attempt(auxiliary, Usual.WithEmbedding(false), decision, run).Run();
        return decision.Conclude(Status.Stalled).Solution;
    }

    /// <summary>A ray proves nothing without a point to start from, and a program can have a ray and no such point.</summary>
    private Answer WithFeasiblePoint(Answer ray)
    {
        Answer point = new ProgramSolve(program.WithoutObjective(), run).Run(null);
        if (point.Status == Status.Infeasible)
            return point;
        Solution solution = ray.Solution with { X = point.Solution.X };
        Verdict verdict = Verifier.Check(program, Status.Unbounded, solution, Options.Tolerance);
        if (verdict.Valid)
            return ray with { Solution = solution, Verdict = verdict };
        Status ending = point.Status is Status.IterationLimit or Status.TimeLimit ? point.Status : Status.Stalled;
        return Answer.Checked(program, ending, solution with { Ray = [] }, Options.Tolerance);
    }
}
