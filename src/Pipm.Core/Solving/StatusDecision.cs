using Pipm.Exact;
using Pipm.Finishing;
using Pipm.Model;
using Pipm.Verification;

namespace Pipm.Solving;

/// <summary>Keeps the best checked answers to a continuous program, and decides its status. It changes no solution.</summary>
internal sealed class StatusDecision(ProgramData program, SolveOptions options)
{
    /// <summary>The residuals and gap up to which an answer is called inaccurate, and not stalled.</summary>
    private const double InaccurateTolerance = 1e-5;

    private Answer? _proved, _mostAccurate, _mostUseful;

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

    /// <summary>The point that says most about the sizes of the optimum. Far from it, a small error says little.</summary>
    public Solution? NearestToOptimum =>
        !HasNearOptimum && HasFeasiblePoint && IsCheaper(_mostUseful!, _mostAccurate!) ? _mostUseful!.Solution : MostAccurate;

    /// <summary>An iterate as it stands. Under a loose tolerance, the user has asked for no more than a valid one.</summary>
    public void ConsiderPoint(Answer answer)
    {
        bool isLoose = Tolerance > SolveOptions.DefaultTolerance;
        Keep(answer, enough: isLoose ? answer.Verdict.Valid : answer.Verdict.Conclusive && !program.IsLinear);
    }

    /// <summary>A proved optimum after a centring step. It takes its place if it is valid, and fits the rows' gradients better.</summary>
    public void ConsiderCentred(Answer answer)
    {
        if (answer.Verdict.Valid && GradientResidual.Of(program, answer.Solution) < GradientResidual.Of(program, _proved!.Solution))
            _proved = answer;
    }

    public void ConsiderFinished(Answer answer) => Keep(answer, answer.Verdict.Conclusive);

    /// <summary>A plan that its duals do not prove within the gap may still be the best point of the solve.</summary>
    public void ConsiderPlan(Answer answer)
    {
        if (answer is { Status: Status.Feasible, Verdict.Valid: true })
            _proved = answer;
        else
            Keep(answer with { Status = Status.Optimal }, enough: false);
    }

    /// <summary>A certificate, or a ray without its point.</summary>
    public void ConsiderProof(Answer answer)
    {
        if (answer is { Status: Status.Infeasible, Verdict.Valid: true })
            _proved = answer;
        else if (answer.Verdict.Valid)
            Ray = answer;
    }

    /// <summary>
    /// The answer to the program without its objective. A ray needs its point, and a program can have a ray and no point.
    /// </summary>
    public void ConsiderFeasibility(Answer feasibility)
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
    public void ConsiderVertex(Answer answer, bool warmStarted)
    {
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
    public void ConsiderExact(ExactAnswer exact, bool askedFor)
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
        return answer.Verdict.Feasible ? IsCheaper(answer, best) : answer.LargestResidual < best.LargestResidual;
    }

    private bool IsCheaper(Answer answer, Answer other) => (answer.Verdict.Objective < other.Verdict.Objective) != program.Maximize;

    private Answer Check(Status claim, Solution solution) => Answer.Checked(program, claim, solution, options);
}
