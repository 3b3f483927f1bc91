using Pipm.Cones;
using Pipm.Finishing;
using Pipm.Form;
using Pipm.InteriorPoint;
using Pipm.Model;
using Pipm.Transforms;
using Pipm.Verification;

namespace Pipm.Solving;

/// <summary>
/// Finishes an attempt's iterates, carries them back to the user's program, and offers them to the decision. It never moves the
/// iterations. An offer returns how it ends the attempt, or null if it does not.
/// </summary>
internal sealed class CandidateCheck(
    Strategy strategy, TransformChain transforms, FormMap map, IterateFinish finish, AnswerFinish answers, StatusDecision decision)
{
    /// <summary>Beyond this condition number, the gain along a flat direction can hide in the rounding of the duals.</summary>
    private const double MostCondition = 1e10;

    private bool IsLinear => transforms.Original.IsLinear;

    public AttemptEnd? Offer(Candidate candidate, PathFollower path) => candidate switch
    {
        Candidate.Face => OfferFace(finish.OntoFace(path)),
        Candidate.EarlierFace => OfferFace(finish.OntoEarlierFace(path)),
        Candidate.Point => OfferPoint(path),
        Candidate.Plan => OfferPlan(path, withDuals: false),
        Candidate.PlanWithinGap => OfferPlan(path, withDuals: true),
        Candidate.Certificate => OfferProof(path.Point, SolutionKind.Certificate),
        Candidate.Ray => OfferProof(path.Point, SolutionKind.Ray),
    };

    public void OfferCentred(PathFollower path) => decision.ConsiderCentred(answers.OfPoint(OntoEquations(path)).FoundBy(strategy));

    /// <summary>The best iterates of an attempt that has ended without a proof.</summary>
    public AttemptEnd OfferBest(BestIterates best, bool converged)
    {
        Answer? last = best.MostAccurate is { } accurate ? ConsiderPoint(Back(accurate, SolutionKind.Point), converged) : null;
        if (best.MostUseful is { } useful && useful != best.MostAccurate)
            last = ConsiderPoint(Back(useful, SolutionKind.Point), converged: false);
        return (last is null ? null : EndAfter(last.Solution, SolutionKind.Point)) ?? AttemptEnd.Stopped;
    }

    private AttemptEnd? OfferFace(Solution? onFace)
    {
        if (onFace is null)
            return null;
        Solution solution = transforms.Back(onFace, SolutionKind.Point);
        decision.ConsiderFinished(answers.OnFace(solution).FoundBy(strategy));
        return EndAfter(solution, SolutionKind.Point);
    }

    private AttemptEnd? OfferPoint(PathFollower path)
    {
        Answer answer = ConsiderPoint(IsLinear ? Back(path.Point, SolutionKind.Point) : OntoEquations(path), converged: true);

        // The textbook's iterations end with the three figures, since what follows is no part of its measures.
        if (strategy.Loop.Textbook && IsLinear && answer.LargestError <= decision.Tolerance)
            return Offer(Candidate.Face, path) ?? AttemptEnd.Stopped;
        return EndAfter(answer.Solution, SolutionKind.Point);
    }

    private AttemptEnd? OfferPlan(PathFollower path, bool withDuals)
    {
        Solution? plan = IsLinear ? finish.OntoLimits(path, withDuals)
            : withDuals ? finish.OntoEquations(path)
            : map.Back(path.Point, SolutionKind.Point);
        if (plan is null)
            return null;
        Solution solution = transforms.Back(plan, SolutionKind.Point);
        decision.ConsiderPlan(Vouched(answers.OfPlan(solution), converged: true));
        return EndAfter(solution, SolutionKind.Point);
    }

    private AttemptEnd? OfferProof(Iterate point, SolutionKind kind)
    {
        Solution rough = Back(point, kind);
        decision.ConsiderProof(answers.OfProof(rough, kind).FoundBy(strategy));
        return EndAfter(rough, kind);
    }

    private Answer ConsiderPoint(Solution point, bool converged)
    {
        Answer answer = Vouched(answers.OfPoint(point), converged);
        decision.ConsiderPoint(answer);
        return answer;
    }

    /// <summary>Where rounding hides digits, the verifier cannot tell a point from its neighbours, so its origin counts too.</summary>
    private Answer Vouched(Answer answer, bool converged)
    {
        bool hidesDigits = (answer.Verdict.ConesHideDigits && strategy.Transforms.BalancedAt is null)
            || transforms.FreeColumnsCondition > MostCondition;
        Verdict verdict = converged && !hidesDigits ? answer.Verdict : answer.Verdict with { Valid = false, Conclusive = false };
        return answer.FoundBy(strategy) with { Verdict = verdict };
    }

    private AttemptEnd? EndAfter(Solution solution, SolutionKind kind) =>
        transforms.PassesFarLimit(solution, kind) ? AttemptEnd.PassedFarLimit : decision.IsSettled ? AttemptEnd.Settled : null;

    private Solution OntoEquations(PathFollower path) => transforms.Back(finish.OntoEquations(path), SolutionKind.Point);

    private Solution Back(Iterate point, SolutionKind kind) => transforms.Back(map.Back(point, kind), kind);
}
