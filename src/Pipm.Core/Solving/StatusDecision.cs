using Pipm.Exact;
using Pipm.Finishing;
using Pipm.Model;
using Pipm.Simplex;
using Pipm.Verification;

namespace Pipm.Solving;

/// <summary>The one place that decides a status. Attempts offer their solutions; the verifier judges each, and the best are kept.</summary>
internal sealed class StatusDecision(ProgramData program, double tolerance, SolveRun run)
{
    /// <summary>The residuals and gap up to which an answer is called inaccurate, and not stalled.</summary>
    private const double InaccurateTolerance = 1e-5;

    private Answer? _proved, _mostAccurate, _mostUseful;
    private ProofFinish? _proofFinish;

    public double Tolerance => tolerance;

    public Answer? Proved => _proved;

    /// <summary>An improving ray that still lacks a feasible point to start from.</summary>
    public Answer? Ray { get; private set; }

    /// <summary>Whether more iterations on this program have nothing to add.</summary>
    public bool IsSettled => _proved is not null || Ray is not null;

    /// <summary>Whether some optimum keeps the rules, conclusive or not.</summary>
    public bool HasValidAnswer => _mostAccurate?.Verdict.Valid == true;

    public bool HasFeasiblePoint => _mostUseful?.Verdict.Feasible == true;

    public bool HasNearOptimum => _mostAccurate?.LargestError <= InaccurateTolerance;

    public Solution? MostAccurate => _mostAccurate?.Solution;

    private ProofFinish ProofFinish => _proofFinish ??= new ProofFinish(program, run.LeastNormSolver, run.Clock.Token);

    /// <summary>An iterate as it stands. Under a loose tolerance, the user has asked for no more than a valid one.</summary>
    public Answer JudgePoint(Solution solution, Strategy strategy)
    {
        Answer answer = From(strategy, CheckOptimum(solution)) with { IsUnfinished = program.IsLinear };
        Keep(answer, enough: tolerance > SolveOptions.DefaultTolerance ? answer.Verdict.Valid : answer.Verdict.Conclusive && !program.IsLinear);
        return answer;
    }

    /// <summary>A point on what seems to be the optimal face of a linear program.</summary>
    public void JudgeFace(Solution solution, Strategy strategy)
    {
        Answer answer = From(strategy, CheckOptimum(NoiseRemoval.Of(program, solution)));
        Keep(answer, answer.Verdict.Conclusive);
    }

    /// <summary>A rough certificate, or a rough ray in X.</summary>
    public void JudgeProof(Solution rough, SolutionKind kind, Strategy strategy)
    {
        if (kind == SolutionKind.Certificate)
        {
            Answer answer = From(strategy, Check(Status.Infeasible, ProofFinish.OfCertificate(rough)));
            _proved = answer.Verdict.Valid ? answer : _proved;
            return;
        }

        double[] ray = ProofFinish.OfRay(rough.X);
        if (Verifier.IsImprovingRay(program, ray))
            Ray = From(strategy, new Answer(Status.Unbounded, Solution.Blank(program) with { Ray = ray }, new Verdict()));
    }

    /// <summary>What presolve found without iterations. Its point lies on its face.</summary>
    public void JudgePresolved(Solution outcome, SolutionKind kind, Strategy strategy)
    {
        if (kind != SolutionKind.Point)
            JudgeProof(outcome, kind, strategy);
        else if (program.IsLinear)
            JudgeFace(outcome, strategy);
        else
            JudgePoint(outcome, strategy);
    }

    /// <summary>A ray proves nothing without a point to start from, and a program can have a ray and no such point.</summary>
    /// <param name="feasibility">The answer to the program without its objective.</param>
    public void JudgeRayFrom(Answer feasibility)
    {
        Answer ray = Ray!, unbounded = Check(Status.Unbounded, ray.Solution with { X = feasibility.Solution.X });
        Ray = null;
        if (feasibility.Status == Status.Infeasible)
            _proved = feasibility;
        else if (unbounded.Verdict.Valid)
            _proved = ray with { Solution = unbounded.Solution, Verdict = unbounded.Verdict };
        else
            Keep(Check(Status.Optimal, ray.Solution with { X = feasibility.Solution.X, Ray = [] }), enough: false);
    }

