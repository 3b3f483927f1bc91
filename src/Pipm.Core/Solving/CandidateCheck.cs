using Pipm.Cones;
using Pipm.Finishing;
using Pipm.Form;
using Pipm.InteriorPoint;
using Pipm.Model;
using Pipm.Transforms;

namespace Pipm.Solving;

/// <summary>
/// Finishes an attempt's iterates, carries them back to the user's program, and offers them to the decision. It never moves the
/// iterations. An offer returns how it ends the attempt, or null if it does not.
/// </summary>
internal sealed class CandidateCheck(
    Strategy strategy, TransformChain transforms, FormMap map, IterateFinish finish, AnswerFinish answers, StatusDecision decision)
{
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

    public void OfferCentred(Iterate point) => decision.ConsiderCentred(answers.OfPoint(Back(point, SolutionKind.Point)).FoundBy(strategy));

    /// <summary>The best iterates of an attempt that has ended without a proof.</summary>
    public AttemptEnd OfferBest(BestIterates best, bool converged)
    {
        Answer? last = best.MostAccurate is { } accurate ? ConsiderPoint(accurate, converged) : null;
        if (best.MostUseful is { } useful && useful != best.MostAccurate)
            last = ConsiderPoint(useful, converged: false);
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
        Answer answer = ConsiderPoint(path.Point, converged: true);

        // The textbook's iterations end with the three figures, since what follows is no part of its measures.
        if (strategy.Loop.Textbook && (IsLinear ? answer.LargestError <= decision.Tolerance : answer.Verdict.Valid))
            return (IsLinear ? Offer(Candidate.Face, path) : null) ?? AttemptEnd.Stopped;
        return EndAfter(answer.Solution, SolutionKind.Point);
    }

    private AttemptEnd? OfferPlan(PathFollower path, bool withDuals)
    {
        if ((IsLinear ? finish.OntoLimits(path, withDuals) : map.Back(path.Point, SolutionKind.Point)) is not { } plan)
            return null;
        Solution solution = transforms.Back(plan, SolutionKind.Point);
        decision.ConsiderPlan(answers.OfPlan(solution).FoundBy(strategy));
        return EndAfter(solution, SolutionKind.Point);
    }

    private AttemptEnd? OfferProof(Iterate point, SolutionKind kind)
    {
        Solution rough = Back(point, kind);
        decision.ConsiderProof(answers.OfProof(rough, kind).FoundBy(strategy));
        return EndAfter(rough, kind);
    }

    private Answer ConsiderPoint(Iterate point, bool converged)
    {
        Answer answer = answers.OfPoint(Back(point, SolutionKind.Point)).FoundBy(strategy);

        // Where cones hide digits, the verifier cannot tell a point from its neighbours: it counts only if they were balanced.
        if (!converged || (answer.Verdict.ConesHideDigits && strategy.Transforms.BalancedAt is null))
            answer = answer with { Verdict = answer.Verdict with { Valid = false, Conclusive = false } };
        decision.ConsiderPoint(answer);
        return answer;
    }

    private AttemptEnd? EndAfter(Solution solution, SolutionKind kind) =>
        transforms.PassesFarLimit(solution, kind) ? AttemptEnd.PassedFarLimit : decision.IsSettled ? AttemptEnd.Settled : null;

    private Solution Back(Iterate point, SolutionKind kind) => transforms.Back(map.Back(point, kind), kind);
}
