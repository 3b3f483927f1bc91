using Pipm.Finishing;
using Pipm.Model;
using Pipm.Simplex;
using Pipm.Verification;

namespace Pipm.Solving;

/// <summary>
/// The last step of the finish, on the user's own data: it takes the rounding out of a solution, and has the verifier judge it.
/// It keeps no answer and decides no status.
/// </summary>
internal sealed class AnswerFinish(ProgramData program, SolveOptions options, SolveRun run)
{
    private ProofFinish? _proofFinish;

    private ProofFinish ProofFinish => _proofFinish ??= new ProofFinish(program, run.LeastNormSolver, run.Clock.Token);

    /// <summary>An iterate as it stands.</summary>
    public Answer OfPoint(Solution solution) => OfOptimum(solution) with { IsUnfinished = program.IsLinear };

    /// <summary>A point on what seems to be the optimal face.</summary>
    public Answer OnFace(Solution solution) => OfOptimum(program.IsLinear ? NoiseRemoval.Of(program, solution) : solution);

    /// <summary>A point that should keep every limit, with duals that may prove it within the allowed gap.</summary>
    public Answer OfPlan(Solution solution)
    {
        solution = program.IsLinear ? NoiseRemoval.Of(program, solution, onFace: false) : solution;
        return Check(options.EffectiveGap > 0 ? Status.Feasible : Status.Optimal, solution) with { IsUnfinished = program.IsLinear };
    }

    /// <summary>A rough certificate, or a rough ray in X. A ray's verdict is that of the direction alone.</summary>
    public Answer OfProof(Solution rough, SolutionKind kind)
    {
        if (kind == SolutionKind.Certificate)
            return Check(Status.Infeasible, ProofFinish.OfCertificate(rough));
        double[] ray = ProofFinish.OfRay(rough.X);
        var verdict = new Verdict { Valid = Verifier.IsImprovingRay(program, ray) };
        return new Answer(Status.Unbounded, Solution.Blank(program) with { Ray = ray }, verdict);
    }

    /// <summary>Where the simplex method ended; null if that was at a limit.</summary>
    public Answer? OfVertex(SimplexOutcome outcome) => outcome.Status switch
    {
        Status.Optimal => OfOptimum(outcome.Solution),
        Status.Unbounded => Check(Status.Unbounded, Solution.Blank(program) with { X = outcome.Solution.X, Ray = outcome.Solution.Ray }),
        Status.Infeasible => Check(Status.Infeasible, outcome.Solution),
        _ => null,
    };

    private Answer OfOptimum(Solution solution)
    {
        Answer answer = Check(Status.Optimal, solution);

        // Without an objective, zero multipliers prove any feasible point, and leave no rounding in the gap.
        bool onlyCones = !program.IsLinear && program.Quadratic is null && !program.Cost.AsSpan().ContainsAnyExcept(0.0);
        if (onlyCones && answer.Verdict is { Valid: false, Feasible: true }
            && Check(Status.Optimal, Solution.Blank(program) with { X = solution.X }) is { Verdict.Valid: true } unpriced)
        {
            return unpriced;
        }

        if (answer.Verdict.KeepsRules || !answer.Verdict.Feasible || program.QuadraticRows.Length > 0)
            return answer;
        Answer polished = Check(Status.Optimal, DualPolish.Of(program, solution, options.Tolerance));
        return polished.Verdict.Valid || polished.LargestError < answer.LargestError ? polished : answer;
    }

    private Answer Check(Status claim, Solution solution) => Answer.Checked(program, claim, solution, options);
}
