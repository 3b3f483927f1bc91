using Pipm.Model;

namespace Pipm.Solving;

/// <summary>The best points seen by attempts that proved nothing, and the most that can be claimed of them.</summary>
internal sealed class Fallback(ProgramData program, double tolerance)
{
    /// <summary>The residuals and gap up to which an answer is called inaccurate, and not stalled.</summary>
    private const double InaccurateTolerance = 1e-5;

    private Answer? _mostAccurate, _mostUseful;

    public bool HasFeasiblePoint => _mostUseful?.Verdict.Feasible == true;

    public bool HasNearOptimum => _mostAccurate?.LargestError <= InaccurateTolerance;

    public Solution? MostAccurate => _mostAccurate?.Solution;

    public void Offer(Answer answer)
    {
        if (double.IsNaN(answer.LargestResidual))
            return;
        if (_mostAccurate is null || (answer.Verdict.Valid == _mostAccurate.Verdict.Valid ? answer.LargestError < _mostAccurate.LargestError : answer.Verdict.Valid))
            _mostAccurate = answer;
        if (_mostUseful is null || IsMoreUseful(answer, _mostUseful))
            _mostUseful = answer;
    }

    /// <summary>The answer of a search that ended at a limit or stalled.</summary>
    public Answer Conclude(Status ending)
    {
        if (ending == Status.Stalled && _mostAccurate?.LargestError <= InaccurateTolerance)
            return _mostAccurate.Verdict.Valid ? _mostAccurate : _mostAccurate with { Status = Status.Inaccurate };
        return (_mostUseful ?? Answer.Checked(program, ending, Answer.Blank(program), tolerance)) with { Status = ending };
    }

    private bool IsMoreUseful(Answer answer, Answer best) =>
        answer.Verdict.Feasible != best.Verdict.Feasible ? answer.Verdict.Feasible
        : answer.Verdict.Feasible ? (answer.Verdict.Objective < best.Verdict.Objective) != program.Maximize
        : answer.LargestResidual < best.LargestResidual;
}
