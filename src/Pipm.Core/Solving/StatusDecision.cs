using Pipm.Finishing;
using Pipm.Model;
using Pipm.Verification;

namespace Pipm.Solving;

/// <summary>The one place that decides a status. Attempts offer their solutions; the verifier judges each, and the best are kept.</summary>
internal sealed class StatusDecision(ProgramData program, double tolerance)
{
    /// <summary>The residuals and gap up to which an answer is called inaccurate, and not stalled.</summary>
    private const double InaccurateTolerance = 1e-5;

    private Answer? _proved, _mostAccurate, _mostUseful;

    public double Tolerance => tolerance;

    public bool IsProved => _proved is not null;

    public bool IsDoubtful => _proved is { Status: Status.Optimal, Verdict.LeansOnLargeValues: true };

    public bool HasFeasiblePoint => _mostUseful?.Verdict.Feasible == true;

    public bool HasNearOptimum => _mostAccurate?.LargestError <= InaccurateTolerance;

    public Solution? MostAccurate => _mostAccurate?.Solution;

    public void JudgeCandidate(Solution solution, SolutionKind kind, Strategy strategy)
    {
        Answer answer = Check(solution, kind, strategy);
        if (answer.Verdict is { Valid: true, LeansOnLargeValues: false })
            _proved = answer;
    }

    public void Judge(Solution solution, SolutionKind kind, Strategy strategy, bool trusted)
    {
        Answer answer = Check(solution, kind, strategy);
        if (answer.Verdict.Valid && trusted && (strategy.Loop.Embedded || !answer.Verdict.LeansOnLargeValues))
            _proved = answer;
        if (double.IsNaN(answer.LargestResidual))
            return;
        if (_mostAccurate is null || IsMoreAccurate(answer, _mostAccurate))
            _mostAccurate = answer;
        if (_mostUseful is null || IsMoreUseful(answer, _mostUseful))
            _mostUseful = answer;
    }

    /// <summary>The proved answer, or else the most that can be said after the given ending.</summary>
    public Answer Conclude(Status ending)
    {
        if (_proved is not null)
            return _proved;
        if (ending == Status.Stalled && _mostAccurate?.LargestError <= InaccurateTolerance)
            return _mostAccurate.Verdict.Valid ? _mostAccurate : _mostAccurate with { Status = Status.Inaccurate };
        return (_mostUseful ?? Answer.Checked(program, ending, Solution.Blank(program), tolerance)) with { Status = ending };
    }

    private static bool IsMoreAccurate(Answer answer, Answer best) =>
        answer.Verdict.Valid == best.Verdict.Valid ? answer.LargestError < best.LargestError : answer.Verdict.Valid;

    private bool IsMoreUseful(Answer answer, Answer best)
    {
        if (answer.Verdict.Feasible != best.Verdict.Feasible)
            return answer.Verdict.Feasible;
        return answer.Verdict.Feasible
            ? (answer.Verdict.Objective < best.Verdict.Objective) != program.Maximize
            : answer.LargestResidual < best.LargestResidual;
    }

    private Answer Check(Solution solution, SolutionKind kind, Strategy strategy)
    {
        Answer answer = kind switch
        {
            SolutionKind.Point => CheckOptimum(solution),
            SolutionKind.Certificate => Answer.Checked(program, Status.Infeasible, CertificateCleaning.Clean(program, solution, tolerance), tolerance),
            _ => CheckRay(RayCleaning.Clean(program, solution.X, tolerance)),
        };
        return answer with { Algorithm = strategy.Loop.Algorithm, WarmStarted = strategy.WarmStart is not null };
    }

    private Answer CheckOptimum(Solution solution)
    {
        Answer answer = Answer.Checked(program, Status.Optimal, solution, tolerance);
        if (answer.Verdict.Valid || !answer.Verdict.Feasible)
            return answer;
        Answer polished = Answer.Checked(program, Status.Optimal, DualPolish.Of(program, solution, tolerance), tolerance);
        return polished.Verdict.Valid || polished.LargestError < answer.LargestError ? polished : answer;
    }

    /// <summary>A ray is valid here without a feasible point; the solve goes on to find one.</summary>
    private Answer CheckRay(double[] ray) =>
        new(Status.Unbounded, Solution.Blank(program) with { Ray = ray }, new Verdict { Valid = Verifier.IsImprovingRay(program, ray, tolerance) });
}
