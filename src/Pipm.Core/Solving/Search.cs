using Pipm.Model;
using Pipm.Verification;

namespace Pipm.Solving;

/// <summary>Finds a program's status: without its far limits if that will do, and with a feasible point for a ray.</summary>
internal static class Search
{
    public static Answer Run(ProgramData program, Solution? start, SolveOptions options, Journal journal)
    {
        if (Conflict.CrossedLimits(program).Length > 0)
            return Answer.OfCertificate(program, Answer.Blank(program), options.Tolerance);
        Answer? known = null;
        if (!options.Textbook && FarLimits.Without(program) is { } relaxed)
        {
            Answer loose = Run(relaxed, start, options, journal), strict = FarLimits.Restore(program, relaxed, loose, options.Tolerance);
            if (strict.Verdict.Valid || loose.Status is Status.IterationLimit or Status.TimeLimit)
                return strict;
            known = loose.Status is Status.Inaccurate or Status.Stalled ? strict : null;
        }

        Answer answer = new Ladder(program, options, journal).Climb(start, known);
        return answer.Status == Status.Unbounded ? WithFeasiblePoint(program, answer, options, journal) : answer;
    }

    /// <summary>A ray proves nothing without a point to start from, and a program can have a ray and no such point.</summary>
    private static Answer WithFeasiblePoint(ProgramData program, Answer ray, SolveOptions options, Journal journal)
    {
        Answer point = new Ladder(program with { Cost = new double[program.Columns], Offset = 0 }, options, journal).Climb(null);
        if (point.Status == Status.Infeasible)
            return point;
        Solution solution = ray.Solution with { X = point.Solution.X };
        Verdict verdict = Verifier.Check(program, Status.Unbounded, solution, options.Tolerance);
        Status ending = point.Status is Status.IterationLimit or Status.TimeLimit ? point.Status : Status.Stalled;
        return verdict.Valid ? ray with { Solution = solution, Verdict = verdict } : Answer.Checked(program, ending, solution with { Ray = [] }, options.Tolerance);
    }
}
