using Pipm.Exact;
using Pipm.Finishing;
using Pipm.Model;
using Pipm.Simplex;
using Pipm.Verification;

namespace Pipm.Solving;

/// <summary>The one place that decides a status. Attempts offer their solutions; the verifier judges each, and the best are kept.</summary>
internal sealed class StatusDecision(ProgramData program, SolveOptions options, SolveRun run)
{
    /// <summary>The residuals and gap up to which an answer is called inaccurate, and not stalled.</summary>
    private const double InaccurateTolerance = 1e-5;

    private Answer? _proved, _mostAccurate, _mostUseful;
    private ProofFinish? _proofFinish;

    public SolveOptions Options => options;

    public double Tolerance => options.Tolerance;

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
    public Answer JudgePoint(Solution solution, Strategy strategy, bool converged = true)
    {
        Answer answer = From(strategy, CheckOptimum(solution)) with { IsUnfinished = program.IsLinear };

        // Where cones hide digits, the verifier cannot tell a point from its neighbours: it counts only if they were balanced.
        if (!converged || (answer.Verdict.ConesHideDigits && strategy.Transforms.BalancedAt is null))
            answer = answer with { Verdict = answer.Verdict with { Valid = false, Conclusive = false } };
        bool isLoose = Tolerance > SolveOptions.DefaultTolerance;
        Keep(answer, enough: isLoose ? answer.Verdict.Valid : answer.Verdict.Conclusive && !program.IsLinear);
        return answer;
    }

    /// <summary>
    /// A proved optimum after a centring step. It takes its place if it is proved too, and fits the rows' gradients better.
    /// </summary>
    public void JudgeCentred(Solution solution, Strategy strategy)
    {
        Answer answer = From(strategy, CheckOptimum(solution));
        if (answer.Verdict.Valid && GradientResidual.Of(program, solution) < GradientResidual.Of(program, _proved!.Solution))
            _proved = answer;
    }

    /// <summary>A point on what seems to be the optimal face of a linear program.</summary>
    public void JudgeFace(Solution solution, Strategy strategy)
    {
        Answer answer = From(strategy, CheckOptimum(NoiseRemoval.Of(program, solution)));
        Keep(answer, answer.Verdict.Conclusive);
    }

    /// <summary>A point that should keep every limit, with duals that may prove it within the allowed gap.</summary>
    public void JudgePlan(Solution solution, Strategy strategy)
    {
        solution = program.IsLinear ? NoiseRemoval.Of(program, solution, onFace: false) : solution;
        Status claim = options.EffectiveGap > 0 ? Status.Feasible : Status.Optimal;
        Answer answer = From(strategy, Check(claim, solution)) with { IsUnfinished = program.IsLinear };
        if (answer is { Status: Status.Feasible, Verdict.Valid: true })
            _proved = answer;
        else
            Keep(answer with { Status = Status.Optimal }, enough: false);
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

    /// <summary>
    /// The answer to the program without its objective. A ray needs its point, and a program can have a ray and no point.
    /// </summary>
    public void JudgeFeasibility(Answer feasibility)
    {
        if (feasibility.Status == Status.Infeasible)
        {
            _proved = feasibility;
        }
        else
        {
            Solution point = Solution.Blank(program) with { X = feasibility.Solution.X };
            Keep(Check(Status.Optimal, point), enough: false);
            if (Ray is not null && feasibility.Verdict.Valid
                && Check(Status.Unbounded, point with { Ray = Ray.Solution.Ray }) is { Verdict.Valid: true } unbounded)
                _proved = Ray with { Solution = unbounded.Solution, Verdict = unbounded.Verdict };
        }

        Ray = null;
    }

    /// <summary>Where the simplex method ended. A valid vertex takes the place of an optimum that was proved inside the face.</summary>
    public void JudgeVertex(SimplexOutcome outcome, bool warmStarted)
    {
        if (outcome.Status is not (Status.Optimal or Status.Infeasible or Status.Unbounded))
            return;
        Answer answer = outcome.Status switch
        {
            Status.Optimal => CheckOptimum(outcome.Solution),
            Status.Unbounded =>
                Check(Status.Unbounded, Solution.Blank(program) with { X = outcome.Solution.X, Ray = outcome.Solution.Ray }),
            _ => Check(Status.Infeasible, outcome.Solution),
        };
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

    private bool IsMoreAccurate(Answer answer, Answer best)
    {
        if (answer.Verdict.Valid != best.Verdict.Valid)
            return answer.Verdict.Valid;
        if (answer.Verdict.Valid && options.WantsVertex && (answer.Solution.Basis is null) != (best.Solution.Basis is null))
            return best.Solution.Basis is null;
        if (answer.Verdict.Valid && answer.IsUnfinished != best.IsUnfinished)
            return best.IsUnfinished;
        return answer.LargestError < best.LargestError;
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

    private Answer Check(Status claim, Solution solution) =>
        new(claim, solution, Verifier.Check(program, claim, solution, Tolerance, options.EffectiveGap));

    private Answer CheckOptimum(Solution solution)
    {
        Answer answer = Check(Status.Optimal, solution);

        // Without an objective, zero multipliers prove any feasible point, and leave no rounding in the gap.
        bool onlyCones = !program.IsLinear && program.Quadratic is null && !program.Cost.AsSpan().ContainsAnyExcept(0.0);
        if (onlyCones && answer.Verdict is { Valid: false, Feasible: true }
            && Check(Status.Optimal, Solution.Blank(program) with { X = solution.X }) is { Verdict.Valid: true } unpriced)
        {
            return unpriced;
        }

        if (answer.Verdict.Valid || !answer.Verdict.Feasible || program.QuadraticRows.Length > 0)
            return answer;
        Answer polished = Check(Status.Optimal, DualPolish.Of(program, solution, Tolerance));
        return polished.Verdict.Valid || polished.LargestError < answer.LargestError ? polished : answer;
    }
}