    /// <summary>Where the simplex method ended. A valid vertex takes the place of an optimum that was proved inside the face.</summary>
    public void JudgeVertex(SimplexOutcome outcome, bool warmStarted)
    {
        if (outcome.Status is not (Status.Optimal or Status.Infeasible or Status.Unbounded))
            return;
        Answer answer = outcome.Status == Status.Optimal ? CheckOptimum(outcome.Solution) : Check(outcome.Status, outcome.Solution);
        Answer? before = _proved ?? _mostAccurate;
        answer = answer with { Algorithm = before?.Algorithm, WarmStarted = warmStarted || before?.WarmStarted == true };
        if (_proved is null)
            Keep(answer, answer.Verdict.Conclusive);
        else if (answer.Verdict.Valid && answer.Status == _proved.Status)
            _proved = answer;
    }

    /// <summary>
    /// A proof in rationals. Unless it was asked for, it does not overturn a valid optimum by a margin that is mere rounding,
    /// which is all that 0.333333333333333 for a third amounts to.
    /// </summary>
    public void JudgeExact(ExactAnswer exact, bool askedFor)
    {
        if (exact.Status is not (Status.Optimal or Status.Infeasible or Status.Unbounded))
            return;
        Answer answer = Check(exact.Status, exact.Solution);
        if (!askedFor && HasValidAnswer && exact.Status != Status.Optimal && !answer.Verdict.Valid)
        {
            _proved = _mostAccurate;
            return;
        }

        Answer? before = _proved ?? _mostAccurate;
        _proved = answer with
        {
            Verdict = Verdict.OfExact(exact.Status, exact.NearestObjective),
            Exact = exact,
            Algorithm = before?.Algorithm,
            WarmStarted = before?.WarmStarted == true,
        };
    }

    /// <summary>The proved answer, or a valid one, or else the most that can be said after the given ending.</summary>
    public Answer Conclude(Status ending)
    {
        if ((_proved ?? (HasValidAnswer ? _mostAccurate : null)) is { } answer)
            return answer;
        if (ending == Status.Stalled && HasNearOptimum)
            return _mostAccurate! with { Status = Status.Inaccurate };
        Answer best = _mostUseful ?? Check(ending, Solution.Blank(program));
        return best with { Status = ending, Solution = best.Solution with { Basis = null } };
    }

    private static Answer From(Strategy strategy, Answer answer) =>
        answer with { Algorithm = strategy.Loop.Algorithm, WarmStarted = strategy.WarmStart is not null };

    private static bool IsMoreAccurate(Answer answer, Answer best)
    {
        if (answer.Verdict.Valid != best.Verdict.Valid)
            return answer.Verdict.Valid;
        return answer.Verdict.Valid && answer.IsUnfinished != best.IsUnfinished ? best.IsUnfinished : answer.LargestError < best.LargestError;
    }

    private void Keep(Answer answer, bool enough)
    {
        if (enough)
            _proved ??= answer;
        if (answer.Status != Status.Optimal || !double.IsFinite(answer.LargestResidual))
            return;
        if (_mostAccurate is null || IsMoreAccurate(answer, _mostAccurate))
            _mostAccurate = answer;
        if (_mostUseful is null || IsMoreUseful(answer, _mostUseful))
            _mostUseful = answer;
    }

    private bool IsMoreUseful(Answer answer, Answer best)
    {
        if (answer.Verdict.Feasible != best.Verdict.Feasible)
            return answer.Verdict.Feasible;
        return answer.Verdict.Feasible
            ? (answer.Verdict.Objective < best.Verdict.Objective) != program.Maximize
            : answer.LargestResidual < best.LargestResidual;
    }

    private Answer Check(Status claim, Solution solution) => new(claim, solution, Verifier.Check(program, claim, solution, tolerance));

    private Answer CheckOptimum(Solution solution)
    {
        Answer answer = Check(Status.Optimal, solution);
        if (answer.Verdict.Valid || !answer.Verdict.Feasible || program.QuadraticRows.Length > 0)
            return answer;
        Answer polished = Check(Status.Optimal, DualPolish.Of(program, solution, tolerance));
        return polished.Verdict.Valid || polished.LargestError < answer.LargestError ? polished : answer;
    }
}
